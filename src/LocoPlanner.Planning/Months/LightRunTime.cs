namespace LocoPlanner.Planning;

/// <summary>The planner's own time for a light run, such as that of a booked path.</summary>
/// <remarks>It moves the run within its gap, and never changes who works what.</remarks>
public sealed record LightRunTime(string Locomotive, string From, string To, WallTime Departure)
{
    /// <summary>The order that the run leads to, if any. The time then holds for whoever works that order.</summary>
    public string? Order { get; init; }

    /// <param name="nextOrder">The order that comes straight after the run, if any.</param>
    public bool IsFor(string locomotive, string from, string to, string? nextOrder) =>
        (From, To, Order) == (from, to, nextOrder) && (Order is not null || Locomotive == locomotive);
}
