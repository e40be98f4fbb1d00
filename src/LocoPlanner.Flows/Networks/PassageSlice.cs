using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The passages from one tail group to consecutive head groups.</summary>
/// <remarks>Thousands of groups have millions, so each takes 6 bytes unless a lead or a cost is large.</remarks>
public sealed class PassageSlice
{
    private ushort[]? upperLeads;
    private int[]? upperCosts;

    /// <summary>With no passage yet.</summary>
    public PassageSlice(int first, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        (First, End) = (first, first + count);
        NarrowLeads = Padded.Array<ushort>(count);
        NarrowCosts = Padded.Array<int>(count);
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

    /// <summary>The lower 16 bits of one more than each lead, or zero for no passage.</summary>
    /// <remarks>A <see cref="Padded"/> array, from <see cref="First"/> on.</remarks>
    internal ushort[] NarrowLeads { get; }

    /// <summary>Likewise the lower 32 bits of each cost.</summary>
    internal int[] NarrowCosts { get; }

    /// <summary>Whether those are all their bits.</summary>
    internal bool IsNarrow => upperLeads is null && upperCosts is null;

    /// <exception cref="ArgumentOutOfRangeException">The group is outside, or a lead or cost is negative.</exception>
    public Passage this[int group]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int index = IndexOf(group);
            unchecked
            {
                int lead = (((upperLeads?[index] ?? 0) << 16) | NarrowLeads[index]) - 1;
                long cost = ((long)(upperCosts?[index] ?? 0) << 32) | (uint)NarrowCosts[index];

                // With no passage the lead is −1 so far, which is that of none but for the sign bit.
                return new Passage(lead & Passage.None.Lead, cost);
            }
        }
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value.Lead, nameof(value));
            ArgumentOutOfRangeException.ThrowIfNegative(value.Cost, nameof(value));
            var (index, lead) = (IndexOf(group), value.Exists ? value.Lead + 1 : 0);
            (NarrowLeads[index], NarrowCosts[index]) = unchecked(((ushort)lead, (int)value.Cost));
            if (lead >> 16 != 0 || upperLeads is not null)
            {
                (upperLeads ??= new ushort[End - First])[index] = (ushort)(lead >> 16);
            }

            if (value.Cost >> 32 != 0 || upperCosts is not null)
            {
                (upperCosts ??= new int[End - First])[index] = (int)(value.Cost >> 32);
            }
        }
    }

    /// <summary>Among the passages that exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal (int ShortestLead, int LongestLead, long HighestCost) Extremes()
    {
        var (shortest, longest, highest) = (int.MaxValue, 0, 0L);
        for (int group = First; group < End; group++)
        {
            var passage = this[group];
            shortest = Math.Min(shortest, passage.Lead);
            longest = Math.Max(longest, passage.Exists ? passage.Lead : 0);
            highest = Math.Max(highest, passage.Cost);
        }

        return (shortest, longest, highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int group)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(group, First);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(group, End);
        return unchecked(group - First);
    }
}
