namespace LocoPlanner.Planning;

/// <summary>A month's services with true moments, and what they rule out whatever the rosters are.</summary>
internal sealed class TimedServices
{
    private readonly Timetable timetable;
    private readonly RailNetwork network;
    private readonly Dictionary<(string Locomotive, string Service), (Moment? DoneAt, long Metres)> history;
    private readonly Lazy<(RouteFinder Quickest, RouteFinder Shortest)> anyWays;

    public TimedServices(Timetable timetable, OrderTimes times)
    {
        this.timetable = timetable;
        var month = timetable.Month;
        network = month.Network;
        history = month.History.ToDictionary(
            last => (last.Locomotive, last.Service),
            last => (times.Read(last), last.RunSince.Metres)
        );
        Fixed = month.FixedVisits.ToLookup(visit => visit.Locomotive, visit => Read(visit, times.Read(visit)));
        anyWays = new(FindAnyWays);
    }

    public bool Exist => network.Services.Count > 0;

    /// <summary>By the locomotive's name.</summary>
    public ILookup<string, Leg> Fixed { get; }

    public bool Concern(string type) => network.Services.Any(service => service.IsFor(type));

    public List<Service> Of(string type) => [.. network.Services.Where(service => service.IsFor(type))];

    public (Moment? DoneAt, long Metres) LastOf(string locomotive, Service service) =>
        history.GetValueOrDefault((locomotive, service.Name));

    /// <summary>The stations where a type can have a service, or one that includes it.</summary>
    public IEnumerable<int> StationsFor(Service service, string type, string? home = null) =>
        from doing in Of(type)
        where doing.Resets(service)
        from depot in network.Depots
        where doing.IsDoneAt(depot, type, home)
        select timetable.IndexOf(depot.Station)!.Value;

    /// <summary>The services that a type could have nowhere, as no route leads from its trains to a depot.</summary>
    public IEnumerable<Problem> OutOfReach()
    {
        var ends = timetable.Trains.SelectMany(train => train.Types, (train, type) => (type, train.To)).Distinct();
        return from own in (Exist ? ends : []).GroupBy(end => end.type, end => end.To)
            let needsWires = timetable.RulesOf(own.Key).NeedsWires
            from service in Of(own.Key)
            let routes = StationsFor(service, own.Key).Select(depot => timetable.LightRuns(needsWires, depot))
            where routes.All(row => own.All(station => row[station] is null))
            let cause = Message.Of(
                $"""
                A {own.Key} cannot reach any depot that offers {service.Name}.
                Check the links and their electrification.
                """
            )
            select new Problem(cause, service.File, service.Row);
    }

    /// <summary>Why no locomotive of a type could work a train even straight after its visits, if that is so.</summary>
    /// <param name="onlyIfCertain">
    /// Allows that later trains may get to a depot sooner than a light run, and that a run after an outage may be
    /// overdue.
    /// </param>
    public Message? LimitBrokenBy(Train train, string type, bool onlyIfCertain)
    {
        bool needsWires = timetable.RulesOf(type).NeedsWires;
        var length = timetable.LengthOf(train, needsWires);
        foreach (var service in network.Services.Where(service => service.IsFor(type)))
        {
            int? minutesLeft = service.EveryMinutes - train.Minutes;
            long? metresLeft = service.EveryDistance?.Metres - length.Metres;
            if (minutesLeft < 0)
            {
                return Message.Of(
                    $"""
                    It runs for {train.Minutes / 60m:0.#} hours,
                    and a {type} is due for {service.Name} every {service.EveryMinutes / 60m:0.#} hours.
                    """
                );
            }

            if (metresLeft < 0)
            {
                return Message.Of(
                    $"""
                    It runs {length.Km} km,
                    and a {type} is due for {service.Name} every {service.EveryDistance?.Km} km.
                    """
                );
            }

            var depots = StationsFor(service, type);
            var routes = timetable.LightRuns(needsWires, train.To);
            bool isInReach =
                depots.Any(depot => Fits(routes[depot]?.Minutes, routes[depot]?.Length))
                || (onlyIfCertain && (timetable.Outages.Count > 0 || depots.Any(MayFit)));
            if (!isInReach)
            {
                return Message.Of(
                    $"""
                    After it,
                    a {type} could not get from {train.Order.To} to a depot before its {service.Name} is due.
                    """
                );
            }

            bool Fits(int? minutes, Distance? way) =>
                minutes is not null && !(minutes > minutesLeft) && !(way?.Metres > metresLeft);

            bool MayFit(int depot) =>
                Fits(
                    anyWays.Value.Quickest.From(train.To, electric: false)[depot]?.Minutes,
                    anyWays.Value.Shortest.From(train.To, electric: false)[depot]?.Length
                );
        }

        return null;
    }

    private Leg Read(FixedVisit visit, Moment start)
    {
        int minutes = network.Services.First(service => service.Name == visit.Service).Minutes;
        return Leg.Visit(visit.Service, visit.Station, start, start + minutes);
    }

    /// <summary>Over the links and the trains together. With no minutes, the finder goes by length.</summary>
    private (RouteFinder, RouteFinder) FindAnyWays()
    {
        var trains = timetable.Trains.Select(train => new Link(
            train.Order.From,
            train.Order.To,
            train.Minutes,
            timetable.LengthOf(train, needsWires: false)
        ));
        List<Link> all = [.. timetable.Links.Concat(trains).Distinct()];
        var byLength = all.ConvertAll(link => link with { Minutes = 0 });
        return (new RouteFinder(timetable.Stations, all), new RouteFinder(timetable.Stations, byLength));
    }
}
