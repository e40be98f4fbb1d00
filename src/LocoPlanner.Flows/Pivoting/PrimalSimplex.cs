namespace LocoPlanner.Flows;

/// <summary>The primal network simplex method for maximum flow.</summary>
/// <remarks>
/// <para>Invariant: the basis is primal feasible. A dual-infeasible arc enters, and the ratio test says which arc
/// leaves.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithms 2 and 5.</para>
/// </remarks>
internal sealed class PrimalSimplex(TieRule ties)
{
    /// <summary>Algorithm 2 with Bland's rule, which is finite but has no polynomial bound.</summary>
    public Outcome ByLeastIndex(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var basis = FirstBasis.PrimalFeasible(network, flow, counter);
        counter.Watcher?.Began(basis, Dart.None);
        while (basis.Cut.LeastIndex() is { Exists: true } entering)
        {
            basis.Pivot(entering, basis.RatioTest(entering, basis.TiesAfter(counter.Steps, ties)), counter);
        }

        counter.Watcher?.Ended(basis);
        return basis.Optimum();
    }

    /// <summary>
    /// Algorithm 5, of Goldfarb and Hao: the arc nearest to the source enters. At most nm pivots (Theorem 2.1).
    /// </summary>
    public Outcome ByLeastLabel(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var basis = FirstBasis.PrimalFeasible(network, flow, counter);
        var labels = new Labels(basis);
        counter.Watcher?.Began(basis, Dart.None);
        labels.RootAt(network.Source, Way.Out, basis.ReturnArc);
        while (labels.Choose(basis.Cut, counter) is { Exists: true } entering)
        {
            var leaving = basis.RatioTest(entering, ties);
            basis.Pivot(entering, leaving, counter);
            labels.Update(leaving);
        }

        counter.Watcher?.Ended(basis);
        return basis.Optimum();
    }
}
