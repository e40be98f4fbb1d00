namespace LocoPlanner.Planning;

/// <summary>A locomotive of the fleet.</summary>
/// <param name="Station">Where it stands when it becomes free, or null for anywhere.</param>
/// <param name="AvailableFrom">Null for from the start.</param>
public sealed record Locomotive(string Id, string Type, string? Station = null, WallTime? AvailableFrom = null)
{
    /// <summary>The file that it was read from, for messages.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}

/// <summary>A locomotive works nothing that arrives after <paramref name="From"/>, unless it is already under way.</summary>
public sealed record Outage(string Locomotive, WallTime From);

/// <summary>The planner's ruling that an order is hauled by this locomotive.</summary>
public sealed record Assignment(string Order, string Locomotive);
