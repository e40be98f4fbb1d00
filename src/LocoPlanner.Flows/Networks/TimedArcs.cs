using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// A node that timed arcs leave, from <paramref name="Time"/> on, for heads no later than <paramref name="Deadline"/>.
/// </summary>
public readonly record struct TimedTail(int Node, int Group, int Time, int Deadline);

/// <summary>A node that timed arcs enter.</summary>
public readonly record struct TimedHead(int Group, int Time);

/// <summary>Unlimited arcs that are described instead of stored.</summary>
/// <remarks>
/// An arc joins a tail to a head when <c>tail.Time + lead &lt;= head.Time &lt;= tail.Deadline</c>; its lead and cost
/// depend only on their two groups. Heads are consecutive nodes in order of time, so the arcs of one tail lie in one
/// band of them, and millions of arcs take no more memory than their ends.
/// </remarks>
public sealed class TimedArcs
{
    /// <param name="firstHeadNode">The node of the first head; the others follow it.</param>
    /// <param name="passages">Indexed by the tail's group, then the head's.</param>
    public TimedArcs(
        IEnumerable<TimedTail> tails,
        int firstHeadNode,
        IEnumerable<TimedHead> heads,
        Passage[][] passages
    )
        : this(passages.Select(row => new PassageSlice(row, First: 0)), tails, firstHeadNode, heads)
    {
        foreach (var row in passages)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(row.Length, HeadGroups, nameof(passages));
        }
    }

    private TimedArcs(
        IEnumerable<PassageSlice> rows,
        IEnumerable<TimedTail> tails,
        int firstHeadNode,
        IEnumerable<TimedHead> heads
    )
    {
        Tails = [.. tails];
        Heads = [.. heads];
        FirstHeadNode = firstHeadNode;
        Rows = [.. rows];
        HeadGroups = Rows.Select(row => row.End).DefaultIfEmpty().Max();
        AreRowsWhole = Array.TrueForAll(Rows, row => row.Passages.Length == HeadGroups);

        var shortestLead = new int[Rows.Length];
        var longestLead = new int[Rows.Length];
        for (int group = 0; group < Rows.Length; group++)
        {
            (shortestLead[group], longestLead[group], long cost) = Extremes(Rows[group].Passages);
            HighestCost = Math.Max(HighestCost, cost);
        }

        for (int head = 0; head < Heads.Length; head++)
        {
            int earliest = head == 0 ? 0 : Heads[head - 1].Time;
            ArgumentOutOfRangeException.ThrowIfLessThan(Heads[head].Time, earliest, nameof(heads));
        }

        Bands = new Band[Tails.Length];
        for (int row = 0; row < Tails.Length; row++)
        {
            var tail = Tails[row];
            ArgumentOutOfRangeException.ThrowIfNegative(tail.Time, nameof(tails));
            int first = HeadsBefore((long)tail.Time + shortestLead[tail.Group]);
            int inReach = HeadsBefore((long)tail.Time + longestLead[tail.Group]);
            Bands[row] = new Band(first, Math.Max(first, inReach), Math.Max(first, HeadsBefore(tail.Deadline + 1L)));
        }
    }

    internal static TimedArcs None { get; } = new([], 0, [], passages: []);

    internal TimedTail[] Tails { get; }

    internal TimedHead[] Heads { get; }

    internal int FirstHeadNode { get; }

    internal PassageSlice[] Rows { get; }

    /// <summary>Whether each has every head group.</summary>
    internal bool AreRowsWhole { get; }

    internal int HeadGroups { get; }

    /// <summary>For each tail, the heads among which all its arcs end.</summary>
    internal Band[] Bands { get; }

    internal long HighestCost { get; }

    /// <summary>For so many groups that a passage between every two would take too much memory.</summary>
    /// <param name="rows">
    /// For each tail group, with the groups of all heads from its tails' time to their deadline.
    /// </param>
    public static TimedArcs OfSlices(
        IEnumerable<TimedTail> tails,
        int firstHeadNode,
        IEnumerable<TimedHead> heads,
        IEnumerable<PassageSlice> rows
    ) => new(rows, tails, firstHeadNode, heads);

    /// <summary>Lists every arc, tail by tail.</summary>
    public IEnumerable<Arc> Enumerate()
    {
        for (int row = 0; row < Tails.Length; row++)
        {
            var tail = Tails[row];
            for (int head = Bands[row].First; head < Bands[row].End; head++)
            {
                var passage = Rows[tail.Group][Heads[head].Group];
                if (Heads[head].Time - passage.Lead >= tail.Time)
                {
                    yield return new Arc(tail.Node, FirstHeadNode + head, 0, Arc.Unlimited, passage.Cost);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int ShortestLead, int LongestLead, long HighestCost) Extremes(Passage[] passages)
    {
        var (shortest, longest, highest) = (int.MaxValue, 0, 0L);
        foreach (var passage in passages)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(passage.Lead, nameof(passages));
            ArgumentOutOfRangeException.ThrowIfNegative(passage.Cost, nameof(passages));
            shortest = Math.Min(shortest, passage.Lead);
            longest = Math.Max(longest, passage.Exists ? passage.Lead : 0);
            highest = Math.Max(highest, passage.Cost);
        }

        return (shortest, longest, highest);
    }

    private int HeadsBefore(long time)
    {
        var heads = Heads;
        int low = 0;
        for (int left = heads.Length; left > 0; left /= 2)
        {
            // A binary search with the sign bit as a mask, as its branches could not be predicted.
            low += (left - (left / 2)) & (int)((heads[low + (left / 2)].Time - time) >> 63);
        }

        return low;
    }

    /// <param name="InReach">From this head on, there is time for every passage of the tail.</param>
    internal readonly record struct Band(int First, int InReach, int End);
}
