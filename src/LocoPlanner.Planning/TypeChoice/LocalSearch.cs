namespace LocoPlanner.Planning;

/// <summary>Lets heuristics choose the types, on two threads, and the flow solver make the best duties on them.</summary>
internal sealed class LocalSearch
{
    /// <summary>Fixed, and not the number of cores, so that every machine does the same work.</summary>
    private const int Threads = 2;
    private const int SeatsPerSpan = 200;
    private const int MostSpansPerThread = 6;
    private const int SeatsReopenedPerRound = 12_000;
    private const int MostNodesPerReopening = 60;

    /// <summary>Starting temperatures, in percent of the scale. Sparse months gain by hot ones, and dense months by cool ones.</summary>
    private static readonly int[] Heats = [100, 50, 25, 12, 6];

    private readonly Workload work;
    private readonly LinkTable table;
    private readonly long scale;
    private readonly FleetSearch[] fleetSearches;

    /// <summary>For each thread and heat, a running mean of what a span has gained.</summary>
    private readonly long[][] gains = [.. Enumerable.Range(0, Threads).Select(_ => new long[Heats.Length])];
    private int seed;

    public LocalSearch(Workload work, Routing pooled, Solution first)
    {
        this.work = work;
        table = new LinkTable(work);
        scale = Math.Max(1 + (work.Runs.Longest / 100), first.Score.Metres / work.Seats.Count);
        fleetSearches =
        [
            .. Enumerable.Range(0, Threads).Select(thread => new FleetSearch(work, table, pooled, scale, thread)),
        ];
    }

    /// <summary>Goes for more cover and fewer locomotives.</summary>
    public Solution Reduce(Solution best, CancellationToken stop) =>
        Least([best, .. OnThreads(thread => fleetSearches[thread].Round(best, stop), stop)]);

    /// <summary>Goes for the lower aims: each thread anneals short spans in its own part of the month.</summary>
    public Solution Refine(Solution best, CancellationToken stop)
    {
        seed += Threads;
        int count = work.Seats.Count,
            border = count <= SeatsPerSpan ? count : new Random(seed).Next(count * 2 / 5, count * 3 / 5);
        var parts = OnThreads(
            thread =>
                border == count || thread == 0
                    ? Anneal(best, thread, 0, border, stop)
                    : Anneal(best, thread, border, count, stop),
            stop
        );

        // The parts have changed the types of different trains, so the flow solver can nearly always take both gains.
        var merged =
            border == count
                ? Least(parts).Duties
                : parts.SelectMany(
                    (part, thread) =>
                        part.Duties.Select(duty =>
                            duty with
                            {
                                Stints =
                                [
                                    .. duty.Stints.Where(stint =>
                                        (stint.Train.Index < work.Seats[border].Train.Index) == (thread == 0)
                                    ),
                                ],
                            }
                        )
                );
        return Least([best, Solution.On(work, table.Pools.Widen(work.TypedLike(merged)), stop), .. parts]);
    }

    /// <summary>Goes for every aim at once, by branching on a few trains at a time. Only this can put a locomotive in tow behind another type.</summary>
    public Solution Reopen(Solution best, CancellationToken stop)
    {
        seed += Threads;
        return Least(
            OnThreads(
                thread =>
                {
                    var (random, found) = (new Random(seed + thread), best);
                    for (int nodes = SeatsReopenedPerRound / work.Seats.Count; nodes > 0; )
                    {
                        var near = new BranchAndBound(work, found, SomeTrains(found, random));
                        found = near.Advance(found, Math.Min(nodes, MostNodesPerReopening), stop);
                        nodes -= Math.Max(1, near.NodesSolved);
                    }

                    return found;
                },
                stop
            )
        );
    }

    /// <summary>The duties with as many trains on their booked types as can be at no cost.</summary>
    public List<Duty> WithBookedTypes(Solution best, CancellationToken cancellation)
    {
        var annealer = new Annealer(work, table, best.Duties, scale: 1 + (work.Runs.Longest / 10), seed: 0);
        annealer.PreferBooked(cancellation);
        return annealer.Duties();
    }

    private static T[] OnThreads<T>(Func<int, T> search, CancellationToken stop) =>
        Cores.Map([.. Enumerable.Range(0, Threads)], _ => 0, search, stop);

    private static Solution Least(IEnumerable<Solution?> solutions) =>
        solutions.OfType<Solution>().MinBy(solution => solution.Score)!;

    /// <summary>Neighbours in time: either all of them, or some of more, or those of two locomotives with the uncovered ones among them.</summary>
    private HashSet<Train> SomeTrains(Solution best, Random random)
    {
        int count = random.Next(4, 17),
            kind = random.Next(3);
        var others = best.Duties.OrderBy(_ => random.Next()).Skip(2).SelectMany(duty => duty.Trains).ToHashSet();
        var trains = work
            .Seats.Select(seat => seat.Train)
            .Where(train => kind == 0 || (kind == 1 ? random.Next(3) == 0 : !others.Contains(train)))
            .ToList();
        return [.. trains.Skip(random.Next(-count / 2, Math.Max(1, trains.Count - (count / 2)))).Take(count)];
    }

    private Solution Anneal(Solution best, int thread, int from, int to, CancellationToken stop)
    {
        var random = new Random(seed + thread);
        var annealer = new Annealer(work, table, best.Duties, scale, random.Next());
        annealer.GiveUpHeavyTrains(percent: 100);
        for (int span = 0; span < Math.Min(MostSpansPerThread, 1 + ((to - from - 1) / SeatsPerSpan)); span++)
        {
            int start =
                to - from <= SeatsPerSpan ? from : random.Next(from - (SeatsPerSpan / 2), to - (SeatsPerSpan / 2));
            int heat = new[] { random.Next(Heats.Length), random.Next(Heats.Length) }.MaxBy(each =>
                gains[thread][each]
            );
            long gain = annealer.Refine(Math.Max(from, start), Math.Min(to, start + SeatsPerSpan), Heats[heat], stop);
            gains[thread][heat] += (Math.Min(gain, work.Runs.Longest) - gains[thread][heat]) / 4;
        }

        return Solution.Of(work, annealer.Duties());
    }
}
