namespace LocoPlanner.App;

internal static class Ticks
{
    /// <summary>At most six round numbers for an axis, none outside the range.</summary>
    public static IEnumerable<long> Between(long low, long high)
    {
        long step = 1;
        for (int growth = 0; (high - low) / step > 5; growth++)
        {
            step = growth % 3 == 1 ? step * 5 / 2 : step * 2;
        }

        for (long tick = (low + step - 1) / step * step; tick <= high; tick += step)
        {
            yield return tick;
        }
    }
}
