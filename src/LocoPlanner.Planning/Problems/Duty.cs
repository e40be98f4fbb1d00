namespace LocoPlanner.Planning;

/// <summary>One piece of a locomotive's work that the search decides on.</summary>
internal readonly record struct Activity(LegKind Kind, Train Train);

/// <summary>What one locomotive is to do. Its light runs and outages follow by the connection rule.</summary>
/// <param name="Locomotive">Null for one that is brought in, and has no name yet.</param>
internal sealed record Duty(LocomotiveState? Locomotive, LocomotiveClass Class, IReadOnlyList<Activity> Activities)
{
    /// <summary>Null until its visits are placed, and for a type that has no services.</summary>
    public Itinerary? Itinerary { get; init; }

    public Position Start => Locomotive?.Position ?? default;

    public bool Counts => Locomotive?.Counts ?? true;

    public IEnumerable<Train> Trains => Activities.Select(activity => activity.Train);

    /// <summary>Each train with the one before it, or null for nothing.</summary>
    public IEnumerable<(Train? Before, Train Train)> Connections => Trains.Prepend(Locomotive?.Previous).Zip(Trains);

    public Duty Only(Func<Train, bool> keeps) =>
        this with
        {
            Activities = [.. Activities.Where(activity => keeps(activity.Train))],
            Itinerary = null,
        };
}
