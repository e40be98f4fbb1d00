using Google.OrTools.Graph;

namespace LocoPlanner.Flows.Tests;

/// <summary>
/// Random problems with loops, parallel arcs, isolated nodes and every kind of bound, and what OR-Tools makes of them.
/// </summary>
internal static class AwkwardProblems
{
    public static IEnumerable<(FlowAlgorithm Algorithm, FlowStart? Start)> EveryMethod =>
        FlowAlgorithm.All.SelectMany(
            algorithm => algorithm.TakesStart ? FlowStart.All : [null],
            (algorithm, start) => (algorithm, start)
        );

    /// <summary>Most have bounds around a hidden flow, so that they are feasible despite many lower bounds.</summary>
    public static (MaxFlowProblem Problem, long[]? Feasible) Next(Random random, int mostNodes = 12, long scale = 1)
    {
        int nodes = random.Next(2, mostNodes + 1);
        int source = random.Next(nodes);
        int sink = (source + random.Next(1, nodes)) % nodes;
        int slack = random.Pick(2, 2, 5, 40);
        int unlimitedOneIn = random.Pick(3, 8, 1000);
        bool spoiled = random.Next(4) == 0;
        bool lowerBounds = random.Next(5) > 0;
        var arcs = new List<(int Tail, int Head, long Flow)>();
        for (int walks = random.Next(random.Pick(1, 2, 3) * nodes); walks > 0; walks--)
        {
            int from = random.Next(nodes);
            (from, int to) = random.Pick((from, from), (from, from), (source, sink), (sink, source));
            long amount = random.Pick(0, 0, random.Next(slack), random.Next(-2, 3));
            int[] walk = [from, .. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(nodes)), to];
            arcs.AddRange(walk.Zip(walk.Skip(1), (tail, head) => (tail, head, lowerBounds ? amount : 0)));
        }

        var network = new FlowNetwork(nodes);
        arcs = [.. random.Next(3) == 0 ? arcs.OrderBy(arc => (arc.Tail, arc.Head)) : arcs.OrderBy(_ => random.Next())];
        foreach (var (tail, head, flow) in arcs)
        {
            long centre = spoiled && random.Next(4) == 0 ? flow + random.Next(2 * slack) : flow;
            long lower = lowerBounds ? centre - random.Pick(0, random.Next(slack)) : 0;
            long upper = random.Next(unlimitedOneIn) == 0 ? Arc.Unlimited : (centre + random.Next(slack)) * scale;
            network.Add(new Arc(tail, head, lower * scale, upper));
        }

        var problem = new MaxFlowProblem(network, source, sink, random.Next(2) == 0);
        return (problem, spoiled ? null : [.. arcs.Select(arc => arc.Flow * scale)]);
    }

    /// <summary>The best value with the unlimited arcs cut down to a bound, or null if no flow is feasible.</summary>
    public static long? ValueByOrTools(MaxFlowProblem problem, long unlimited)
    {
        using var peer = new MinCostFlow();
        var supplies = new long[problem.Network.NodeCount];
        foreach (var arc in problem.Network.Arcs)
        {
            peer.AddArcWithCapacityAndUnitCost(arc.Tail, arc.Head, Math.Min(arc.Upper, unlimited) - arc.Lower, 0);
            supplies[arc.Tail] -= arc.Lower;
            supplies[arc.Head] += arc.Lower;
        }

        int sign = problem.Minimize ? 1 : -1;
        peer.AddArcWithCapacityAndUnitCost(problem.Sink, problem.Source, unlimited, sign);
        peer.AddArcWithCapacityAndUnitCost(problem.Source, problem.Sink, unlimited, -sign);
        for (int node = 0; node < supplies.Length; node++)
        {
            peer.SetNodeSupply(node, supplies[node]);
        }

        var status = peer.Solve();
        Assert.Contains(status, new[] { MinCostFlowBase.Status.OPTIMAL, MinCostFlowBase.Status.INFEASIBLE });
        return status == MinCostFlowBase.Status.OPTIMAL ? sign * peer.OptimalCost() : null;
    }
}
