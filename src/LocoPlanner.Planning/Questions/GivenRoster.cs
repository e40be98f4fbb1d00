namespace LocoPlanner.Planning;

/// <summary>
/// A roster to be judged.
/// A table says only who works what; a whole plan also says how it runs light and what it leaves out.
/// </summary>
public sealed record GivenRoster(IReadOnlyList<RosterEntry> Entries)
{
    /// <summary>They are judged as they stand. Null has each filled in by the fastest route.</summary>
    public IReadOnlyList<GivenLightRun>? LightRuns { get; init; }

    /// <summary>They are judged as they stand. With none, a place is looked for for each visit that is due.</summary>
    public IReadOnlyList<GivenVisit> Visits { get; init; } = [];

    /// <summary>The orders that it owns to leaving uncovered, which a fleet excuses.</summary>
    public IReadOnlyList<string> Uncovered { get; init; } = [];

    /// <summary>In a cycle, the roster that follows each.</summary>
    public IReadOnlyDictionary<string, string> Next { get; init; } = new Dictionary<string, string>();

    /// <summary>If it is a re-plan, its now. A rule broken before then is a fact, and only a warning.</summary>
    public WallTime? Now { get; init; }
}

public sealed record GivenLightRun(
    string Locomotive,
    string From,
    WallTime Departure,
    string To,
    WallTime Arrival,
    Distance Length
);

/// <param name="End">Null is when the service's minutes are over.</param>
public sealed record GivenVisit(string Locomotive, string Service, string Station, WallTime Start, WallTime? End);

/// <summary>One row of a hand-made roster. The rows may come in any order.</summary>
public sealed record RosterEntry(string Locomotive, string Order)
{
    /// <summary>If null, it is taken from the fleet, or else it is a type that the locomotive's orders allow.</summary>
    public string? Type { get; init; }

    /// <summary>If null, the locomotives that an order needs haul it, and any others are in tow.</summary>
    public bool? Towed { get; init; }

    /// <summary>Where given, this and the next three must be as ordered.</summary>
    public string? From { get; init; }

    public WallTime? Departure { get; init; }

    public string? To { get; init; }

    public WallTime? Arrival { get; init; }
}
