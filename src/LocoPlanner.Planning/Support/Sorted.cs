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

    /// <summary>The items in order of their keys, which are not negative. Equal ones keep their order.</summary>
    /// <remarks>A radix sort, as times in minutes have few digits. The array that is given is spoiled.</remarks>
    /// <param name="keys">For each item.</param>
    public static int[] ByKey(int[] items, int[] keys)
    {
        const int Bits = 8,
            Digits = 1 << Bits;
        var sorted = new int[items.Length];
        var next = new int[Digits + 1];
        for (int shift = 0, left = items.Length == 0 ? 0 : keys.Max(); left > 0; shift += Bits, left >>= Bits)
        {
            Array.Clear(next);
            foreach (int item in items)
            {
                next[((keys[item] >> shift) & (Digits - 1)) + 1]++;
            }

            for (int digit = 1; digit < Digits; digit++)
            {
                next[digit] += next[digit - 1];
            }

            foreach (int item in items)
            {
                sorted[next[(keys[item] >> shift) & (Digits - 1)]++] = item;
            }

            (items, sorted) = (sorted, items);
        }

        return items;
    }
}
