namespace LocoPlanner.Planning;

/// <summary>
/// What is wrong with a month under any settings, whether it was read from files or put together by edits.
/// </summary>
internal static class MonthFaults
{
    public static IEnumerable<Problem> Of(Month month) =>
        OfOrders(month.Orders)
            .Concat(OfFleet(month.Fleet))
            .Concat(OfOutages(month.Outages))
            .Concat(ServiceFaults.Of(month));

    public static IEnumerable<Problem> OfOutages(IEnumerable<Outage> outages)
    {
        foreach (var outage in outages.Where(outage => outage.Until?.MinutesSince(outage.From) <= 0))
        {
            var cause = Message.Of($"The outage of {outage.Locomotive} must end after it begins, at {outage.From}.");
            yield return new Problem(cause, outage.File, outage.Row, "until");
        }
    }

    public static IEnumerable<Problem> OfFleet(IReadOnlyList<Locomotive> fleet)
    {
        var seen = new HashSet<string>();
        foreach (var locomotive in fleet)
        {
            if (string.IsNullOrWhiteSpace(locomotive.Id) || string.IsNullOrWhiteSpace(locomotive.Type))
            {
                yield return new Problem(
                    Message.Of($"A locomotive needs a name and a type."),
                    locomotive.File,
                    locomotive.Row
                );
            }
            else if (!seen.Add(locomotive.Id))
            {
                yield return new Problem(
                    Message.Of($"The fleet has more than one locomotive named {locomotive.Id}."),
                    locomotive.File,
                    locomotive.Row
                );
            }
        }
    }

    public static IEnumerable<Problem> OfShifts(Order order)
    {
        if ((order.EarlierMinutes ?? order.LaterMinutes) is null)
        {
            return [];
        }

        (string Column, int? Minutes)[] limits = [("earlier", order.EarlierMinutes), ("later", order.LaterMinutes)];
        return limits
            .Where(limit => limit.Minutes is < 0 or > PlanSettings.MostShiftMinutes)
            .Select(limit => new Problem(OutOfRange(limit.Minutes), order.File, order.Row, limit.Column));

        Message OutOfRange(int? minutes) =>
            Message.Of(
                $"Order {order.Id} may be shifted by 0 to {PlanSettings.MostShiftMinutes} minutes, not {minutes}."
            );
    }

    private static IEnumerable<Problem> OfOrders(IReadOnlyList<Order> orders)
    {
        var seen = new HashSet<string>(orders.Count);
        foreach (var order in orders)
        {
            if (!seen.Add(order.Id))
            {
                yield return new Problem(
                    Message.Of($"There is more than one order {order.Id}."),
                    order.File,
                    order.Row
                );
            }

            foreach (var problem in OfShifts(order))
            {
                yield return problem;
            }

            if (order.Locos < 1)
            {
                yield return new Problem(
                    Message.Of($"Order {order.Id} must be hauled by at least one locomotive."),
                    order.File,
                    order.Row
                );
            }
        }
    }
}
