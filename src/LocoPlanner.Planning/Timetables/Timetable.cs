namespace LocoPlanner.Planning;

/// <summary>A month under one choice of settings: the facts that both the solver and the checker start from.</summary>
internal sealed class Timetable
{
    private const string UnnamedType = "LOCO";

    private readonly Dictionary<string, int> stationIndex = [];
    private readonly HashSet<string> electricTypes;
    private readonly int[] turnarounds;
    private readonly RouteFinder routes;

    /// <exception cref="BadInputException">A setting is out of range, or a time does not exist in the time zone.</exception>
    public Timetable(Month month, PlanSettings settings)
    {
        settings.Validate();
        Settings = settings;
        Clock = new Clock(settings.TimeZone);

        // Stations and trains are sorted, so that the order of the rows cannot change the plan.
        Stations = [.. month.Orders.Select(order => order.From).Union(month.Orders.Select(order => order.To)).Order(StringComparer.Ordinal)];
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
            trains.Add(new Train(order, stationIndex[order.From], departure, stationIndex[order.To], arrival, order.Types.Count > 0 ? order.Types : anyType));
        }

        BadInputException.ThrowIfAny(times.Problems);
        trains.Sort(ByTimeThenId);
        Trains = trains;

        bool estimated = month.Network.Links.Count == 0;
        routes = new RouteFinder(Stations, estimated ? EstimatedLinks.From(trains) : month.Network.Links);
        Warnings = [.. month.Warnings, .. times.Warnings(), .. estimated ? [EstimatedLinks.Warning] : Array.Empty<Message>()];

        electricTypes = [.. month.Network.Types.Where(type => type.Electric).Select(type => type.Name)];
        var overrides = month.Network.Stations.ToDictionary(station => station.Id, station => station.TurnaroundMinutes);
        turnarounds = [.. Stations.Select(station => overrides.GetValueOrDefault(station) ?? settings.TurnaroundMinutes)];
    }

    public PlanSettings Settings { get; }

    public Clock Clock { get; }

    /// <summary>In order of departure.</summary>
    public IReadOnlyList<Train> Trains { get; }

    /// <summary>The stations where trains start or end. A train's stations are indices into this list.</summary>
    public IReadOnlyList<string> Stations { get; }

    public IReadOnlyList<Message> Warnings { get; }

    public int? WindowMinutes => Settings.WindowHours * 60;

    public int? IndexOf(string station) => stationIndex.TryGetValue(station, out int index) ? index : null;

    public int Turnaround(int station) => turnarounds[station];

    /// <summary>The light run of a type from one station to each other, or null where it has no way.</summary>
    public Route?[] LightRuns(string type, int from) => routes.From(from, electricTypes.Contains(type));

    /// <summary>The order's own length, or else that of the fastest route, or zero if neither is known.</summary>
    public Distance LengthOf(Train train, string type) =>
        train.Order.Length ?? (LightRuns(type, train.From)[train.To] ?? routes.From(train.From, electric: false)[train.To])?.Length ?? default;

    private static int ByTimeThenId(Train one, Train other) =>
        one.Departure != other.Departure ? one.Departure.CompareTo(other.Departure)
        : one.Arrival != other.Arrival ? one.Arrival.CompareTo(other.Arrival)
        : string.CompareOrdinal(one.Id, other.Id);
}
