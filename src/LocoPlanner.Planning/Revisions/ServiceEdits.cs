namespace LocoPlanner.Planning;

/// <summary>
/// Changes to a month's services and depots. What names one that is renamed or removed follows it.
/// Each returns a new month, or throws a <see cref="BadInputException"/> that says why not.
/// </summary>
public static class ServiceEdits
{
    /// <param name="old">The one that it replaces, or null if it is new.</param>
    /// <param name="station">Where it is done. A depot is opened there, unless one offers it already.</param>
    public static Month SetService(Month month, Service? old, Service service, string? station = null)
    {
        var names = new TypedNames(month);
        service = names.Of(service);
        var services = Rows.With(month.Network.Services, old, service);
        if (services.Count(each => NameText.Key(each.Name) == NameText.Key(service.Name)) > 1)
        {
            throw new BadInputException(Message.Of($"There is more than one service named {service.Name}."));
        }

        var edited = month with { Network = month.Network with { Services = services } };
        edited = old is null ? edited : Renamed(edited, old.Name, service.Name);
        if (
            !string.IsNullOrWhiteSpace(station)
            && names.Of(new Depot(station) { Services = [service.Name] }) is var depot
        )
        {
            var there = edited.Network.Depots.Where(each => each.Station == depot.Station);
            bool isOffered = there.Any(each => each.Services.Count == 0 || each.Services.Contains(service.Name));
            edited = isOffered ? edited : WithDepots(edited, [.. edited.Network.Depots, depot]);
        }

        return NewFaults.Refuse(month, edited);
    }

    public static Month RemoveService(Month month, Service service)
    {
        var network = month.Network with { Services = Rows.Without(month.Network.Services, service) };
        return NewFaults.Refuse(month, month with { Network = network });
    }

    /// <param name="old">The one that it replaces, or null if it is new.</param>
    public static Month SetDepot(Month month, Depot? old, Depot depot) =>
        NewFaults.Refuse(
            month,
            WithDepots(month, Rows.With(month.Network.Depots, old, new TypedNames(month).Of(depot)))
        );

    public static Month RemoveDepot(Month month, Depot depot) =>
        NewFaults.Refuse(month, WithDepots(month, Rows.Without(month.Network.Depots, depot)));

    /// <summary>
    /// Something to start from: a two-hour inspection every three days, at the station that each type leaves most.
    /// </summary>
    /// <param name="name">What the inspection is called.</param>
    public static Month WithExample(Month month, string name)
    {
        string[] anyType = month.AnyType();
        var stations = month
            .Orders.SelectMany(
                order => order.Types.Count > 0 ? order.Types : anyType,
                (order, type) => (type, order.From)
            )
            .GroupBy(each => each.type, each => each.From)
            .Select(origins => origins.CountBy(station => station).MaxBy(station => station.Value).Key);
        return WithServices(
            month,
            [new Service(name, 120) { EveryMinutes = 72 * 60 }],
            [.. stations.Distinct().Select(station => new Depot(station) { Services = [name] })]
        );
    }

    /// <summary>The services of another month, and those of its depots whose stations this one has.</summary>
    public static Month WithServicesOf(Month month, Month other)
    {
        var stations = Leftovers.StationsOf(month).ToHashSet();
        var network = month.Network with
        {
            Services = other.Network.Services,
            Depots = [.. other.Network.Depots.Where(depot => stations.Contains(depot.Station))],
        };
        return NewFaults.Refuse(month, month with { Network = Leftovers.WithNamesKept(network, other, month) });
    }

    private static Month WithServices(Month month, Service[] services, Depot[] depots) =>
        NewFaults.Refuse(month, month with { Network = month.Network with { Services = services, Depots = depots } });

    private static Month WithDepots(Month month, IReadOnlyList<Depot> depots) =>
        month with
        {
            Network = month.Network with { Depots = depots },
        };

    private static Month Renamed(Month month, string old, string name)
    {
        var services = month.Network.Services.Select(each => each with { Includes = [.. each.Includes.Select(Now)] });
        var depots = month.Network.Depots.Select(each => each with { Services = [.. each.Services.Select(Now)] });
        return month with
        {
            Network = month.Network with { Services = [.. services], Depots = [.. depots] },
            History = [.. month.History.Select(last => last with { Service = Now(last.Service) })],
            FixedVisits = [.. month.FixedVisits.Select(visit => visit with { Service = Now(visit.Service) })],
        };

        string Now(string service) => service == old ? name : service;
    }
}
