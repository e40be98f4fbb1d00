namespace LocoPlanner.Flows;

/// <summary>How to choose among the arcs that qualify.</summary>
internal enum Rule
{
    LeastIndex,
    LeastLabel,
}

/// <summary>The primal monotonic build-up simplex method for maximum flow.</summary>
/// <remarks>
/// <para>Invariant: an arc that is dual feasible stays so. A dual-infeasible <em>driving</em> arc (g, h) therefore waits while
/// some arc within S or Z can replace the arc that blocks it. Those pivots may overload tree arcs, but only by flow that the
/// driving arc will bring, so the basis is primal feasible again when it enters.</para>
/// <para>Bound: 2nm² pivots when arcs enter by label (Theorem 4.1). By least index it is finite.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 9.</para>
/// </remarks>
internal sealed class PrimalMbu(Rule drivingRule, Rule enteringRule)
{
    public Outcome Solve(BoundedNetwork network, long[] flow, Tally tally)
    {
        var basis = Basis.PrimalFeasible(network, flow, tally);
        var around = new TreeCut(basis);
        Labels fromSource = new(basis),
            towardsG = new(basis),
            fromH = new(basis);
        while (ChooseDriving() is { Exists: true } driving)
        {
            tally.Watcher?.Began(basis, driving);
            Drive(driving);
            tally.Watcher?.Ended(basis);
        }

        return basis.Optimum();

        Dart ChooseDriving()
        {
            if (drivingRule == Rule.LeastIndex)
            {
                return basis.Cut.LeastIndex();
            }

            // The pivots of a cycle can lower these labels, so they cannot be kept.
            fromSource.RootAt(network.Source, Way.Out, basis.ReturnArc);
            return fromSource.Choose(basis.Cut, tally);
        }

        void Drive(Dart driving)
        {
            // S and Z stand still until the driving arc enters. Each is labelled when it is first needed.
            bool sourceSideLabelled = false,
                sinkSideLabelled = false;
            var leaving = basis.RatioTest(driving);
            for (; leaving != driving; leaving = basis.RatioTest(driving))
            {
                // The arcs of the cut tie with the driving arc in the dual ratio test. It must win, or feasibility need not return.
                var side = basis.Cut.SideOf(basis.Network.Tail(leaving));
                around.MoveTo(leaving);
                around.KeepWithin(side);
                var labels =
                    enteringRule == Rule.LeastIndex ? null
                    : side == basis.Cut.Tails ? Rooted(towardsG, ref sourceSideLabelled, network.Tail(driving), Way.In)
                    : Rooted(fromH, ref sinkSideLabelled, network.Head(driving), Way.Out);
                var entering = labels?.Choose(around, tally) ?? around.LeastIndex();
                if (!entering.Exists)
                {
                    break;
                }

                basis.Pivot(entering, leaving, tally);
                labels?.Update(leaving);
            }

            basis.Pivot(driving, leaving, tally);
        }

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
