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

    public IReadOnlyList<Message> Warnings { get; init; } = [];
}

public sealed record UncoveredOrder(string Order, Message Reason);

/// <summary>A plan's headline figures.</summary>
public sealed record PlanSummary
{
    public required int Orders { get; init; }

    public required int Locomotives { get; init; }

    public required Distance LightRunning { get; init; }

    public int Uncovered { get; init; }

    /// <summary>A proven least number of locomotives for covering every order.</summary>
    public required int LowerBound { get; init; }

    /// <summary>The fleet that would do if locomotives could wait any length of time.</summary>
    public required int LocomotivesWithoutWindow { get; init; }

    /// <summary>The pivots that the solver made, over all types.</summary>
    public long Pivots { get; init; }

    public bool IsProvenMinimum => LowerBound == Locomotives;

    /// <summary>The locomotives that the window costs.</summary>
    public int WindowCost => Locomotives - LocomotivesWithoutWindow;
}

/// <summary>The minimum cut in the planner's terms. An order is a <em>feeder</em> if a locomotive could go from it straight to a named one.</summary>
/// <param name="Orders">The named orders: those whose departure node lies on the source side.</param>
/// <param name="Bottleneck">The named orders that are not feeders. Each needs locomotives that go on to no other named order.</param>
/// <param name="Relief">The feeders that are not named. What they can carry is taken off the bound.</param>
public sealed record Proof(IReadOnlyList<string> Orders, IReadOnlyList<string> Bottleneck, IReadOnlyList<string> Relief);
