namespace LocoPlanner.Planning;

/// <summary>A locomotive of the fleet.</summary>
/// <param name="Station">Where it stands when it becomes free, or null for anywhere.</param>
/// <param name="AvailableFrom">Null for from the start.</param>
public sealed record Locomotive(string Id, string Type, string? Station = null, WallTime? AvailableFrom = null)
{
    /// <summary>The station of its own depot, or null if it has none.</summary>
    public string? Home { get; init; }

    /// <summary>The file that it was read from, for messages.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
