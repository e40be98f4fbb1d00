namespace LocoPlanner.Planning;

/// <summary>A month under one choice of settings: the facts that both the solver and the checker start from.</summary>
internal sealed class Timetable
{
    private const string UnnamedType = "LOCO";

    private readonly Dictionary<string, int> stationIndex = [];
    private readonly HashSet<string> electricTypes;
    private readonly int[] turnarounds;
    private readonly RouteFinder routes;
    private readonly bool allWired;
    private readonly Lazy<Dictionary<string, Train>> trainsById;

    /// <param name="now">For a re-plan, the time before which everything is fact.</param>
    /// <param name="otherStations">Further stations at which a locomotive may stand.</param>
    /// <exception cref="BadInputException">A setting is out of range, a time does not exist in the time zone, or the month contradicts itself.</exception>
    public Timetable(
        Month month,
        PlanSettings settings,
        WallTime? now = null,
        IEnumerable<string>? otherStations = null
    )
    {
        settings.Validate();
        BadInputException.ThrowIfAny([.. MonthFaults.Of(month)]);
        Settings = settings;
        Clock = new Clock(settings.TimeZone);

        // Stations and trains are sorted, so that the order of the rows cannot change the plan.
        var depots = month.Fleet.Select(locomotive => locomotive.Station).OfType<string>().Concat(otherStations ?? []);
        Stations =
        [
            .. month
                .Orders.Select(order => order.From)
                .Union(month.Orders.Select(order => order.To))
                .Union(depots)
                .Order(StringComparer.Ordinal),
        ];
        foreach (string station in Stations)
        {
            stationIndex.Add(station, stationIndex.Count);
        }

        string[] named = [.. month.Orders.SelectMany(order => order.Types).Distinct().Order(StringComparer.Ordinal)];
        string[] anyType = named.Length > 0 ? named : [UnnamedType];
        var times = new OrderTimes(Clock, settings.TimeZone);
        var trains = new List<Train>(month.Orders.Count);
        foreach (var order in month.Orders)
        {
            var (departure, arrival) = times.Read(order);
            trains.Add(
                new Train(
                    order,
                    stationIndex[order.From],
                    departure,
                    stationIndex[order.To],
                    arrival,
                    order.Types.Count > 0 ? order.Types : anyType
                )
            );
        }

        Now = now is { } time ? times.Read(time) : null;
        Fleet =
        [
            .. month
                .Fleet.OrderBy(locomotive => locomotive.Id, StringComparer.Ordinal)
                .Select(locomotive => new Engine(
                    locomotive.Id,
                    locomotive.Type,
                    new Position(
                        locomotive.Station is { } depot ? stationIndex[depot] : null,
                        times.Read(locomotive),
                        null
                    )
                    {
                        NotBefore = Now,
                    }
                )),
        ];
        Outages = month
            .Outages.GroupBy(outage => outage.Locomotive)
            .ToDictionary(same => same.Key, same => same.Min(outage => times.Read(outage.From)));
        Assignments = month.Assignments;

        BadInputException.ThrowIfAny(times.Problems);
        trains.Sort(ByTimeThenId);
        Trains = [.. trains.Select((train, index) => train with { Index = index })];
        trainsById = new(() => Trains.ToDictionary(train => train.Id));

        bool estimated = month.Network.Links.Count == 0;
        routes = new RouteFinder(Stations, estimated ? EstimatedLinks.From(trains) : month.Network.Links);
        Warnings =
        [
            .. month.Warnings,
            .. times.Warnings(),
            .. estimated ? [EstimatedLinks.Warning] : Array.Empty<Message>(),
        ];

        electricTypes = [.. month.Network.Types.Where(type => type.Electric).Select(type => type.Name)];
        var overrides = month.Network.Stations.ToDictionary(
            station => station.Id,
            station => station.TurnaroundMinutes
        );
        turnarounds =
        [
            .. Stations.Select(station => overrides.GetValueOrDefault(station) ?? settings.TurnaroundMinutes),
        ];
        allWired = month.Network.Links.All(link => link.Electrified);
        Rulings = new Rulings(this, month.Connections);
    }

    public PlanSettings Settings { get; }

    public Clock Clock { get; }

    /// <summary>In order of departure.</summary>
    public IReadOnlyList<Train> Trains { get; }

    /// <summary>The stations where trains start or end, or locomotives stand. A train's stations are indices into this list.</summary>
    public IReadOnlyList<string> Stations { get; }

    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>In order of name. With none, any number of locomotives may be used.</summary>
    public IReadOnlyList<Engine> Fleet { get; }

    /// <summary>For each locomotive taken out of service, from when.</summary>
    public IReadOnlyDictionary<string, Moment> Outages { get; }

    public IReadOnlyList<Assignment> Assignments { get; }

    public Rulings Rulings { get; }

    /// <summary>Null unless the month is being planned again.</summary>
    public Moment? Now { get; }

    public int? WindowMinutes => Settings.WindowHours * 60;

    public int? IndexOf(string station) => stationIndex.TryGetValue(station, out int index) ? index : null;

    public Train? Find(string order) => trainsById.Value.GetValueOrDefault(order);

    public bool HasDeparted(Train train) => train.Departure < Now;

    /// <summary>Types for which this is the same take the same routes.</summary>
    public bool NeedsWires(string type) => !allWired && electricTypes.Contains(type);

    /// <summary>The light run that brings a locomotive to a station, and when it can leave there with a train. Null with no route.</summary>
    public Approach? Approach(string type, Position from, int station)
    {
        if (from.Station is not { } start || start == station)
        {
            return new Approach(default, from.Free + Turnaround(station));
        }

        return LightRuns(type, start)[station] is { } run
            ? new Approach(run, from.EarliestRun + run.Minutes + Turnaround(station))
            : null;
    }

    public int Turnaround(int station) => turnarounds[station];

    /// <summary>The light run of a type from one station to each other, or null where it has no way.</summary>
    public Route?[] LightRuns(string type, int from) => routes.From(from, NeedsWires(type));

    /// <summary>The order's own length, or else that of the fastest route, or zero if neither is known.</summary>
    public Distance LengthOf(Train train, string type) =>
        train.Order.Length
        ?? (LightRuns(type, train.From)[train.To] ?? routes.From(train.From, electric: false)[train.To])?.Length
        ?? default;

    private static int ByTimeThenId(Train one, Train other) =>
        one.Departure != other.Departure ? one.Departure.CompareTo(other.Departure)
        : one.Arrival != other.Arrival ? one.Arrival.CompareTo(other.Arrival)
        : string.CompareOrdinal(one.Id, other.Id);
}
