namespace LocoPlanner.Planning;

/// <summary>Where a locomotive stands between two trains: in a depot for a visit, or through an outage.</summary>
/// <param name="Service">Null for an outage.</param>
internal sealed record Call(int Station, Moment Start, Moment End, Service? Service)
{
    public const int NoDepot = -1;

    /// <summary>The row in which it takes a place. A fixed visit has none, as its place is held in any case.</summary>
    public int Depot { get; init; } = NoDepot;

    /// <summary>The visit of the base plan, or the fixed one, that it keeps.</summary>
    public Call? Keeps { get; init; }

    /// <summary>The locomotive gets to this outage with no light run of its own.</summary>
    public bool IsTakenThere { get; init; }

    /// <summary>The call before it between the same two trains.</summary>
    public Call? Earlier { get; init; }

    /// <summary>It and those before it, in order of time.</summary>
    public IEnumerable<Call> WithEarlier() => (Earlier?.WithEarlier() ?? []).Append(this);
}

/// <summary>Where a locomotive that has services goes between its trains. Its light runs follow from that.</summary>
/// <param name="Calls">Before each train, and after the last one: the last call there, or null for none.</param>
/// <param name="Metres">Run light.</param>
internal sealed record Itinerary(IReadOnlyList<Call?> Calls, long Metres)
{
    /// <summary>Its first leg starts the clock of a service, and so must not leave earlier than it has to.</summary>
    public bool StartsClocks { get; init; }

    /// <summary>It misses an outage or a service, as a re-plan's past has left it no way to keep them.</summary>
    public bool IsLastResort { get; init; }

    public IEnumerable<Call> Visits =>
        Calls.SelectMany(last => last?.WithEarlier() ?? []).Where(call => call.Service is not null);
}
