namespace LocoPlanner.App;

/// <summary>A visit, and the place of its depot that it is drawn in.</summary>
public sealed record PlacedVisit(RosterLeg Visit, int Place);

/// <summary>The visits that a plan sends to one workshop road or fuel point, and how full they make it.</summary>
public sealed class DepotLoad
{
    private readonly PlanView view;
    private readonly HashSet<DateOnly> closed;

    private DepotLoad(PlanView view, Depot depot, IEnumerable<RosterLeg> visits)
    {
        (this.view, Depot) = (view, depot);
        closed = [.. view.Month.Closures.Where(each => each.Station == depot.Station).Select(each => each.Day)];

        // Taken in order of time, the first place that is free never needs more places than overlap.
        List<Moment> freeAt = [];
        foreach (var visit in visits.OrderBy(each => each.Leg.Departure))
        {
            int place = freeAt.FindIndex(moment => moment <= visit.Leg.Departure);
            if (place < 0)
            {
                place = freeAt.Count;
                freeAt.Add(default);
            }

            freeAt[place] = visit.Leg.Arrival;
            Visits.Add(new PlacedVisit(visit, place));
        }

        MostAtOnce = freeAt.Count;
    }

    public Depot Depot { get; }

    public List<PlacedVisit> Visits { get; } = [];

    public int MostAtOnce { get; }

    /// <summary>One for each of the station's depots.</summary>
    public static List<DepotLoad> At(PlanView view, string station)
    {
        var ledger = new ServiceLedger(view.Month, view.Plan.Settings);
        List<Depot> depots = [.. view.Month.Network.Depots.Where(depot => depot.Station == station)];
        var visits = view
            .Plan.Rosters.SelectMany(roster => roster.Legs.Select((_, index) => new RosterLeg(roster, index)))
            .Where(each => each.Leg.IsVisit && each.Leg.From == station)
            .ToLookup(DepotOf);
        return depots.ConvertAll(depot => new DepotLoad(view, depot, visits[depot]));

        // A visit in a re-plan's past may lie outside the hours that the depot has now.
        Depot? DepotOf(RosterLeg visit) =>
            ledger.DepotOf(visit.Roster, visit.Leg)
            ?? depots.Find(depot => depot.Offers(visit.Leg.Service!, visit.Roster.Type))
            ?? depots.FirstOrDefault();
    }

    /// <summary>In minutes since the day's midnight, on the wall clock.</summary>
    public IEnumerable<(int From, int Until)> OpenOn(DateOnly day)
    {
        const int Day = 24 * 60;
        int opens = (int)Depot.Opens.ToTimeSpan().TotalMinutes;
        int closes = (int)Depot.Closes.ToTimeSpan().TotalMinutes + (Depot.Closes <= Depot.Opens ? Day : 0);
        if (!closed.Contains(day) && closes > Day && Depot.OpensOn(day.AddDays(-1).DayOfWeek))
        {
            yield return (0, closes - Day);
        }

        if (!closed.Contains(day) && Depot.OpensOn(day.DayOfWeek))
        {
            yield return (opens, Math.Min(closes, Day));
        }
    }

    /// <inheritdoc cref="OpenOn"/>
    public IEnumerable<(PlacedVisit Visit, int From, int Until)> VisitsOn(DateOnly day)
    {
        var (start, end) = (view.Clock.StartOf(day), view.Clock.StartOf(day.AddDays(1)));
        return Visits
            .Where(each => each.Visit.Leg.Departure < end && each.Visit.Leg.Arrival > start)
            .Select(each => (each, Minute(each.Visit.Leg.Departure), Minute(each.Visit.Leg.Arrival)));

        int Minute(Moment moment) =>
            (int)Math.Clamp((view.Clock.Show(moment).Local - day.ToDateTime(default)).TotalMinutes, 0, 24 * 60);
    }

    /// <summary>The percentage of its places' open time that is taken. Null if it has no limit, or is shut.</summary>
    public decimal? PercentFull(IReadOnlyList<DateOnly> days)
    {
        long? offered = Depot.Places * days.SelectMany(OpenOn).Sum(open => (long)open.Until - open.From);
        long taken = days.SelectMany(VisitsOn).Sum(visit => (long)visit.Until - visit.From);
        return offered > 0 ? 100m * taken / offered : null;
    }
}
