namespace LocoPlanner.Flows;

/// <summary>The dual network simplex method for maximum flow.</summary>
/// <remarks>
/// <para>Invariant: the basis is dual feasible. An overloaded arc leaves, and an arc that can take over its load
/// enters. The dual ratio is 1 for an arc of the cut and 0 for any other, so an arc of the cut enters only when nothing
/// else can.</para>
/// <para>Bound: finite, but not polynomial. The paper leaves both choices open. Nearly every ratio is 0, and by least
/// index the overload wanders among the same few nodes and makes little headway. So a lowest overloaded arc leaves, and
/// its subtree goes to the node that was least recently moved. That might cycle, so after nm pivots the least index
/// takes over, which cannot.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 3 and section 3.</para>
/// </remarks>
internal static class DualSimplex
{
    public static Outcome Solve(BoundedNetwork network, StepCounter counter) =>
        Solve(network, counter, (long)network.NodeCount * network.Arcs.Length);

    /// <param name="heuristicPivots">The pivots to make before the least index takes over.</param>
    public static Outcome Solve(BoundedNetwork network, StepCounter counter, long heuristicPivots)
    {
        var basis = FirstBasis.DualFeasible(network);
        var around = new TreeCut(basis);
        var lastMoved = new long[network.NodeCount];
        while (ChooseLeaving() is { Exists: true } leaving)
        {
            counter.Watcher?.Began(basis, leaving);
            int top = basis.LowerEnd(leaving.Arc);
            around.MoveTo(leaving);
            around.KeepWithin(basis.Cut.SideOf(top));
            var entering = Choose(top);
            if (!entering.Exists)
            {
                around.MoveTo(leaving);
                entering = Choose(top);
            }

            if (!entering.Exists)
            {
                // Every way into these nodes is full, and one is overloaded (Theorem 3.1).
                return Outcome.Infeasible(around.Heads);
            }

            basis.Pivot(entering, leaving, counter);
            foreach (int node in around.SideOf(top))
            {
                lastMoved[node] = counter.Steps;
            }

            counter.Watcher?.Ended(basis);
        }

        return basis.Optimum();

        Dart ChooseLeaving() => counter.Steps < heuristicPivots ? basis.LowestOverloaded() : basis.FirstOverloaded();

        Dart Choose(int top) => counter.Steps < heuristicPivots ? around.LeastKey(top, lastMoved) : around.LeastIndex();
    }
}
