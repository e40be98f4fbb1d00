using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan as those see it who stay in one place: the depots' visits and the stations' movements.</summary>
internal sealed class PlaceTables(PlanReport report, PlanExcerpt excerpt)
{
    private readonly Wording wording = report.Wording;
    private readonly Clock clock = new(report.Plan.Settings.TimeZone);
    private readonly StationNames stations = new(report.Month.Network);
    private readonly ILookup<string, OutageBand> outages = OutageBand.ByLocomotive(report.Month, report.Plan);

    public IReadOnlyList<DepotUse> Depots { get; } = DepotUse.In(report.Month, report.Plan);

    /// <summary>In order of time, each with the places in use as it begins.</summary>
    /// <param name="station">Null for every depot, which adds a column for it.</param>
    public ReportTable Visits(string? station = null)
    {
        string[] depotHeader = station is null ? [wording[$"Depot"]] : [];
        string[] headers =
        [
            wording[$"Begins"],
            wording[$"Ends"],
            .. depotHeader,
            wording[$"Locomotive"],
            wording[$"Type"],
            wording[$"Service"],
            wording[$"After order"],
            wording[$"For order"],
            wording[$"In use"],
            wording[$"Places"],
        ];
        var rows =
            from use in Depots
            where station is null || use.Depot.Station == station
            from visit in use.Visits
            where excerpt.Names(visit.Roster.Locomotive) && excerpt.Holds(visit.Leg)
            orderby visit.Leg.Departure
            select Row(use, visit.Roster, visit.Leg);
        return new(wording[$"Visits"], headers, [.. rows]) { IsDiary = true };

        object?[] Row(DepotUse use, Roster roster, Leg visit) =>
            [
                clock.Show(visit.Departure),
                clock.Show(visit.Arrival),
                .. depotHeader.Select(_ => stations[visit.From]),
                roster.Locomotive,
                roster.Type,
                visit.Service,
                TrainOf(roster.Legs.LastOrDefault(leg => leg.WorksOrder && leg.Arrival <= visit.Departure)),
                TrainOf(roster.Legs.FirstOrDefault(leg => leg.WorksOrder && leg.Departure >= visit.Arrival)),
                use.InUseAt(visit.Departure),
                use.Depot.Places,
            ];
    }

    /// <summary>Who stands, arrives and leaves at these stations, in order of time.</summary>
    public ReportTable Movements(IReadOnlyList<string> at)
    {
        string[] stationHeader = at.Count > 1 ? [wording[$"Station"]] : [];
        string[] headers =
        [
            wording[$"Time"],
            .. stationHeader,
            wording[$"Movement"],
            wording[$"Locomotive"],
            wording[$"Work"],
            wording[$"From or to"],
            wording[$"Until"],
            wording[$"Leaves with"],
        ];
        var rows =
            from roster in excerpt.Rosters
            from movement in MovementsOf(roster)
            where at.Contains(movement.Station) && excerpt.Covers(movement.Time)
            orderby movement.Time
            select Row(roster, movement);
        return new(wording[$"Arrivals and departures"], headers, [.. rows]) { IsDiary = true };

        object?[] Row(Roster roster, Movement movement) =>
            [
                clock.Show(movement.Time),
                .. stationHeader.Select(_ => stations[movement.Station]),
                movement.What,
                roster.Locomotive,
                movement.Work,
                movement.OtherEnd is { } other ? stations[other] : null,
                movement.Until is { } until ? clock.Show(until) : null,
                movement.Next is { } next ? PlanTables.WorkOf(next, wording) : null,
            ];
    }

    private static string? TrainOf(Leg? leg) => leg?.Order is { } order ? OrderIdentity.NumberOf(order) : null;

    private IEnumerable<Movement> MovementsOf(Roster roster)
    {
        List<Leg> runs = [.. roster.Legs.Where(leg => !leg.IsVisit)];
        List<OutageBand> own = [.. outages[roster.Locomotive]];
        var start = excerpt.Start;
        if (Stay.Between(runs, own).FirstOrDefault(stay => stay.From < start && !(stay.Until <= start)) is { } first)
        {
            yield return Stays(
                new(start, first.Station, wording[$"Stands"], null),
                runs.Find(leg => leg.Departure >= start)
            );
        }

        foreach (var (index, leg) in runs.Index())
        {
            string work = PlanTables.WorkOf(leg, wording);
            yield return new(leg.Departure, leg.From, wording[$"Departs"], work) { OtherEnd = leg.To };
            var arrival = new Movement(leg.Arrival, leg.To, wording[$"Arrives"], work) { OtherEnd = leg.From };
            yield return Stays(arrival, runs.ElementAtOrDefault(index + 1));
        }

        foreach (var visit in roster.Legs.Where(leg => leg.IsVisit))
        {
            yield return new(visit.Departure, visit.From, wording[$"Service"], visit.Service) { Until = visit.Arrival };
        }

        foreach (var band in own.Where(band => band.Outage.Station is not null && band.Overlaps(start, excerpt.End)))
        {
            var since = band.From < start ? start : band.From;
            yield return new(since, band.Outage.Station!, wording[$"Out of service"], band.Outage.Reason)
            {
                Until = band.Until,
            };
        }

        static Movement Stays(Movement movement, Leg? next) =>
            next?.From == movement.Station ? movement with { Until = next.Departure, Next = next } : movement;
    }

    private sealed record Movement(Moment Time, string Station, string What, string? Work)
    {
        public string? OtherEnd { get; init; }

        public Moment? Until { get; init; }

        /// <summary>The leg with which the locomotive leaves again.</summary>
        public Leg? Next { get; init; }
    }
}
