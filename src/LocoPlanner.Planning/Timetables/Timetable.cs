using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <param name="Ready">When the locomotive can leave with a train, its turnaround done. Null is at any time.</param>
internal readonly record struct Approach(Route Run, Moment? Ready);

/// <summary>A locomotive of the fleet, and where it is before its first leg.</summary>
internal sealed record FleetEntry(string Name, string Type, Position Position, string? Home);

/// <summary>A month under one choice of settings, compiled to the numbers that the solver works with.</summary>
internal sealed class Timetable
{
    /// <summary>For the route between two stations, and for a search's tables of it.</summary>
    private const int BytesPerPair = 50;
    private const int StationsSampled = 16;

    private static readonly LocomotiveRules AnyTrack = new(NeedsWires: false, []);
    private static readonly LocomotiveRules WiredTrack = new(NeedsWires: true, []);

    private readonly Dictionary<string, int> stationIndex = [];
    private readonly HashSet<string> typesNeedingWires;
    private readonly int[] turnarounds;
    private readonly RouteFinder routes;
    private readonly Lazy<long> longestRun;
    private Lazy<Dictionary<string, Train>> trainsById;
    private Shortcuts? shortcuts;

    /// <param name="now">For a re-plan, the time before which everything is fact.</param>
    /// <param name="otherStations">Further stations at which a locomotive may stand.</param>
    /// <param name="shifts">Given now, it takes each train from its ordered time to the one that it has.</param>
    /// <exception cref="BadInputException">A setting or a time is wrong, or the month contradicts itself.</exception>
    public Timetable(
        Month month,
        PlanSettings settings,
        WallTime? now = null,
        IEnumerable<string>? otherStations = null,
        Func<Moment?, Func<Train, Train>>? shifts = null
    )
    {
        settings.Validate();
        BadInputException.ThrowIfAny([.. MonthFaults.Of(month)]);
        BadInputException.ThrowIfAny([.. Combinations.Refusals(month, settings, isReplan: now is not null)]);
        Month = month;
        Settings = settings;
        Clock = new Clock(settings.TimeZone);
        Stations = NumberStations(otherStations ?? []);

        var times = new OrderTimes(Clock, settings.TimeZone);
        var ordered = ReadTrains(times);
        Now = now is { } time ? times.Read(time) : null;
        Trains = Numbered(shifts is null ? ordered : ordered.Select(shifts(Now)));
        Fleet = [.. month.Fleet.OrderBy(each => each.Id, StringComparer.Ordinal).Select(each => Read(each, times))];
        RoomInTow = settings.UnlimitedTow ? Fleet.Count + Trains.Sum(train => train.Locos) : settings.Tow;
        Outages = month.Outages.ToLookup(outage => outage.Locomotive, outage => Read(outage, times));
        Services = new TimedServices(this, times);
        BadInputException.ThrowIfAny(times.Problems);
        trainsById = new(() => Trains.ToDictionary(train => train.Id));

        var network = month.Network;
        bool estimated = network.Links.Count == 0;
        Links = estimated ? EstimatedLinks.From(Trains.Select(each => (each.Order, each.Minutes))) : network.Links;
        routes = new RouteFinder(Stations, Links);
        longestRun = new(FindLongestRun);
        bool allWired = Links.All(link => link.Electrified);
        typesNeedingWires = [.. network.Types.Where(type => type.Electric && !allWired).Select(type => type.Name)];
        var own = network.Stations.ToDictionary(station => station.Id);
        turnarounds =
        [
            .. Stations.Select(each => own.GetValueOrDefault(each)?.TurnaroundMinutes ?? settings.TurnaroundMinutes),
        ];

        BadInputException.ThrowIfAny([.. Services.OutOfReach()]);
        if (shifts is null && now is null && month.Connections.Count > 0 && month.AllowsShifts(settings))
        {
            Trains = Numbered(KeptShifts.Of(this, month.Connections));
            trainsById = new(() => Trains.ToDictionary(train => train.Id));
        }

        var rulings = month.Connections.Count > 0 ? new RulingReader(this, month.Connections) : null;
        BadInputException.ThrowIfAny(rulings?.Problems ?? []);
        Connections = new Connections(this, rulings?.Rulings ?? Rulings.None, WindowMinutes);
        Message[] estimates = estimated ? [EstimatedLinks.Warning] : [];
        Warnings = [.. month.Warnings, .. times.Warnings(), .. estimates, .. rulings?.Warnings ?? []];
    }

