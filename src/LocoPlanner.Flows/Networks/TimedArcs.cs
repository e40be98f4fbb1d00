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
        : this(passages.Select(row => new PassageSlice(first: 0, row)), tails, firstHeadNode, heads)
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
        AreRowsWhole = Array.TrueForAll(Rows, row => row.End - row.First == HeadGroups);

        var shortestLead = new int[Rows.Length];
        var longestLead = new int[Rows.Length];
        for (int group = 0; group < Rows.Length; group++)
        {
            (shortestLead[group], longestLead[group], long cost) = Rows[group].Extremes();
            HighestCost = Math.Max(HighestCost, cost);
        }

        HeadTimes = Padded.Array<int>(Heads.Length);
        AreHeadsApart = true;
        for (int head = 0; head < Heads.Length; head++)
        {
            int earliest = head == 0 ? 0 : Heads[head - 1].Time;
            ArgumentOutOfRangeException.ThrowIfLessThan(Heads[head].Time, earliest, nameof(heads));

            // That is the lead of a passage that does not exist.
            ArgumentOutOfRangeException.ThrowIfEqual(Heads[head].Time, int.MaxValue, nameof(heads));
            HeadTimes[head] = Heads[head].Time;
            AreRowsWhole &= Heads[head].Group >= 0 && Heads[head].Group < HeadGroups;
            AreHeadsApart &= Heads[head].Group == head;
        }

        Bands = FindBands(shortestLead, longestLead);
    }

    internal static TimedArcs None { get; } = new([], 0, [], passages: []);

    internal TimedTail[] Tails { get; }

    internal TimedHead[] Heads { get; }

    /// <summary>A <see cref="Padded"/> array.</summary>
    internal int[] HeadTimes { get; }

    /// <summary>Whether each head's group is its own index.</summary>
    internal bool AreHeadsApart { get; }

    internal int FirstHeadNode { get; }

    internal PassageSlice[] Rows { get; }

    /// <summary>Whether each has the group of every head.</summary>
    internal bool AreRowsWhole { get; }

    internal int HeadGroups { get; }

    /// <summary>For each tail, the heads among which all its arcs end.</summary>
    internal Band[] Bands { get; }

    internal long HighestCost { get; }

    /// <summary>The heads in the band of a typical tail. There must be one.</summary>
    internal int MiddleBandLength => Bands[Bands.Length / 2].End - Bands[Bands.Length / 2].First;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long CostOf(int row, int head) => Rows[Tails[row].Group][Heads[head].Group].Cost;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Band[] FindBands(int[] shortestLead, int[] longestLead)
    {
        var bands = new Band[Tails.Length];
        int[] times = HeadTimes;
        for (int row = 0; row < bands.Length; row++)
        {
            var tail = Tails[row];
            ArgumentOutOfRangeException.ThrowIfNegative(tail.Time, "tails");
            long soonest = (long)tail.Time + shortestLead[tail.Group];
            long latest = (long)tail.Time + longestLead[tail.Group];
            var (first, inReach, end) = (0, 0, 0);
            for (int left = Heads.Length; left > 0; left >>= 1)
            {
                // Three binary searches at once, with the sign bit as a mask, as branches could not be predicted.
                int half = left >> 1;
                first += (left - half) & (int)((times[first + half] - soonest) >> 63);
                inReach += (left - half) & (int)((times[inReach + half] - latest) >> 63);
                end += (left - half) & (int)((times[end + half] - (tail.Deadline + 1L)) >> 63);
            }

            bands[row] = new Band(first, Math.Max(first, inReach), Math.Max(first, end));
        }

        return bands;
    }

    /// <param name="InReach">From this head on, there is time for every passage of the tail.</param>
    internal readonly record struct Band(int First, int InReach, int End);
}
