namespace LocoPlanner.Planning;

internal static class Sorted
{
    /// <summary>How many of some rising numbers are less than a value.</summary>
    public static int CountBelow(ReadOnlySpan<int> rising, long value)
    {
        var (low, high) = (0, rising.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = rising[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
