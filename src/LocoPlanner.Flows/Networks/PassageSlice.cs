using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The passages from one tail group to consecutive head groups.</summary>
/// <remarks>Thousands of groups have millions, so each takes 8 bytes unless a cost needs more than 32 bits.</remarks>
public sealed class PassageSlice
{
    private int[]? upperCosts;

    /// <summary>With no passage yet.</summary>
    public PassageSlice(int first, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        (First, End) = (first, first + count);
        Leads = Padded.Array<int>(count);
        NarrowCosts = Padded.Array<int>(count);
        Array.Fill(Leads, Passage.None.Lead);
    }

    public PassageSlice(int first, ReadOnlySpan<Passage> passages)
        : this(first, passages.Length)
    {
        for (int index = 0; index < passages.Length; index++)
        {
            this[first + index] = passages[index];
        }
    }

    public int First { get; }

    public int End { get; }

    /// <summary>A <see cref="Padded"/> array, from <see cref="First"/> on.</summary>
    internal int[] Leads { get; }

    /// <summary>The same of each cost's lower 32 bits.</summary>
    internal int[] NarrowCosts { get; }

    public Passage this[int group]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int index = IndexOf(group);
            long upper = upperCosts is null ? 0 : (long)upperCosts[index] << 32;
            return new Passage(Leads[index], upper | unchecked((uint)NarrowCosts[index]));
        }
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            int index = IndexOf(group);
            (Leads[index], NarrowCosts[index]) = (value.Lead, unchecked((int)value.Cost));
            if (value.Cost >> 32 != 0 || upperCosts is not null)
            {
                (upperCosts ??= new int[Leads.Length])[index] = (int)(value.Cost >> 32);
            }
        }
    }

    /// <summary>Among the passages that exist.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A lead or a cost is negative.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal (int ShortestLead, int LongestLead, long HighestCost) Extremes()
    {
        var (leads, costs, uppers) = (Leads, NarrowCosts, upperCosts);
        var (shortest, longest, highest) = (int.MaxValue, 0L, 0UL);
        unchecked
        {
            // A missing lead wraps around to the least number, and a negative cost to one above all others.
            for (int index = 0; index < End - First; index++)
            {
                shortest = Math.Min(shortest, leads[index]);
                longest = Math.Max(longest, (leads[index] + 1) - 1L);
                highest = Math.Max(highest, ((ulong)(uppers?[index] ?? 0) << 32) | (uint)costs[index]);
            }

            ArgumentOutOfRangeException.ThrowIfNegative(shortest, "passages");
            ArgumentOutOfRangeException.ThrowIfNegative((long)highest, "passages");
            return (shortest, (int)longest, (long)highest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int group)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(group, First);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(group, End);
        return unchecked(group - First);
    }
}
