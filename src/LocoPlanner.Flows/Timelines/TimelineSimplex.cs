using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The network simplex method on the timelines of timed arcs.</summary>
/// <remarks>
/// <para>In dense traffic a potential holds for a long stretch of a timeline: a year of 200,000 orders has about 7,000
/// such segments. One pivot here moves a whole segment, where an assignment's basis needs one for each head.</para>
/// <para>The tails of a group are priced in order of time. One whose potential is no lower than an earlier one's is
/// passed over, as its arcs are among that one's, unless its deadline opens more.</para>
/// </remarks>
internal sealed class TimelineSimplex(TimelineFlow flow, TimelineBasis basis, StepCounter counter)
{
    private readonly TimelineFlow.Unit[] units = flow.Units;
    private readonly ContractedTree tree = basis.Tree;
    private readonly TimelinePricing pricing = new(flow, basis.Tree);

    private readonly int[] withSideArcs =
    [
        .. Enumerable.Range(0, flow.Units.Length).Where(unit => flow.SideArcOf(unit) is not null),
    ];

    /// <remarks>Nothing that the pricing notes is stale in a lap with no pivot, so such a lap is the proof.</remarks>
    public void Solve()
    {
        for (long before = -1; before < counter.Steps; )
        {
            before = counter.Steps;
            ImproveWaitingArcs();
            ImproveUnits();
            ImproveSideArcs();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveWaitingArcs()
    {
        for (int place = flow.Sink - 1; place >= 0; )
        {
            int segment = tree.SegmentAt(place);
            while (basis.TryWaitingArcInto(segment)) { }

            place = tree[segment].First - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveUnits()
    {
        var priced = new (long Potential, int Horizon)[flow.Passages.Length];
        Array.Fill(priced, (long.MaxValue, int.MinValue));
        pricing.BeginLap();
        for (int unit = 0; unit < units.Length; unit++)
        {
            long potential = basis.PotentialOf(unit);
            ref var earlier = ref priced[units[unit].Group];
            if (potential >= earlier.Potential && units[unit].Deadline <= earlier.Horizon)
            {
                continue;
            }

            var best = pricing.Best(unit, potential);
            if (best.Potential > potential)
            {
                basis.Pivot(LatestBridge(unit, best.Segment), gain: best.Potential - potential);
            }

            earlier = (basis.PotentialOf(unit), best.Horizon);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveSideArcs()
    {
        foreach (int unit in withSideArcs)
        {
            var (place, cost) = flow.SideArcOf(unit)!.Value;
            if (tree.PotentialAt(place) - cost - basis.PotentialOf(unit) is > 0 and var gain)
            {
                basis.Pivot(new Bridge(unit, place), gain);
            }
        }
    }

    /// <summary>
    /// Of the units in one segment that come from one group, the last that is in time for the target. They all gain as
    /// much, and the last one's pivot takes the others along.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Bridge LatestBridge(int unit, int target)
    {
        int own = tree.SegmentAt(flow.Landings[unit]);
        if (own != ContractedTree.Root && !flow.IsOnSideArc(unit))
        {
            int latest = Math.Min(LatestTime(unit, own), LatestTime(unit, target));
            int later = flow.LastAlike(unit, latest, tree[own].First, tree[own].Last);

            // Side arcs can set two units apart, in what they pay now or would pay at the sink.
            bool isAlike = flow.CostOf(later) == flow.CostOf(unit) && flow.CostOfSink(later) == flow.CostOfSink(unit);
            unit = isAlike && units[later].Deadline >= units[unit].Deadline ? later : unit;
        }

        var (first, last) = (tree[target].First, tree[target].Last);
        return new Bridge(unit, target == ContractedTree.Root ? flow.Sink : flow.FirstInReach(unit, first, last));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LatestTime(int unit, int segment) =>
        segment == ContractedTree.Root ? int.MaxValue : tree[segment].Until - flow.LeadOf(unit, tree[segment].Group);
}
