namespace LocoPlanner.Planning;

/// <summary>Branches on a few trains at a time, while all others keep their classes.</summary>
/// <remarks>It goes for every aim at once, and only it can put a locomotive in tow behind another type.</remarks>
internal sealed class Reopening(RosterProblem problem) : IImprovement
{
    private const int MostDemands = 400;
    private const int DemandsPerRound = 12_000;
    private const int MostNodesPerTry = 60;

    private int seed;

    public bool IsExhausted(Solution best) => problem.Demands.Count > MostDemands;

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        seed += Threads.Count;
        return Solution.Least(best, Threads.Each(thread => Search(best, new Random(seed + thread), stop), stop));
    }

    private Solution Search(Solution best, Random random, CancellationToken stop)
    {
        for (int nodes = DemandsPerRound / Math.Max(MostNodesPerTry / 2, problem.Demands.Count); nodes > 0; )
        {
            var near = new BranchAndBound(problem, best, SomeTrains(best, random));
            best = near.Advance(best, Math.Min(nodes, MostNodesPerTry), stop);
            nodes -= Math.Max(1, near.NodesSolved);
        }

        return best;
    }

    /// <summary>
    /// Neighbours in time: all of them, or some of more, or two locomotives' with the uncovered ones.
    /// </summary>
    private HashSet<Train> SomeTrains(Solution best, Random random)
    {
        int count = random.Next(4, 17);
        var others = best.Duties.OrderBy(_ => random.Next()).Skip(2).SelectMany(duty => duty.Trains).ToHashSet();
        Func<Train, bool> isTaken = random.Next(3) switch
        {
            0 => _ => true,
            1 => _ => random.Next(3) == 0,
            _ => train => !others.Contains(train),
        };
        var trains = problem.Demands.Select(demand => demand.Train).Where(isTaken).ToList();
        int first = random.Next(-count / 2, Math.Max(1, trains.Count - (count / 2)));
        return [.. trains.Skip(first).Take(count)];
    }
}
