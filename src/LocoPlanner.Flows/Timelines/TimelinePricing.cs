using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the segment in which a unit would gain most by landing. Units are priced in order of time.</summary>
/// <remarks>
/// Waiting is free, so potentials fall along a timeline, and a unit's best segment is the first in its reach, or the
/// first after a cut. The former is mostly one of the two at the front, which are noted every few units. After a pivot
/// a unit may therefore miss something, but what it finds is true.
/// </remarks>
internal sealed class TimelinePricing(TimelineFlow flow, ContractedTree tree)
{
    private const long NoOffer = long.MinValue / 2;
    private const int UnitsBetweenLooks = 16;

    private readonly Timelines heads = flow.Heads;
    private readonly Front[] fronts = new Front[flow.Heads.Groups];
    private int unitsUntilLook;

    /// <summary>The cuts before this one were over when the fronts were noted.</summary>
    private int firstCut;

    public void BeginLap()
    {
        unitsUntilLook = firstCut = 0;
        for (int group = 0; group < fronts.Length; group++)
        {
            fronts[group].Place = heads.First(group);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Choice Best(int unit, long potential)
    {
        var (own, time, deadline) = flow.Units[unit];
        if (unitsUntilLook-- == 0)
        {
            LookAtFronts(time);
        }

        var all = fronts;
        var costs = flow.Passages[own].Costs.AsSpan(0, all.Length);
        var negatedLeads = flow.Passages[own].Limits.AsSpan(0, all.Length);
        var best = new Choice(Math.Max(potential, -flow.CostOfSink(unit)), ContractedTree.Root, int.MaxValue);
        unchecked
        {
            for (int group = 0; group < all.Length; group++)
            {
                // The sign bit is a mask, as a branch could not be predicted.
                long ready = (long)time - negatedLeads[group];
                long offer = all[group].Offer - (all[group].Fall & ((all[group].Until - ready) >> 63));
                if (offer - costs[group] > best.Potential)
                {
                    best = Better(best, unit, group, all[group].Place);
                }
            }
        }

        foreach (int head in CollectionsMarshal.AsSpan(flow.Cuts.NextHeads)[firstCut..])
        {
            int place = heads.PlaceOf[head];
            if (heads.TimeAt[place] > deadline)
            {
                return best.Before(heads.TimeAt[place]);
            }

            best = Better(best, unit, heads.GroupAt[place], place);
        }

        return best;
    }

    /// <summary>Tries the first segment in the unit's reach from a place on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice Better(Choice best, int unit, int group, int from)
    {
        var (own, time, deadline) = flow.Units[unit];
        var (lead, cost) = (flow.LeadOf(unit, group), flow.Passages[own].Costs[group]);
        int place = lead == Passage.None.Lead ? heads.End(group) : PlaceInReach(group, from, (long)time + lead);
        long potential = OfferAt(place, group) - cost;
        if (potential <= best.Potential)
        {
            return best;
        }

        int opening = heads.TimeAt[tree[tree.SegmentAt(place)].First];
        return opening > deadline ? best.Before(opening) : new(potential, tree.SegmentAt(place), best.Horizon);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookAtFronts(int time)
    {
        unitsUntilLook = UnitsBetweenLooks;
        var cuts = flow.Cuts.NextHeads;
        while (firstCut < cuts.Count && heads.TimeAt[heads.PlaceOf[cuts[firstCut]]] < time)
        {
            firstCut++;
        }

        for (int group = 0; group < fronts.Length; group++)
        {
            ref var front = ref fronts[group];
            front.Place = PlaceInReach(group, front.Place, time);
            (front.Offer, front.Fall) = (OfferAt(front.Place, group), 0);
            if (front.Offer != NoOffer)
            {
                ref var segment = ref tree[tree.SegmentAt(front.Place)];
                (front.Until, front.Fall) = (segment.Until, front.Offer - OfferAt(segment.Last + 1, group));
            }
        }
    }

    /// <summary>A place in the first segment that lasts until a time, or the end of the timeline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceInReach(int group, int place, long time)
    {
        int end = heads.End(group);
        while (place < end && tree[tree.SegmentAt(place)].Until < time)
        {
            place = unchecked(tree[tree.SegmentAt(place)].Last + 1);
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long OfferAt(int place, int group) => place < heads.End(group) ? tree.PotentialAt(place) : NoOffer;

    /// <param name="Potential">The unit's, were its arc to that segment in the tree.</param>
    /// <param name="Segment">The root stands for the sink.</param>
    /// <param name="Horizon">A deadline up to this would open nothing better.</param>
    public readonly record struct Choice(long Potential, int Segment, int Horizon)
    {
        public Choice Before(int opening) => this with { Horizon = Math.Min(Horizon, opening - 1) };
    }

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
