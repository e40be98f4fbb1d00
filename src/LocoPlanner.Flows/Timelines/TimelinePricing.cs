using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the segment in which a unit would gain most by landing. Units are priced in order of time.</summary>
/// <remarks>
/// Waiting is free, so potentials fall along a timeline, and a unit's best segment there is the first in its reach.
/// That is mostly one of the two at the front, which are noted every few units. After a pivot a unit may therefore miss
/// something, but what it finds is true.
/// </remarks>
internal sealed class TimelinePricing(TimelineFlow flow, ContractedTree tree)
{
    private const long NoOffer = long.MinValue / 2;
    private const int UnitsBetweenLooks = 16;

    private readonly Timelines heads = flow.Heads;
    private readonly Front[] fronts = new Front[flow.Heads.Groups];
    private int unitsUntilLook;

    public void BeginLap()
    {
        unitsUntilLook = 0;
        for (int group = 0; group < fronts.Length; group++)
        {
            fronts[group].Place = heads.First(group);
        }
    }

    /// <summary>The root stands for the sink.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Gain, int Segment) Best(int unit, long potential)
    {
        var (own, time) = flow.Units[unit];
        if (unitsUntilLook-- == 0)
        {
            LookAtFronts(time);
        }

        var all = fronts;
        var costs = flow.Passages[own].NarrowCosts.AsSpan(0, all.Length);
        var leads = flow.Passages[own].Leads.AsSpan(0, all.Length);
        var (highest, best) = (Math.Max(potential, -flow.CostOfSink(unit)), ContractedTree.Root);
        unchecked
        {
            for (int group = 0; group < all.Length; group++)
            {
                // The sign bit is a mask, as a branch could not be predicted.
                long ready = (long)time + leads[group];
                long offer = all[group].Offer - (all[group].Fall & ((all[group].Until - ready) >> 63));
                if (offer - costs[group] > highest && leads[group] != Passage.None.Lead)
                {
                    int place = PlaceInReach(group, ready);
                    if (OfferAt(place, group) - costs[group] > highest)
                    {
                        (highest, best) = (OfferAt(place, group) - costs[group], tree.SegmentAt(place));
                    }
                }
            }

            return (highest - potential, best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookAtFronts(int time)
    {
        unitsUntilLook = UnitsBetweenLooks;
        for (int group = 0; group < fronts.Length; group++)
        {
            ref var front = ref fronts[group];
            front.Place = PlaceInReach(group, time);
            (front.Offer, front.Fall) = (OfferAt(front.Place, group), 0);
            if (front.Offer != NoOffer)
            {
                int last = tree[tree.SegmentAt(front.Place)].Last;
                (front.Until, front.Fall) = (heads.TimeAt[last], front.Offer - OfferAt(last + 1, group));
            }
        }
    }

    /// <summary>A place in the first segment that lasts until a time, or the end of the timeline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceInReach(int group, long time)
    {
        var (place, end) = (fronts[group].Place, heads.End(group));
        while (place < end && tree[tree.SegmentAt(place)].Last is var last && heads.TimeAt[last] < time)
        {
            place = unchecked(last + 1);
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long OfferAt(int place, int group) => place < heads.End(group) ? tree.PotentialAt(place) : NoOffer;

    /// <summary>The first segment of a timeline that is not over yet.</summary>
    private struct Front
    {
        public int Place;

        /// <summary>The time of its last head.</summary>
        public int Until;

        /// <summary>Its potential, and how much lower the next segment's is.</summary>
        public long Offer;
        public long Fall;
    }
}
