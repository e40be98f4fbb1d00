using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The entering rule: price one section of the network, keep the best move of each of its parts, and spend those, best
/// first.
/// </summary>
/// <remarks>
/// A section is a few neighbouring timed tails, and a few slices from all over the stored arcs. Pricing a kept move
/// again takes two look-ups and a band or slice takes many more, so one round of pricing pays for many pivots.
/// </remarks>
internal sealed class CandidateList<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private const int MostParts = 32;
    private const int ShortestSlice = 16;
    private const int PivotsPerRound = 16;

    private readonly Move<TCost>[] stored;
    private readonly TCost[] potentials;
    private readonly IRowPricing<TCost> timed;
    private readonly PricingSchedule schedule;
    private readonly int sections;
    private readonly int rowsPerSection;
    private readonly int sliceLength;
    private readonly Move<TCost>[] candidates = new Move<TCost>[2 * MostParts];
    private int count;
    private int pivotsLeftInRound;
    private int greedyRowsLeft;

    public CandidateList(CostBasis<TCost> basis, IRowPricing<TCost> timed)
    {
        this.timed = timed;
        stored = basis.Moves;
        potentials = basis.Potentials;
        greedyRowsLeft = timed.Rows;

        // Of m stored arcs, a section has at most about 18 √m: a little over √m for each pivot that it pays for.
        sections = Math.Max(1, Math.Max(Share(timed.Rows, MostParts), (int)(Math.Sqrt(stored.Length) / 18)));
        rowsPerSection = Share(timed.Rows, sections);
        sliceLength = Math.Max(ShortestSlice, Share(stored.Length, sections * MostParts));
        schedule = new PricingSchedule(sections, neighbours: 8);
    }

    /// <summary>
    /// Returns false when no move anywhere has a negative reduced cost, which proves the flow optimal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TakeBest(out Move<TCost> best)
    {
        // The first sweep takes each tail's best arc at once, latest tail first: a greedy start, made of ordinary
        // pivots.
        while (greedyRowsLeft > 0)
        {
            greedyRowsLeft--;
            if (timed.Price(greedyRowsLeft, greedyRowsLeft + 1, candidates) > 0)
            {
                best = candidates[0];
                return true;
            }
        }

        if (pivotsLeftInRound-- > 0 && TakeFromList(out best))
        {
            return true;
        }

        Refill();
        pivotsLeftInRound = PivotsPerRound - 1;
        return TakeFromList(out best);
    }

    private static int Share(int total, int parts) => (total + parts - 1) / parts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill()
    {
        count = 0;
        while (count == 0 && schedule.Next(out int section))
        {
            int firstRow = Math.Min(timed.Rows, section * rowsPerSection);
            count = timed.Price(firstRow, Math.Min(timed.Rows, firstRow + rowsPerSection), candidates);
            for (int first = section * sliceLength; first < stored.Length; first += sections * sliceLength)
            {
                AddBestStored(stored.AsSpan(first, Math.Min(sliceLength, stored.Length - first)));
            }

            schedule.Record(foundMove: count > 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBestStored(ReadOnlySpan<Move<TCost>> slice)
    {
        var potentials = this.potentials;
        var least = TCost.Zero;
        int best = -1;
        for (int index = 0; index < slice.Length; index = unchecked(index + 1))
        {
            var reducedCost = slice[index].ReducedCost(potentials);
            if (reducedCost < least)
            {
                (least, best) = (reducedCost, index);
            }
        }

        if (best >= 0)
        {
            candidates[count++] = slice[best];
        }
    }

    /// <summary>Drops the moves that earlier pivots have spoiled, and takes the best of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeFromList(out Move<TCost> best)
    {
        var potentials = this.potentials;
        var moves = candidates;
        var least = TCost.Zero;
        int kept = 0;
        int bestIndex = 0;
        unchecked
        {
            // No processor could predict these comparisons, so they make masks instead of branches.
            foreach (var move in moves.AsSpan(0, count))
            {
                var reducedCost = move.ReducedCost(potentials);
                int better = -(reducedCost < least ? 1 : 0);
                least += (reducedCost - least) & TCost.CreateTruncating(better);
                bestIndex += (kept - bestIndex) & better;
                moves[kept] = move;
                kept += reducedCost < TCost.Zero ? 1 : 0;
            }
        }

        best = moves[bestIndex];
        count = Math.Max(0, kept - 1);
        moves[bestIndex] = moves[count];
        return kept > 0;
    }
}
