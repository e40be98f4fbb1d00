using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>The entering rule: price a few stripes of the network, keep the best move of each, and spend those, best first.</summary>
/// <remarks>
/// A stripe is one timed tail's band and an equal share of the stored arcs. Pricing a kept move again takes two
/// look-ups and a band takes hundreds, so one round of pricing pays for many pivots.
/// </remarks>
internal sealed class CandidateList<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private const int StripesPerRound = 32;
    private const int PivotsPerRound = 16;

    private readonly Move<TCost>[] stored;
    private readonly TCost[] potentials;
    private readonly TimedArcPricing<TCost> timed;
    private readonly int stripes;
    private readonly Move<TCost>[] candidates = new Move<TCost>[2 * StripesPerRound];
    private int count;
    private int pivotsLeftInRound;
    private int nextStripe;
    private int greedyRowsLeft;

    public CandidateList(CostBasis<TCost> basis, TimedArcPricing<TCost> timed)
    {
        this.timed = timed;
        stored = basis.Moves;
        potentials = basis.Potentials;
        stripes = Math.Max(timed.Rows, (int)(8 * Math.Sqrt(stored.Length)));
        greedyRowsLeft = timed.Rows;
    }

    /// <summary>Returns false when no move anywhere has a negative reduced cost, which proves the flow optimal.</summary>
    public bool TakeBest(out Move<TCost> best)
    {
        // The first sweep takes each tail's best arc at once, latest tail first: a greedy start, made of ordinary pivots.
        while (greedyRowsLeft > 0)
        {
            if (timed.FindBest(--greedyRowsLeft, out best))
            {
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

    private void Refill()
    {
        count = 0;
        for (int priced = 0; priced < stripes && (priced < StripesPerRound || count == 0); priced++)
        {
            if (nextStripe < timed.Rows && timed.FindBest(nextStripe, out var move))
            {
                candidates[count++] = move;
            }

            AddBestStored(FirstStoredArc(nextStripe), FirstStoredArc(nextStripe + 1));
            nextStripe = nextStripe + 1 == stripes ? 0 : nextStripe + 1;
        }
    }

    private int FirstStoredArc(int stripe) => (int)((long)stripe * stored.Length / stripes);

    private void AddBestStored(int first, int end)
    {
        var moves = stored.AsSpan(first..end);
        var least = TCost.Zero;
        int best = -1;
        for (int index = 0; index < moves.Length; index++)
        {
            var reducedCost = moves[index].ReducedCost(potentials);
            if (reducedCost < least)
            {
                (least, best) = (reducedCost, index);
            }
        }

        if (best >= 0)
        {
            candidates[count++] = moves[best];
        }
    }

    /// <summary>Drops the moves that earlier pivots have spoiled, and takes the best of the others.</summary>
    private bool TakeFromList(out Move<TCost> best)
    {
        var least = TCost.Zero;
        int kept = 0, bestIndex = 0;
        foreach (var move in candidates.AsSpan(0, count))
        {
            var reducedCost = move.ReducedCost(potentials);
            if (reducedCost < least)
            {
                (least, bestIndex) = (reducedCost, kept);
            }

            candidates[kept] = move;
            kept += reducedCost < TCost.Zero ? 1 : 0;
        }

        best = candidates[bestIndex];
        count = Math.Max(0, kept - 1);
        candidates[bestIndex] = candidates[count];
        return kept > 0;
    }
}
