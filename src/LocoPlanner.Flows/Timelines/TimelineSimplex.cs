using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The network simplex method for timed arcs without their deadlines, on the groups' timelines.</summary>
/// <remarks>
/// <para>In dense traffic a potential holds for a long stretch of a timeline: a year of 200,000 orders has about 7,000
/// such segments. One pivot here moves a whole segment, where an assignment's basis needs one for each head.</para>
/// <para>The tails of a group are priced in order of time. One whose potential is no lower than an earlier one's is
/// passed over, as its arcs are among that one's.</para>
/// </remarks>
internal sealed class TimelineSimplex
{
    private readonly Timelines heads;
    private readonly TimedHead[] units;
    private readonly TimelineBasis basis;
    private readonly ContractedTree tree;
    private readonly StepCounter counter;
    private readonly TimelinePricing pricing;

    /// <param name="arcs">Its rows are whole, and its costs have 32 bits.</param>
    public TimelineSimplex(TimedArcs arcs, StepCounter counter)
    {
        this.counter = counter;
        Flow = new TimelineFlow(arcs);
        (heads, units) = (Flow.Heads, Flow.Units);
        basis = new TimelineBasis(Flow, counter);
        tree = basis.Tree;
        pricing = new TimelinePricing(Flow, tree);
    }

    public TimelineFlow Flow { get; }

    public ContractedTree Tree => tree;

    public void Solve()
    {
        for (long before = -1; before < counter.Steps; )
        {
            before = counter.Steps;
            ImproveWaitingArcs();
            ImproveUnits();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveWaitingArcs()
    {
        for (int place = Flow.Sink - 1; place >= 0; )
        {
            int segment = tree.SegmentAt(place);
            while (basis.TryWaitingArcInto(segment)) { }

            place = tree[segment].First - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveUnits()
    {
        var priced = new long[Flow.Passages.Length];
        Array.Fill(priced, long.MaxValue);
        pricing.BeginLap();
        for (int unit = 0; unit < units.Length; unit++)
        {
            long potential = basis.PotentialOf(unit);
            if (potential >= priced[units[unit].Group])
            {
                continue;
            }

            if (pricing.Best(unit, potential) is (> 0 and var gain, int target))
            {
                basis.Pivot(LatestBridge(unit, target), gain);
            }

            priced[units[unit].Group] = basis.PotentialOf(unit);
        }
    }

    /// <summary>
    /// Of the units in one segment that come from one group, the last that is in time for the target. They all gain as
    /// much, and the last one's pivot takes the others along.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Bridge LatestBridge(int unit, int target)
    {
        var own = tree[tree.SegmentAt(Flow.Landings[unit])];
        if (own.First != Flow.Sink)
        {
            int group = units[unit].Group;
            int latest = Math.Min(LatestTime(group, own.Last), LatestTime(group, tree[target].Last));
            unit = Flow.LastAlike(unit, latest, own.First, own.Last);
        }

        var (first, last) = (tree[target].First, tree[target].Last);
        return new Bridge(unit, target == ContractedTree.Root ? Flow.Sink : Flow.FirstInReach(unit, first, last));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LatestTime(int group, int place) =>
        place == Flow.Sink ? int.MaxValue : heads.TimeAt[place] - Flow.Passages[group].Leads[heads.GroupAt[place]];
}
