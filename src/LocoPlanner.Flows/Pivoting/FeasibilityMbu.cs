namespace LocoPlanner.Flows;

/// <summary>Finds a feasible flow from any basis by repairing its overloaded arcs one by one.</summary>
/// <remarks>
/// <para>Invariant: an arc within its bounds stays so. To repair the <em>driving</em> arc (g, h) is to send its
/// overload from g to h some other way, which is Goldfarb and Hao's method with that arc in the place of the return
/// arc.</para>
/// <para>Bound: nm pivots for each of at most n − 2 arcs (Theorem 3.2).</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 7.</para>
/// </remarks>
internal sealed class FeasibilityMbu(Basis basis, StepCounter counter)
{
    private readonly Labels labels = new(basis);
    private readonly TreeCut around = new(basis);

    public static Outcome Solve(BoundedNetwork network, StepCounter counter)
    {
        var basis = FirstBasis.Any(network);
        var method = new FeasibilityMbu(basis, counter);
        while (basis.LowestOverloaded() is { Exists: true } driving)
        {
            counter.Watcher?.Began(basis, driving);
            if (!method.Repair(driving))
            {
                return method.Infeasible();
            }

            counter.Watcher?.Ended(basis);
        }

        return new Outcome(basis.Flow());
    }

    /// <summary>Pivots until the driving dart leaves the tree, or no arc can take any more of its overload.</summary>
    /// <param name="within">The part of the graph to work in, or null for all of it.</param>
    /// <returns>Whether it has left.</returns>
    public bool Repair(Dart driving, NodeSet? within = null)
    {
        labels.RootAt(basis.Network.Tail(driving), Way.Out, driving.Arc, within);
        while (true)
        {
            around.MoveTo(driving);
            around.KeepWithin(labels.Within);
            var entering = labels.Choose(around, counter);
            if (!entering.Exists)
            {
                return false;
            }

            // The driving arc wins a tie. Otherwise it would be feasible without leaving, and dual MBU would not regain
            // dual feasibility.
            var blocking = basis.RatioTest(entering);
            if (-basis.Room(driving) <= basis.Room(blocking))
            {
                basis.Pivot(entering, driving, counter);
                return true;
            }

            basis.Pivot(entering, blocking, counter);
            labels.Update(blocking);
        }
    }

    /// <summary>
    /// After a repair has failed in the whole graph: every way into h's part is full, and one is overloaded (Theorem
    /// 3.1).
    /// </summary>
    public Outcome Infeasible() => Outcome.Infeasible(around.Heads);
}
