namespace LocoPlanner.Planning;

/// <summary>The planner's ruling that an order is hauled by this locomotive.</summary>
public sealed record Assignment(string Order, string Locomotive)
{
    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
