namespace LocoPlanner.Flows.Tests;

/// <summary>What sets each method of section 1 apart, on networks small enough to follow by hand.</summary>
public class ClassicalMethodTests
{
    [Theory]
    [InlineData("ford-fulkerson", 0, 1)]
    [InlineData("edmonds-karp", 1, 2)]
    [InlineData("dinic", 1, 2)]
    public void A_short_narrow_path_goes_before_a_long_wide_one_unless_any_will_do(string name, int narrow, int steps)
    {
        var best = Solve(name, 4, new(0, 1, 0, 8), new(1, 2, 0, 8), new(0, 2, 0, 1), new(2, 3, 0, 8));

        Assert.Equal([8 - narrow, 8 - narrow, narrow, 8], best.Flow);
        Assert.Equal(steps, best.Pivots);
    }

    /// <summary>One traces its path back from the sink. The other walks on from the source, level by level.</summary>
    [Theory]
    [InlineData("edmonds-karp", new long[] { 0, 1, 1, 0, 1 })]
    [InlineData("dinic", new long[] { 1, 0, 0, 1, 1 })]
    public void Of_two_shortest_paths_each_takes_the_one_that_it_meets_first(string name, long[] flow) =>
        Assert.Equal(
            flow,
            Solve(name, 5, new(0, 1, 0, 1), new(0, 2, 0, 1), new(2, 3, 0, 1), new(1, 3, 0, 1), new(3, 4, 0, 1)).Flow
        );

    /// <summary>A preflow is pushed arc by arc. A pseudoflow begins with the two end arcs full.</summary>
    [Theory]
    [InlineData("ford-fulkerson", 1)]
    [InlineData("push-relabel", 5)]
    [InlineData("pseudoflow", 3)]
    public void A_path_of_five_arcs_takes_one_augmentation_five_pushes_or_three_mergers(string name, int steps) =>
        Assert.Equal(steps, Solve(name, 6, Path(5, _ => 4)).Pivots);

    [Fact]
    public void The_network_simplex_fills_a_path_with_falling_capacities_in_one_pivot()
    {
        var best = Solve("network-simplex", 301, Path(300, arc => 305 - arc));

        Assert.Equal((6, 1), (best.Value, best.Pivots));
    }

    private static Arc[] Path(int arcs, Func<int, long> capacity) =>
        [.. Enumerable.Range(0, arcs).Select(arc => new Arc(arc, arc + 1, 0, capacity(arc)))];

    private static ExtremeFlow Solve(string name, int nodes, params Arc[] arcs)
    {
        var network = new FlowNetwork(nodes);
        Array.ForEach(arcs, arc => network.Add(arc));
        return Assert.IsType<ExtremeFlow>(FlowAlgorithm.Find(name).Solve(new MaxFlowProblem(network, 0, nodes - 1)));
    }
}
