namespace LocoPlanner.Flows;

/// <summary>The dual monotonic build-up simplex method for maximum flow. It needs no phase one.</summary>
/// <remarks>
/// <para>Invariant: an arc within its bounds stays so, and the basis is dual feasible between cycles. A cycle repairs
/// one arc: first with the arcs of its own side, whose dual ratio is 0, and then with those of the cut, whose ratio is
/// 1. Once an arc of the cut has entered, none of ratio 0 can qualify again (Theorem 5.1), so the second half may label
/// the whole graph.</para>
/// <para>Bound: 2n²m pivots (Theorem 5.2).</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 11.</para>
/// </remarks>
internal static class DualMbu
{
    public static Outcome Solve(BoundedNetwork network, StepCounter counter)
    {
        var basis = FirstBasis.DualFeasible(network);
        var feasibility = new FeasibilityMbu(basis, counter);
        while (basis.LowestOverloaded() is { Exists: true } driving)
        {
            counter.Watcher?.Began(basis, driving);
            var ownSide = basis.Cut.SideOf(basis.Network.Tail(driving));
            if (!feasibility.Repair(driving, ownSide) && !feasibility.Repair(driving))
            {
                return feasibility.Infeasible();
            }

            counter.Watcher?.Ended(basis);
        }

        return basis.Optimum();
    }
}
