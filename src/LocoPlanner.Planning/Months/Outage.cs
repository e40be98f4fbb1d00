namespace LocoPlanner.Planning;

/// <summary>A time in which a locomotive is out of service. No leg of its roster overlaps it.</summary>
public sealed record Outage(string Locomotive, WallTime From)
{
    /// <summary>When it is back in service, or null for never.</summary>
    public WallTime? Until { get; init; }

    /// <summary>Where it must be meanwhile, or null for wherever its work has left it.</summary>
    public string? Station { get; init; }

    public string? Reason { get; init; }

    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
