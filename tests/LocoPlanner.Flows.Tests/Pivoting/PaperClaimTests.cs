using static LocoPlanner.Flows.Tests.WatchedRuns;

namespace LocoPlanner.Flows.Tests;

/// <summary>Watches every pivot, and holds each method to what the paper says of it.</summary>
public class PaperClaimTests
{
    [Theory]
    [InlineData("simplex-min-index")]
    [InlineData("simplex-goldfarb-hao")]
    public void The_primal_simplex_stays_feasible_and_enters_only_dual_infeasible_arcs(string name) =>
        Watch(name, run =>
        {
            foreach (var pivot in run.Seen.Pivots)
            {
                Assert.Empty(pivot.After.PrimalInfeasible);
                Assert.Contains(pivot.Entering.Arc, pivot.Before.DualInfeasible);
                Assert.True(
                    name != "simplex-min-index" || pivot.Entering.Arc == pivot.Before.DualInfeasible.Min(),
                    "A lower index was passed over."
                );
            }
        });

    [Fact]
    public void Goldfarb_Hao_needs_at_most_nm_pivots_and_no_label_ever_falls() => Watch("simplex-goldfarb-hao", run =>
        {
            Assert.InRange(run.Pivots, 0, run.N * run.M);
            AssertLabelRule(run.Seen);
            Assert.All(run.Seen.Cycles, cycle => Assert.Single(cycle.Choices.DistinctBy(choice => choice.Rooting)));
        });

    [Theory]
    [InlineData("mbu-min-min")]
    [InlineData("mbu-gh-min")]
    [InlineData("mbu-min-label")]
    [InlineData("mbu-gh-label")]
    public void In_primal_MBU_the_dual_feasible_set_only_grows_and_feasibility_returns_with_the_driving_arc(string name)
    {
        int infeasibleMidway = 0;
        Watch(name, run =>
        {
            foreach (var cycle in run.Seen.Cycles)
            {
                Assert.All(cycle.Pivots, pivot =>
                    Assert.Subset(pivot.Before.DualInfeasible, pivot.After.DualInfeasible)
                );
                Assert.All(cycle.Pivots.SkipLast(1), pivot =>
                    Assert.Equal(cycle.First.SourceSide, pivot.After.SourceSide)
                );
                Assert.Contains(cycle.Driving.Arc, cycle.First.DualInfeasible);
                Assert.Equal(cycle.Driving, cycle.Pivots[^1].Entering);
                Assert.Empty(cycle.Last.PrimalInfeasible);
                infeasibleMidway += cycle.Pivots.Count(pivot => pivot.After.PrimalInfeasible.Count > 0);
            }

            AssertMbuRules(name, run);
        });

        Assert.True(
            Seeds.Replaying || infeasibleMidway > 0,
            "The networks must lead through bases that are feasible in neither sense."
        );
    }

    [Fact]
    public void Feasibility_MBU_spoils_no_feasible_arc_and_needs_at_most_nm_pivots_for_each_other() =>
        Watch(FeasibilityMbu.Solve, run =>
        {
            AssertRepairs(run, mostPivotsForEach: run.N * run.M);
            Assert.All(run.Seen.Cycles, cycle => Assert.Single(cycle.Choices.DistinctBy(choice => choice.Rooting)));
        });

    [Fact]
    public void Dual_MBU_spoils_no_feasible_arc_and_ends_each_cycle_dual_feasible()
    {
        int infeasibleMidway = 0;
        Watch("dual-mbu", run =>
        {
            AssertRepairs(run, mostPivotsForEach: 2 * run.N * run.M);
            Assert.InRange(run.Pivots, 0, 2 * run.N * run.N * run.M);
            foreach (var cycle in run.Seen.Cycles)
            {
                Assert.Empty(cycle.First.DualInfeasible);
                Assert.Empty(cycle.Last?.DualInfeasible ?? []);
                infeasibleMidway += cycle.Pivots.Count(pivot => pivot.After.DualInfeasible.Count > 0);

                // Theorem 5.1: once an arc of the cut has entered, only such arcs do.
                Assert.All(cycle.Pivots.SkipWhile(pivot => !EntersFromCut(pivot)), pivot =>
                    Assert.True(EntersFromCut(pivot))
                );
            }
        });

        Assert.True(
            Seeds.Replaying || infeasibleMidway > 0,
            "The networks must lead through bases that are feasible in neither sense."
        );
    }

