using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan's detail as tables: by locomotive, by order, and the light runs.</summary>
internal sealed class PlanTables(PlanReport report, PlanExcerpt excerpt)
{
    private readonly Plan plan = report.Plan;
    private readonly Wording wording = report.Wording;
    private readonly Clock clock = new(report.Plan.Settings.TimeZone);
    private readonly StationNames stations = new(report.Month.Network);
    private readonly Dictionary<string, Order> orders = report.Month.Orders.ToDictionary(order => order.Id);
    private readonly HashSet<string?> worked = [.. excerpt.Legs.Select(each => each.Leg.Order)];
    private readonly HashSet<string> uncovered = [.. report.Plan.Uncovered.Select(entry => entry.Order)];

    /// <summary>
    /// <see cref="Keywords.LegKindOf"/> must know these words in every language, or the workbook cannot be checked.
    /// </summary>
    public static string NameOf(LegKind kind, Wording wording) =>
        kind switch
        {
            LegKind.Haul => wording[$"Haul"],
            LegKind.Tow => wording[$"In tow"],
            LegKind.Light => wording[$"Light run"],
            LegKind.Service => wording[$"Service"],
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    /// <summary>A leg in a word or two: its train's number, its service, or that it is a light run.</summary>
    public static string WorkOf(Leg leg, Wording wording) =>
        leg.IsVisit ? leg.Service
        : !leg.WorksOrder ? NameOf(leg.Kind, wording)
        : leg.Kind == LegKind.Tow ? wording[$"In tow: {OrderIdentity.NumberOf(leg.Order)}"]
        : OrderIdentity.NumberOf(leg.Order);

    /// <summary>An order's length of zero means that it is unknown.</summary>
    public static Distance? LengthOf(Leg leg) => leg.Kind == LegKind.Light || leg.Length.Metres > 0 ? leg.Length : null;

    public ReportTable Rosters()
    {
        var kinds = Enum.GetValues<LegKind>().ToDictionary(kind => kind, kind => NameOf(kind, wording));
        string[] serviceHeader = report.Month.Network.Services.Count > 0 ? [wording[$"Service"]] : [];
        string[] headers =
        [
            wording[$"Locomotive"],
            wording[$"Type"],
            wording[$"Work"],
            wording[$"Order"],
            .. JourneyHeaders(),
            wording[$"km"],
            wording[$"Slack (min)"],
            .. serviceHeader,
        ];
        return new(wording[$"Rosters"], headers, [.. excerpt.Legs.Select(each => Row(each.Roster, each.Leg))]);

        object?[] Row(Roster roster, Leg leg) =>
            [
                roster.Locomotive,
                roster.Type,
                kinds[leg.Kind],
                leg.Order,
                .. Journey(leg),
                LengthOf(leg),
                leg.SlackMinutes,
                .. serviceHeader.Select(_ => leg.Service),
            ];
    }

    public ReportTable Orders()
    {
        var work = plan
            .Rosters.SelectMany(roster => roster.Legs.Select(leg => (Roster: roster, Leg: leg)))
            .ToLookup(pair => pair.Leg.Order);
        var reasons = plan.Uncovered.ToDictionary(order => order.Order, order => order.Reason);
        var assigned = report.Month.Assignments.ToLookup(each => each.Order, each => each.Locomotive);
        var substitutes = plan.Substitutes.ToDictionary(substitute => substitute.Order);
        return new(
            wording[$"Orders"],
            [
                wording[$"Order"],
                .. JourneyHeaders(),
                wording[$"Hauled by"],
                wording[$"Type"],
                wording[$"In tow"],
                wording[$"Remark"],
                wording[$"Notes"],
                .. assigned.Count > 0 ? [wording[$"Assigned to"]] : Array.Empty<string>(),
            ],
            [
                .. report
                    .Month.Orders.Where(order => Holds(order.Id))
                    .Select(Row)
                    .OrderBy(row => ((WallTime)row[2]!).Local),
            ]
        );

        object?[] Row(Order order)
        {
            var hauling = work[order.Id].FirstOrDefault(pair => pair.Leg.Kind == LegKind.Haul);
            string? remark =
                reasons.TryGetValue(order.Id, out var reason) ? wording[$"Not covered. {reason}"]
                : substitutes.TryGetValue(order.Id, out var substitute) ? wording[$"Booked for {substitute.Booked}."]
                : null;
            return
            [
                order.Id,
                .. hauling.Leg is { } leg ? Journey(leg) : Journey(order),
                Names(order, LegKind.Haul),
                hauling.Roster?.Type,
                Names(order, LegKind.Tow),
                remark,
                order.Notes?.Replace("\n", "; ", StringComparison.Ordinal),
                .. assigned.Count > 0 ? [assigned[order.Id].FirstOrDefault()] : Array.Empty<string?>(),
            ];
        }

        string Names(Order order, LegKind kind) =>
            string.Join(
                ", ",
                work[order.Id].Where(pair => pair.Leg.Kind == kind).Select(pair => pair.Roster.Locomotive)
            );
    }

    /// <summary>
    /// In order of time, for ordering paths. A path may lie anywhere between the departure and the latest departure.
    /// </summary>
    public ReportTable LightRuns()
    {
        var rows = new List<(Moment Departure, object?[] Cells)>();
        foreach (var roster in excerpt.Rosters)
        {
            foreach (
                var (index, leg) in roster
                    .Legs.Index()
                    .Where(pair => pair.Item.Kind == LegKind.Light && excerpt.Holds(pair.Item))
            )
            {
                var previous = roster.Legs.ElementAtOrDefault(index - 1);
                var next = roster.Legs.ElementAtOrDefault(index + 1);
                WallTime? latest = LatestDeparture(previous, leg, next) is { } time ? clock.Show(time) : null;
                var (after, before) = (previous?.Order ?? previous?.Service, next?.Order ?? next?.Service);
                object?[] path = [.. Journey(leg), latest, after, before, leg.Length, leg.Minutes];
                rows.Add((leg.Departure, [roster.Locomotive, roster.Type, .. path]));
            }
        }

        return new(
            wording[$"Light runs"],
            [
                wording[$"Locomotive"],
                wording[$"Type"],
                .. JourneyHeaders(),
                wording[$"Latest departure"],
                wording[$"After order"],
                wording[$"For order"],
                wording[$"km"],
                wording[$"Minutes"],
            ],
            [.. rows.OrderBy(row => row.Departure).Select(row => row.Cells)]
        );
    }

    public ReportTable Uncovered()
    {
        string[] headers = [wording[$"Order"], .. JourneyHeaders(), wording[$"Reason"]];
        return new(wording[$"Not covered"], headers, [.. plan.Uncovered.Where(entry => Holds(entry.Order)).Select(Row)])
        {
            EndsInRemarks = true,
        };

        object?[] Row(UncoveredOrder entry) => [entry.Order, .. Journey(entry.Order), wording[entry.Reason]];
    }

    public ReportTable Shifts() => ShiftTable.Of(report, Holds);

    public ReportTable Substitutes()
    {
        string[] headers = [wording[$"Order"], .. JourneyHeaders(), wording[$"Booked"], wording[$"Hauled by"]];
        return new(
            wording[$"Substitutes"],
            headers,
            [.. plan.Substitutes.Where(entry => Holds(entry.Order)).Select(Row)]
        );

        object?[] Row(Substitute entry) => [entry.Order, .. Journey(entry.Order), entry.Booked, entry.Type];
    }

    /// <summary>In order of time, with those of locomotives that have no work.</summary>
    public ReportTable Outages()
    {
        string[] headers =
        [
            wording[$"Locomotive"],
            wording[$"Out of service from"],
            wording[$"Back in service"],
            wording[$"Station"],
            wording[$"Reason"],
        ];
        var outages = report.Month.Outages.Where(excerpt.Holds).OrderBy(outage => outage.From.Local);
        return new(wording[$"Outages"], headers, [.. outages.Select(Row)]);

        object?[] Row(Outage outage) =>
            [
                outage.Locomotive,
                outage.From,
                outage.Until,
                outage.Station is { } station ? stations[station] : null,
                outage.Reason,
            ];
    }

    /// <summary>For the depots: each leg that a locomotive gains, loses or works at other times.</summary>
    public ReportTable Changes(PlanChanges changes)
    {
        string[] headers =
        [
            wording[$"Locomotive"],
            wording[$"Type"],
            wording[$"Change"],
            wording[$"Work"],
            wording[$"Order"],
            .. JourneyHeaders(),
            wording[$"Remark"],
        ];
        var lines = LegChange
            .In(changes, clock, stations)
            .Where(change => excerpt.Names(change.Locomotive.Locomotive))
            .Where(change => excerpt.Holds(change.Leg) || (change.Former is { } former && excerpt.Holds(former)));
        return new(wording[$"Changes"], headers, [.. lines.Select(Row)]) { EndsInRemarks = true };

        object?[] Row(LegChange change) =>
            [
                change.Locomotive.Locomotive,
                change.Locomotive.Type,
                wording[change.What],
                NameOf(change.Leg.Kind, wording),
                change.Leg.Order ?? change.Leg.Service,
                .. Journey(change.Leg),
                change.Remark is null ? null : wording[change.Remark],
            ];
    }

    private bool Holds(string order) =>
        excerpt.Scope.IsWhole || worked.Contains(order) || (uncovered.Contains(order) && excerpt.Holds(orders[order]));

    /// <summary>A connection's slack may lie before a visit, where the run after it cannot use it.</summary>
    private Moment? LatestDeparture(Leg? previous, Leg run, Leg? next)
    {
        if (next is { IsVisit: true })
        {
            return next.Departure - run.Minutes;
        }

        if (previous is { IsVisit: true } && next is { WorksOrder: true })
        {
            var station = report.Month.Network.Stations.FirstOrDefault(each => each.Id == next.From);
            var latest = next.Departure - (station?.TurnaroundMinutes ?? plan.Settings.TurnaroundMinutes) - run.Minutes;
            return latest >= run.Departure ? latest : null;
        }

        return next?.SlackMinutes is >= 0 and var slack ? run.Departure + slack : null;
    }

    private string[] JourneyHeaders() => [wording[$"From"], wording[$"Departure"], wording[$"To"], wording[$"Arrival"]];

    private object?[] Journey(Leg leg) =>
        [stations[leg.From], clock.Show(leg.Departure), stations[leg.To], clock.Show(leg.Arrival)];

    private object?[] Journey(string id) => orders.TryGetValue(id, out var order) ? Journey(order) : new object?[4];

    private object?[] Journey(Order order) =>
        [stations[order.From], order.Departure, stations[order.To], order.Arrival];
}
