namespace LocoPlanner.Planning;

/// <summary>What a change to the month would add to a plan. A negative figure is a saving.</summary>
/// <param name="ChangedOrders">The orders whose locomotives would come from other work.</param>
public sealed record Consequence(int Uncovered, int Locomotives, decimal LightKm, int ChangedOrders);

/// <summary>A locomotive that can take an order.</summary>
/// <param name="Displaced">Its own orders that would go to other locomotives.</param>
public sealed record MoveOffer(string Locomotive, string Type, Consequence Cost, IReadOnlyList<string> Displaced)
{
    /// <summary>As <see cref="PlanChanges.OnOtherLocomotives"/>.</summary>
    public int OnOtherLocomotives { get; init; }
}

/// <summary>The answer to "Can we take this order?"</summary>
/// <param name="Possible">It can be hauled without leaving more orders uncovered.</param>
/// <param name="Locomotives">Those that would haul it.</param>
/// <param name="Answer">The same in a sentence.</param>
public sealed record Quote(bool Possible, Consequence Cost, IReadOnlyList<string> Locomotives, Message Answer)
{
    /// <summary>As <see cref="PlanChanges.OnOtherLocomotives"/>.</summary>
    public int OnOtherLocomotives { get; init; }
}