    public Month Month { get; }

    public PlanSettings Settings { get; }

    public Clock Clock { get; }

    /// <summary>In order of departure.</summary>
    public IReadOnlyList<Train> Trains { get; private set; }

    /// <summary>Where trains start or end, and locomotives stand or are serviced. Each is known by its index.</summary>
    public IReadOnlyList<string> Stations { get; }

    /// <summary>In order of name. With none, any number of locomotives may be used.</summary>
    public IReadOnlyList<FleetEntry> Fleet { get; }

    /// <summary>By the locomotive's name.</summary>
    public ILookup<string, TimedOutage> Outages { get; }

    /// <summary>The month's own, or else estimates.</summary>
    public IReadOnlyList<Link> Links { get; }

    public TimedServices Services { get; }
    public Connections Connections { get; private set; }

    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>Null unless the month is being planned again.</summary>
    public Moment? Now { get; }

    /// <summary>On each train. With no limit it is every locomotive that a plan could have.</summary>
    public int RoomInTow { get; }

    public int? WindowMinutes => Settings.WindowHours * 60;

    public bool HasManyStations => Stations.Count > RouteFinder.MostTerminalsTabulated;

    /// <summary>
    /// In metres, and at least one; among many stations an estimate. Heuristics take their scale from it.
    /// </summary>
    public long LongestRun => longestRun.Value;

    public int? IndexOf(string station) => stationIndex.TryGetValue(station, out int index) ? index : null;

    public Train? Find(string order) => trainsById.Value.GetValueOrDefault(order);

    /// <summary>The same month as the checker reads it anew.</summary>
    public CheckedMonth AsChecked() => new(Month, Settings, Now);

    public bool HasDeparted(Train train) => train.Departure < Now;

    /// <summary>The rules of a locomotive that has none but its type's.</summary>
    public LocomotiveRules RulesOf(string type) => typesNeedingWires.Contains(type) ? WiredTrack : AnyTrack;

    /// <summary>The light run that brings a locomotive to a station, or null if it has no route there.</summary>
    public Approach? Approach(bool needsWires, Position from, int station)
    {
        var route = from.Station is { } start && start != station ? LightRun(needsWires, start, station) : null;
        return ApproachBy(from, station, route);
    }

    /// <summary>The same where the route has been looked up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Approach? ApproachBy(in Position from, int station, Route? route)
    {
        if (from.Station is not { } start || start == station)
        {
            return new Approach(default, from.Free + Turnaround(station));
        }

        return route is { } run ? new Approach(run, from.EarliestRun + run.Minutes + Turnaround(station)) : null;
    }

    public int Turnaround(int station) => turnarounds[station];

    /// <summary>Null where there is no route.</summary>
    public Route? LightRun(bool needsWires, int from, int to) =>
        shortcuts is null ? routes.Between(from, to, needsWires) : shortcuts.From(from, needsWires)[to];

    /// <inheritdoc cref="RouteFinder.Between(int[], ReadOnlySpan{int}, bool, Span{Route?})"/>
    public void LightRuns(bool needsWires, int[] from, ReadOnlySpan<int> to, Span<Route?> runs)
    {
        if (shortcuts is null)
        {
            routes.Between(from, to, needsWires, runs);
        }
        else
        {
            RouteFinder.Pick(Array.ConvertAll(from, station => shortcuts.From(station, needsWires)), to, runs);
        }
    }

    /// <summary>For the searches that keep the light run between every two stations.</summary>
    /// <exception cref="BadInputException">Those would take too much memory.</exception>
    public void RequireRoomForAllPairs() =>
        RouteFinder.RequireRoom(Stations.Count, (long)Stations.Count * Stations.Count * BytesPerPair);

    /// <summary>
    /// The light run from one station to each other. They are kept, which takes memory for each pair.
    /// </summary>
    public Route?[] LightRuns(bool needsWires, int from) =>
        shortcuts?.From(from, needsWires) ?? routes.From(from, needsWires);

    /// <summary>The same with light runs no longer than any way through depots, for bounds.</summary>
    public Timetable WithShortcuts()
    {
        int[] depots = [.. Month.Network.Depots.Select(depot => stationIndex[depot.Station]).Distinct()];
        var copy = (Timetable)MemberwiseClone();
        copy.shortcuts = new Shortcuts(routes, Stations.Count, depots);
        return copy;
    }

