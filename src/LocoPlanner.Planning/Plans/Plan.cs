namespace LocoPlanner.Planning;

/// <summary>Rosters for a month, with the proof of how good they are. A plan never changes.</summary>
public sealed record Plan
{
    public required PlanSettings Settings { get; init; }

    public required PlanSummary Summary { get; init; }

    public required IReadOnlyList<Roster> Rosters { get; init; }

    public required Proof Proof { get; init; }

    /// <summary>The orders that the fleet cannot haul.</summary>
    public IReadOnlyList<UncoveredOrder> Uncovered { get; init; } = [];

    /// <summary>Locomotives used against those available, in order of the types' names.</summary>
    public IReadOnlyList<TypeUse> Types { get; init; } = [];

    /// <summary>The orders hauled by another type than the booked one.</summary>
    public IReadOnlyList<Substitute> Substitutes { get; init; } = [];

    /// <summary>How a re-plan differs from its base plan. Null for any other plan.</summary>
    public PlanChanges? Changes { get; init; }

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>The search for less knock-on was told to stop before it ended. This is not stored.</summary>
    internal bool IsKnockOnSearchStopped { get; init; }
}

/// <param name="Available">Null where there is no fleet.</param>
/// <param name="Missing">
/// With so many more of each type, standing where they are needed, every order still to depart could be covered.
/// </param>
public sealed record TypeUse(string Type, int Used, int? Available, int Missing);

public sealed record Substitute(string Order, string Booked, string Type);

public sealed record UncoveredOrder(string Order, Message Reason);

/// <summary>A plan's headline figures.</summary>
public sealed record PlanSummary
{
    public required int Orders { get; init; }

    public required int Locomotives { get; init; }

    public required Distance LightRunning { get; init; }

    public int Uncovered { get; init; }

    /// <summary>The visits to depots. Null where the month has no services.</summary>
    public int? Visits { get; init; }

    /// <summary>
    /// The minutes of delay that the connections pass on, on average. Null for a plan stored by an earlier release.
    /// </summary>
    public int? KnockOnMinutes { get; init; }

    /// <summary>The orders that leave at another time than was ordered. Null where none may.</summary>
    public int? Shifted { get; init; }

    /// <summary>A proven least number of locomotives for covering every order, heeding as many assigned ones.</summary>
    public required int LowerBound { get; init; }

    /// <summary>The fleet that would do if locomotives could wait any length of time.</summary>
    public required int LocomotivesWithoutWindow { get; init; }

    /// <summary>The pivots that the solver made, over all types.</summary>
    public long Pivots { get; init; }

    /// <summary>Those of them that moved no flow.</summary>
    public long DegeneratePivots { get; init; }

    /// <summary>The orders that would be uncovered if locomotives could wait any length of time.</summary>
    public int UncoveredWithoutWindow { get; init; }

    /// <summary>The locomotives beyond the fewest, which <see cref="PlanSettings.Locomotives"/> has allowed.</summary>
    public int SpareLocomotives { get; init; }

    /// <summary>
    /// No plan covers more orders, or as many with fewer locomotives.
    /// For a re-plan: with fewer added to the base plan's.
    /// </summary>
    public bool LocomotivesProven { get; init; }

    /// <summary>
    /// The light running, too, is proven the least that the objective allows, so the plan is optimal.
    /// </summary>
    public bool LightRunningProven { get; init; }

    /// <summary>
    /// No plan that is as good in the higher aims runs less light than this. Null where nothing is known.
    /// </summary>
    public Distance? LightRunningBound { get; init; }

    /// <summary>
    /// The rounds that the search made. As <see cref="PlanSettings.SearchRounds"/>, it gives this plan again.
    /// </summary>
    public int SearchRounds { get; init; }

    /// <summary>The file of the planner's own roster that this plan is. Null if the solver made it.</summary>
    public string? OwnRoster { get; init; }

    /// <summary>Every order is covered, and no fewer locomotives could do that.</summary>
    public bool IsProvenMinimum => Uncovered == 0 && LowerBound == Locomotives;

    /// <summary>At most so many locomotives could be saved while covering every order.</summary>
    public int Gap => Math.Max(0, Locomotives - LowerBound);

    /// <summary>The locomotives that the window costs. A planner's own roster may have more for any reason.</summary>
    public int WindowCost =>
        OwnRoster is null ? Math.Max(0, Locomotives - SpareLocomotives - LocomotivesWithoutWindow) : 0;
}

/// <summary>
/// The minimum cut in the planner's terms.
/// An order is a <em>feeder</em> if a locomotive could go from it straight to a named one.
/// </summary>
/// <param name="Orders">The named orders: those whose departure node lies on the source side.</param>
/// <param name="Bottleneck">
/// The named orders that are not feeders. Each needs locomotives that go on to no other named order.
/// </param>
/// <param name="Relief">The feeders that are not named. What they can carry is taken off the bound.</param>
public sealed record Proof(
    IReadOnlyList<string> Orders,
    IReadOnlyList<string> Bottleneck,
    IReadOnlyList<string> Relief
);
