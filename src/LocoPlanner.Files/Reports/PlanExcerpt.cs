using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The part of a plan that a report's scope takes in.</summary>
internal sealed class PlanExcerpt
{
    /// <summary>More days than this in a row with no leg are left out of a calendar.</summary>
    private const int LongestPause = 31;

    private readonly PlanReport report;
    private readonly Clock clock;

    public PlanExcerpt(PlanReport report)
    {
        (this.report, clock) = (report, new Clock(report.Plan.Settings.TimeZone));
        Start = Scope.Days.From is { } first ? clock.StartOf(first) : new Moment(int.MinValue);
        End = Scope.Days.To is { } last ? clock.StartOf(last.AddDays(1)) : new Moment(int.MaxValue);
        var idle = report
            .Month.Fleet.Where(locomotive => Scope.Locomotives.Contains(locomotive.Id))
            .Select(locomotive => new Roster(locomotive.Id, locomotive.Type, []));
        var working = report.Plan.Rosters.Where(roster => Names(roster.Locomotive));
        Rosters = [.. working.UnionBy(idle, roster => roster.Locomotive)];
    }

    public ReportScope Scope => report.Scope;

    public Moment Start { get; }

    public Moment End { get; }

    /// <summary>Those of the chosen locomotives, each with all its legs.</summary>
    public IReadOnlyList<Roster> Rosters { get; }

    public IEnumerable<(Roster Roster, Leg Leg)> Legs =>
        Rosters.SelectMany(roster => roster.Legs.Where(Holds), (roster, leg) => (roster, leg));

    public bool Names(string locomotive) => Scope.Locomotives.Count == 0 || Scope.Locomotives.Contains(locomotive);

    public bool Covers(Moment moment) => Start <= moment && moment < End;

    /// <summary>A leg belongs to the day of its departure. At a chosen station, its arrival counts as well.</summary>
    public bool Holds(Leg leg) =>
        Scope.Stations.Count == 0
            ? Covers(leg.Departure)
            : (Scope.Stations.Contains(leg.From) && Covers(leg.Departure))
                || (Scope.Stations.Contains(leg.To) && Covers(leg.Arrival));

    /// <summary>For an order that no locomotive works.</summary>
    public bool Holds(Order order) =>
        Scope.Locomotives.Count == 0
        && (
            Scope.Stations.Count == 0
                ? Scope.Days.Admits(order.Departure)
                : (Scope.Stations.Contains(order.From) && Scope.Days.Admits(order.Departure))
                    || (Scope.Stations.Contains(order.To) && Scope.Days.Admits(order.Arrival))
        );

    public bool Holds(Outage outage) =>
        Names(outage.Locomotive)
        && (Scope.Stations.Count == 0 || Scope.Stations.Contains(outage.Station))
        && OutageBand.Of(outage, clock).Overlaps(Start, End);

    /// <summary>Whether some of the leg falls on the chosen days.</summary>
    public bool Touches(Leg leg) => leg.Departure < End && (leg.Arrival > Start || leg.Departure >= Start);

    /// <summary>The chosen days on which the plan is under way.</summary>
    public List<DateOnly> Days()
    {
        var days = new List<DateOnly>();
        var legs = report.Plan.Rosters.SelectMany(roster => roster.Legs).OrderBy(leg => leg.Departure);
        foreach (var leg in legs)
        {
            var (first, last) = (
                clock.DayOf(leg.Departure),
                clock.DayOf(leg.Minutes > 0 ? leg.Arrival - 1 : leg.Arrival)
            );
            bool follows = days.Count > 0 && first.DayNumber - days[^1].DayNumber <= LongestPause;
            for (var day = follows ? days[^1].AddDays(1) : first; day <= last; day = day.AddDays(1))
            {
                days.Add(day);
            }
        }

        return days.FindAll(day => Covers(clock.StartOf(day)));
    }

    /// <summary>The chosen days in words. An open end is the plan's own.</summary>
    public string Period()
    {
        List<Leg> legs = [.. report.Plan.Rosters.SelectMany(roster => roster.Legs)];
        var trains = legs.Exists(leg => leg.WorksOrder) ? legs.FindAll(leg => leg.WorksOrder) : legs;
        var days = trains.ConvertAll(leg => (DateOnly?)clock.DayOf(leg.Departure));
        var (from, to) = Scope.Days;
        var first = from ?? days.Append(to).Min();
        var last = to ?? days.Append(from).Max();
        return first is null || last is null ? "" : Dates.Range(first.Value, last.Value, report.Wording);
    }

    /// <summary>The chosen locomotives and stations by name, and the period.</summary>
    public string Describe()
    {
        var stations = new StationNames(report.Month.Network);
        return string.Join(", ", [.. Scope.Locomotives, .. Scope.Stations.Select(id => stations[id]), Period()]);
    }
}
