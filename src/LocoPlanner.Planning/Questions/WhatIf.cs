namespace LocoPlanner.Planning;

/// <summary>Tries a change on a plan by planning again, and stores nothing.</summary>
/// <remarks>With no time given as now, nothing has departed yet.</remarks>
public static class WhatIf
{
    /// <summary>"Can we take this order?"</summary>
    /// <exception cref="BadInputException">The order is not valid, or the month cannot be planned.</exception>
    public static Quote Take(
        Month month,
        Plan plan,
        Order order,
        WallTime? now = null,
        CancellationToken cancellation = default
    )
    {
        month = MonthEdits.Add(month, order);
        string id = month.Orders[^1].Id;
        var settings = TradeOffs.Quick(plan.Settings);
        var tried = Planner.Replan(month, settings, plan, now ?? BeforeAll(month), cancellation: cancellation);
        var cost = PlanDifference.Cost(plan, tried, tried.Changes!);
        string[] hauling = [.. tried.Rosters.Where(Hauls).Select(roster => roster.Locomotive)];
        string[] pushedOut = [.. Uncovered(tried).Except(Uncovered(plan))];
        var answer =
            tried.Uncovered.FirstOrDefault(entry => entry.Order == id) is { } left ? Message.Of($"No. {left.Reason}")
            : cost.Uncovered > 0 ? Message.Of($"Only by leaving other orders uncovered: {Message.Some(pushedOut)}.")
            : Yes(cost);
        return new Quote(hauling.Length > 0 && cost.Uncovered <= 0, cost, hauling, answer)
        {
            OnOtherLocomotives = tried.Changes!.OnOtherLocomotives,
        };

        bool Hauls(Roster roster) => roster.Legs.Any(leg => leg.Order == id && leg.Kind == LegKind.Haul);

        static IEnumerable<string> Uncovered(Plan of) => of.Uncovered.Select(entry => entry.Order);
    }

    /// <summary>The other locomotives that can take an order, the cheapest first.</summary>
    /// <remarks>
    /// To accept one, <see cref="MonthEdits.Assign"/> it and re-plan. Every other order keeps its type here. Where many
    /// can take it, those with the fewest orders in the way are priced.
    /// </remarks>
    /// <exception cref="BadInputException">There is no such order, or it has departed.</exception>
    public static IReadOnlyList<MoveOffer> Move(
        Month month,
        Plan plan,
        string orderId,
        WallTime? now = null,
        int most = 8,
        CancellationToken cancellation = default
    ) => new MoveOffers(month, plan, orderId, now ?? BeforeAll(month)).Cheapest(most, cancellation);

    /// <summary>A "now" at which nothing has departed, not even a first light run.</summary>
    /// <remarks>With its offset it cannot fall into a skipped hour.</remarks>
    public static WallTime BeforeAll(Month month)
    {
        var first = month.Orders.Select(order => order.Departure.Local).DefaultIfEmpty(DateTime.UnixEpoch).Min();
        return new WallTime(first.AddDays(-100), 0);
    }

    private static Message Yes(Consequence cost)
    {
        var (more, km, changed) = (cost.Locomotives, Math.Abs(cost.LightKm), cost.ChangedOrders);
        return (more > 0, cost.LightKm < 0) switch
        {
            (true, false) => Message.Of(
                $"""
                Yes, with {more:# more locomotive|# more locomotives}.
                It adds {km} light km and changes {changed:# other order|# other orders}.
                """
            ),
            (true, true) => Message.Of(
                $"""
                Yes, with {more:# more locomotive|# more locomotives}.
                It saves {km} light km and changes {changed:# other order|# other orders}.
                """
            ),
            (false, false) => Message.Of(
                $"""
                Yes, with no more locomotives.
                It adds {km} light km and changes {changed:# other order|# other orders}.
                """
            ),
            (false, true) => Message.Of(
                $"""
                Yes, with no more locomotives.
                It saves {km} light km and changes {changed:# other order|# other orders}.
                """
            ),
        };
    }
}
