namespace LocoPlanner.Planning;

/// <summary>What is wrong with a month's services, depots and history, under any settings.</summary>
internal sealed class ServiceFaults
{
    public const int MostVisitMinutes = 60 * 24 * 60;

    private readonly Month month;
    private readonly ILookup<string, Service> services;
    private readonly Dictionary<string, Locomotive> fleet = [];
    private readonly HashSet<string> stations;

    /// <summary>Those that the orders or the fleet name.</summary>
    private readonly string[] typesInUse;
    private readonly HashSet<string> types;

    private ServiceFaults(Month month)
    {
        this.month = month;
        services = month.Network.Services.ToLookup(service => service.Name);
        foreach (var locomotive in month.Fleet)
        {
            fleet.TryAdd(locomotive.Id, locomotive);
        }

        typesInUse = [.. month.AnyType().Union(month.Fleet.Select(locomotive => locomotive.Type))];
        types = [.. typesInUse, .. month.Network.Types.Select(type => type.Name)];
        stations =
        [
            .. month.Network.Stations.Select(station => station.Id),
            .. month.Network.Links.SelectMany(link => new[] { link.From, link.To }),
            .. month.Orders.SelectMany(order => new[] { order.From, order.To }),
        ];
    }

    private IReadOnlyList<Depot> Depots => month.Network.Depots;

    public static IEnumerable<Problem> Of(Month month)
    {
        if (month is { Network: { Services: [], Depots: [] }, History: [], FixedVisits: [] })
        {
            return [];
        }

        var faults = new ServiceFaults(month);
        return
        [
            .. month.Network.Services.SelectMany(each => At(each.File, each.Row, faults.Of(each))),
            .. month.Network.Depots.SelectMany((each, index) => At(each.File, each.Row, faults.Of(each, index))),
            .. month.Fleet.SelectMany(each => At(each.File, each.Row, faults.Of(each))),
            .. faults.OfHistory(),
            .. month.FixedVisits.SelectMany(each => At(each.File, each.Row, faults.Of(each))),
            .. month.Closures.SelectMany(each => At(each.File, each.Row, faults.NoDepotAt(each.Station, "station"))),
        ];
    }

    private static IEnumerable<Problem> At(string? file, int? row, IEnumerable<Fault> faults) =>
        faults.Select(fault => new Problem(fault.Cause, file, row, fault.Column));

    /// <summary>Each opening period in minutes of the week, with the next week's first day.</summary>
    private static IEnumerable<(double From, double To)> Periods(Depot depot)
    {
        const int Day = 24 * 60;
        double opens = depot.Opens.ToTimeSpan().TotalMinutes;
        double closes = depot.Closes.ToTimeSpan().TotalMinutes + (depot.Closes <= depot.Opens ? Day : 0);
        var days = Enumerable.Range(0, 8).Where(day => depot.OpensOn((DayOfWeek)(day % 7)));
        return days.Select(day => ((day * Day) + opens, (day * Day) + closes));
    }

    private static bool AreOpenTogether(Depot one, Depot other) =>
        Periods(one).Any(first => Periods(other).Any(second => first.From < second.To && second.From < first.To));

    private IEnumerable<Fault> Of(Service service)
    {
        string name = service.Name;
        if (string.IsNullOrWhiteSpace(name))
        {
            yield return new("service", Message.Of($"A service needs a name."));
        }
        else if (!ReferenceEquals(services[name].First(), service))
        {
            yield return new("service", Message.Of($"There is more than one service named {name}."));
        }

        if (service.Minutes is < 1 or > MostVisitMinutes)
        {
            var cause = Message.Of($"A visit for {name} must take between 1 and {MostVisitMinutes} minutes.");
            yield return new("minutes", cause);
        }

        if (service is { EveryMinutes: null, EveryDistance: null })
        {
            yield return new(null, Message.Of($"The service {name} has no limit. Give its hours, its km or both."));
        }
        else if (service is { EveryMinutes: <= 0 } or { EveryDistance.Metres: 0 })
        {
            yield return new(null, Message.Of($"The limits of the service {name} must be more than zero."));
        }

        foreach (var fault in UnknownTypes(service.Types).Concat(UnknownServices(service.Includes, "includes")))
        {
            yield return fault;
        }

        if (CircleFrom([name], []) is { } circle)
        {
            var cause = Message.Of($"These services include each other in a circle: {string.Join(" → ", circle)}.");
            yield return new("includes", cause);
        }

        string[] unserved = [.. typesInUse.Where(type => service.IsFor(type) && !IsOffered(service, type, null))];
        if (unserved.Length > 0)
        {
            yield return new(null, Message.Of($"No depot offers {name} for {Message.Some(unserved)}."));
        }
    }

