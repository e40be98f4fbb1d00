using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A tree of places whose waiting arcs are contracted. Its nodes are segments of the timelines.</summary>
/// <remarks>
/// All places of a segment have one potential. A segment hangs by its bridge: a unit that has landed in it, and could
/// land in its parent instead. The root is the sink alone.
/// <code>
/// timeline A   [a1 a2 a3][a4 a5]      A unit that has landed at a3 could land at b2 instead.
///                     |               It is the bridge by which the first segment of A hangs on that of B.
/// timeline B   [b1    b2    b3]
/// </code>
/// </remarks>
internal sealed class ContractedTree
{
    public const int Root = 0;
    private const int None = -1;

    private readonly Timelines heads;
    private readonly int[] segmentAt;

    /// <summary>Numbers are used again, so that the segments in use stay close together in memory.</summary>
    private readonly Stack<int> unused = [];
    private Segment[] segments = new Segment[64];
    private int count;

    /// <summary>What <see cref="Collect"/> found.</summary>
    private int[] below = new int[64];
    private int belowCount;

    public ContractedTree(Timelines heads)
    {
        this.heads = heads;
        segmentAt = new int[heads.Count + 1];
        segments[count++] = new Segment
        {
            First = heads.Count,
            Last = heads.Count,
            Child = None,
        };
    }

    public ref Segment this[int segment] => ref segments[segment];

    public int SegmentAt(int place) => segmentAt[place];

    public long PotentialAt(int place) => segments[segmentAt[place]].Potential;

    /// <summary>It hangs nowhere yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int first, int last, long potential)
    {
        if (!unused.TryPop(out int segment) && (segment = count++) == segments.Length)
        {
            Array.Resize(ref segments, 2 * count);
            Array.Resize(ref below, 2 * count);
        }

        segments[segment] = new Segment
        {
            First = first,
            Last = last,
            Group = heads.GroupAt[last],
            Until = heads.TimeAt[last],
            Potential = potential,
            Child = None,
        };
        segmentAt.AsSpan(first..(last + 1)).Fill(segment);
        return segment;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hang(int segment, Bridge bridge)
    {
        ref var own = ref segments[segment];
        ref var parent = ref segments[segmentAt[bridge.Landing]];
        (own.Bridge, own.Previous, own.Next) = (bridge, None, parent.Child);
        if (own.Next != None)
        {
            segments[own.Next].Previous = segment;
        }

        parent.Child = segment;
    }

    /// <returns>The bridge by which it hung.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bridge Unhang(int segment)
    {
        ref var own = ref segments[segment];
        (own.Previous == None ? ref segments[segmentAt[own.Bridge.Landing]].Child : ref segments[own.Previous].Next) =
            own.Next;
        if (own.Next != None)
        {
            segments[own.Next].Previous = own.Previous;
        }

        return own.Bridge;
    }

    /// <summary>Makes a segment of another's first places, with their children. It hangs nowhere yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int SplitOff(int segment, int last)
    {
        int earlier = Add(segments[segment].First, last, segments[segment].Potential);
        segments[segment].First = last + 1;
        HangChildrenAgain(segment);
        return earlier;
    }

    /// <summary>Gives the places and children of a segment that hangs nowhere to the next on its timeline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Join(int earlier, int later)
    {
        int first = segments[later].First = segments[earlier].First;
        segmentAt.AsSpan(first..(segments[earlier].Last + 1)).Fill(later);
        HangChildrenAgain(earlier);
        unused.Push(earlier);
    }

    /// <summary>Finds all that hangs under a segment's places up to one, for <see cref="Shift"/>.</summary>
    /// <returns>True if the segment sought is among them. The search then stops, and is of no use.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Collect(int segment, int last, int sought = None)
    {
        var (all, found, end) = (segments, below, 0);
        unchecked
        {
            for (int child = all[segment].Child; child != None; child = all[child].Next)
            {
                found[end] = child;
                end += all[child].Bridge.Landing <= last ? 1 : 0;
            }

            for (int index = 0; index < end; index++)
            {
                if (found[index] == sought)
                {
                    return true;
                }

                for (int child = all[found[index]].Child; child != None; child = all[child].Next)
                {
                    found[end++] = child;
                }
            }
        }

        belowCount = end;
        return false;
    }

    /// <summary>Adds to the potentials of a segment and of those last collected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shift(int segment, long change)
    {
        var all = segments;
        all[segment].Potential += change;
        foreach (int each in below.AsSpan(0, belowCount))
        {
            all[each].Potential = unchecked(all[each].Potential + change);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void HangChildrenAgain(int segment)
    {
        int next = segments[segment].Child;
        segments[segment].Child = None;
        for (int child = next; child != None; child = next)
        {
            next = segments[child].Next;
            Hang(child, segments[child].Bridge);
        }
    }

    public struct Segment
    {
        public long Potential;
        public int First;
        public int Last;
        public int Group;

        /// <summary>The time of its last head.</summary>
        public int Until;
        public Bridge Bridge;

        // The first of its children, and its neighbours among its parent's.
        public int Child;
        public int Next;
        public int Previous;
    }
}

/// <summary>The tree arc by which a unit could leave its place for another.</summary>
internal readonly record struct Bridge(int Unit, int Landing);
