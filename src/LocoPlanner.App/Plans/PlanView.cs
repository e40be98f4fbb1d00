namespace LocoPlanner.App;

/// <summary>A leg, and whose it is.</summary>
public sealed record RosterLeg(Roster Roster, int Index)
{
    public Leg Leg => Roster.Legs[Index];

    public Leg? OrderAfter => Roster.Legs.Skip(Index + 1).FirstOrDefault(leg => leg.WorksOrder);

    public static RosterLeg Of(Roster roster, Leg leg) =>
        new(roster, roster.Legs.TakeWhile(each => each != leg).Count());
}

/// <summary>A stored plan with what the pages derive from it. One is shared by every tab that shows the plan.</summary>
public sealed class PlanView
{
    private readonly Dictionary<string, Order> orders;

    public PlanView(Run run, Month month, Plan plan)
    {
        (Run, Month, Plan) = (run, month, plan);
        Clock = new Clock(plan.Settings.TimeZone);
        Stations = new StationNames(month.Network);
        Outages = OutageBand.ByLocomotive(month, plan);
        orders = month.Orders.ToDictionary(order => order.Id);
        Types = [.. plan.Rosters.Select(roster => roster.Type).Distinct()];
        var legs = plan.Rosters.SelectMany(roster => roster.Legs.Select((_, index) => new RosterLeg(roster, index)));
        LightRuns = [.. legs.Where(run => run.Leg.Kind == LegKind.Light).OrderBy(run => run.Leg.Departure)];

        var uncovered = plan.Uncovered.Select(entry => orders[entry.Order]);
        Uncovered = [.. uncovered.Select(LegOf)];
        Idle = [.. IdleIn(month, plan)];

        var all = plan.Rosters.SelectMany(roster => roster.Legs).Concat(Uncovered).ToList();
        var (first, last) = (Clock.DayOf(all.Min(leg => leg.Departure)), Clock.DayOf(all.Max(leg => leg.Arrival)));
        Days = [.. Enumerable.Range(0, last.DayNumber - first.DayNumber + 1).Select(first.AddDays)];
        (Start, End) = (Clock.StartOf(first), Clock.StartOf(last.AddDays(1)));
        Work = WorkOf(plan.Rosters);
    }

    public Run Run { get; }

    public Month Month { get; }

    public Plan Plan { get; }

    public Clock Clock { get; }

    public StationNames Stations { get; }

    /// <summary>By locomotive.</summary>
    public ILookup<string, OutageBand> Outages { get; }

    /// <summary>Those in use. A type's place here gives its colour.</summary>
    public List<string> Types { get; }

    public IReadOnlyList<RosterLeg> LightRuns { get; }

    /// <summary>The uncovered orders, as the legs that they would be.</summary>
    public IReadOnlyList<Leg> Uncovered { get; }

    /// <summary>The locomotives that there are and that have no work, as empty rosters.</summary>
    public IReadOnlyList<Roster> Idle { get; }

    /// <summary>Every day on which something moves, and those between.</summary>
    public IReadOnlyList<DateOnly> Days { get; }

    public Moment Start { get; }

    public Moment End { get; }

    public WorkFigures Work { get; }

    /// <summary>Those that fall on the plan's days.</summary>
    public List<OutageBand> OutagesOf(Roster roster) =>
        [.. Outages[roster.Locomotive].Where(outage => outage.Overlaps(Start, End))];

    public Order? FindOrder(string? id) => id is null ? null : orders.GetValueOrDefault(id);

    /// <summary>Why an order is uncovered, or null if it is not.</summary>
    public Message? ReasonOf(string? order) => Plan.Uncovered.FirstOrDefault(entry => entry.Order == order)?.Reason;

    public FixedVisit? FixedVisitOf(string locomotive, Leg visit) =>
        Month.FixedVisits.FirstOrDefault(each =>
            each.Locomotive == locomotive && MomentOf(each.Start) == visit.Departure
        );

    /// <summary>A time that the clocks skip is taken to be where they resume.</summary>
    public Moment MomentOf(WallTime time) =>
        Clock.Read(time) is [var moment, ..] ? moment : MomentOf(new WallTime(time.Local.AddMinutes(1)));

    public string ColourOf(string type) =>
        Appearance.ColourOfType(Types.IndexOf(type) is >= 0 and var index ? index : Types.Count);

    public string AddressOf(string locomotive) => $"runs/{Run.Id}/locomotive?name={Uri.EscapeDataString(locomotive)}";

    /// <summary>The diagram, opened at an order.</summary>
    public string AddressOfOrder(string order) => $"runs/{Run.Id}?find={Uri.EscapeDataString(order)}";

    public WorkFigures WorkOf(IReadOnlyList<Roster> rosters)
    {
        var hauls = rosters.SelectMany(roster => roster.Legs).Where(leg => leg.Kind == LegKind.Haul).ToList();
        long period =
            Plan.Settings.CycleDays is { } days ? days * 24 * 60
            : Plan.Rosters.Count == 0 ? 0
            : Plan.Rosters.Max(roster => roster.Legs[^1].Arrival)
                - Plan.Rosters.Min(roster => roster.Legs[0].Departure);
        return new WorkFigures(
            hauls.Count,
            Distance.Sum(hauls.Select(leg => leg.Length)),
            Distance.Sum(rosters.Select(roster => roster.LightRunning)),
            hauls.Count == 0 ? 0 : 100m * hauls.Sum(leg => (long)leg.Minutes) / (period * rosters.Count)
        );
    }

    private static IEnumerable<Roster> IdleIn(Month month, Plan plan)
    {
        var freed = plan.Changes?.Locomotives.Select(change => new Roster(change.Locomotive, change.Type, [])) ?? [];
        var listed = month.Fleet.Select(locomotive => new Roster(locomotive.Id, locomotive.Type, []));
        var working = plan.Rosters.Select(roster => roster.Locomotive);
        return (month.Fleet.Count > 0 ? listed : freed).ExceptBy(working, roster => roster.Locomotive);
    }

    private Leg LegOf(Order order) =>
        new(LegKind.Haul, order.Id, order.From, MomentOf(order.Departure), order.To, MomentOf(order.Arrival), default);
}

/// <param name="Utilisation">
/// The percentage of the plan's period, from its first departure to its last arrival, spent hauling.
/// </param>
public sealed record WorkFigures(int Trains, Distance Hauled, Distance Light, decimal Utilisation)
{
    /// <summary>The percentage of all km that are run light, or null if the trains' lengths are unknown.</summary>
    public decimal? LightShare => Hauled.Metres == 0 ? null : 100m * Light.Metres / (Light + Hauled).Metres;
}
