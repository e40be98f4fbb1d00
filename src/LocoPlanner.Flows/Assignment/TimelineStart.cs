using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A first tree for an assignment, from the optimum of a <see cref="TimelineSimplex"/>.</summary>
/// <remarks>
/// Waiting units leave first in, first out. Within a segment each tail hangs on a head nearer to the bridge's, which
/// keeps the potentials. An arc that would miss its deadline is left out, and later pivots make up for it.
/// </remarks>
internal sealed class TimelineStart
{
    /// <summary>With fewer heads in a band for each group, segments are too short to repay the work.</summary>
    private const int FewestHeadsOfBandPerGroup = 16;

    private const int NoUnit = -1;
    private const int Source = AlternatingBasis.Source;

    private readonly TimedArcs arcs;
    private readonly Timelines lines;
    private readonly TimelineFlow flow;
    private readonly ContractedTree segments;

    /// <summary>For each place.</summary>
    private readonly int[] unitAt;
    private readonly AlternatingTree start;

    private TimelineStart(TimedArcs arcs, TimelineSimplex solved)
    {
        this.arcs = arcs;
        (lines, flow, segments) = (solved.Flow.Heads, solved.Flow, solved.Tree);
        unitAt = new int[flow.Sink];
        start = AlternatingTree.Star(flow.Sink);
        Assign();
        for (int place = 0; place < flow.Sink; place = segments[segments.SegmentAt(place)].Last + 1)
        {
            Hang(segments[segments.SegmentAt(place)]);
        }
    }

    public static bool Suits(TimedArcs arcs) =>
        arcs.AreRowsWhole && arcs.MiddleBandLength >= FewestHeadsOfBandPerGroup * (long)arcs.HeadGroups;

    public static AlternatingTree Of(TimedArcs arcs, StepCounter counter)
    {
        var simplex = new TimelineSimplex(arcs, counter);
        simplex.Solve();
        return new TimelineStart(arcs, simplex).start;
    }

    /// <summary>The source's units wait for nothing, so they serve only where no tail is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assign()
    {
        var firstLanded = new int[flow.Sink + 1];
        var nextLanded = new int[flow.Units.Length];
        Array.Fill(firstLanded, NoUnit);
        for (int unit = flow.Units.Length - 1; unit >= flow.SourceUnits; unit--)
        {
            (nextLanded[unit], firstLanded[flow.Landings[unit]]) = (firstLanded[flow.Landings[unit]], unit);
        }

        var waiting = new Queue<int>();
        for (int place = 0; place < flow.Sink; place++)
        {
            for (int unit = firstLanded[place]; unit != NoUnit; unit = nextLanded[unit])
            {
                waiting.Enqueue(unit);
            }

            while (waiting.TryPeek(out int unit) && Deadline(unit) < lines.TimeAt[place])
            {
                waiting.Dequeue();
            }

            unitAt[place] = waiting.Count > 0 ? waiting.Dequeue() : Source;
            start.TailOf[lines.EventAt[place]] = unitAt[place] == Source ? Source : flow.RowOf(unitAt[place]);
        }
    }

    /// <summary>Each tail reaches as far towards the top as it can, so that the tree stays shallow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Hang(ContractedTree.Segment segment)
    {
        var (first, last, (bridge, landing)) = (segment.First, segment.Last, segment.Bridge);
        int top = Array.IndexOf(unitAt, bridge, first, last + 1 - first);
        if (top < 0)
        {
            top = Math.Max(first, Array.LastIndexOf(unitAt, Source, last, last + 1 - first));
        }
        else if (landing != flow.Sink)
        {
            TryHang(top, landing);
        }

        for (int place = top - 1, parent = top; place >= first; place--)
        {
            while (parent > place && !TryHang(place, parent))
            {
                parent--;
            }
        }

        for (int place = top + 1; place <= last; place++)
        {
            if (unitAt[place] != Source && Math.Max(top, flow.Landings[unitAt[place]]) is var parent && parent < place)
            {
                TryHang(place, parent);
            }
        }
    }

    /// <param name="parent">A place that the tail is not too late for.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryHang(int place, int parent)
    {
        bool hasArc = unitAt[place] != Source && lines.TimeAt[parent] <= Deadline(unitAt[place]);
        start.Parents[lines.EventAt[place]] = hasArc ? lines.EventAt[parent] : flow.Sink;
        return hasArc;
    }

    private int Deadline(int unit) => arcs.Tails[flow.RowOf(unit)].Deadline;
}
