namespace LocoPlanner.Planning;

/// <summary>Relates one revision of a month to the next.</summary>
public static class MonthRevisions
{
    /// <summary>
    /// The revision that a changed file makes.
    /// Its orders keep their ids, and what the planner has ruled stays where it still applies.
    /// </summary>
    /// <remarks>
    /// Any table but the orders that the upload lacks is taken from the previous revision.
    /// </remarks>
    public static Month Succeed(Month previous, Month uploaded)
    {
        var month = Renamed(uploaded, [.. previous.Orders.Select(order => (order.Id, (WallTime?)order.Departure))]);
        var ids = month.Orders.Select(order => order.Id).ToHashSet();
        var (old, network) = (previous.Network, month.Network);
        month = month with
        {
            Network = new RailNetwork
            {
                Links = Either(network.Links, old.Links),
                Stations = Either(network.Stations, old.Stations),
                Types = Either(network.Types, old.Types),
                Services = Revised(network.Services, old.Services, each => each.File, each => NameText.Key(each.Name)),
                Depots = network.Depots.Count == 0 ? old.Depots : [.. network.Depots, .. StayingDepots(old, network)],
            },
            History = Revised(
                month.History,
                previous.History,
                each => each.File,
                each => (each.Locomotive, each.Service)
            ),
            FixedVisits = Revised(
                month.FixedVisits,
                previous.FixedVisits,
                each => each.File,
                each => (each.Locomotive, each.Start)
            ),
            Closures = Revised(month.Closures, previous.Closures, each => each.File, each => (each.Station, each.Day)),
            LightRunTimes = Either(
                month.LightRunTimes,
                [.. previous.LightRunTimes.Where(time => time.Order is null || ids.Contains(time.Order))]
            ),
            Connections = Either(
                month.Connections,
                [.. previous.Connections.Where(choice => ids.Contains(choice.Before) && ids.Contains(choice.After))]
            ),
            Outages = Revised(month.Outages, previous.Outages, each => each.File, each => (each.Locomotive, each.From)),
            Assignments =
            [
                .. month.Assignments,
                .. StayingAssignments(previous, month).Where(each => ids.Contains(each.Order)),
            ],
        };
        return Leftovers.Settle(
            previous,
            month with
            {
                Fleet = Either(WithHomes(month.Fleet, previous.Fleet), previous.Fleet),
            }
        );
    }

    /// <summary>
    /// The month with its orders known as a plan knows them, for a re-plan that has no earlier revision behind it.
    /// </summary>
    public static Month KeepIdentities(Month month, Plan basePlan)
    {
        var clock = new Clock(basePlan.Settings.TimeZone);
        var worked = basePlan
            .Rosters.SelectMany(roster => roster.Legs)
            .Where(leg => leg.WorksOrder)
            .Select(leg => (Id: leg.Order!, (WallTime?)clock.Show(leg.Departure)));
        return Renamed(
            month,
            [
                .. worked
                    .Concat(basePlan.Uncovered.Select(entry => (Id: entry.Order, (WallTime?)null)))
                    .DistinctBy(order => order.Id),
            ]
        );
    }

    public static MonthDifference Difference(Month before, Month after)
    {
        var old = before.Orders.ToDictionary(order => order.Id);
        var edits = after
            .Orders.Where(order => old.ContainsKey(order.Id))
            .Select(order => new OrderEdit(old[order.Id], order, [.. Differences(old[order.Id], order)]));
        return new MonthDifference(
            [.. after.Orders.Where(order => !old.ContainsKey(order.Id))],
            [.. before.Orders.ExceptBy(after.Orders.Select(order => order.Id), order => order.Id)],
            [.. edits.Where(edit => edit.Differences.Count > 0)],
            [
                .. FleetDifferences(before, after),
                .. RulingDifferences(before, after),
                .. NetworkDifferences(before.Network, after.Network),
                .. ServiceDifferences.Between(before, after),
            ]
        );
    }

    /// <summary>
    /// An uploaded table replaces the one before. Rows entered by hand stay beside it, unless it has their key.
    /// </summary>
    private static IReadOnlyList<T> Revised<T, TKey>(
        IReadOnlyList<T> uploaded,
        IReadOnlyList<T> previous,
        Func<T, string?> fileOf,
        Func<T, TKey> keyOf
    )
    {
        var keys = uploaded.Select(keyOf).ToHashSet();
        var staying = previous.Where(row => fileOf(row) is null && !keys.Contains(keyOf(row)));
        return uploaded.Count == 0 ? previous : [.. uploaded, .. staying];
    }

