namespace LocoPlanner.Planning;

/// <summary>One thread's search for types on which more orders are covered, or fewer locomotives needed.</summary>
/// <remarks>
/// It first comes from below: annealing repairs the pooled flow, which has the fewest locomotives that there could be.
/// When that stops gaining it comes from above, and has the pools bargain with one locomotive fewer than the best plan.
/// </remarks>
internal sealed class FleetSearch(Workload work, LinkTable table, Routing pooled, long scale, int seed)
{
    private const int SweepsPerRound = 100;
    private const int TurnsPerRound = 60;
    private const int MostRepairs = 2;

    private readonly Random random = new(seed);
    private readonly Pools pools = table.Pools;
    private Annealer? annealer;

    /// <summary>Where not even the pooled flow covers every order, no repair can succeed.</summary>
    private int repairs = pooled.Bound.Uncovered > 0 ? MostRepairs : 0;
    private int fewestFaults = int.MaxValue;
    private (Bargaining Talks, Score Against)? open;
    private int? loser;

    /// <summary>The best duties on the types that this round has arrived at. They may be worse than the best known.</summary>
    public Solution? Round(Solution best, CancellationToken stop) =>
        Solution.On(work, repairs < MostRepairs ? Repair(best, stop) : Bargain(best, stop), stop);

    private List<Seat> Repair(Solution best, CancellationToken stop)
    {
        if (annealer is null)
        {
            annealer = new Annealer(work, table, PooledStart.Of(work, pools, pooled), scale, random.Next());
            annealer.GiveUpHeavyTrains(percent: 50);
        }

        int faults = annealer.Repair(SweepsPerRound, mayAdd: best.Score.Uncovered > pooled.Bound.Uncovered, stop);
        (repairs, fewestFaults) = (faults > 0 && faults < fewestFaults ? repairs + 1 : MostRepairs, faults);
        return pools.Widen(work.TypedLike(annealer.Duties()));
    }

    private List<Seat> Bargain(Solution best, CancellationToken stop)
    {
        bool forCover =
            best.Score.Uncovered > pooled.Bound.Uncovered && (best.Score.Locomotives == 0 || random.Next(4) > 0);
        var talks =
            open is { } going && going.Against == best.Score
                ? going.Talks
                : new Bargaining(
                    work,
                    pools,
                    best.Duties,
                    forCover ? _ => work with { Cap = null } : WithOneFewer(best),
                    pooled.Bound.Uncovered,
                    random.Next()
                );
        int before = talks.FewestUncovered;
        talks.Run(TurnsPerRound << random.Next(3), stop);

        // Talks go on while they gain and have far to go. A pool that could spare one locomotive is asked for the next.
        open =
            talks.FewestUncovered < before && talks.FewestUncovered > pooled.Bound.Uncovered + 2
                ? (talks, best.Score)
                : null;
        loser = talks.FewestUncovered <= best.Score.Uncovered ? loser : null;
        return talks.Seats();
    }

    /// <summary>One pool loses a locomotive. Now and then a second passes one to a third, as the best plan may divide its fleet badly.</summary>
    private Func<int, Workload> WithOneFewer(Solution best)
    {
        int[] counts =
        [
            .. pools.First.Select((_, pool) => best.Duties.Count(duty => duty.Counts && pools.Of(duty.Type) == pool)),
        ];
        if (loser is null && random.Next(3) == 0)
        {
            counts[random.Next(counts.Length)]++;
            Take(null);
        }

        loser = Take(loser);

        // A cap counts every locomotive, and those that are in the plan anyway are free to stay.
        return pool =>
            work.Engines.Any(engine =>
                !engine.Counts && pools.Types.Contains(engine.Type) && pools.Of(engine.Type) == pool
            )
                ? work with
                {
                    MayAdd = false,
                    Cap = null,
                    Engines =
                    [
                        .. work.Engines.Where(engine => !engine.Counts),
                        .. best
                            .Duties.Where(duty => duty.Counts && pools.Of(duty.Type) == pool)
                            .Take(counts[pool])
                            .Select(duty => duty.Engine ?? new Engine("", duty.Type, default)),
                    ],
                }
                : work with
                {
                    Cap = counts[pool],
                };

        int? Take(int? from)
        {
            int[] used = [.. Enumerable.Range(0, counts.Length).Where(pool => counts[pool] > 0)];
            if (used.Length == 0)
            {
                return null;
            }

            int pool = from is { } wished && used.Contains(wished) ? wished : used[random.Next(used.Length)];
            counts[pool]--;
            return pool;
        }
    }
}
