namespace LocoPlanner.Planning;

/// <summary>Sees to the rows that name something which an edit has taken out of a month.</summary>
internal static class Leftovers
{
    public static Month Settle(Month before, Month after)
    {
        var services = Gone(before, after, month => month.Network.Services.Select(service => service.Name));
        var network = WithNamesKept(WithoutServices(after.Network, services), before, after);
        after = after with { Network = network };

        var depots = Gone(before, after, month => month.Network.Depots.Select(depot => depot.Station));
        var types = after.Fleet.DistinctBy(each => each.Id).ToDictionary(each => each.Id, each => each.Type);
        var history = after.History.Where(last => types.ContainsKey(last.Locomotive));
        var visits = after.FixedVisits.Where(visit => Exists(visit.Locomotive) && !depots.Contains(visit.Station));
        return after with
        {
            Fleet = depots.Count == 0 ? after.Fleet : [.. after.Fleet.Select(WithoutLostHome)],
            Outages = [.. after.Outages.Where(outage => Exists(outage.Locomotive))],
            Assignments = [.. after.Assignments.Where(assignment => Exists(assignment.Locomotive))],
            LightRunTimes = [.. after.LightRunTimes.Where(time => time.Order is not null || Exists(time.Locomotive))],
            History = [.. history.Where(last => IsNeeded(last.Locomotive, last.Service))],
            FixedVisits = [.. visits.Where(visit => IsNeeded(visit.Locomotive, visit.Service))],
            Closures = [.. after.Closures.Where(closure => !depots.Contains(closure.Station))],
        };

        // With no fleet, the names are those of a plan.
        bool Exists(string locomotive) => types.Count == 0 || types.ContainsKey(locomotive);

        // A service that the month never had is left for its check to refuse.
        bool IsNeeded(string locomotive, string name) =>
            network.Services.FirstOrDefault(service => service.Name == name) is { } service
                ? !types.TryGetValue(locomotive, out string? type) || service.IsFor(type)
                : !services.Contains(name);

        Locomotive WithoutLostHome(Locomotive locomotive) =>
            locomotive.Home is { } home && depots.Contains(home) ? locomotive with { Home = null } : locomotive;
    }

    public static IEnumerable<string> TypesOf(Month month) =>
        month
            .AnyType()
            .Concat(month.Fleet.Select(locomotive => locomotive.Type))
            .Concat(month.Network.Types.Select(type => type.Name));

    public static IEnumerable<string> StationsOf(Month month) =>
        month
            .Orders.SelectMany(order => new[] { order.From, order.To })
            .Concat(month.Network.Links.SelectMany(link => new[] { link.From, link.To }))
            .Concat(month.Network.Stations.Select(station => station.Id));

    /// <summary>
    /// Services and depots outlast a month, so a type or a station that they name is listed when its last order or
    /// locomotive goes. An unlisted type may use every link, and so may a diesel.
    /// </summary>
    public static RailNetwork WithNamesKept(RailNetwork network, Month before, Month after)
    {
        if (network is { Services: [], Depots: [] })
        {
            return network;
        }

        var named = network
            .Services.SelectMany(each => each.Types)
            .Concat(network.Depots.SelectMany(each => each.Types));
        string[] types = [.. named.Intersect(Gone(before, after, TypesOf))];
        string[] stations = [.. network.Depots.Select(each => each.Station).Intersect(Gone(before, after, StationsOf))];
        return types.Length + stations.Length == 0
            ? network
            : network with
            {
                Types = [.. network.Types, .. types.Select(Listed)],
                Stations = [.. network.Stations, .. stations.Select(id => new Station(id))],
            };

        LocomotiveType Listed(string name) =>
            before.Network.Types.FirstOrDefault(type => type.Name == name) ?? new LocomotiveType(name, Electric: false);
    }

    /// <summary>A depot that is left with no service goes too, as an empty list would mean all.</summary>
    private static RailNetwork WithoutServices(RailNetwork network, HashSet<string> gone)
    {
        if (gone.Count == 0)
        {
            return network;
        }

        var depots = network.Depots.Where(depot =>
            depot.Services.Count == 0 ? network.Services.Count > 0 : !gone.IsSupersetOf(depot.Services)
        );
        return network with
        {
            Services = [.. network.Services.Select(each => each with { Includes = [.. each.Includes.Except(gone)] })],
            Depots = [.. depots.Select(depot => depot with { Services = [.. depot.Services.Except(gone)] })],
        };
    }

    private static HashSet<string> Gone(Month before, Month after, Func<Month, IEnumerable<string>> namesOf) =>
        [.. namesOf(before).Except(namesOf(after))];
}
