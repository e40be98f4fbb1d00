namespace LocoPlanner.App;

/// <summary>A visit, and the place of its depot that it is drawn in.</summary>
public sealed record PlacedVisit(RosterLeg Visit, int Place);

/// <summary>One workshop road or fuel point day by day: when it is open, and who has which place.</summary>
public sealed class DepotLoad
{
    private readonly PlanView view;
    private readonly HashSet<DateOnly> closed;

    private DepotLoad(PlanView view, DepotUse use)
    {
        (this.view, Depot) = (view, use.Depot);
        closed = [.. view.Month.Closures.Where(each => each.Station == Depot.Station).Select(each => each.Day)];

        // Taken in order of time, the first place that is free never needs more places than overlap.
        List<Moment> freeAt = [];
        foreach (var visit in use.Visits.Select(each => RosterLeg.Of(each.Roster, each.Leg)))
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
    public static List<DepotLoad> At(PlanView view, string station) =>
        [
            .. DepotUse
                .In(view.Month, view.Plan)
                .Where(use => use.Depot.Station == station)
                .Select(use => new DepotLoad(view, use)),
        ];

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
