using System.Globalization;

namespace LocoPlanner.Planning;

internal static class LocomotiveNames
{
    /// <summary>TYPE-01, TYPE-02 and so on, with as many digits as <paramref name="count"/> needs.</summary>
    public static IEnumerable<string> For(string type, int count)
    {
        string digits = "D" + Math.Max(2, count.ToString(CultureInfo.InvariantCulture).Length);
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"{type}-{number.ToString(digits, CultureInfo.InvariantCulture)}");
    }
}