    /// <summary>Those entered by hand, unless the upload offers one of their services at their station.</summary>
    private static IEnumerable<Depot> StayingDepots(RailNetwork previous, RailNetwork uploaded)
    {
        return previous.Depots.Where(depot => depot.File is null && !uploaded.Depots.Any(other => Vie(depot, other)));

        static bool Vie(Depot one, Depot other) =>
            one.Station == other.Station
            && (one.Services.Count == 0 || other.Services.Count == 0 || one.Services.Intersect(other.Services).Any());
    }

    /// <summary>A fleet that names no homes leaves them as they were.</summary>
    private static IReadOnlyList<Locomotive> WithHomes(
        IReadOnlyList<Locomotive> uploaded,
        IReadOnlyList<Locomotive> previous
    )
    {
        var homes = previous.ToLookup(locomotive => locomotive.Id, locomotive => locomotive.Home);
        return uploaded.Any(locomotive => locomotive.Home is not null)
            ? uploaded
            : [.. uploaded.Select(locomotive => locomotive with { Home = homes[locomotive.Id].FirstOrDefault() })];
    }

    /// <summary>Those entered by hand, unless the upload assigns the order itself.</summary>
    private static IEnumerable<Assignment> StayingAssignments(Month previous, Month uploaded) =>
        previous
            .Assignments.Where(each => each.File is null)
            .ExceptBy(uploaded.Assignments.Select(each => each.Order), each => each.Order);

    private static IReadOnlyList<T> Either<T>(IReadOnlyList<T> uploaded, IReadOnlyList<T> previous) =>
        uploaded.Count > 0 ? uploaded : previous;

    private static Month Renamed(Month month, IReadOnlyList<(string Id, WallTime? Departure)> known)
    {
        var ids = OrderMatching.Match(known, month.Orders);
        return month with
        {
            Orders = [.. month.Orders.Select(order => order with { Id = ids[order.Id] })],
            Connections =
            [
                .. month.Connections.Select(choice =>
                    choice with
                    {
                        Before = Known(choice.Before),
                        After = Known(choice.After),
                    }
                ),
            ],
            Assignments =
            [
                .. month.Assignments.Select(assignment => assignment with { Order = Known(assignment.Order) }),
            ],
            LightRunTimes =
            [
                .. month.LightRunTimes.Select(time => time.Order is { } id ? time with { Order = Known(id) } : time),
            ],
        };

        string Known(string id) => ids.GetValueOrDefault(id, id);
    }

    private static IEnumerable<Message> Differences(Order old, Order order)
    {
        if (order.Departure.MinutesSince(old.Departure) != 0)
        {
            yield return Message.Of($"It departs at {order.Departure} instead of {old.Departure}.");
        }

        if (order.Arrival.MinutesSince(old.Arrival) != 0)
        {
            yield return Message.Of($"It arrives at {order.Arrival} instead of {old.Arrival}.");
        }

        if ((order.From, order.To) != (old.From, old.To))
        {
            yield return Message.Of($"It runs from {order.From} to {order.To} instead of from {old.From} to {old.To}.");
        }

        if (!order.Types.SequenceEqual(old.Types))
        {
            yield return order.Types.Count == 0
                ? Message.Of($"It now allows any type.")
                : Message.Of($"It now allows these types: {string.Join(", ", order.Types)}.");
        }

        if (order.Locos != old.Locos)
        {
            yield return Message.Of($"It needs {order.Locos:# locomotive|# locomotives} instead of {old.Locos}.");
        }

        if ((order.EarlierMinutes, order.LaterMinutes) != (old.EarlierMinutes, old.LaterMinutes))
        {
            yield return Message.Of($"How much earlier or later it may leave has changed.");
        }

        if (order.Length != old.Length)
        {
            yield return order.Length is { } length
                ? Message.Of($"It is now {length.Km} km long.")
                : Message.Of($"Its length is no longer given.");
        }

        if ((order.Notes ?? "") != (old.Notes ?? ""))
        {
            yield return Message.Of($"Its notes have changed.");
        }
    }

