namespace LocoPlanner.App;

/// <summary>What is chosen in the diagram: a leg, an uncovered order or a locomotive.</summary>
/// <remarks>It goes by names and not by positions, so that it still holds when the plan is replaced.</remarks>
public sealed record Choice(string? Locomotive, string? Order, Moment? Start)
{
    public string Name => Order ?? Locomotive!;

    public RosterLeg? LegIn(PlanView view)
    {
        var rosters = view.Plan.Rosters.OrderBy(roster => roster.Locomotive != Locomotive);
        var legs = rosters.SelectMany(roster => roster.Legs.Select((_, index) => new RosterLeg(roster, index)));
        return Order is not null
            ? legs.FirstOrDefault(each => each.Leg.Order == Order)
            : legs.TakeWhile(each => each.Roster.Locomotive == Locomotive)
                .FirstOrDefault(each => each.Leg.Departure == Start);
    }
}
