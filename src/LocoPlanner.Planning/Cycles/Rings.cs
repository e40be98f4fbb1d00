namespace LocoPlanner.Planning;

/// <summary>One locomotive's place on a train of a cycle, and the place that it takes next.</summary>
internal sealed class RingSlot(int demand, Activity activity, LocomotiveClass worker)
{
    public int Demand => demand;

    public Activity Activity => activity;

    public Train Train => activity.Train;

    public LocomotiveClass Class => worker;

    public RingSlot Next { get; private set; } = null!;

    public RingSlot Previous { get; private set; } = null!;

    /// <summary>The way to the next.</summary>
    public Join Join { get; private set; }

    /// <summary>The last visit on that way, if there is any.</summary>
    public Call? Visits { get; set; }

    /// <summary>It and all that follow, once round.</summary>
    public IEnumerable<RingSlot> Ring
    {
        get
        {
            var slot = this;
            do
            {
                yield return slot;
                slot = slot.Next;
            } while (slot != this);
        }
    }

    public void LeadTo(RingSlot next, Join join) => (Next, next.Previous, Join) = (next, this, join);
}

/// <summary>
/// A circulation split into rings, each of which is the endless work of as many locomotives as it has laps.
/// </summary>
internal sealed class Rings
{
    private readonly CycleProblem cycle;
    private readonly List<RingSlot>[] crews;

    /// <param name="demands">Each is taken to have only its first class.</param>
    public Rings(CycleProblem cycle, IReadOnlyList<Demand> demands, IEnumerable<CycleHandover> handovers)
    {
        this.cycle = cycle;
        crews = [.. demands.Select(_ => new List<RingSlot>())];
        var units = handovers.SelectMany(each => Enumerable.Repeat(each, each.Locomotives)).ToList();
        var leaving = units.ConvertAll(unit => Board(unit.Before));
        var entered = new int[demands.Count];
        foreach (var (slot, unit) in leaving.Zip(units))
        {
            var next = crews[unit.After][entered[unit.After]++];
            slot.LeadTo(next, Between(slot, next) ?? default);
        }

        RingSlot Board(int index)
        {
            var demand = demands[index];
            var kind = crews[index].Count < demand.Haul ? LegKind.Haul : LegKind.Tow;
            crews[index].Add(new RingSlot(index, new Activity(kind, demand.Train), demand.Classes[0]));
            return crews[index][^1];
        }
    }

    /// <summary>In order of departure.</summary>
    public IEnumerable<RingSlot> Slots => crews.SelectMany(crew => crew);

    /// <summary>Each from its earliest departure on.</summary>
    public List<List<RingSlot>> All()
    {
        var seen = new HashSet<RingSlot>();
        var rings = new List<List<RingSlot>>();
        foreach (var first in Slots.Where(slot => !seen.Contains(slot)))
        {
            rings.Add([.. first.Ring]);
            seen.UnionWith(rings[^1]);
        }

        return rings;
    }

    public Join? Between(RingSlot before, RingSlot after) =>
        cycle.Between(before.Class.Rules, before.Train, after.Train);

    /// <summary>
    /// Splits a ring in two wherever two of its connections can exchange their ends with no more locomotives or light
    /// running, first where that adds the least knock-on.
    /// </summary>
    /// <param name="choices">The connections to try.</param>
    /// <param name="mostKnockOn">That one split may add.</param>
    public void Shorten(
        IEnumerable<CycleHandover> choices,
        KnockOnMeasure measure,
        long mostKnockOn,
        CancellationToken cancellation
    )
    {
        var successors = choices.ToLookup(choice => choice.Before, choice => choice.After);
        var waiting = new Stack<RingSlot>(All().Select(ring => ring[0]));
        while (waiting.TryPop(out var first))
        {
            cancellation.ThrowIfCancellationRequested();
            var members = first.Ring.ToHashSet();
            var splits =
                from one in first.Ring
                from demand in successors[one.Demand]
                from next in crews[demand]
                where next != one.Next && members.Contains(next)
                select SplitAt(one, next.Previous, measure);
            if (splits.OfType<Split>().MinBy(split => split.KnockOn) is { } least && least.KnockOn <= mostKnockOn)
            {
                var (one, other, afterOne) = (least.One, least.Other, least.One.Next);
                one.LeadTo(other.Next, least.FromOne);
                other.LeadTo(afterOne, least.FromOther);
                waiting.Push(one);
                waiting.Push(other);
            }
        }
    }

    private Split? SplitAt(RingSlot one, RingSlot other, KnockOnMeasure measure)
    {
        if ((Between(one, other.Next), Between(other, one.Next)) is not ({ } fromOne, { } fromOther))
        {
            return null;
        }

        bool isFree = More(join => join.Laps) <= 0 && More(join => join.Run.Length.Metres) <= 0;
        return isFree ? new Split(one, other, fromOne, fromOther, More(join => measure.OfSlack(join.Slack))) : null;

        long More(Func<Join, long> cost) => cost(fromOne) + cost(fromOther) - cost(one.Join) - cost(other.Join);
    }

    private sealed record Split(RingSlot One, RingSlot Other, Join FromOne, Join FromOther, long KnockOn);
}
