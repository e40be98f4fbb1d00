namespace LocoPlanner.Planning;

/// <summary>What is left until a service at a moment. A figure is negative where it is overdue.</summary>
/// <param name="MinutesLeft">Null where the service has no such limit, as is <paramref name="KmLeft"/>.</param>
public sealed record ServiceReading(string Service, Moment At, int? MinutesLeft, decimal? KmLeft);

/// <summary>Reads the clocks and km counters of the services off a plan's rosters.</summary>
/// <param name="month">The one that the plan was made for.</param>
public sealed class ServiceLedger(Month month, PlanSettings settings)
{
    private readonly CheckedMonth read = new(month, settings);

    /// <summary>For each service of the locomotive's type, a reading as each leg begins and as it ends.</summary>
    /// <remarks>A visit has two at its end: before the counters start again, and after.</remarks>
    public IReadOnlyList<ServiceReading> Readings(Roster roster)
    {
        var readings = new List<ServiceReading>();
        foreach (var counter in CountersOf(roster))
        {
            foreach (var leg in roster.Legs)
            {
                Moment[] before = leg.IsVisit ? [leg.Departure, leg.Arrival] : [leg.Departure];
                readings.AddRange(before.Select(Reading));
                counter.Pass(leg);
                readings.Add(Reading(leg.Arrival));
            }

            ServiceReading Reading(Moment at) =>
                new(counter.Service.Name, at, counter.MinutesLeft(at), counter.MetresLeft / 1000m);
        }

        return readings;
    }

    /// <summary>The very row of the month's depots that takes a visit. Null if none is open for it.</summary>
    public Depot? DepotOf(Roster roster, Leg visit) => new CheckedDepots(read).Of(roster, visit);

    /// <summary>The history with which next month begins. A locomotive that has not worked keeps its own.</summary>
    public IReadOnlyList<LastService> HistoryAfter(Plan plan)
    {
        var history = new List<LastService>();
        foreach (var roster in plan.Rosters)
        {
            foreach (var counter in CountersOf(roster))
            {
                roster.Legs.ToList().ForEach(counter.Pass);
                history.Add(
                    new LastService(roster.Locomotive, counter.Service.Name)
                    {
                        DoneAt = read.Clock.Show(counter.DoneAt),
                        RunSince = new Distance(counter.Metres),
                    }
                );
            }
        }

        var worked = history.Select(last => last.Locomotive).ToHashSet();
        var idle = month.History.Where(last => !worked.Contains(last.Locomotive));
        return [.. history, .. idle.Select(last => last with { File = null, Row = null })];
    }

    private IEnumerable<ServiceCounter> CountersOf(Roster roster) =>
        month
            .Network.Services.Where(service => service.IsFor(roster.Type) && roster.Legs.Count > 0)
            .Select(service => new ServiceCounter(read, roster, service));
}
