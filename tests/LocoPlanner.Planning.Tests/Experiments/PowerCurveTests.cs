namespace LocoPlanner.Planning.Tests.Experiments;

public class PowerCurveTests
{
    /// <summary>The paper's Figure 9.</summary>
    private static readonly double[] Arcs = [726338, 175145, 292260, 738650, 163437, 285932, 716115, 164792, 278817];

    /// <summary>The first two columns of Figure 11, and the curves that the paper gives for them.</summary>
    [Theory]
    [InlineData(new double[] { 27630, 11223, 14708, 28178, 10369, 13490, 26280, 10970, 14028 }, 6711, 0.007, 1.1)]
    [InlineData(new double[] { 8721, 4113, 4904, 8798, 3765, 4820, 8695, 4005, 5002 }, 2434, 0.011, 0.98)]
    public void The_papers_pivots_are_fitted_no_worse_than_by_its_curves(double[] pivots, double a, double b, double c)
    {
        var curve = PowerCurve.Fit([.. Arcs.Zip(pivots)]);

        Assert.InRange(Error(curve), 0, Error(new PowerCurve(a, b, c)));
        Assert.InRange(curve.C, 1, 1.2);

        double Error(PowerCurve fit) => Arcs.Zip(pivots, (arcs, made) => Math.Pow(fit.At(arcs) - made, 2)).Sum();
    }

    [Fact]
    public void Points_on_a_curve_give_that_curve()
    {
        var curve = PowerCurve.Fit([.. Arcs.Select(arcs => (arcs, 500 + (3 * Math.Sqrt(arcs))))]);

        Assert.Equal((500.0, 3.0, 0.5), (Math.Round(curve.A, 6), Math.Round(curve.B, 6), curve.C));
    }

    [Fact]
    public void Two_sizes_are_too_few() =>
        Assert.Throws<ArgumentException>(() => PowerCurve.Fit([(10, 1), (20, 2), (20, 3)]));
}
