namespace LocoPlanner.Planning;

/// <summary>A length in whole metres, never negative. The default is zero.</summary>
public readonly record struct Distance
{
    public Distance(long metres)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(metres);
        Metres = metres;
    }

    public long Metres { get; }

    public decimal Km => Metres / 1000m;

    /// <summary>Rounds to the nearest metre.</summary>
    public static Distance FromKm(decimal km) => new((long)Math.Round(km * 1000, MidpointRounding.AwayFromZero));

    public static Distance Sum(IEnumerable<Distance> distances) => new(distances.Sum(distance => distance.Metres));

    public static Distance operator +(Distance left, Distance right) => new(left.Metres + right.Metres);
}
