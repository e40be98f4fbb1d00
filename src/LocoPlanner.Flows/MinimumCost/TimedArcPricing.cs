using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the timed arc of least reduced cost out of each tail, or row.</summary>
/// <remarks>
/// A band is priced place by place. A place is a head, except in the stretch that <see cref="Champions{TCost}"/> stand
/// for, whose first places are the groups. The vector path reads <see cref="SpreadPassages{TCost}"/>. The portable path
/// looks each passage up, and also serves where those would be too large. Both choose the first of equally good
/// places, so they make the same pivots.
/// </remarks>
internal sealed class TimedArcPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    // The limit of any passage that exists is at least this.
    private const int AnyLead = -(int.MaxValue - 1);

    private readonly TimedArcs arcs;
    private readonly TCost[] potentials;
    private readonly PassageRow<TCost>[] passages;
    private readonly SpreadPassages<TCost>? spread;
    private readonly Champions<TCost> champions;

    /// <param name="potentials">A <see cref="Padded"/> array.</param>
    public TimedArcPricing(TimedArcs arcs, TCost[] potentials, bool useVectors)
    {
        // The vector path relies on this, as it checks only where a band starts.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            arcs.FirstHeadNode + arcs.Heads.Length,
            Padded.NominalLength(potentials),
            nameof(arcs)
        );
        this.arcs = arcs;
        this.potentials = potentials;
        passages = Array.ConvertAll(arcs.Passages, PassageRow<TCost>.Of);
        spread = useVectors ? SpreadPassages<TCost>.Of(arcs, passages) : null;
        champions = new Champions<TCost>(arcs, potentials);
    }

    public int Rows => arcs.Tails.Length;

    /// <summary>Writes the best move of each row that has one with a negative reduced cost, and returns how many it wrote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Price(int firstRow, int endRow, Span<Move<TCost>> moves)
    {
        var shared = champions.Elect(firstRow, endRow);
        int count = 0;
        unchecked
        {
            for (int row = firstRow; row < endRow; row++)
            {
                int place = spread is null ? BestPlace(row, shared) : BestPlaceByVectors(row, shared, spread);
                if (place >= 0)
                {
                    var tail = arcs.Tails[row];
                    int head =
                        (uint)(place - shared.First) < (uint)(shared.End - shared.First)
                            ? champions.Heads[place - shared.First]
                            : place;
                    moves[count++] = new Move<TCost>(
                        tail.Node,
                        arcs.FirstHeadNode + head,
                        passages[tail.Group].Costs[arcs.Heads[head].Group],
                        Move<TCost>.Timed
                    );
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestPlaceByVectors(int row, HeadRange shared, SpreadPassages<TCost> spread)
    {
        unchecked
        {
            var (tail, band) = (arcs.Tails[row], arcs.Bands[row]);
            var lanes = new CheapestLanes<TCost>(potentials[tail.Node]);
            int origin = spread.Origins[row],
                first = band.First;
            if (!shared.IsEmpty)
            {
                var groups = passages[tail.Group];
                lanes.Scan(
                    first,
                    shared.First,
                    ref spread.Costs[origin + first],
                    ref potentials[arcs.FirstHeadNode + first],
                    ref spread.LatestTails[origin + first],
                    tail.Time
                );
                lanes.Scan(
                    shared.First,
                    shared.First + arcs.HeadGroups,
                    ref groups.Costs[0],
                    ref champions.Potentials[0],
                    ref groups.Limits[0],
                    AnyLead
                );
                first = shared.End;
            }

            lanes.Scan(
                first,
                band.End,
                ref spread.Costs[origin + first],
                ref potentials[arcs.FirstHeadNode + first],
                ref spread.LatestTails[origin + first],
                tail.Time
            );
            return lanes.BestPlace();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestPlace(int row, HeadRange shared)
    {
        var (tail, band) = (arcs.Tails[row], arcs.Bands[row]);
        var best = (ReducedCost: TCost.Zero, Place: -1);
        return shared.IsEmpty
            ? AmongHeads(tail, band.First, band.End, best).Place
            : AmongHeads(
                tail,
                shared.End,
                band.End,
                AmongChampions(tail, shared.First, AmongHeads(tail, band.First, shared.First, best))
            ).Place;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TCost ReducedCost, int Place) AmongHeads(
        TimedTail tail,
        int first,
        int end,
        (TCost ReducedCost, int Place) best
    )
    {
        var (costs, limits) = passages[tail.Group];
        var heads = arcs.Heads.AsSpan(first..end);
        var headPotentials = potentials.AsSpan(arcs.FirstHeadNode + first, heads.Length);
        var tailPotential = potentials[tail.Node];
        unchecked
        {
            for (int index = 0; index < heads.Length; index++)
            {
                int group = heads[index].Group;
                var reducedCost = costs[group] + tailPotential - headPotentials[index];
                if (
                    reducedCost < best.ReducedCost
                    && limits[group] >= TCost.CreateTruncating(tail.Time - heads[index].Time)
                )
                {
                    best = (reducedCost, first + index);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TCost ReducedCost, int Place) AmongChampions(
        TimedTail tail,
        int firstPlace,
        (TCost ReducedCost, int Place) best
    )
    {
        var (costs, limits) = passages[tail.Group];
        var headPotentials = champions.Potentials.AsSpan(0, arcs.HeadGroups);
        var tailPotential = potentials[tail.Node];
        unchecked
        {
            for (int group = 0; group < headPotentials.Length; group++)
            {
                var reducedCost = costs[group] + tailPotential - headPotentials[group];
                if (reducedCost < best.ReducedCost && limits[group] >= TCost.CreateTruncating(AnyLead))
                {
                    best = (reducedCost, firstPlace + group);
                }
            }
        }

        return best;
    }
}
