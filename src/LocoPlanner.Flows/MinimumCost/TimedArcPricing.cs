using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the timed arc of least reduced cost out of one tail.</summary>
/// <remarks>
/// For vectors, each tail group's passages are spread out over all the heads, so that a band's costs, time limits and
/// potentials are three runs of adjacent numbers. The portable path looks each passage up instead; it also serves
/// where those tables would be too large. Both choose the earliest of equally good heads, so they make the same pivots.
/// </remarks>
internal sealed class TimedArcPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private const long TableBudgetInBytes = 192 << 20;

    private readonly TimedArcs arcs;
    private readonly TCost[] potentials;

    // By tail group and head: the arc's cost, and the latest time of a tail that still reaches the head.
    private readonly TCost[][]? costs;
    private readonly TCost[][]? latestTails;

    public TimedArcPricing(TimedArcs arcs, TCost[] potentials, bool useVectors)
    {
        this.arcs = arcs;
        this.potentials = potentials;
        if (useVectors && 2L * Unsafe.SizeOf<TCost>() * arcs.Passages.Length * arcs.Heads.Length <= TableBudgetInBytes)
        {
            costs = new TCost[arcs.Passages.Length][];
            latestTails = new TCost[arcs.Passages.Length][];
            for (int group = 0; group < costs.Length; group++)
            {
                (costs[group], latestTails[group]) = Spread(arcs.Passages[group], arcs.Heads);
            }
        }
    }

    public int Rows => arcs.Tails.Length;

    /// <summary>Returns false if none of the tail's arcs has a negative reduced cost.</summary>
    public bool FindBest(int row, out Move<TCost> best)
    {
        var tail = arcs.Tails[row];
        var band = arcs.Bands[row];
        int head = costs is not null && band.End - band.First >= Vector<TCost>.Count ? BestHeadByVectors(tail, band) : BestHead(tail, band);
        best = head < 0 ? default : new Move<TCost>(
            tail.Node, arcs.FirstHeadNode + head, TCost.CreateTruncating(arcs.Passages[tail.Group][arcs.Heads[head].Group].Cost), Move<TCost>.Timed);
        return head >= 0;
    }

    private static (TCost[] Costs, TCost[] LatestTails) Spread(Passage[] passages, TimedHead[] heads)
    {
        var costs = new TCost[heads.Length];
        var latestTails = new TCost[heads.Length];
        for (int head = 0; head < heads.Length; head++)
        {
            var passage = passages[heads[head].Group];
            costs[head] = TCost.CreateTruncating(passage.Cost);
            latestTails[head] = TCost.CreateTruncating(heads[head].Time - passage.Lead);
        }

        return (costs, latestTails);
    }

    private int BestHead(TimedTail tail, TimedArcs.Band band)
    {
        var passages = arcs.Passages[tail.Group];
        var heads = arcs.Heads.AsSpan(band.First..band.End);
        var headPotentials = potentials.AsSpan(arcs.FirstHeadNode + band.First, heads.Length);
        var tailPotential = potentials[tail.Node];
        var least = TCost.Zero;
        int best = -1;
        unchecked
        {
            for (int index = 0; index < heads.Length; index++)
            {
                var passage = passages[heads[index].Group];
                var reducedCost = TCost.CreateTruncating(passage.Cost) + tailPotential - headPotentials[index];
                if (reducedCost < least && heads[index].Time - passage.Lead >= tail.Time)
                {
                    (least, best) = (reducedCost, band.First + index);
                }
            }
        }

        return best;
    }

    private int BestHeadByVectors(TimedTail tail, TimedArcs.Band band)
    {
        // Slicing checks the bounds once, for all the unchecked loads below.
        int length = band.End - band.First, width = Vector<TCost>.Count;
        var row = new Row(
            costs![tail.Group].AsSpan(band.First, length),
            latestTails![tail.Group].AsSpan(band.First, length),
            potentials.AsSpan(arcs.FirstHeadNode + band.First, length),
            potentials[tail.Node],
            TCost.CreateTruncating(tail.Time));

        unchecked
        {
            // The last vector overlaps the one before it, which a minimum does not mind.
            int lastStart = length - width;
            var lanes = row.ReducedCosts(lastStart);
            for (int start = 0; start < lastStart; start += width)
            {
                lanes = Vector.Min(lanes, row.ReducedCosts(start));
            }

            if (!Vector.LessThanAny(lanes, Vector<TCost>.Zero))
            {
                return -1;
            }

            var least = lanes[0];
            for (int lane = 1; lane < width; lane++)
            {
                least = TCost.Min(least, lanes[lane]);
            }

            for (int start = 0; ; start = Math.Min(start + width, lastStart))
            {
                if (Vector.IndexOf(row.ReducedCosts(start), least) is var lane and >= 0)
                {
                    return band.First + start + lane;
                }
            }
        }
    }

    /// <summary>One tail's band, read a vector at a time.</summary>
    private readonly ref struct Row(Span<TCost> costs, Span<TCost> latestTails, Span<TCost> headPotentials, TCost tailPotential, TCost tailTime)
    {
        private readonly ref TCost costs = ref MemoryMarshal.GetReference(costs);
        private readonly ref TCost latestTails = ref MemoryMarshal.GetReference(latestTails);
        private readonly ref TCost headPotentials = ref MemoryMarshal.GetReference(headPotentials);
        private readonly Vector<TCost> tailPotential = new(tailPotential);
        private readonly Vector<TCost> tailTime = new(tailTime);

        /// <summary>The reduced costs from a head on, with zero for each head that is out of reach.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<TCost> ReducedCosts(int start)
        {
            nuint offset = unchecked((nuint)start);
            var reduced = Vector.LoadUnsafe(ref costs, offset) + tailPotential - Vector.LoadUnsafe(ref headPotentials, offset);
            return Vector.AndNot(reduced, Vector.LessThan(Vector.LoadUnsafe(ref latestTails, offset), tailTime));
        }
    }
}
