namespace LocoPlanner.Planning;

/// <summary>Changes to any number of orders at once: to all of them, or to none.</summary>
/// <inheritdoc cref="MonthEdits" path="/remarks"/>
public static class OrderEdits
{
    private const int MostLocos = 10;
    private const int MostTypes = 200;

    /// <param name="minutes">Negative brings the trains forward.</param>
    /// <param name="timeZone">Makes the delay a true duration across a change of the clocks.</param>
    /// <param name="arrivalOnly">For trains that left on time and are late on their way.</param>
    public static Month Delay(
        Month month,
        IReadOnlyCollection<string> orderIds,
        int minutes,
        string? timeZone = null,
        bool arrivalOnly = false
    )
    {
        new PlanSettings { TimeZone = timeZone }.Validate();
        var orders = Find(month, orderIds);
        if (minutes is < -MonthEdits.MostDelayMinutes or > MonthEdits.MostDelayMinutes)
        {
            throw new BadInputException(
                Message.Of($"A delay can be at most {MonthEdits.MostDelayMinutes} minutes, not {minutes}.")
            );
        }

        var clock = new Clock(timeZone);
        return Replace(month, orders.ConvertAll(Delayed));

        Order Delayed(Order order) =>
            order with
            {
                Departure = arrivalOnly ? order.Departure : Later(order.Departure),
                Arrival = Later(order.Arrival),
            };

        // The offset is written only where it was, or where a change of the clocks calls for it.
        WallTime Later(WallTime time)
        {
            if (timeZone is null || clock.Read(time) is not [var moment, ..])
            {
                return new WallTime(time.Local.AddMinutes(minutes), time.OffsetMinutes);
            }

            var shown = clock.Show(moment + minutes);
            var plain = new WallTime(shown.Local);
            return time.OffsetMinutes is null && clock.Read(plain).Count == 1 ? plain : shown;
        }
    }

    /// <summary>The rulings that name the orders go with them.</summary>
    public static Month Cancel(Month month, IReadOnlyCollection<string> orderIds)
    {
        var gone = Find(month, orderIds).Select(order => order.Id).ToHashSet();
        if (gone.Count == month.Orders.Count)
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    {month.Orders[^1].Id} is the last order, and a month needs at least one.
                    Add another first, or delete the month.
                    """
                )
            );
        }

        var rest = month with { Orders = [.. month.Orders.Where(order => !gone.Contains(order.Id))] };
        var connections = month.Connections.Where(each => !gone.Contains(each.Before) && !gone.Contains(each.After));
        return Settled(
            month,
            rest with
            {
                Connections = [.. connections],
                Assignments = [.. month.Assignments.Where(each => !gone.Contains(each.Order))],
                LightRunTimes =
                [
                    .. month.LightRunTimes.Where(each => each.Order is null || !gone.Contains(each.Order)),
                ],
            }
        );
    }

    /// <summary>They come last. One whose number already runs on another day gets its date in its id.</summary>
    /// <exception cref="BadInputException">It names the file and row of every order that is refused.</exception>
    public static Month Add(Month month, IReadOnlyList<Order> orders)
    {
        var names = new TypedNames(month);
        var byNumber = month
            .Orders.GroupBy(order => OrderIdentity.NumberOf(order.Id))
            .ToDictionary(same => same.Key, same => same.ToList());
        List<Order> all = [.. month.Orders];
        List<Problem> problems = [];
        foreach (var typed in orders)
        {
            try
            {
                var order = Valid(names, typed);
                string number = OrderIdentity.NumberOf(order.Id);
                byNumber.TryAdd(number, []);
                all.Add(order with { Id = IdAmong(byNumber[number], order), File = null, Row = null });
                byNumber[number].Add(all[^1]);
            }
            catch (BadInputException refusal)
            {
                problems.AddRange(refusal.Problems.Select(each => each with { File = typed.File, Row = typed.Row }));
            }
        }

        BadInputException.ThrowIfAny(problems);
        return Settled(month, month with { Orders = all });
    }

    /// <summary>Puts each order in the place of the one with its id.</summary>
    internal static Month Replace(Month month, IReadOnlyList<Order> orders)
    {
        _ = Find(month, orders.Select(order => order.Id));
        var names = new TypedNames(month);

        // Its day may have made an id longer than one that is typed may be.
        var byId = orders.ToDictionary(
            order => order.Id,
            order => Valid(names, order with { Id = OrderIdentity.NumberOf(order.Id) }) with { Id = order.Id }
        );
        var replaced = month.Orders.Select(order => byId.GetValueOrDefault(order.Id, order));
        return Settled(month, month with { Orders = [.. replaced] });
    }

    private static Month Settled(Month before, Month after) =>
        TypedNames.WithStationWarnings(
            before,
            after with
            {
                Network = Leftovers.WithNamesKept(after.Network, before, after),
            }
        );

    private static List<Order> Find(Month month, IEnumerable<string> ids)
    {
        var wanted = ids.ToHashSet();
        List<Order> found = [.. month.Orders.Where(order => wanted.Remove(order.Id))];

        // Asking for one that is missing gives the reason.
        return [.. found, .. wanted.Select(id => MonthEdits.Find(month, id))];
    }

    private static string IdAmong(List<Order> namesakes, Order order)
    {
        string number = OrderIdentity.NumberOf(order.Id);
        bool needsDay = namesakes.Count > 0 && number == order.Id;
        string id = needsDay ? OrderIdentity.Dated(number, order.Departure) : order.Id;
        var same = namesakes.Find(each => each.Id == id)
            ?? namesakes.Find(each => each.Id == number && each.Departure.Local.Date == order.Departure.Local.Date);
        return same is null
            ? id
            : throw new BadInputException(
                Message.Of(
                    $"""
                    There is already an order {same.Id}, which departs at {same.Departure}.
                    A train number can run only once a day.
                    """
                )
            );
    }

    private static Order Valid(TypedNames names, Order typed)
    {
        var order = names.Of(typed);
        MonthEdits.RequireYear(order.Departure);
        MonthEdits.RequireYear(order.Arrival);
        BadInputException.ThrowIfAny([
            .. Faults(order).Select(fault => new Problem(fault.Cause, Column: fault.Column)),
            .. MonthFaults.OfShifts(order with { File = null, Row = null }),
        ]);
        return order;
    }

    private static IEnumerable<(string Column, Message Cause)> Faults(Order order)
    {
        (bool Holds, string Column, Message Cause)[] faults =
        [
            (string.IsNullOrWhiteSpace(order.Id), "order_id", Message.Of($"The order needs an id.")),
            (string.IsNullOrWhiteSpace(order.From), "from", Message.Of($"The order needs a station to leave from.")),
            (string.IsNullOrWhiteSpace(order.To), "to", Message.Of($"The order needs a station to go to.")),
            (order.Types.Count > MostTypes, "types", Message.Of($"An order can allow at most {MostTypes} types.")),
            (
                order.Arrival.MinutesSince(order.Departure) <= 0,
                "arrival",
                Message.Of($"The arrival, {order.Arrival}, is not after the departure, {order.Departure}.")
            ),
            (
                order.Locos is < 1 or > MostLocos,
                "locos",
                Message.Of($"An order is hauled by between 1 and {MostLocos} locomotives, not {order.Locos}.")
            ),
            (
                order.Types.Any(string.IsNullOrWhiteSpace) || order.Types.Distinct().Count() < order.Types.Count,
                "types",
                Message.Of($"Name each allowed type once, and leave none blank.")
            ),
        ];
        return faults.Where(fault => fault.Holds).Select(fault => (fault.Column, fault.Cause));
    }
}
