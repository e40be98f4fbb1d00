namespace LocoPlanner.Planning;

/// <summary>What stays the same from month to month: track, stations, types, services and depots.</summary>
public sealed record RailNetwork
{
    /// <summary>With none, light runs are estimated from the trains.</summary>
    public IReadOnlyList<Link> Links { get; init; } = [];

    /// <summary>Only the stations about which there is something to say.</summary>
    public IReadOnlyList<Station> Stations { get; init; } = [];

    /// <summary>A type that is not listed may use every link.</summary>
    public IReadOnlyList<LocomotiveType> Types { get; init; } = [];

    /// <summary>With none, locomotives need no visits.</summary>
    public IReadOnlyList<Service> Services { get; init; } = [];

    public IReadOnlyList<Depot> Depots { get; init; } = [];
}

/// <summary>Two-way track, with the time that a light engine needs on it.</summary>
public sealed record Link(string From, string To, int Minutes, Distance Length, bool Electrified = true);

/// <param name="Id">As the orders and links write it.</param>
/// <param name="TurnaroundMinutes">Overrides the setting for trains that leave here.</param>
public sealed record Station(
    string Id,
    string? Name = null,
    decimal? Latitude = null,
    decimal? Longitude = null,
    int? TurnaroundMinutes = null
);

public sealed record LocomotiveType(string Name, bool Electric);
