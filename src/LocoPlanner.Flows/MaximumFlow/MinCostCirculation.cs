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
        var simplex = new NetworkSimplex(circulation) { StartingArcs = ShortestPathsToSink(problem) };
        var result = simplex.Solve(progress, cancellation);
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

    /// <summary>
    /// For each node, the first arc of such a path. Growing that tree by pivots would take the square of its depth.
    /// </summary>
    private static int[] ShortestPathsToSink(MaxFlowProblem problem)
    {
        const int None = -1;
        var arcs = problem.Network.Arcs;
        int[] firstInto = new int[problem.Network.NodeCount];
        int[] nextInto = new int[arcs.Length];
        Array.Fill(firstInto, None);
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            (nextInto[arc], firstInto[arcs[arc].Head]) = (firstInto[arcs[arc].Head], arc);
        }

        int[] onward = new int[firstInto.Length];
        Array.Fill(onward, None);
        var reached = new Queue<int>([problem.To]);
        while (reached.TryDequeue(out int node))
        {
            for (int arc = firstInto[node]; arc != None; arc = nextInto[arc])
            {
                int tail = arcs[arc].Tail;
                if (onward[tail] == None && tail != problem.To && arcs[arc].Lower < arcs[arc].Upper)
                {
                    onward[tail] = arc;
                    reached.Enqueue(tail);
                }
            }
        }

        return onward;
    }
}
