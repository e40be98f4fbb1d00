namespace LocoPlanner.Flows;

/// <summary>The dual network simplex method for maximum flow.</summary>
/// <remarks>
/// <para>Invariant: the basis is dual feasible. An overloaded arc leaves, and an arc that can take over its load enters. The dual
/// ratio is 1 for an arc of the cut and 0 for any other, so an arc of the cut enters only when nothing else can.</para>
/// <para>Bound: both choices go by least index, which is finite but has no polynomial bound.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 3 and section 3.</para>
/// </remarks>
internal static class DualSimplex
{
    public static Outcome Solve(BoundedNetwork network, Tally tally)
    {
        var basis = Basis.DualFeasible(network);
        var around = new TreeCut(basis);
        while (basis.FirstOverloaded() is { Exists: true } leaving)
        {
            tally.Watcher?.Began(basis, leaving);
            around.MoveTo(leaving);
            around.KeepWithin(basis.Cut.SideOf(basis.Network.Tail(leaving)));
            var entering = around.LeastIndex();
            if (!entering.Exists)
            {
                around.MoveTo(leaving);
                entering = around.LeastIndex();
            }

            if (!entering.Exists)
            {
                // Every way into these nodes is full, and one is overloaded (Theorem 3.1).
                return Outcome.Infeasible(around.Heads);
            }

            basis.Pivot(entering, leaving, tally);
            tally.Watcher?.Ended(basis);
        }

        return basis.Optimum();
    }
}
