namespace LocoPlanner.Planning;

public enum ConnectionRule
{
    /// <summary>The first order's locomotive goes straight on to the second.</summary>
    Keep,

    /// <summary>No locomotive does.</summary>
    Forbid,
}

/// <summary>The planner's ruling on the connection between two orders.</summary>
public sealed record ConnectionChoice(string Before, string After, ConnectionRule Rule)
{
    /// <summary>The file that it was read from, for messages.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
