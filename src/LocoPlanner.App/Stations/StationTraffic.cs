namespace LocoPlanner.App;

/// <summary>An arrival or a departure.</summary>
/// <param name="Order">Null for a light run.</param>
/// <param name="Other">The station at the other end.</param>
/// <param name="Locomotives">None for an order that has none.</param>
public sealed record Movement(Moment At, string? Order, string Other, IReadOnlyList<string> Locomotives);

/// <summary>A locomotive that is at a station.</summary>
/// <param name="From">Null for from the start.</param>
/// <param name="Until">Null for to the end.</param>
internal sealed record Presence(string Locomotive, string Type, Moment? From, Moment? Until)
{
    /// <summary>The service that it is having.</summary>
    public string? Service { get; init; }

    public bool IsOutOfService { get; init; }

    public bool IsAt(Moment moment) => !(From > moment) && !(Until <= moment);
}

/// <param name="Standing">Those that are there as the hour begins.</param>
internal sealed record StationHour(
    Moment Start,
    IReadOnlyList<Presence> Standing,
    IReadOnlyList<Movement> Arrivals,
    IReadOnlyList<Movement> Departures
);

/// <summary>Who stands, arrives and leaves at one station.</summary>
internal sealed class StationTraffic
{
    private readonly Clock clock;
    private readonly List<Presence> presences = [];
    private readonly List<Movement> arrivals;
    private readonly List<Movement> departures;

    /// <param name="plan">Null shows the orders alone.</param>
    public StationTraffic(Month month, Plan? plan, string station)
    {
        clock = new Clock(plan?.Settings.TimeZone);
        var rosters = plan?.Rosters ?? [];
        var runs = rosters
            .SelectMany(roster => roster.Legs, (roster, leg) => (roster.Locomotive, Leg: leg))
            .Where(each => !each.Leg.IsVisit && (each.Leg.From == station || each.Leg.To == station))
            .ToLookup(each => Run(each.Leg), each => each.Locomotive);
        var worked = runs.Select(run => run.Key.Order).ToHashSet();
        var unworked = month.Orders.Where(order =>
            (order.From == station || order.To == station) && !worked.Contains(order.Id)
        );
        List<Leg> all = [.. runs.Select(run => run.Key), .. unworked.Select(Run)];
        arrivals = [.. all.Where(run => run.To == station).Select(run => Move(run, run.Arrival, run.From))];
        departures = [.. all.Where(run => run.From == station).Select(run => Move(run, run.Departure, run.To))];
        if (plan is not null)
        {
            presences = [.. Presences(month, plan, station).OrderBy(each => each.Locomotive, StringComparer.Ordinal)];
        }

        Movement Move(Leg run, Moment at, string other) => new(at, run.Order, other, [.. runs[run]]);
    }

    /// <summary>The stations at which something happens, the busiest first.</summary>
    public static List<string> StationsOf(Month month, Plan? plan)
    {
        var ordered = month.Orders.SelectMany(order => new[] { order.From, order.To });
        var others = (plan?.Rosters ?? []).SelectMany(roster => roster.Legs).Where(leg => !leg.WorksOrder);
        return
        [
            .. ordered
                .Concat(others.SelectMany(leg => new[] { leg.From, leg.To }))
                .Concat(month.Fleet.Select(locomotive => locomotive.Station).OfType<string>())
                .CountBy(station => station)
                .OrderByDescending(station => station.Value)
                .Select(station => station.Key),
        ];
    }

    /// <summary>A day on which the clocks change has an hour more or less.</summary>
    public IEnumerable<StationHour> HoursOf(DateOnly day)
    {
        var midnight = clock.StartOf(day.AddDays(1));
        for (var start = clock.StartOf(day); start < midnight; start += 60)
        {
            List<Presence> standing =
            [
                .. presences.Where(each => each.IsAt(start)).DistinctBy(each => each.Locomotive),
            ];
            var end = start + Math.Min(60, midnight - start);
            yield return new StationHour(start, standing, Within(arrivals), Within(departures));

            List<Movement> Within(List<Movement> all) =>
                [.. all.Where(each => each.At >= start && each.At < end).OrderBy(each => each.At)];
        }
    }

    /// <summary>The same for every locomotive on one train.</summary>
    private static Leg Run(Leg leg) => leg with { Kind = default, Length = default, SlackMinutes = null };

    private Leg Run(Order order) =>
        new(default, order.Id, order.From, MomentOf(order.Departure), order.To, MomentOf(order.Arrival), default);

    private IEnumerable<Presence> Presences(Month month, Plan plan, string station)
    {
        var outages = OutageBand.ByLocomotive(month, plan);
        var rosters = plan.Rosters.ToDictionary(roster => roster.Locomotive);
        var unlisted = plan.Rosters.ExceptBy(month.Fleet.Select(each => each.Id), roster => roster.Locomotive);
        foreach (
            var locomotive in month.Fleet.Concat(unlisted.Select(each => new Locomotive(each.Locomotive, each.Type)))
        )
        {
            var whole = new Presence(locomotive.Id, locomotive.Type, null, null);
            var legs = rosters.GetValueOrDefault(locomotive.Id)?.Legs ?? [];
            Moment? free = locomotive.AvailableFrom is { } time ? MomentOf(time) : null;
            string? place = legs.Count > 0 ? legs[0].From : locomotive.Station;
            foreach (var outage in outages[locomotive.Id])
            {
                var before = legs.LastOrDefault(leg => leg.Arrival <= outage.From);
                if ((outage.Outage.Station ?? before?.To ?? place) == station)
                {
                    yield return whole with
                    {
                        From = outage.From,
                        Until = outage.Until,
                        IsOutOfService = true,
                    };
                }
            }

            foreach (var visit in legs.Where(leg => leg.IsVisit && leg.From == station))
            {
                yield return whole with
                {
                    From = visit.Departure,
                    Until = visit.Arrival,
                    Service = visit.Service,
                };
            }

            foreach (var stay in Stays(legs, place, [.. outages[locomotive.Id]]).Where(each => each.Station == station))
            {
                yield return whole with
                {
                    From = stay.From ?? free,
                    Until = stay.Until,
                };
            }
        }
    }

    /// <summary>A locomotive with no work stands at its own station, or where an outage leaves it.</summary>
    private static IEnumerable<Stay> Stays(IReadOnlyList<Leg> legs, string? place, List<OutageBand> outages)
    {
        if (legs.Count > 0)
        {
            return Stay.Between(legs, outages);
        }

        List<Stay> stays = [];
        Moment? since = null;
        foreach (var outage in outages)
        {
            stays.AddRange(place is null ? [] : [new Stay(place, since, outage.From)]);
            (place, since) = (outage.Outage.Station ?? place, outage.Until);
            if (since is null)
            {
                return stays;
            }
        }

        return place is null ? stays : [.. stays, new Stay(place, since, null)];
    }

    /// <summary>A time that the clocks skip is shown where they resume.</summary>
    private Moment MomentOf(WallTime time) =>
        clock.Read(time) is [var moment, ..] ? moment : MomentOf(new WallTime(time.Local.AddMinutes(1)));
}
