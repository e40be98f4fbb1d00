namespace LocoPlanner.Planning;

/// <summary>A train that a customer has asked to have hauled.</summary>
public sealed record Order
{
    /// <summary>
    /// Unique in its month. A train number that runs on several days is known as <c>NUMBER@YYYY-MM-DD</c>.
    /// </summary>
    public required string Id { get; init; }

    public required string From { get; init; }

    public required WallTime Departure { get; init; }

    public required string To { get; init; }

    public required WallTime Arrival { get; init; }

    /// <summary>
    /// The locomotive types allowed, the booked one first. None means any that the month's orders name.
    /// </summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    /// <summary>How many locomotives haul it.</summary>
    public int Locos { get; init; } = 1;

    public Distance? Length { get; init; }

    /// <summary>How long before its time it may leave. Null is <see cref="PlanSettings.ShiftMinutes"/>.</summary>
    public int? EarlierMinutes { get; init; }

    /// <summary>How long after its time it may leave. Null is <see cref="PlanSettings.ShiftMinutes"/>.</summary>
    public int? LaterMinutes { get; init; }

    /// <summary>The columns that the planner does not use, as "header: value" lines.</summary>
    public string? Notes { get; init; }

    /// <summary>The file that it was read from, for messages.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
