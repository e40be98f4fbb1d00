namespace LocoPlanner.Flows;

/// <summary>The primal monotonic build-up simplex method for maximum flow.</summary>
/// <remarks>
/// <para>Invariant: an arc that is dual feasible stays so. A dual-infeasible <em>driving</em> arc (g, h) therefore
/// waits while some arc within S or Z can replace the arc that blocks it. Those pivots may overload tree arcs, but only
/// by flow that the driving arc will bring, so the basis is primal feasible again when it enters.</para>
/// <para>Bound: 2nm² pivots when arcs enter by label (Theorem 4.1). By least index it is finite.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 9.</para>
/// </remarks>
internal sealed class PrimalMbu(PivotRule drivingRule, PivotRule enteringRule, TieRule ties)
{
    public Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var basis = FirstBasis.PrimalFeasible(network, flow, counter);
        var around = new TreeCut(basis);
        Labels fromSource = new(basis);
        Labels towardsG = new(basis);
        Labels fromH = new(basis);
        while (ChooseDriving() is { Exists: true } driving)
        {
            counter.Watcher?.Began(basis, driving);
            Drive(driving);
            counter.Watcher?.Ended(basis);
        }

        return basis.Optimum();

        Dart ChooseDriving()
        {
            if (drivingRule == PivotRule.LeastIndex)
            {
                return basis.Cut.LeastIndex();
            }

            // The pivots of a cycle can lower these labels, so they cannot be kept.
            fromSource.RootAt(network.Source, Way.Out, basis.ReturnArc);
            return fromSource.Choose(basis.Cut, counter);
        }

        void Drive(Dart driving)
        {
            // S and Z stand still until the driving arc enters. Each is labelled when it is first needed.
            bool sourceSideLabelled = false;
            bool sinkSideLabelled = false;
            var leaving = Blocking(driving);
            for (; leaving != driving; leaving = Blocking(driving))
            {
                // The arcs of the cut tie with the driving arc in the dual ratio test. It must win, or feasibility need
                // not return.
                var side = basis.Cut.SideOf(basis.Network.Tail(leaving));
                around.MoveTo(leaving);
                around.KeepWithin(side);
                var labels =
                    enteringRule == PivotRule.LeastIndex ? null
                    : side == basis.Cut.Tails ? Rooted(towardsG, ref sourceSideLabelled, network.Tail(driving), Way.In)
                    : Rooted(fromH, ref sinkSideLabelled, network.Head(driving), Way.Out);
                var entering = labels?.Choose(around, counter) ?? around.LeastIndex();
                if (!entering.Exists)
                {
                    break;
                }

                basis.Pivot(entering, leaving, counter);
                labels?.Update(leaving);
            }

            basis.Pivot(driving, leaving, counter);
        }

        Dart Blocking(Dart driving) => basis.RatioTest(driving, basis.TiesAfter(counter.Steps, ties));

        Labels Rooted(Labels labels, ref bool done, int root, Way way)
        {
            if (!done)
            {
                labels.RootAt(root, way, basis.ReturnArc, basis.Cut.SideOf(root));
                done = true;
            }

            return labels;
        }
    }
}
