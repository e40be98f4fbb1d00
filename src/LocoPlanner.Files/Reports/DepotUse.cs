using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The visits that a plan makes to one row of the depots, and how full they make it.</summary>
public sealed class DepotUse
{
    private readonly int[] starts;
    private readonly int[] ends;

    private DepotUse(Depot depot, IEnumerable<(Roster Roster, Leg Leg)> visits)
    {
        Depot = depot;
        Visits = [.. visits.OrderBy(visit => visit.Leg.Departure)];
        starts = [.. Visits.Select(visit => visit.Leg.Departure.Minutes)];
        ends = [.. Visits.Select(visit => visit.Leg.Arrival.Minutes).Order()];
    }

    public Depot Depot { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<(Roster Roster, Leg Leg)> Visits { get; }

    /// <summary>
    /// In the order of the month's table. A past visit that no depot would take today gets a row with no limits.
    /// </summary>
    public static IReadOnlyList<DepotUse> In(Month month, Plan plan)
    {
        var ledger = new Lazy<ServiceLedger>(() => new(month, plan.Settings));
        var visits = plan
            .Rosters.SelectMany(roster => roster.Legs.Where(leg => leg.IsVisit), (roster, leg) => (roster, leg))
            .ToLookup(visit => ledger.Value.DepotOf(visit.roster, visit.leg) ?? new Depot(visit.leg.From));
        var depots = month.Network.Depots.Union(visits.Select(group => group.Key));
        return [.. depots.Select(depot => new DepotUse(depot, visits[depot]))];
    }

    /// <summary>Whether its weekly hours have it open at some time in the hour that begins then.</summary>
    internal bool OpensWithin(DateTime hour) =>
        IsOpen(Depot, hour) || (Depot.Opens.Hour == hour.Hour && Depot.OpensOn(hour.DayOfWeek));

    internal int InUseAt(Moment moment) => CountUpTo(starts, moment.Minutes) - CountUpTo(ends, moment.Minutes);

    /// <summary>The most places that are in use at once.</summary>
    internal int Peak(Moment from, Moment until)
    {
        var beginning = starts[CountUpTo(starts, from.Minutes)..CountUpTo(starts, until.Minutes - 1)];
        return beginning.Select(start => new Moment(start)).Append(from).Max(InUseAt);
    }

    private static bool IsOpen(Depot depot, DateTime time)
    {
        var clock = TimeOnly.FromDateTime(time);
        bool runsPastMidnight = depot.Closes <= depot.Opens;
        return clock >= depot.Opens
            ? depot.OpensOn(time.DayOfWeek) && (runsPastMidnight || clock < depot.Closes)
            : depot.OpensOn(time.AddDays(-1).DayOfWeek) && runsPastMidnight && clock < depot.Closes;
    }

    private static int CountUpTo(int[] sorted, int last) =>
        ~Array.BinarySearch(sorted, last, Comparer<int>.Create((item, limit) => item <= limit ? -1 : 1));
}
