using System.Numerics;

namespace LocoPlanner.Planning;

/// <summary>A train is one order however many locomotives it has, so each of them bears a share of its cost.</summary>
internal static class Shares
{
    private const long Most = 60;

    /// <summary>A number that each of these divides, as far as it stays small.</summary>
    public static long For(IEnumerable<int> locomotives)
    {
        long shares = 1;
        foreach (int count in locomotives.Where(count => count > 1))
        {
            long multiple = shares * count / (long)BigInteger.GreatestCommonDivisor(shares, count);
            shares = multiple <= Most ? multiple : Math.Max(shares, count);
        }

        return shares;
    }

    /// <summary>The fewest whole orders that have so many shares.</summary>
    public static int Orders(long shares, long perOrder) => (int)((Math.Max(0, shares) + perOrder - 1) / perOrder);
}
