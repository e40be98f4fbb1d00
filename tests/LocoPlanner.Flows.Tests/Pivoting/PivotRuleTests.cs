using static LocoPlanner.Flows.Tests.WatchedRuns;

namespace LocoPlanner.Flows.Tests;

/// <summary>The choices that define each method: where its labels are rooted, and which arc wins a tie.</summary>
public class PivotRuleTests
{
    [Theory]
    [InlineData("simplex-min-index")]
    [InlineData("simplex-goldfarb-hao")]
    [InlineData("mbu-min-min")]
    [InlineData("mbu-gh-label")]
    public void The_pushed_arc_wins_a_tie_for_leaving_and_then_the_tie_rule_decides(string name) =>
        Assert.All(Enum.GetValues<TieRule>(), rule => Watch(FlowAlgorithm.Find(name).With(rule), run =>
            {
                foreach (var cycle in run.Seen.Cycles)
                {
                    foreach (var pivot in cycle.Pivots)
                    {
                        var pushed = cycle.Driving.Exists ? cycle.Driving : pivot.Entering;
                        var feasible = pivot.Before.CycleOf(pushed).FindAll(step => step.Room >= 0);
                        Int128 least = feasible.Min(step => step.Room);
                        Dart[] tied = [.. feasible.Where(step => step.Room == least).Select(step => step.Dart)];
                        bool firstWins = tied[0] == pushed || rule == TieRule.FirstFromHead;
                        Assert.Equal(firstWins ? tied[0] : tied.MinBy(dart => dart.Arc), pivot.Leaving);
                    }
                }
            }));

    [Theory]
    [InlineData("simplex-goldfarb-hao")]
    [InlineData("mbu-gh-min")]
    public void Goldfarb_and_Hao_label_from_the_source(string name) => Watch(name, run =>
        {
            foreach (var cycle in run.Seen.Cycles)
            {
                Assert.All(cycle.Choices.Concat(run.Seen.DrivingChoices), choice =>
                    Assert.Equal((cycle.Network.Source, Way.Out, cycle.First.ReturnArc, (int)run.N), choice.Rooting)
                );
            }
        });

    [Fact]
    public void Primal_MBU_labels_S_towards_the_driving_arc_and_Z_away_from_it() => Watch("mbu-min-label", run =>
        {
            foreach (var cycle in run.Seen.Cycles)
            {
                var (network, inS) = (cycle.Network, cycle.First.SourceSide);
                foreach (var (choice, pivot) in cycle.Choices.Zip(cycle.Pivots))
                {
                    bool side = inS[network.Tail(pivot.Leaving)];
                    var (root, way) = side
                        ? (network.Tail(cycle.Driving), Way.In)
                        : (network.Head(cycle.Driving), Way.Out);
                    Assert.Equal((root, way, cycle.First.ReturnArc, inS.Count(each => each == side)), choice.Rooting);
                }
            }
        });

    [Fact]
    public void The_dual_simplex_takes_one_pivot_for_each_broken_bound() => Watch("dual-simplex", run =>
        {
            Assert.All(run.Seen.Cycles, cycle => Assert.Empty(cycle.Choices));
            Assert.All(run.Seen.Cycles.Where(cycle => cycle.Last is not null), cycle =>
                Assert.Equal(cycle.Driving, Assert.Single(cycle.Pivots).Leaving)
            );
        });

    [Fact]
    public void The_dual_simplex_gives_a_lowest_overloaded_subtree_to_the_node_least_recently_moved() =>
        Watch(
            (network, counter) => DualSimplex.Solve(network, counter, heuristicPivots: long.MaxValue),
            run =>
            {
                var lastMoved = new int[run.N];
                foreach (var (made, (before, entering, leaving, _, network)) in run.Seen.Pivots.Index())
                {
                    bool[] above = before.PartOf(network.Source, leaving.Arc);
                    bool IsInCut(int tail, int head) => before.SourceSide[tail] != before.SourceSide[head];
                    int Key(int tail, int head) => lastMoved[above[tail] ? tail : head];

                    var (from, to) = (network.Tail(entering), network.Head(entering));
                    var rivals = before
                        .Leaving(before.PartOf(network.Tail(leaving), leaving.Arc), leaving.Arc)
                        .Where(way => IsInCut(way.Tail, way.Head) == IsInCut(from, to));
                    Assert.Equal(rivals.Min(way => Key(way.Tail, way.Head)), Key(from, to));
                    Assert.All(before.PrimalInfeasible.Except([leaving.Arc]), arc =>
                        Assert.True(above[network.Arcs[arc].Tail], "An overloaded arc hangs lower.")
                    );
                    lastMoved = [.. lastMoved.Select((last, node) => above[node] ? last : made + 1)];
                }
            }
        );

    [Fact]
    public void Only_Algorithm_6_raises_labels_and_it_does_so_at_every_pivot() =>
        Watch("dual-simplex-acgj", run => Assert.Equal(run.Pivots, run.Seen.Cycles.Sum(cycle => cycle.Raises.Count)));

    [Fact]
    public void Criss_cross_mends_the_infeasible_arc_of_least_index_with_the_least_index_that_can()
    {
        int neitherFeasible = 0;
        Watch("criss-cross-min", run =>
        {
            foreach (var (before, entering, leaving, after, network) in run.Seen.Pivots)
            {
                int first = before.PrimalInfeasible.Union(before.DualInfeasible).Min();
                var expected = before.PrimalInfeasible.Contains(first)
                    ? (
                        before.Leaving(before.PartOf(network.Tail(leaving), first), first).Min(way => way.Dart.Arc),
                        first
                    )
                    : (first, before.CycleOf(entering).Min(step => step.Dart.Arc));
                Assert.Equal(expected, (entering.Arc, leaving.Arc));
                neitherFeasible += after.PrimalInfeasible.Count > 0 && after.DualInfeasible.Count > 0 ? 1 : 0;
            }
        });

        Assert.True(Seeds.Replaying || neitherFeasible > 0, "No basis was infeasible in both senses.");
    }

    [Fact]
    public void Criss_cross_by_label_hands_over_to_the_least_index_only_when_a_basis_comes_back()
    {
        int cycled = 0;
        Watch("criss-cross-label", run =>
        {
            foreach (var cycle in run.Seen.Cycles)
            {
                HashSet<string> bases = [OpenDartsOf(cycle.First)];
                int fresh = cycle.Pivots.TakeWhile(pivot => bases.Add(OpenDartsOf(pivot.After))).Count();
                var chosen = cycle.Choices.FindAll(choice => choice.Chosen.Exists);
                Assert.Equal(
                    cycle.Pivots.Take(fresh + 1).Select(pivot => pivot.Entering),
                    chosen.Select(by => by.Chosen)
                );
                Assert.All(chosen, choice =>
                    Assert.Equal(choice.Candidates.Values.Min(), choice.Candidates[choice.Chosen])
                );
                cycled += fresh < cycle.Pivots.Count ? 1 : 0;
            }
        });

        Assert.True(Seeds.Replaying || cycled > 0, "The rule by label never cycled.");

        static string OpenDartsOf(Snapshot basis) => string.Join(' ', basis.Open.Select(step => step.Dart.Id));
    }
}