    [Theory]
    [InlineData(long.MaxValue)]
    [InlineData(2)]
    [InlineData(0)]
    public void The_dual_simplex_stays_dual_feasible_whenever_the_least_index_takes_over(long heuristicPivots) =>
        Watch(
            (network, counter) => DualSimplex.Solve(network, counter, heuristicPivots),
            run =>
            {
                foreach (var (made, pivot) in run.Seen.Pivots.Index())
                {
                    Assert.Empty(pivot.Before.DualInfeasible.Union(pivot.After.DualInfeasible));
                    Assert.Contains(pivot.Leaving.Arc, pivot.Before.PrimalInfeasible);
                    var withinSide = ReplacementsWithinSide(pivot);
                    Assert.Equal(withinSide.Count == 0, EntersFromCut(pivot));
                    Assert.True(
                        made < heuristicPivots || pivot.Leaving.Arc == pivot.Before.PrimalInfeasible.Min(),
                        "A lower index was passed over."
                    );
                    Assert.True(
                        made < heuristicPivots || withinSide.All(arc => arc >= pivot.Entering.Arc),
                        "A lower index was passed over."
                    );
                }

                Assert.True(
                    run.Seen.Cycles is not [.., { Last: { } last }] || last.PrimalInfeasible.Count == 0,
                    "It stopped short of a feasible flow."
                );
            }
        );

    [Fact]
    public void Armstrong_Chen_Goldfarb_and_Jin_keep_a_dual_feasible_preflow_and_the_labels_of_their_pseudocode() =>
        Watch("dual-simplex-acgj", run =>
        {
            Assert.InRange(run.Pivots, 0, 2 * run.N * run.M);
            Assert.All(run.Seen.Pivots, pivot =>
                Assert.Empty(pivot.After.DualInfeasible.Union(pivot.After.PrimalInfeasible))
            );
            int[] labels = null;
            var raises = run.Seen.Cycles.SelectMany(cycle => cycle.Raises);
            foreach (var (before, kept, entering, leaving, network) in raises)
            {
                int LabelInZ(int node) => node == network.Sink ? 0 : 1;

                labels ??= [.. before.SourceSide.Select((inS, node) => inS ? network.NodeCount : LabelInZ(node))];
                Assert.True(
                    before.Open.All(step => labels[step.Tail] <= labels[step.Head] + 1),
                    "The labels are not valid."
                );

                // Lines 7 to 14, one step at a time. Among the lowest nodes, one with an admissible arc goes first.
                bool[] inSubtree = before.PartOf(network.Tail(leaving), leaving.Arc);
                int[] subtree = [.. Enumerable.Range(0, network.NodeCount).Where(node => inSubtree[node])];
                var exits = before.Leaving(inSubtree, leaving.Arc).ToList();
                bool HasAdmissibleExit(int level) =>
                    exits.Any(exit => labels[exit.Tail] == level && labels[exit.Head] == level - 1);

                for (int least = subtree.Min(node => labels[node]); !HasAdmissibleExit(least); least++)
                {
                    Array.ForEach(subtree, node => labels[node] += labels[node] == least ? 1 : 0);
                }

                Assert.Equal(labels, kept);
                Assert.Contains(exits, exit =>
                    exit.Dart == entering
                    && labels[exit.Tail] == labels[exit.Head] + 1
                    && labels[exit.Tail] == subtree.Min(node => labels[node])
                );
            }
        });

