namespace LocoPlanner.Planning.Tests;

/// <summary>Gives locomotives rules of their own: assigned orders, and outages of every kind.</summary>
internal static class RandomRules
{
    /// <param name="names">The locomotives to choose from.</param>
    public static Month Add(Random random, Month month, IReadOnlyList<string> names, int most = 3)
    {
        for (int count = names.Count == 0 ? 0 : random.Next(most + 1); count > 0; count--)
        {
            var given = new Assignment(random.Pick([.. month.Orders]).Id, random.Pick([.. names]));
            month = month with { Assignments = [.. month.Assignments.Where(each => each.Order != given.Order), given] };
        }

        for (int count = names.Count == 0 ? 0 : random.Next(most + 1); count > 0; count--)
        {
            month = MonthEdits.AddOutage(month, Outage(random, month, random.Pick([.. names])));
        }

        return month;
    }

    /// <summary>With no fleet, assigns some orders of one type to a new name, which may have an outage.</summary>
    public static Month AddNewName(Random random, Month month)
    {
        var orders = month.Orders.Where(order => order.Types is ["E"] && random.Next(3) == 0).ToList();
        month = month with { Assignments = [.. orders.Select(order => new Assignment(order.Id, "Own"))] };
        return orders.Count > 0 && random.Next(2) == 0
            ? MonthEdits.AddOutage(month, Outage(random, month, "Own"))
            : month;
    }

    public static WallTime AnyTime(Random random, Month month) =>
        new(random.Pick([.. month.Orders]).Departure.Local.AddMinutes(15 * random.Next(-12, 8)));

    private static Outage Outage(Random random, Month month, string name)
    {
        var from = AnyTime(random, month);
        return new Outage(name, from)
        {
            Until = random.Next(4) == 0 ? null : new WallTime(from.Local.AddMinutes(15 * random.Next(1, 16))),
            Station = random.Next(2) == 0 ? null : random.Pick(RandomMonths.Stations),
        };
    }
}
