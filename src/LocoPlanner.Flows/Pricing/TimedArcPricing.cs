using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

internal static class TimedArcPricing
{
    /// <summary>Narrow entries take half the memory, and most passages fit them even where potentials do not.</summary>
    public static IRowPricing<TCost> Of<TCost>(TimedArcs arcs, TCost[] potentials, bool useVectors)
        where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost> =>
        arcs.HighestCost <= int.MaxValue
            ? new TimedArcPricing<TCost, int>(arcs, potentials, useVectors)
            : new TimedArcPricing<TCost, TCost>(arcs, potentials, useVectors);
}

/// <summary>Finds the timed arc of least reduced cost out of each tail, or row.</summary>
/// <remarks>
/// A band is priced place by place. A place is a head, except in the stretch that <see cref="BestHeadByGroup{TCost}"/>
/// stands for, whose first places are the groups. The vector path reads <see cref="PassagesByHead{TCost}"/>, or the
/// slices themselves where each head is a group. The portable path looks each passage up, and also serves where
/// neither will do. Both choose the first of equally good places, so they make the same pivots.
/// </remarks>
/// <typeparam name="TCost">Holds any reduced cost.</typeparam>
/// <typeparam name="TEntry">Holds the cost of any passage. It is no wider than the other.</typeparam>
internal sealed class TimedArcPricing<TCost, TEntry> : IRowPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
    where TEntry : unmanaged, IBinaryInteger<TEntry>
{
    // The limit of any passage that exists is at least this.
    private const int AnyLead = -(int.MaxValue - 1);

    private readonly TimedArcs arcs;
    private readonly TCost[] potentials;
    private readonly PassagesByHead<TEntry>? byHead;
    private readonly bool scansSlices;
    private readonly BestHeadByGroup<TCost> bestHeads;

    /// <param name="potentials">A <see cref="Padded"/> array.</param>
    public TimedArcPricing(TimedArcs arcs, TCost[] potentials, bool useVectors)
    {
        // The vector path relies on this, as it checks only where a band starts.
        int endOfHeads = arcs.FirstHeadNode + arcs.Heads.Length;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(endOfHeads, Padded.NominalLength(potentials), nameof(arcs));
        this.arcs = arcs;
        this.potentials = potentials;
        scansSlices = useVectors && arcs is { AreHeadsApart: true, HighestCost: <= int.MaxValue };
        byHead = useVectors && arcs.AreRowsWhole && !scansSlices ? PassagesByHead<TEntry>.Of(arcs) : null;
        bestHeads = new BestHeadByGroup<TCost>(arcs, potentials);
    }

    public int Rows => arcs.Tails.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Price(int firstRow, int endRow, Span<Move<TCost>> moves)
    {
        Share(firstRow, endRow, LowestPotential(arcs.Tails.AsSpan(firstRow..endRow)));
        int count = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            int tail = arcs.Tails[row].Node;
            if (BestHead(row, potentials[tail]) is >= 0 and var head)
            {
                moves[count++] = new Move<TCost>(tail, arcs.FirstHeadNode + head, CostOf(row, head), Move<TCost>.Timed);
            }
        }

        return count;
    }

    /// <summary>Does the work that some rows share, before <see cref="BestHead"/> of any of them.</summary>
    /// <param name="floor">No tail will be priced at a lower potential.</param>
    public void Share(int firstRow, int endRow, TCost floor) => bestHeads.Find(firstRow, endRow, floor);

    /// <summary>After a pivot. What the rows then find is negative, but they may miss something.</summary>
    /// <remarks>So only a pass with no pivot proves that no arc is left.</remarks>
    /// <inheritdoc cref="Share"/>
    public void Renew(TCost floor) => bestHeads.Renew(floor);

    /// <summary>The head of a row's best arc, or −1 if no reduced cost is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BestHead(int row, TCost tailPotential)
    {
        var shared = bestHeads.Stretch;
        int place =
            byHead is not null ? BestPlaceByVectors(row, tailPotential, shared, byHead)
            : scansSlices && arcs.Rows[arcs.Tails[row].Group].IsNarrow ? BestPlaceInSlice(row, tailPotential)
            : BestPlace(row, tailPotential, shared);
        bool isGroup = unchecked((uint)(place - shared.First) < (uint)(shared.End - shared.First));
        return isGroup ? bestHeads.Heads[place - shared.First] : place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost CostOf(int row, int head) => TCost.CreateTruncating(arcs.CostOf(row, head));

    /// <summary>Potentials may have wrapped around, so they are compared by their difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TCost LowestPotential(ReadOnlySpan<TimedTail> tails)
    {
        var lowest = tails.IsEmpty ? TCost.Zero : potentials[tails[0].Node];
        foreach (var tail in tails)
        {
            lowest = unchecked(potentials[tail.Node] - lowest) < TCost.Zero ? potentials[tail.Node] : lowest;
        }

        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestPlaceByVectors(int row, TCost tailPotential, HeadRange shared, PassagesByHead<TEntry> byHead)
    {
        unchecked
        {
            var (tail, band) = (arcs.Tails[row], arcs.Bands[row]);
            var minimum = new VectorMinimum<TCost>(tailPotential);
            int origin = byHead.Origins[row];
            int first = band.First;
            if (!shared.IsEmpty)
            {
                var groups = byHead.ByGroup[tail.Group];
                minimum.Scan(
                    first,
                    shared.First,
                    ref byHead.Costs[origin + first],
                    ref potentials[arcs.FirstHeadNode + first],
                    ref byHead.LatestTails[origin + first],
                    tail.Time
                );
                minimum.Scan(
                    shared.First,
                    shared.First + arcs.HeadGroups,
                    ref groups.Costs[0],
                    ref bestHeads.Potentials[0],
                    ref groups.Limits[0],
                    AnyLead
                );
                first = shared.End;
            }

            minimum.Scan(
                first,
                band.End,
                ref byHead.Costs[origin + first],
                ref potentials[arcs.FirstHeadNode + first],
                ref byHead.LatestTails[origin + first],
                tail.Time
            );
            return minimum.BestPlace();
        }
    }

    /// <remarks>No stretch is shared here, as there are as many groups as heads.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestPlaceInSlice(int row, TCost tailPotential)
    {
        var (tail, (first, _, end)) = (arcs.Tails[row], arcs.Bands[row]);
        var slice = arcs.Rows[tail.Group];
        if (first == end)
        {
            return -1;
        }

        // The scan checks only where it starts.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(end, slice.End, nameof(row));
        var minimum = new VectorMinimum<TCost>(tailPotential);
        minimum.Scan(
            first,
            end,
            ref slice.NarrowCosts[first - slice.First],
            ref potentials[arcs.FirstHeadNode + first],
            ref slice.NarrowLeads[first - slice.First],
            ref arcs.HeadTimes[first],
            tail.Time
        );
        return minimum.BestPlace();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestPlace(int row, TCost tailPotential, HeadRange shared)
    {
        var (tail, band) = (arcs.Tails[row], arcs.Bands[row]);
        var best = (ReducedCost: TCost.Zero, Place: -1);
        if (shared.IsEmpty)
        {
            return AmongHeads(tail, tailPotential, band.First, band.End, best).Place;
        }

        best = AmongHeads(tail, tailPotential, band.First, shared.First, best);
        best = AmongBestHeads(tail, tailPotential, shared.First, best);
        return AmongHeads(tail, tailPotential, shared.End, band.End, best).Place;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TCost ReducedCost, int Place) AmongHeads(
        TimedTail tail,
        TCost tailPotential,
        int first,
        int end,
        (TCost ReducedCost, int Place) best
    )
    {
        var passages = arcs.Rows[tail.Group];
        var heads = arcs.Heads.AsSpan(first..end);
        var headPotentials = potentials.AsSpan(arcs.FirstHeadNode + first, heads.Length);
        unchecked
        {
            for (int index = 0; index < heads.Length; index++)
            {
                var (group, time) = heads[index];
                var passage = passages[group];
                var reducedCost = TCost.CreateTruncating(passage.Cost) + tailPotential - headPotentials[index];
                if (reducedCost < best.ReducedCost && passage.Lead <= time - tail.Time)
                {
                    best = (reducedCost, first + index);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TCost ReducedCost, int Place) AmongBestHeads(
        TimedTail tail,
        TCost tailPotential,
        int firstPlace,
        (TCost ReducedCost, int Place) best
    )
    {
        var passages = arcs.Rows[tail.Group];
        var headPotentials = bestHeads.Potentials.AsSpan(0, arcs.HeadGroups);
        unchecked
        {
            for (int group = 0; group < headPotentials.Length; group++)
            {
                var reducedCost = TCost.CreateTruncating(passages[group].Cost) + tailPotential - headPotentials[group];
                if (reducedCost < best.ReducedCost && passages[group].Exists)
                {
                    best = (reducedCost, firstPlace + group);
                }
            }
        }

        return best;
    }
}
