using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Events lined up by group, and then by time. An event's index in that order is its place.</summary>
internal sealed class Timelines
{
    /// <summary>The places of each group lie from its own entry up to the next.</summary>
    private readonly int[] starts;

    /// <param name="events">In order of time.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Timelines(ReadOnlySpan<TimedHead> events, int groups)
    {
        starts = new int[groups + 1];
        foreach (var each in events)
        {
            starts[each.Group + 1]++;
        }

        for (int group = 0; group < groups; group++)
        {
            starts[group + 1] += starts[group];
        }

        PlaceOf = new int[events.Length];
        EventAt = new int[events.Length];
        TimeAt = new int[events.Length];
        GroupAt = new int[events.Length];
        int[] next = [.. starts];
        for (int index = 0; index < events.Length; index++)
        {
            int place = PlaceOf[index] = next[events[index].Group]++;
            (EventAt[place], TimeAt[place], GroupAt[place]) = (index, events[index].Time, events[index].Group);
        }
    }

    public int Groups => starts.Length - 1;

    public IEnumerable<int> GroupsInUse => Enumerable.Range(0, Groups).Where(group => First(group) < End(group));

    public int Count => PlaceOf.Length;

    public int[] PlaceOf { get; }

    public int[] EventAt { get; }

    public int[] TimeAt { get; }

    public int[] GroupAt { get; }

    public int First(int group) => starts[group];

    public int End(int group) => starts[group + 1];

    /// <summary>Among some places of one group, the first that is no earlier than a time, or else their end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(long time, int first, int end)
    {
        unchecked
        {
            for (int left = end - first; left > 0; left >>= 1)
            {
                // The sign bit is a mask, as a branch could not be predicted.
                int half = left >> 1;
                first += (left - half) & (int)((TimeAt[first + half] - time) >> 63);
            }

            return first;
        }
    }
}
