namespace LocoPlanner.Planning;

/// <summary>Lets heuristics choose the types, on two threads, and the flow make the best duties on them.</summary>
/// <param name="problem">It has no class of one.</param>
/// <param name="pooled">Its flow with the types pooled.</param>
internal sealed class LocalSearch(RosterProblem problem, RosterFlow pooled) : IImprovement
{
    private const int DemandsPerSpan = 200;
    private const int MostSpansPerThread = 6;

    /// <summary>After so many failed reductions in a row, one more round between two goes to light running.</summary>
    private const int ReductionsPerConcession = 6;

    /// <summary>First temperatures, in percent of the scale. Sparse months gain by hot ones, dense by cool.</summary>
    private static readonly int[] Heats = [100, 50, 25, 12, 6];

    /// <summary>For each thread and heat, a running mean of what a span has gained.</summary>
    private readonly long[][] gains = [.. Enumerable.Range(0, Threads.Count).Select(_ => new long[Heats.Length])];
    private readonly Lazy<LinkTable> table = new(() => new LinkTable(problem));
    private FleetReduction[]? reductions;
    private long scale;
    private int seed;
    private int failedReductions;
    private int refinementsDue;
    private bool isReducing;

    /// <summary>Between two concessions, the reductions follow each other.</summary>
    public bool WantsNextRound => failedReductions % ReductionsPerConcession != 0 && isReducing;

    /// <summary>
    /// In a large re-plan, only an added locomotive or lost cover is worth reshuffling a month under way.
    /// </summary>
    public bool IsExhausted(Solution best) =>
        problem.BasePlan is { } basePlan
        && BranchAndBound.IsLarge(problem)
        && (
            best.Score.Fleet == pooled.Bound().Fleet
            || (
                best.Score.Locomotives == 0
                && best.Score.Uncovered <= problem.Demands.Count(demand => basePlan.LeftUncovered(demand.Train))
            )
        );

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        // With the fleet proven, one reduction is still worth making in a re-plan: the pooled flow changes least.
        bool worthReducing =
            bound.Fleet != best.Score.Fleet || (reductions is null && bound.Changes < best.Score.Changes);
        if (reductions is null)
        {
            scale = Math.Max(1 + (problem.Timetable.LongestRun / 100), best.Score.Metres / problem.Demands.Count);
            reductions = Threads.Each(thread => new FleetReduction(problem, table.Value, pooled, scale, thread), stop);
        }

        isReducing = worthReducing && refinementsDue-- <= 0;
        if (!isReducing)
        {
            return Refine(best, stop);
        }

        var reduced = Solution.Least(best, Threads.Each(thread => reductions[thread].Round(best, stop), stop));
        failedReductions = reduced.Score.WithoutMetres < best.Score.WithoutMetres ? 0 : failedReductions + 1;
        refinementsDue = failedReductions / ReductionsPerConcession;
        return reduced;
    }

    /// <summary>Goes for the lower aims: each thread anneals short spans in its own part of the month.</summary>
    private Solution Refine(Solution best, CancellationToken stop)
    {
        seed += Threads.Count;
        int count = problem.Demands.Count;
        if (count <= DemandsPerSpan)
        {
            var found = Solution.Least(best, Threads.Each(thread => Anneal(best, thread, 0, count, stop), stop));
            return Solution.Least(found, Resolve(found.Duties, stop));
        }

        int border = new Random(seed).Next(count * 2 / 5, count * 3 / 5);
        int[] ends = [0, border, count];
        var parts = Threads.Each(thread => Anneal(best, thread, ends[thread], ends[thread + 1], stop), stop);

        // The parts have changed the types of different trains, so the flow can nearly always take both gains.
        int firstLate = problem.Demands[border].Train.Index;
        var early = parts[0].Duties.Select(duty => duty.Only(train => train.Index < firstLate));
        var late = parts[1].Duties.Select(duty => duty.Only(train => train.Index >= firstLate));
        return Solution.Least(best, [Resolve(early.Concat(late), stop), .. parts]);
    }

    private Solution? Resolve(IEnumerable<Duty> duties, CancellationToken stop) =>
        new TypedFlows().Solve(problem, table.Value.Pools.Widen(Typing.Like(problem, duties)), stop);

    private Solution Anneal(Solution best, int thread, int from, int to, CancellationToken stop)
    {
        var random = new Random(seed + thread);
        var annealer = new Annealer(problem, table.Value, best.Duties, scale, random.Next());
        annealer.GiveUpHeavyTrains(percent: 100);
        long[] gained = gains[thread];
        for (int span = 0; span < Math.Min(MostSpansPerThread, 1 + ((to - from - 1) / DemandsPerSpan)); span++)
        {
            int half = DemandsPerSpan / 2;
            int start = to - from <= DemandsPerSpan ? from : random.Next(from - half, to - half);
            int heat = new[] { random.Next(Heats.Length), random.Next(Heats.Length) }.MaxBy(each => gained[each]);
            long gain = annealer.Refine(Math.Max(from, start), Math.Min(to, start + DemandsPerSpan), Heats[heat], stop);
            gained[heat] += (Math.Min(gain, problem.Timetable.LongestRun) - gained[heat]) / 4;
        }

        return Solution.Of(problem, annealer.Duties()) ?? best;
    }
}
