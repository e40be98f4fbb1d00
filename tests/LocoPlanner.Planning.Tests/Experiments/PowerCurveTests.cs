namespace LocoPlanner.Planning.Tests.Experiments;

public class PowerCurveTests
{
    /// <summary>The paper's Figure 9.</summary>
    private static readonly double[] Arcs = [726338, 175145, 292260, 738650, 163437, 285932, 716115, 164792, 278817];

    /// <summary>The first two columns of Figure 11, and the curves that the paper gives for them.</summary>
    [Theory]
    [InlineData(new double[] { 27630, 11223, 14708, 28178, 10369, 13490, 26280, 10970, 14028 }, 6711, 1.1)]
    [InlineData(new double[] { 8721, 4113, 4904, 8798, 3765, 4820, 8695, 4005, 5002 }, 2434, 0.98)]
    public void The_papers_pivots_give_the_papers_curves(double[] pivots, double a, double c)
    {
        var curve = PowerCurve.Fit([.. Arcs.Zip(pivots)]);

        Assert.Equal(c, curve.C, tolerance: 0.015);
        Assert.Equal(a, curve.A, tolerance: 0.02 * a);
    }

    [Fact]
    public void Two_sizes_are_too_few() =>
        Assert.Throws<ArgumentException>(() => PowerCurve.Fit([(10, 1), (20, 2), (20, 3)]));
}
