namespace LocoPlanner.Planning;

/// <summary>The ways that a duty takes, one after its start and one after each train.</summary>
internal sealed record Placement(long Cost, Way[] Ways)
{
    public bool HasBreach { get; } = Cost >= Front.Illegal || Array.Exists(Ways, way => way.IsBreach);
}

/// <summary>A duty as a list of slots, with where its visits were last placed.</summary>
internal sealed class LinkedDuty(Slot start, Worker worker)
{
    public Slot Start => start;
    public Worker Worker => worker;
    public bool IsIdle => start.Next is null;

    /// <summary>Null while its slots have changed since its visits were placed.</summary>
    public Placement? Placement { get; set; }

    /// <summary>Its trains, without its start.</summary>
    public IEnumerable<Slot> Slots
    {
        get
        {
            for (var slot = start.Next; slot is not null; slot = slot.Next)
            {
                yield return slot;
            }
        }
    }

    /// <summary>Makes these its trains.</summary>
    public void Link(IEnumerable<Slot> slots)
    {
        var last = start;
        foreach (var slot in slots)
        {
            (last.Next, slot.Duty, last) = (slot, this, slot);
        }

        (last.Next, Placement) = (null, null);
    }

    /// <summary>With an itinerary only if its visits are placed and leave no breach.</summary>
    public Duty ToDuty() =>
        new(
            start.Locomotive,
            start.Locomotive?.Class ?? worker.Class,
            [.. Slots.Select(slot => new Activity(slot.Kind, slot.Train!))]
        )
        {
            Itinerary = Placement is { HasBreach: false } placed ? ItineraryOf(placed.Ways) : null,
        };

    /// <summary>A breach is in it as a way with no call.</summary>
    public Itinerary ItineraryOf(Way[] ways) =>
        new(Array.ConvertAll(ways, way => way.LastCall), ways.Sum(way => way.Metres))
        {
            StartsClocks = start.Start!.StartsClocks,
            IsLastResort = Array.Exists(ways, way => way.IsLastResort),
        };
}