    private static void AssertMbuRules(string name, Run run)
    {
        bool drivesByLabel = name.StartsWith("mbu-gh", StringComparison.Ordinal);
        bool entersByLabel = name.EndsWith("label", StringComparison.Ordinal);
        AssertLabelRule(run.Seen);
        Assert.True(!entersByLabel || run.Pivots <= 2 * run.N * run.M * run.M, "Theorem 4.1 is broken.");
        foreach (var (index, cycle) in run.Seen.Cycles.Index())
        {
            Assert.Equal(
                drivesByLabel ? run.Seen.DrivingChoices[index].Chosen.Arc : cycle.First.DualInfeasible.Min(),
                cycle.Driving.Arc
            );
            foreach (var (made, pivot) in cycle.Pivots.SkipLast(1).Index())
            {
                Assert.Equal(
                    entersByLabel ? cycle.Choices[made].Chosen.Arc : ReplacementsWithinSide(pivot).Min(),
                    pivot.Entering.Arc
                );
            }

            Assert.True(
                cycle.Pivots[^1].Leaving == cycle.Driving || ReplacementsWithinSide(cycle.Pivots[^1]).Count == 0,
                "The driving arc entered too soon."
            );
        }
    }

    private static void AssertRepairs(Run run, long mostPivotsForEach)
    {
        AssertLabelRule(run.Seen);
        Assert.InRange(run.Seen.Cycles.Count, 0, run.N - 2);
        foreach (var cycle in run.Seen.Cycles)
        {
            Assert.InRange(cycle.Pivots.Count, 0, mostPivotsForEach);
            Assert.All(cycle.Choices, choice =>
                Assert.Equal((cycle.Network.Tail(cycle.Driving), Way.Out), (choice.Rooting.Root, choice.Rooting.Way))
            );
            Assert.All(cycle.Pivots, pivot =>
                Assert.Subset(pivot.Before.PrimalInfeasible, pivot.After.PrimalInfeasible)
            );
            Assert.All(cycle.Pivots, pivot => Assert.Contains(cycle.Driving.Arc, pivot.Before.PrimalInfeasible));
            Assert.DoesNotContain(cycle.Driving.Arc, cycle.Last?.PrimalInfeasible ?? []);
        }
    }

    /// <summary>
    /// The kept labels are those from scratch, the least of them is chosen, and none falls while the root stays.
    /// </summary>
    private static void AssertLabelRule(Recorder seen)
    {
        foreach (var choice in seen.Cycles.SelectMany(cycle => cycle.Choices).Concat(seen.DrivingChoices))
        {
            Assert.True(
                choice.FromScratch.SequenceEqual(choice.Kept),
                "The kept labels differ from those from scratch."
            );
            Assert.Equal(choice.Candidates.Count > 0, choice.Chosen.Exists);
            Assert.True(
                !choice.Chosen.Exists || choice.Candidates[choice.Chosen] == choice.Candidates.Values.Min(),
                "A lower label was passed over."
            );
        }

        foreach (var series in seen.Cycles.SelectMany(cycle => cycle.Choices.GroupBy(choice => choice.Rooting)))
        {
            Assert.True(
                series
                    .Zip(series.Skip(1))
                    .All(pair => pair.First.Kept.Zip(pair.Second.Kept).All(label => label.First <= label.Second)),
                "A label fell."
            );
        }
    }

    private static bool EntersFromCut(PivotSeen pivot) =>
        pivot.Before.SourceSide[pivot.Network.Tail(pivot.Entering)]
        != pivot.Before.SourceSide[pivot.Network.Head(pivot.Entering)];

    /// <summary>The arcs of dual ratio 0 that could take the leaving arc's place.</summary>
    private static List<int> ReplacementsWithinSide(PivotSeen pivot) =>
        [
            .. pivot
                .Before.Leaving(
                    pivot.Before.PartOf(pivot.Network.Tail(pivot.Leaving), pivot.Leaving.Arc),
                    pivot.Leaving.Arc
                )
                .Where(step => pivot.Before.SourceSide[step.Tail] == pivot.Before.SourceSide[step.Head])
                .Select(step => step.Dart.Arc),
        ];
}
