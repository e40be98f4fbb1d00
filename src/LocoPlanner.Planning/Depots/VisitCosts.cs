namespace LocoPlanner.Planning;

/// <summary>What each aim costs where visits are planned, so that one number holds them nearly in order.</summary>
/// <remarks>They only steer the search. A <see cref="Score"/> decides which of two plans is kept.</remarks>
internal sealed record VisitCosts
{
    public const long Substitute = 1;
    public const long Tow = 4;
    public const long Metre = 2048;

    /// <summary>Greater figures would overflow.</summary>
    private const long MostMetres = 1_000_000;

    public VisitCosts(RosterProblem problem)
    {
        LongestRun = Metre * Math.Clamp(problem.Timetable.LongestRun, 1000, MostMetres);
        long? price = problem.MetresPerChange is { } metres ? Visit + (Metre * Math.Min(metres, 8 * MostMetres)) : null;
        MovedVisit = price ?? (2 * LongestRun);
        Change = !problem.CountsChanges ? 0 : price ?? (4 * MovedVisit);
        long locomotive = 24 * Math.Max(Change, LongestRun);
        Locomotive = problem.Cap is null ? locomotive : 0;
        Uncovered = 4 * locomotive;
        Unheeded = 4 * Uncovered;
    }

    /// <summary>
    /// A search makes it nothing, as a visit on the way then beats going without, and leaves fewer labels.
    /// </summary>
    public long Visit { get; init; } = 32;

    public long LongestRun { get; }
    public long MovedVisit { get; }
    public long Change { get; }
    public long Locomotive { get; }
    public long Uncovered { get; }
    public long Unheeded { get; }
}