    private IEnumerable<Fault> Of(Depot depot, int index)
    {
        if (!stations.Contains(depot.Station))
        {
            var cause = Message.Of($"There is a depot at {depot.Station}, but no link or order has that station.");
            yield return new("station", cause);
        }

        if (depot.Places < 1)
        {
            yield return new("places", Message.Of($"A depot needs at least one place. Blank is any number."));
        }

        foreach (var fault in UnknownServices(depot.Services, "services").Concat(UnknownTypes(depot.Types)))
        {
            yield return fault;
        }

        var shared =
            from earlier in Depots.Take(index)
            where earlier.Station == depot.Station && AreOpenTogether(earlier, depot)
            from service in month.Network.Services
            from type in types
            where service.IsFor(type) && earlier.Offers(service.Name, type) && depot.Offers(service.Name, type)
            select Message.Of(
                $"""
                An earlier row also offers {service.Name} for {type} at {depot.Station} in these hours.
                Make one row of the two, with the places of both.
                """
            );
        if (shared.FirstOrDefault() is { } overlap)
        {
            yield return new(null, overlap);
        }
    }

    private IEnumerable<Fault> Of(Locomotive locomotive)
    {
        var (id, type, home) = (locomotive.Id, locomotive.Type, locomotive.Home);
        if (home is null || services.Count == 0)
        {
            return [];
        }

        var lacking = month.Network.Services.Where(each =>
            each.IsFor(type) && IsOffered(each, type, null) && !IsOffered(each, type, home)
        );
        var faults = lacking.Select(each => new Fault(
            "home",
            Message.Of($"{id} may have {each.Name} only at its home, and {home} does not offer it for {type}.")
        ));
        return NoDepotAt(home, "home").Concat(faults).Take(1);
    }

    private IEnumerable<Problem> OfHistory()
    {
        var seen = new HashSet<(string, string)>();
        var start = month.Orders.MinBy(order => order.Departure.Local)?.Departure;
        return [.. month.History.SelectMany(each => At(each.File, each.Row, Faults(each)))];

        IEnumerable<Fault> Faults(LastService last)
        {
            if (!fleet.TryGetValue(last.Locomotive, out var locomotive))
            {
                yield return new("loco_id", Message.Of($"{last.Locomotive} has a history, but is not in the fleet."));
            }

            foreach (var fault in UnknownServices([last.Service], "service"))
            {
                yield return fault;
            }

            if (!seen.Add((last.Locomotive, last.Service)))
            {
                yield return new(null, Message.Of($"{last.Locomotive} has more than one last {last.Service}."));
            }

            // Last month's work may reach into this one, and the locomotive is then free only later.
            bool isBeforeFree = locomotive?.AvailableFrom is { } free && last.DoneAt?.MinutesSince(free) <= 0;
            if (start is { } first && last.DoneAt?.MinutesSince(first) > 0 && !isBeforeFree)
            {
                var cause = Message.Of(
                    $"""
                    The last {last.Service} of {last.Locomotive}, at {last.DoneAt}, lies in the future:
                    the history is that of the month's first departure, at {first}.
                    """
                );
                yield return new("done_at", cause);
            }
        }
    }

    private IEnumerable<Fault> Of(FixedVisit visit)
    {
        if (fleet.Count > 0 && !fleet.ContainsKey(visit.Locomotive))
        {
            return [new("loco_id", Message.Of($"{visit.Locomotive} has a fixed visit, but is not in the fleet."))];
        }

        return UnknownServices([visit.Service], "service").Concat(NoDepotAt(visit.Station, "station"));
    }

    private IEnumerable<Fault> NoDepotAt(string station, string column) =>
        Depots.Any(depot => depot.Station == station) ? [] : [new(column, Message.Of($"{station} has no depot."))];

    private IEnumerable<Fault> UnknownServices(IEnumerable<string> names, string column) =>
        names
            .Where(name => !services.Contains(name))
            .Select(name => new Fault(column, Message.Of($"{name} is not among the services.")));

    private IEnumerable<Fault> UnknownTypes(IEnumerable<string> names) =>
        names
            .Where(name => !types.Contains(name))
            .Select(name => new Fault(
                "types",
                Message.Of($"The type {name} is in no order, and neither in the fleet nor among the types.")
            ));

    /// <summary>A larger service that includes it will do as well.</summary>
    private bool IsOffered(Service service, string type, string? home) =>
        month.Network.Services.Any(doing =>
            doing.IsFor(type) && doing.Resets(service) && Depots.Any(depot => doing.IsDoneAt(depot, type, home))
        );

    /// <summary>A way from the last of a path's services back to its first.</summary>
    private string[]? CircleFrom(string[] path, HashSet<string> seen) =>
        services[path[^1]]
            .SelectMany(service => service.Includes)
            .Where(seen.Add)
            .Select(next => next == path[0] ? [.. path, next] : CircleFrom([.. path, next], seen))
            .FirstOrDefault(circle => circle is not null);

    private sealed record Fault(string? Column, Message Cause);
}
