namespace LocoPlanner.Planning;

/// <summary>An order with its times read and its types filled in.</summary>
internal sealed class CheckedOrder(Order order, Moment departure, Moment arrival, IReadOnlyList<string> types)
{
    public string Id => order.Id;

    public string From => order.From;

    public string To => order.To;

    public int Locos => order.Locos;
    public Distance? Length => order.Length;

    /// <summary>How much later than was ordered the rosters have it leave.</summary>
    public int Shift { get; set; }

    public int? EarlierMinutes => order.EarlierMinutes;

    public int? LaterMinutes => order.LaterMinutes;

    public Moment Ordered => departure;

    public Moment Departure => departure + Shift;

    public Moment Arrival => arrival + Shift;

    public IReadOnlyList<string> Types => types;

    /// <summary>Its place among the month's orders.</summary>
    public required int Index { get; init; }

    /// <summary>The same order in an earlier period of a cycle.</summary>
    public CheckedOrder Earlier(int minutes) =>
        new(order, departure - minutes, arrival - minutes, types) { Index = Index };
}

/// <param name="Until">Null is for good.</param>
internal sealed record CheckedOutage(Moment From, Moment? Until, string? Station);

/// <summary>A valid month as the checker reads it, apart from the solver's timetable.</summary>
internal sealed class CheckedMonth
{
    private readonly Dictionary<string, CheckedOrder> byId;
    private readonly Dictionary<string, Station> stations;
    private readonly HashSet<string> electricTypes;
    private readonly ILookup<string, CheckedOutage> outages;
    private readonly OrderTimes times;

    /// <summary>It stays set, so that later rosters take an earlier one's shifts away again.</summary>
    private bool hasMetShift;

    /// <param name="now">For a re-plan, the time before which everything is fact.</param>
    public CheckedMonth(Month month, PlanSettings settings, Moment? now = null)
    {
        Month = month;
        Settings = settings;
        Now = now;
        Clock = new Clock(settings.TimeZone);
        times = new OrderTimes(Clock, settings.TimeZone);
        string[] anyType = month.Orders.Any(order => order.Types.Count == 0) ? month.AnyType() : [];
        Orders = [.. month.Orders.Select((order, index) => Read(order, index, anyType))];
        byId = Orders.ToDictionary(order => order.Id);
        stations = month.Network.Stations.ToDictionary(station => station.Id);
        electricTypes = [.. month.Network.Types.Where(type => type.Electric).Select(type => type.Name)];
        Fleet = month.Fleet.ToDictionary(locomotive => locomotive.Id);
        outages = month.Outages.ToLookup(outage => outage.Locomotive, Read);

        Routes = new PlainRoutes(month.Network.Links.Count > 0 ? month.Network.Links : Estimates());
    }

    public Month Month { get; }

    public PlanSettings Settings { get; }

    public Moment? Now { get; }

    public Clock Clock { get; }

    public IReadOnlyList<CheckedOrder> Orders { get; }

    public IReadOnlyDictionary<string, Locomotive> Fleet { get; }

    public PlainRoutes Routes { get; }

    public int? WindowMinutes => Settings.WindowHours * 60;

    public CheckedOrder? Find(string id) => byId.GetValueOrDefault(id);

    /// <summary>
    /// Gives each order the shift that its first leg owns to. Whether it may have it is checked there.
    /// </summary>
    /// <param name="basePlan">An order that is no longer covered has left, or not, by its time in this.</param>
    public CheckedMonth WithShiftsOf(IEnumerable<Roster> rosters, Plan? basePlan = null)
    {
        var before = (basePlan?.Rosters ?? []).SelectMany(roster => roster.Legs).Where(StillHolds);
        var legs = rosters.SelectMany(roster => roster.Legs).Concat(before).Where(leg => leg.WorksOrder);
        hasMetShift |= legs.Any(leg => leg.ShiftMinutes != 0);
        foreach (var leg in hasMetShift ? legs.DistinctBy(leg => leg.Order) : [])
        {
            Find(leg.Order!)?.Shift = leg.ShiftMinutes;
        }

        return this;

        bool StillHolds(Leg leg) =>
            leg is { WorksOrder: true, ShiftMinutes: not 0 }
            && Find(leg.Order) is { } order
            && order.Ordered + leg.ShiftMinutes == leg.Departure
            && (leg.Departure < Now || Allows(order, leg.ShiftMinutes));
    }

    public bool Allows(CheckedOrder order, int shift) => Math.Abs(shift) <= MostShift(order, isEarlier: shift < 0);

    public int MostShift(CheckedOrder order, bool isEarlier) =>
        (isEarlier ? order.EarlierMinutes : order.LaterMinutes) ?? Settings.ShiftMinutes;

    public bool HasDeparted(CheckedOrder order) => order.Departure < Now;

    public bool IsElectric(string type) => electricTypes.Contains(type);

    public int Turnaround(string station) =>
        stations.GetValueOrDefault(station)?.TurnaroundMinutes ?? Settings.TurnaroundMinutes;

    public Moment? AvailableFrom(Locomotive locomotive) => times.Read(locomotive);

    public Moment? DoneAt(LastService last) => times.Read(last);

    public Moment StartOf(FixedVisit visit) => times.Read(visit);

    /// <summary>What a leg adds to the km counters.</summary>
    public long MetresOf(Leg leg, string type) =>
        leg.WorksOrder && Find(leg.Order) is { } order
            ? order.Length?.Metres
                ?? Routes.Find(IsElectric(type), order.From, order.To)?.Metres
                ?? Routes.Find(electric: false, order.From, order.To)?.Metres
                ?? 0
            : leg.Length.Metres;

    /// <summary>In order of time. What comes after one for good asks nothing more of the locomotive.</summary>
    public CheckedOutage[] OutagesOf(string locomotive)
    {
        if (!outages.Contains(locomotive))
        {
            return [];
        }

        var end = outages[locomotive].Where(outage => outage.Until is null).Min(outage => (Moment?)outage.From);
        var inForce = outages[locomotive].Where(outage => !(outage.From > end));
        return [.. inForce.OrderBy(outage => (outage.From, outage.Until is null, outage.Until))];
    }

    /// <summary>The connection rule, for one type and with no ruling.</summary>
    public bool Connects(string type, CheckedOrder before, CheckedOrder after)
    {
        if (!before.Types.Contains(type) || !after.Types.Contains(type))
        {
            return false;
        }

        int wait = after.Departure - before.Arrival;
        var route = Routes.Find(IsElectric(type), before.To, after.From);
        return route is not null && route.Minutes + Turnaround(after.From) <= wait && !(wait > WindowMinutes);
    }

    private IReadOnlyList<Link> Estimates() =>
        EstimatedLinks.From(Month.Orders.Zip(Orders, (order, read) => (order, read.Arrival - read.Departure)));

    private CheckedOrder Read(Order order, int index, string[] anyType)
    {
        var (departure, arrival) = times.Read(order);
        return new CheckedOrder(order, departure, arrival, order.Types.Count > 0 ? order.Types : anyType)
        {
            Index = index,
        };
    }

    private CheckedOutage Read(Outage outage)
    {
        var (from, until) = times.Read(outage);
        return new CheckedOutage(from, until, outage.Station);
    }
}
