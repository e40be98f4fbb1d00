namespace LocoPlanner.Flows.Tests;

/// <summary>Runs a method on awkward networks, and puts a claim to each run.</summary>
internal static class WatchedRuns
{
    public static void Watch(string name, Action<Run> claim) => Watch(FlowAlgorithm.Find(name), claim);

    public static void Watch(FlowAlgorithm algorithm, Action<Run> claim) =>
        Watch(
            (problem, feasible, counter) =>
            {
                if (!algorithm.TakesStart || feasible is not null)
                {
                    algorithm.Run(problem, algorithm.TakesStart ? FlowStart.From(feasible) : null, counter);
                }
            },
            claim
        );

    public static void Watch(Func<BoundedNetwork, StepCounter, Outcome> method, Action<Run> claim) =>
        Watch((problem, _, counter) => method(BoundedNetwork.Of(problem), counter), claim);

    private static void Watch(Action<MaxFlowProblem, long[]?, StepCounter> solve, Action<Run> claim)
    {
        long pivots = 0;
        bool anyEnded = false;
        Seeds.Each(250, random =>
        {
            var (problem, feasible) = AwkwardProblems.Next(random, mostNodes: random.Next(40) == 0 ? 90 : 18);
            var seen = new Recorder();
            var counter = new WatchedCounter(seen);
            solve(problem, feasible, counter);

            Assert.Equal(seen.Pivots.Count(), counter.Steps);
            Assert.Equal(
                seen.Pivots.Count(pivot => !pivot.After.FlowDiffersFrom(pivot.Before)),
                counter.DegenerateSteps
            );
            claim(new Run(seen, counter.Steps, problem.Network.NodeCount, problem.Network.Arcs.Length));
            pivots += counter.Steps;
            anyEnded |= seen.Cycles.Exists(cycle => cycle.Last is not null);
        });

        Assert.True(Seeds.Replaying || pivots > 300, $"The networks gave only {pivots} pivots to watch.");
        Assert.True(Seeds.Replaying || anyEnded, "No cycle was seen to end, so no claim about its end was put.");
    }

    public sealed record Run(Recorder Seen, long Pivots, long N, long M);
}
