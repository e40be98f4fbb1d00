using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>An order as an earlier revision, a plan or a roster knows it.</summary>
/// <param name="Departure">Null where only the id is given, as for an uncovered order.</param>
public sealed record KnownOrder(string Id, WallTime? Departure)
{
    public static IReadOnlyList<KnownOrder> In(Month month) =>
        [.. month.Orders.Select(order => new KnownOrder(order.Id, order.Departure))];

    public static IReadOnlyList<KnownOrder> In(Plan plan)
    {
        var clock = new Clock(plan.Settings.TimeZone);
        var legs = plan.Rosters.SelectMany(roster => roster.Legs).Where(leg => leg.WorksOrder);
        var worked = legs.Select(leg => new KnownOrder(leg.Order!, clock.Show(leg.Departure)));
        var uncovered = plan.Uncovered.Select(entry => new KnownOrder(entry.Order, null));
        return [.. worked.Concat(uncovered).DistinctBy(order => order.Id)];
    }
}
