namespace LocoPlanner.Flows;

/// <summary>The criss-cross method for maximum flow. It has no ratio test, and needs no phase one.</summary>
/// <remarks>
/// <para>Invariant: none but that of a basis. The infeasible arc of least index is mended, whatever that spoils. If it
/// is overloaded it leaves, and an arc that can take its load enters. If it is dual infeasible, such an arc enters,
/// and the arc of least index on the cycle leaves.</para>
/// <para>Bound: finite by least index (Terlaky), with no polynomial bound known. The rule by label is ours: the
/// entering arc is the nearest to the overloaded arc's tail, or else to the source. Nothing shows it to be finite, so
/// the least index takes over if a basis comes back.</para>
/// <para>Source: Illés and Molnár-Szipai, section 7, which leaves a polynomial rule as an open question.</para>
/// </remarks>
internal sealed class CrissCross(PivotRule enteringRule)
{
    public Outcome Solve(BoundedNetwork network, StepCounter counter)
    {
        var basis = FirstBasis.Any(network);
        var around = new TreeCut(basis);
        var labels = new Labels(basis);
        var history = enteringRule == PivotRule.LeastLabel ? new BasisHistory() : null;
        counter.Watcher?.Began(basis, Dart.None);
        while (true)
        {
            var overloaded = basis.FirstOverloaded();
            var crossing = basis.Cut.LeastIndex();
            if (overloaded.Arc < crossing.Arc)
            {
                around.MoveTo(overloaded);
                var entering = history is null ? around.LeastIndex() : Nearest(around, overloaded);
                if (!entering.Exists)
                {
                    // Every way into these nodes is full, and one is overloaded (Theorem 3.1).
                    return Outcome.Infeasible(around.Heads);
                }

                Pivot(entering, overloaded);
            }
            else if (crossing.Exists)
            {
                var entering = history is null ? crossing : Nearest(basis.Cut, Dart.Backward(basis.ReturnArc));
                Pivot(entering, basis.CycleOf(entering).Where(HasBounds).MinBy(dart => dart.Arc));
            }
            else
            {
                counter.Watcher?.Ended(basis);
                return basis.Optimum();
            }
        }

        bool HasBounds(Dart dart) => dart.Arc != basis.ReturnArc;

        // These pivots can lower labels, so none can be kept.
        Dart Nearest(TreeCut cut, Dart treeDart)
        {
            labels.RootAt(basis.Network.Tail(treeDart), Way.Out, treeDart.Arc);
            return labels.Choose(cut, counter);
        }

        void Pivot(Dart entering, Dart leaving)
        {
            basis.Pivot(entering, leaving, counter);
            history = history?.IsNewAfter(entering, leaving) == true ? history : null;
        }
    }

    /// <summary>The bases so far, each as a hash of the darts that are open outside its tree.</summary>
    /// <remarks>Two bases with one hash only end the rule by label early.</remarks>
    private sealed class BasisHistory
    {
        private readonly HashSet<ulong> seen = [0];
        private ulong current;

        public bool IsNewAfter(Dart entering, Dart leaving) =>
            seen.Add(current ^= Scatter(entering) ^ Scatter(leaving.Reverse));

        /// <summary>SplitMix64. Unlike <see cref="HashCode"/> it is the same in every run, as pivots must be.</summary>
        private static ulong Scatter(Dart dart)
        {
            unchecked
            {
                ulong bits = ((ulong)dart.Id + 1) * 0x9E3779B97F4A7C15;
                bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
                bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
                return bits ^ (bits >> 31);
            }
        }
    }
}
