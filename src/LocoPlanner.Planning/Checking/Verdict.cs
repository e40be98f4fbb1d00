namespace LocoPlanner.Planning;

/// <summary>One row of a hand-made roster. The rows may come in any order.</summary>
public sealed record RosterEntry(string Locomotive, string Order)
{
    /// <summary>If null, it is taken from the fleet, or else it is a type that the locomotive's orders allow.</summary>
    public string? Type { get; init; }

    /// <summary>If null, the locomotives that an order needs haul it, and any others are in tow.</summary>
    public bool? Towed { get; init; }

    /// <summary>Where given, this and the next three must be as ordered.</summary>
    public string? From { get; init; }

    public WallTime? Departure { get; init; }

    public string? To { get; init; }

    public WallTime? Arrival { get; init; }
}

/// <summary>A broken rule, with the locomotive and the order that it concerns, if any.</summary>
public sealed record Violation(Message Cause, string? Locomotive = null, string? Order = null)
{
    public override string ToString() => Cause.ToString();
}

/// <summary>A roster judged by the rules, and measured against our own plan.</summary>
/// <param name="Rosters">The roster as understood, with its light runs filled in.</param>
/// <param name="Uncovered">The orders that no locomotive hauls.</param>
/// <param name="Best">Our plan for the same month and settings. It says whether it is the proven optimum.</param>
public sealed record Verdict(IReadOnlyList<Violation> Violations, IReadOnlyList<Roster> Rosters, int Uncovered, PlanSummary Best)
{
    public bool IsLegal => Violations.Count == 0;

    public int Locomotives => Rosters.Count;

    public Distance LightRunning => Distance.Sum(Rosters.Select(roster => roster.LightRunning));

    /// <summary>Can be negative where rules are broken or orders left out.</summary>
    public int ExtraLocomotives => Locomotives - Best.Locomotives;

    /// <summary>Can be negative, as more locomotives need less light running.</summary>
    public decimal ExtraLightKm => LightRunning.Km - Best.LightRunning.Km;
}
