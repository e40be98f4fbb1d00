namespace LocoPlanner.Planning;

/// <summary>Where and from when a locomotive is free. The default is anywhere, from the start.</summary>
/// <param name="Last">The order that it worked last, from whose arrival the window runs.</param>
internal readonly record struct Position(int? Station, Moment? Free, Train? Last)
{
    /// <summary>In a re-plan, now: a locomotive that has been standing cannot have left earlier.</summary>
    public Moment? NotBefore { get; init; }

    /// <summary>When a light run could leave. Null is at any time.</summary>
    public Moment? EarliestRun => Free is null || Free < NotBefore ? NotBefore : Free;

    public static Position After(Train train) => new(train.To, train.Arrival, train);
}

/// <param name="Ready">When the locomotive can leave with a train, its turnaround done. Null is at any time.</param>
internal readonly record struct Approach(Route Run, Moment? Ready);

/// <summary>A named locomotive made ready for planning.</summary>
internal sealed record Engine(string Name, string Type, Position Position)
{
    /// <summary>The legs that are settled already, and which have brought it to its position.</summary>
    public IReadOnlyList<Leg> Done { get; init; } = [];

    /// <summary>Whether giving it work adds a locomotive to the plan. One that is in the plan anyway does not.</summary>
    public bool Counts { get; init; } = true;

    /// <summary>It takes no work beyond what is done.</summary>
    public bool Withdrawn { get; init; }
}