    private static IEnumerable<Message> FleetDifferences(Month before, Month after)
    {
        var old = before.Fleet.ToDictionary(
            locomotive => locomotive.Id,
            locomotive => locomotive with { File = null, Row = null }
        );
        var changed = after.Fleet.Where(locomotive =>
            old.GetValueOrDefault(locomotive.Id) != locomotive with { File = null, Row = null }
        );
        return
        [
            .. changed.Select(locomotive =>
                !old.TryGetValue(locomotive.Id, out var was)
                    ? Message.Of($"{locomotive.Id}, a {locomotive.Type}, joins the fleet.")
                : was.Home != locomotive.Home ? Message.Of($"{locomotive.Id} has another home depot.")
                : Message.Of($"{locomotive.Id} has another type, station or time from which it is free.")
            ),
            .. old
                .Keys.Except(after.Fleet.Select(locomotive => locomotive.Id))
                .Select(name => Message.Of($"{name} leaves the fleet.")),
            .. OutageDifferences(before, after),
        ];
    }

    private static IEnumerable<Message> OutageDifferences(Month before, Month after)
    {
        List<Outage> old = [.. before.Outages.Select(Unplaced)];
        List<Outage> now = [.. after.Outages.Select(Unplaced)];
        var lifted = old.ExceptBy(now.Select(outage => (outage.Locomotive, outage.From)), outage =>
            (outage.Locomotive, outage.From)
        );
        return now.Except(old).Select(Begun).Concat(lifted.Select(Lifted));

        static Outage Unplaced(Outage outage) => outage with { File = null, Row = null };

        static Message Begun(Outage outage) =>
            outage.Until is { } until
                ? Message.Of($"{outage.Locomotive} is out of service from {outage.From} until {until}.")
                : Message.Of($"{outage.Locomotive} is out of service from {outage.From}.");

        Message Lifted(Outage outage) =>
            now.Exists(other => other.Locomotive == outage.Locomotive)
                ? Message.Of($"The outage of {outage.Locomotive} from {outage.From} is lifted.")
                : Message.Of($"{outage.Locomotive} is no longer out of service.");
    }

    private static IEnumerable<Message> RulingDifferences(Month before, Month after)
    {
        var made = after.Connections.ExceptBy(before.Connections.Select(Ruling), Ruling);
        var lifted = before.Connections.ExceptBy(after.Connections.Select(Pair), Pair);
        var timed = after.LightRunTimes.Except(before.LightRunTimes);
        var untimed = before.LightRunTimes.Except(after.LightRunTimes);
        var given = after.Assignments.ExceptBy(before.Assignments.Select(Giving), Giving);
        var freed = before.Assignments.ExceptBy(after.Assignments.Select(each => each.Order), each => each.Order);
        return
        [
            .. made.Select(Made),
            .. lifted.Select(each =>
                Message.Of($"The ruling on the connection from {each.Before} to {each.After} is lifted.")
            ),
            .. given.Select(each => Message.Of($"{each.Order} is given to {each.Locomotive}.")),
            .. freed.Select(each => Message.Of($"{each.Order} is no longer tied to {each.Locomotive}.")),
            .. timed.Select(each =>
                Message.Of($"The light run from {each.From} to {each.To} leaves at {each.Departure}.")
            ),
            .. untimed.Select(each =>
                Message.Of($"The light run from {each.From} to {each.To} need not leave at {each.Departure}.")
            ),
        ];

        static (string, string) Pair(ConnectionChoice choice) => (choice.Before, choice.After);

        static (string, string, ConnectionRule) Ruling(ConnectionChoice choice) =>
            (choice.Before, choice.After, choice.Rule);

        static (string, string) Giving(Assignment assignment) => (assignment.Order, assignment.Locomotive);

        static Message Made(ConnectionChoice choice) =>
            choice.Rule == ConnectionRule.Keep
                ? Message.Of($"The connection from {choice.Before} to {choice.After} is kept.")
                : Message.Of($"The connection from {choice.Before} to {choice.After} is forbidden.");
    }

    private static IEnumerable<Message> NetworkDifferences(RailNetwork before, RailNetwork after)
    {
        if (!before.Links.ToHashSet().SetEquals(after.Links))
        {
            yield return Message.Of($"The links have changed.");
        }

        if (!before.Stations.ToHashSet().SetEquals(after.Stations))
        {
            yield return Message.Of($"The stations have changed.");
        }

        if (!before.Types.ToHashSet().SetEquals(after.Types))
        {
            yield return Message.Of($"The locomotive types have changed.");
        }
    }
}
