using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A strongly feasible basis of a <see cref="TimelineFlow"/>, on a <see cref="ContractedTree"/>.</summary>
/// <remarks>
/// Invariant: a waiting arc that carries anything lies inside a segment, and so does every one from the place of the
/// segment's bridge on. A unit can therefore get from any place to the root along the tree.
/// </remarks>
internal sealed class TimelineBasis
{
    private readonly TimelineFlow flow;
    private readonly ContractedTree tree;
    private readonly StepCounter counter;

    /// <summary>The segments of a cycle, and the bridges by which they are to hang once it is reversed.</summary>
    private readonly List<(int Segment, Bridge Bridge)> turned = [];

    /// <summary>At first each timeline is one segment, whose last unit could go to the sink.</summary>
    public TimelineBasis(TimelineFlow flow, StepCounter counter)
    {
        var lines = flow.Heads;
        this.flow = flow;
        this.counter = counter;
        tree = new ContractedTree(lines);
        var last = new (int Place, int Unit)[lines.Groups];
        for (int unit = 0; unit < flow.Units.Length; unit++)
        {
            if (flow.Landings[unit] is var place && place != flow.Sink && place >= last[lines.GroupAt[place]].Place)
            {
                last[lines.GroupAt[place]] = (place, unit);
            }
        }

        foreach (int group in lines.GroupsInUse)
        {
            HangOnSink(tree.Add(lines.First(group), lines.End(group) - 1, potential: 0), last[group].Unit);
        }
    }

    public ContractedTree Tree => tree;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PotentialOf(int unit) => unchecked(tree.PotentialAt(flow.Landings[unit]) - flow.CostOf(unit));

    /// <summary>Brings in the arc by which a unit could land elsewhere.</summary>
    /// <param name="gain">Its reduced cost, negated.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(Bridge entering, long gain)
    {
        int place = flow.Landings[entering.Unit];
        int own = tree.SegmentAt(place);
        int last = own == ContractedTree.Root ? place : flow.NextEmpty(place);
        bool landsBelow =
            own == ContractedTree.Root
            || (tree[own].First <= entering.Landing && entering.Landing <= last)
            || tree.Collect(own, last, sought: tree.SegmentAt(entering.Landing));
        if (landsBelow)
        {
            MoveUnit(entering, own, gain);
            return;
        }

        // The cycle runs against an empty waiting arc, or against the segment's bridge. The first of those leaves.
        if (last < tree[own].Last)
        {
            own = tree.SplitOff(own, last);
        }
        else
        {
            tree.Unhang(own);
        }

        tree.Hang(own, entering);
        tree.Shift(own, gain);
        counter.Count(movedFlow: false);
        while (TryWaitingArcInto(own)) { }
    }

    /// <summary>Brings in the waiting arc that leads to a segment, if it gains anything or merely joins two.</summary>
    /// <remarks>Joining segments of one potential keeps the tree small. The later one keeps its number.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryWaitingArcInto(int later)
    {
        int first = tree[later].First;
        if (flow.Cuts.IsFirst(first))
        {
            return false;
        }

        int earlier = tree.SegmentAt(first - 1);
        long gain = tree[later].Potential - tree[earlier].Potential;
        bool isCycle = gain >= 0 && tree.Collect(earlier, first - 1, sought: later);
        if (gain < 0 || (isCycle && gain == 0))
        {
            return false;
        }

        var bridge = tree.Unhang(earlier);
        if (isCycle)
        {
            var (_, back) = SendUpTo(earlier, first, bridge);
            flow.Carry(back, first);
            HangTurned(-gain);
        }
        else
        {
            tree.Shift(earlier, gain);
        }

        tree.Join(earlier, later);
        counter.Count(movedFlow: isCycle);
        return true;
    }

    /// <summary>Splits a segment at its new cuts, once its flow is set anew. Each part hangs on the sink.</summary>
    /// <param name="suppliers">For each place, a unit.</param>
    public void Rebuild(int segment, int[] suppliers)
    {
        tree.Unhang(segment);
        for (int place = tree[segment].First; place < tree[segment].Last; place++)
        {
            if (flow.Cuts.IsFirst(place + 1))
            {
                HangOnSink(tree.SplitOff(segment, place), suppliers[place]);
            }
        }

        HangOnSink(segment, suppliers[tree[segment].Last]);
    }

    /// <param name="unit">It lands after the segment's last empty waiting arc.</param>
    private void HangOnSink(int segment, int unit)
    {
        tree.Hang(segment, new Bridge(unit, flow.Sink));
        tree.Collect(segment, tree[segment].Last);
        tree.Shift(segment, flow.CostOf(unit) - flow.CostOfSink(unit) - tree[segment].Potential);
    }

    /// <summary>The landing lies below the unit's own place in the tree, so a unit can go round the cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveUnit(Bridge entering, int own, long gain)
    {
        var (unit, landing) = entering;
        int place = flow.Landings[unit];
        bool takesBridge = own != ContractedTree.Root && tree[own].Bridge.Unit == unit;
        flow.Move(unit, landing);
        var (last, back) = SendUpTo(own, landing, takesBridge ? tree[own].Bridge : new Bridge(unit, place));
        flow.Carry(back, place);
        if (takesBridge)
        {
            // The unit has taken its bridge along, so its old segment now hangs at the end of the reversed path.
            tree.Unhang(own);
            turned.Add((own, last));
        }
        else if (own != ContractedTree.Root && EmptyAfterBridge(own) is var empty && empty < tree[own].Last)
        {
            // The places after the arc that has been emptied can no longer get back to the bridge.
            var bridge = tree.Unhang(own);
            tree.Hang(tree.SplitOff(own, empty), bridge);
            turned.Add((own, last));
        }

        HangTurned(-gain);
        counter.Count();
    }

    private int EmptyAfterBridge(int segment) => flow.NextEmpty(flow.Landings[tree[segment].Bridge.Unit]);

    /// <summary>Sends a unit from a place up the tree to a segment. Each bridge on the way then points back.</summary>
    /// <param name="bridge">For the first segment on the way.</param>
    /// <returns>The last bridge as it now points, and the place at which the unit has come into the segment.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Bridge Last, int Place) SendUpTo(int top, int place, Bridge bridge)
    {
        for (int segment = tree.SegmentAt(place); segment != top; segment = tree.SegmentAt(place))
        {
            turned.Add((segment, bridge));
            var (unit, landing) = tree.Unhang(segment);
            bridge = new Bridge(unit, flow.Landings[unit]);
            flow.Carry(place, bridge.Landing);
            flow.Move(unit, landing);
            place = landing;
        }

        return (bridge, place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HangTurned(long change)
    {
        // A cycle within one segment may leave the tree as it is.
        if (turned is [])
        {
            return;
        }

        foreach (var (segment, bridge) in turned)
        {
            tree.Hang(segment, bridge);
        }

        int top = turned[0].Segment;
        tree.Collect(top, tree[top].Last);
        tree.Shift(top, change);
        turned.Clear();
    }
}
