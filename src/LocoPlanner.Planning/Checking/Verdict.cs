namespace LocoPlanner.Planning;

/// <summary>A broken rule, with the locomotive and the order that it concerns, if any.</summary>
public sealed record Violation(Message Cause, string? Locomotive = null, string? Order = null)
{
    public override string ToString() => Cause.ToString();
}

/// <summary>A roster judged by the rules, and measured against our own plan.</summary>
/// <param name="Rosters">The roster as understood, with its light runs filled in.</param>
/// <param name="Uncovered">The orders that no locomotive hauls.</param>
/// <param name="Best">Our plan for the same month and settings. It says whether it is the proven optimum.</param>
public sealed record Verdict(
    IReadOnlyList<Violation> Violations,
    IReadOnlyList<Roster> Rosters,
    int Uncovered,
    PlanSummary Best
)
{
    /// <summary>The rules that a re-plan's past has broken, and the assigned orders that no plan could heed.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>What bears out the bound of <see cref="Best"/>.</summary>
    public Proof Proof { get; init; } = new([], [], []);

    public bool IsLegal => Violations.Count == 0;

    public int Locomotives => Rosters.Count;

    public Distance LightRunning => Distance.Sum(Rosters.Select(roster => roster.LightRunning));

    /// <summary>Can be negative where rules are broken or orders left out.</summary>
    public int ExtraLocomotives => Locomotives - Best.Locomotives;

    /// <summary>Can be negative, as more locomotives need less light running.</summary>
    public decimal ExtraLightKm => LightRunning.Km - Best.LightRunning.Km;
}
