namespace LocoPlanner.Planning;

/// <summary>The curve a + b·mᶜ, by which the paper says how pivots grow with the number of arcs m.</summary>
public readonly record struct PowerCurve(double A, double B, double C)
{
    /// <summary>The least-squares fit, with c from 0.1 to 4 in hundredths.</summary>
    /// <exception cref="ArgumentException">There are fewer than three different numbers of arcs.</exception>
    public static PowerCurve Fit(IReadOnlyList<(double Arcs, double Pivots)> points)
    {
        if (points.DistinctBy(point => point.Arcs).Count() < 3)
        {
            throw new ArgumentException("A curve needs three networks of different sizes.", nameof(points));
        }

        return Enumerable
            .Range(10, 391)
            .Select(hundredths => WithExponent(hundredths / 100.0, points))
            .MinBy(curve => points.Sum(point => Math.Pow(curve.At(point.Arcs) - point.Pivots, 2)));
    }

    public double At(double arcs) => A + (B * Math.Pow(arcs, C));

    /// <summary>With c given, it is a linear regression on mᶜ.</summary>
    private static PowerCurve WithExponent(double c, IReadOnlyList<(double Arcs, double Pivots)> points)
    {
        double meanPower = points.Average(point => Math.Pow(point.Arcs, c));
        double meanPivots = points.Average(point => point.Pivots);
        double covariance = points.Sum(point => (Math.Pow(point.Arcs, c) - meanPower) * (point.Pivots - meanPivots));
        double b = covariance / points.Sum(point => Math.Pow(Math.Pow(point.Arcs, c) - meanPower, 2));
        return new PowerCurve(meanPivots - (b * meanPower), b, c);
    }
}