    /// <summary>
    /// The same with these of its trains, at the times that they have. The rulings stay as they were read.
    /// </summary>
    /// <param name="forbidden">Further connections to forbid.</param>
    /// <param name="longerWindow">Minutes to add to the window.</param>
    public Timetable Retimed(
        IEnumerable<Train> trains,
        IEnumerable<(Train Before, Train After)>? forbidden = null,
        int longerWindow = 0
    )
    {
        var copy = (Timetable)MemberwiseClone();
        copy.Trains = Numbered(trains);
        copy.trainsById = new(() => copy.Trains.ToDictionary(train => train.Id));
        var rulings = Connections.Rulings.On(copy.Find, forbidden ?? []);
        copy.Connections = new Connections(copy, rulings, WindowMinutes + longerWindow);
        return copy;
    }

    /// <summary>The order's own length, or else that of the fastest route, or zero if neither is known.</summary>
    public Distance LengthOf(Train train, bool needsWires) =>
        train.Order.Length
        ?? LightRun(needsWires, train.From, train.To)?.Length
        ?? LightRun(needsWires: false, train.From, train.To)?.Length
        ?? default;

    /// <summary>By departure, arrival and id.</summary>
    private static Train[] Numbered(IEnumerable<Train> trains)
    {
        Train[] sorted = [.. trains];
        long[] times = Array.ConvertAll(sorted, train => ((long)train.Departure.Minutes << 32) + train.Arrival.Minutes);
        Array.Sort(times, sorted);
        for (int first = 0, end = 1; end <= sorted.Length; end++)
        {
            if (end == sorted.Length || times[end] != times[first])
            {
                sorted.AsSpan(first..end).Sort((one, other) => string.CompareOrdinal(one.Id, other.Id));
                first = end;
            }
        }

        for (int index = 0; index < sorted.Length; index++)
        {
            sorted[index] = sorted[index].Index == index ? sorted[index] : sorted[index] with { Index = index };
        }

        return sorted;
    }

    /// <summary>Stations are sorted, like trains, so that the order of the rows cannot change the plan.</summary>
    private string[] NumberStations(IEnumerable<string> others)
    {
        HashSet<string> names = [.. others];
        foreach (var order in Month.Orders)
        {
            names.Add(order.From);
            names.Add(order.To);
        }

        names.UnionWith(Month.Fleet.Select(locomotive => locomotive.Station).OfType<string>());
        names.UnionWith(Month.Outages.Select(outage => outage.Station).OfType<string>());
        names.UnionWith(Month.Network.Depots.Select(depot => depot.Station));
        string[] sorted = [.. names.Order(StringComparer.Ordinal)];
        Array.ForEach(sorted, station => stationIndex.Add(station, stationIndex.Count));
        return sorted;
    }

    private List<Train> ReadTrains(OrderTimes times)
    {
        string[]? anyType = null;
        var trains = new List<Train>(Month.Orders.Count);
        foreach (var order in Month.Orders)
        {
            var (departure, arrival) = times.Read(order);
            var types = order.Types.Count > 0 ? order.Types : anyType ??= Month.AnyType();
            var train = new Train(order, stationIndex[order.From], departure, stationIndex[order.To], arrival, types)
            {
                Index = trains.Count,
                Range = ShiftRange.Of(order, Settings),
            };
            trains.Add(train);
        }

        return trains;
    }

    private FleetEntry Read(Locomotive locomotive, OrderTimes times)
    {
        int? station = locomotive.Station is { } name ? stationIndex[name] : null;
        var position = new Position(station, times.Read(locomotive), Last: null) { NotBefore = Now };
        return new FleetEntry(locomotive.Id, locomotive.Type, position, locomotive.Home);
    }

    private TimedOutage Read(Outage outage, OrderTimes times)
    {
        var (from, until) = times.Read(outage);
        return new TimedOutage(from, until ?? TimedOutage.Never, outage.Station is { } name ? IndexOf(name) : null);
    }

    private long FindLongestRun()
    {
        long longest = 1;
        foreach (var rules in Trains.SelectMany(train => train.Types).Select(RulesOf).Distinct())
        {
            for (
                int station = 0;
                station < Stations.Count;
                station += HasManyStations ? Stations.Count / StationsSampled : 1
            )
            {
                longest = Math.Max(longest, LightRuns(rules.NeedsWires, station).Max(run => run?.Length.Metres ?? 0));
            }
        }

        return longest;
    }
}
