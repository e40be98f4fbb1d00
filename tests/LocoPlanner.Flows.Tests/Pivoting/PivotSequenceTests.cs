namespace LocoPlanner.Flows.Tests;

/// <summary>
/// The pivots that the paper's pseudocode gives on one small network, worked out apart from this library. No two
/// labels tie on the way, so the pseudocode and the tie rule leave no choice.
/// </summary>
public class PivotSequenceTests
{
    /// <summary>From node 0 to node 6. The first tree is the arcs 0, 1, 2, 3 and 6, with no flow.</summary>
    private static readonly Arc[] Arcs =
    [
        new(5, 4, 0, 2),
        new(2, 6, 0, 3),
        new(3, 5, 0, 1),
        new(0, 3, 0, 3),
        new(0, 5, 0, 2),
        new(3, 4, 0, 3),
        new(1, 2, 0, 1),
        new(4, 2, 0, 2),
        new(5, 1, 0, 3),
    ];

    /// <summary>Each pivot is the entering arc over the leaving one.</summary>
    [Theory]
    [InlineData("simplex-min-index", "7/2 4/0 5/7 8/1", "7/2 4/0 5/7 8/6")]
    [InlineData("simplex-goldfarb-hao", "8/2 4/6 7/7", "8/6 7/2 4/4 5/7")]
    [InlineData("mbu-min-min", "4/2 7/7 8/1", "4/2 7/7 8/6")]
    [InlineData("mbu-gh-min", "4/2 8/6 7/7", "8/6 4/2 7/7")]
    [InlineData("mbu-min-label", "5/2 7/7 4/0 8/1", "5/2 7/7 8/6")]
    [InlineData("mbu-gh-label", "4/2 8/6 7/7", "8/6 5/2 7/7")]
    [InlineData("criss-cross-min", "7/0 0/2 4/0 5/1 1/7 8/1", "7/0 0/2 4/0 5/1 1/7 8/1")]
    [InlineData("criss-cross-label", "8/1 5/2 7/0", "8/1 5/2 7/0")]
    public void Each_name_makes_its_own_pivots(string name, string byLeastIndex, string firstFromHead)
    {
        var algorithm = FlowAlgorithm.Find(name);

        Assert.Equal(byLeastIndex, PivotsOf(algorithm));
        Assert.Equal(firstFromHead, PivotsOf(algorithm.With(TieRule.FirstFromHead)));
    }

    private static string PivotsOf(FlowAlgorithm algorithm)
    {
        var network = new FlowNetwork(7);
        Array.ForEach(Arcs, arc => network.Add(arc));
        var seen = new Recorder();
        algorithm.Run(new MaxFlowProblem(network, 0, 6), start: null, new WatchedCounter(seen));
        return string.Join(' ', seen.Pivots.Select(pivot => $"{pivot.Entering.Arc}/{pivot.Leaving.Arc}"));
    }
}
