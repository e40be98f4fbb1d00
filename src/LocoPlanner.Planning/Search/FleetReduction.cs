namespace LocoPlanner.Planning;

/// <summary>One thread's search for types on which more orders are covered, or fewer locomotives needed.</summary>
/// <remarks>
/// It first comes from below: annealing repairs the pooled flow, which has the fewest locomotives that there could be.
/// When that stops gaining it comes from above, by <see cref="CoverWeighting"/> with one locomotive fewer.
/// </remarks>
internal sealed class FleetReduction(RosterProblem problem, LinkTable table, RosterFlow pooled, long scale, int seed)
{
    private const int SweepsPerRound = 100;
    private const int TurnsPerRound = 60;
    private const int MostRepairs = 2;

    private readonly Random random = new(seed);
    private readonly ClassPools pools = table.Pools;
    private readonly int leastUncovered = pooled.Uncovered;
    private Annealer? annealer;

    /// <summary>
    /// No repair can succeed where not even the pooled flow covers all, and prices have done as much.
    /// </summary>
    private int repairs = pooled.Uncovered > 0 || PricedSearch.Suits(problem) ? MostRepairs : 0;
    private int fewestFaults = int.MaxValue;
    private (CoverWeighting Weighting, Score Against)? unfinished;
    private int? loser;

    /// <summary>
    /// The best duties on the types that this round arrives at. They may be worse than the best known.
    /// </summary>
    public Solution? Round(Solution best, CancellationToken stop) =>
        new TypedFlows().Solve(problem, repairs < MostRepairs ? Repair(best, stop) : Reweigh(best, stop), stop);

    private List<Demand> Repair(Solution best, CancellationToken stop)
    {
        if (annealer is null)
        {
            annealer = new Annealer(problem, table, PooledStart.Of(problem, pools, pooled), scale, random.Next());
            annealer.GiveUpHeavyTrains(percent: 50);
        }

        int faults = annealer.Repair(SweepsPerRound, mayAdd: best.Score.Uncovered > leastUncovered, stop);
        repairs = faults > 0 && faults < fewestFaults ? repairs + 1 : MostRepairs;
        fewestFaults = faults;
        return pools.Widen(Typing.Like(problem, annealer.Duties()));
    }

    private List<Demand> Reweigh(Solution best, CancellationToken stop)
    {
        bool forCover = best.Score.Uncovered > leastUncovered && (best.Score.Locomotives == 0 || random.Next(4) > 0);
        var weighting = unfinished?.Against == best.Score ? unfinished.Value.Weighting : Begin(best, forCover);
        int before = weighting.FewestUncovered;
        weighting.Run(TurnsPerRound << random.Next(3), stop);

        // It goes on while it gains and has far to go. A pool that could spare one locomotive is asked for the next.
        int after = weighting.FewestUncovered;
        unfinished = after < before && after > leastUncovered + 2 ? (weighting, best.Score) : null;
        loser = after <= best.Score.Uncovered ? loser : null;
        return weighting.Demands();
    }

    private CoverWeighting Begin(Solution best, bool forCover)
    {
        int[] caps = forCover ? [.. pools.First.Select(_ => int.MaxValue)] : WithOneFewer(best);
        return new CoverWeighting(problem, pools, best.Duties, caps, leastUncovered, random.Next());
    }

    /// <summary>
    /// One pool loses a locomotive. Now and then a second passes one to a third, which may need it more.
    /// </summary>
    private int[] WithOneFewer(Solution best)
    {
        int[] counts = pools.Fleets(best);
        if (loser is null && random.Next(3) == 0)
        {
            counts[random.Next(counts.Length)]++;
            TakeOne(counts, wished: null);
        }

        loser = TakeOne(counts, loser);
        return counts;
    }

    /// <returns>The pool that has lost it.</returns>
    private int? TakeOne(int[] counts, int? wished)
    {
        int[] used = [.. Enumerable.Range(0, counts.Length).Where(pool => counts[pool] > 0)];
        if (used.Length == 0)
        {
            return null;
        }

        int pool = wished is { } same && used.Contains(same) ? same : used[random.Next(used.Length)];
        counts[pool]--;
        return pool;
    }
}
