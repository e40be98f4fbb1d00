namespace LocoPlanner.Flows;

/// <summary>
/// Puts a maximum-flow problem to the network simplex: the return arc (t, s) earns one for each unit, and all else is
/// free.
/// </summary>
internal static class MinCostCirculation
{
    public static FlowResult Solve(MaxFlowProblem problem, IProgress<long>? progress, CancellationToken cancellation)
    {
        var circulation = new FlowNetwork(problem.Network.NodeCount);
        foreach (var arc in problem.Network.Arcs)
        {
            circulation.Add(arc with { Cost = 0 });
        }

        int returnArc = circulation.Add(new Arc(problem.To, problem.From, 0, Arc.Unlimited, Cost: -1));
        circulation.Add(new Arc(problem.From, problem.To, 0, Arc.Unlimited, Cost: 1));
        var result = new NetworkSimplex(circulation).Solve(progress, cancellation);
        if (result is not CheapestFlow cheapest)
        {
            return result;
        }

        // Every arc that climbs to a higher potential is full, and the return arc puts its two ends one apart.
        long[] flow = [.. cheapest.Flow.Take(returnArc)];
        long level = cheapest.Potentials[problem.From];
        int[] sourceSide = problem.SourceSide(node => cheapest.Potentials[node] <= level);
        return new ExtremeFlow(Amount.Finite(problem.ValueOf(flow)), flow, sourceSide)
        {
            Pivots = result.Pivots,
            DegeneratePivots = result.DegeneratePivots,
        };
    }
}
