namespace LocoPlanner.Planning;

/// <summary>Prices a re-plan's changed orders for a flow, which sees only one locomotive at a time.</summary>
/// <remarks>
/// An order of the base plan costs one change, and each locomotive that comes to it as before earns part of that back.
/// With one locomotive to each train and none in tow, that is exact. Otherwise there are two ways. For a bound, each of
/// n locomotives earns 1/n, and a further one in tow is free. For a good plan, each earns all, and a new tow costs one.
/// </remarks>
internal sealed class ChangePricing
{
    private readonly BasePlan? basePlan;

    public ChangePricing(RosterProblem problem, IReadOnlyList<Demand> demands, bool forBound)
    {
        basePlan = problem.CountsChanges ? problem.BasePlan : null;
        IsExact = basePlan is null || demands.All(IsSimple);
        IsBound = forBound || IsExact;
        PerOrder = forBound && !IsExact ? Shares.For(demands.Select(demand => Parts(demand.Train))) : 1;
    }

    public bool IsExact { get; }

    /// <summary>Whether no duties change fewer orders than they are priced at.</summary>
    public bool IsBound { get; }

    /// <summary>The shares of one changed order.</summary>
    public long PerOrder { get; }

    /// <summary>What a train costs before anything is earned.</summary>
    public long OfTrain(Demand demand)
    {
        bool hadLocomotives = basePlan?.CrewOf(demand.Train).Count > 0;
        return (demand.IsChanged ?? hadLocomotives) ? PerOrder : 0;
    }

    /// <summary>What one connection of the base plan earns. Rounding up keeps a bound true.</summary>
    public long OfKept(Demand demand) =>
        demand.IsChanged is null ? (PerOrder + Parts(demand.Train) - 1) / Parts(demand.Train) : 0;

    /// <summary>What one locomotive on a train costs, wherever it comes from.</summary>
    public long OfPlace(Demand demand, LegKind kind)
    {
        var train = demand.Train;
        if (basePlan is null || demand.IsChanged is not null)
        {
            return 0;
        }

        if (kind == LegKind.Tow)
        {
            return !IsBound && basePlan.CanStay(train) && Parts(train) == train.Locos ? 1 : 0;
        }

        return !basePlan.LeftUncovered(train) ? 0
            : IsBound ? PerOrder / train.Locos
            : 1;
    }

    private bool IsSimple(Demand demand) =>
        !basePlan!.Knows(demand.Train) || (demand is { Tow: 0, Train.Locos: 1 } && Parts(demand.Train) == 1);

    private int Parts(Train train) => basePlan!.CrewOf(train).Count is var count and > 0 ? count : train.Locos;
}
