using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// What the first page of a report says: the headline figures, the figures by type and by locomotive, and the rules.
/// </summary>
internal sealed class PlanOverview
{
    private readonly Plan plan;
    private readonly Wording wording;
    private readonly IReadOnlyList<Service> services;
    private readonly int spanMinutes;
    private readonly bool keepsToCycle;

    public PlanOverview(PlanReport report)
    {
        (plan, wording, services) = (report.Plan, report.Wording, report.Month.Network.Services);
        keepsToCycle = report.KeepsToCycle;
        List<Leg> legs = [.. plan.Rosters.SelectMany(roster => roster.Legs)];
        if (plan.Settings.CycleDays is { } days)
        {
            spanMinutes = days * 24 * 60;
        }
        else if (legs.Count > 0)
        {
            spanMinutes = legs.Max(leg => leg.Arrival) - legs.Min(leg => leg.Departure);
        }
    }

    /// <summary>Each with a remark that says how to take it.</summary>
    public List<(string Label, object? Value, string Remark)> Headlines()
    {
        var summary = plan.Summary;
        string standing = summary switch
        {
            { IsProvenMinimum: true } => wording[$"Proven minimum"],
            { Uncovered: > 0 } => wording[$"Covering every order takes at least {summary.LowerBound}"],
            _ => wording[$"At least {summary.LowerBound} are needed"],
        };
        string lightShare = LightShare(plan.Rosters) is { } share
            ? wording[$"{share.Fraction * 100:0.0}% of all km"]
            : "";
        if (summary is { LightRunningProven: false, LightRunningBound: { } bound })
        {
            lightShare = wording[$"{lightShare}; no plan is below {bound.Km:N0}"];
        }

        var done = plan.Rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Service).OfType<string>();
        var counts = done.CountBy(service => service).Select(count => wording[$"{count.Key} {count.Value}"]);
        (string, object?, string)[] visits = summary.Visits is null
            ? []
            : [(wording[$"Visits"], summary.Visits, string.Join(", ", counts))];
        return
        [
            (wording[$"Locomotives"], summary.Locomotives, standing),
            (
                wording[$"Orders"],
                summary.Orders,
                summary.Uncovered == 0 ? wording[$"All covered"] : wording[$"{summary.Uncovered} not covered"]
            ),
            (wording[$"Light km"], summary.LightRunning, lightShare),
            .. visits,
            (wording[$"Utilisation"], Utilisation(plan.Rosters), wording[$"Share of the time spent hauling"]),
        ];
    }

    public ReportTable Types()
    {
        var used = plan.Rosters.ToLookup(roster => roster.Type);
        var uses = plan.Types.ToDictionary(use => use.Type);
        bool hasFleet = plan.Types.Any(use => use.Available is not null);
        string[] fleetHeaders = hasFleet ? [wording[$"Available"], wording[$"Missing"]] : [];
        string[] headers = [wording[$"Type"], wording[$"Locomotives"], .. fleetHeaders, .. WorkHeaders()];
        var types = used.Select(type => type.Key).Union(uses.Keys).Order(StringComparer.Ordinal);
        return new(wording[$"By type"], headers, [.. types.Select(Row)]);

        object?[] Row(string type)
        {
            var use = uses.GetValueOrDefault(type);
            object?[] fleet = hasFleet ? [use?.Available, use?.Missing] : [];
            return [type, used[type].Count(), .. fleet, .. Work([.. used[type]])];
        }
    }

    public ReportTable Locomotives()
    {
        string[] next = plan.Settings.CycleDays is null ? [] : [wording[$"Next roster"]];
        string[] headers = [wording[$"Locomotive"], wording[$"Type"], .. next, .. WorkHeaders()];
        return new(wording[$"Locomotives"], headers, [.. plan.Rosters.Select(Row)]);

        object?[] Row(Roster roster) =>
            [roster.Locomotive, roster.Type, .. next.Select(_ => roster.Next), .. Work([roster])];
    }

    public IEnumerable<string> Rules()
    {
        var settings = plan.Settings;
        yield return wording[
            $"The turnaround is {settings.TurnaroundMinutes:# minute|# minutes}, unless a station has its own."
        ];
        yield return settings.WindowHours is { } hours
            ? wording[$"A locomotive's next order departs within {hours:# hour|# hours} of its arrival."]
            : wording[$"A locomotive may wait any length of time for its next order."];
        yield return settings.UnlimitedTow ? wording[$"A train may take any number of locomotives in tow."]
        : settings.Tow == 0 ? wording[$"No locomotive travels in tow."]
        : wording[$"A train may take {settings.Tow:# locomotive|# locomotives} in tow."];
        foreach (var service in services)
        {
            yield return Limits(service);
        }

        if (settings.LightBufferMinutes is { } buffer)
        {
            yield return wording[$"A light run leaves as late as still gives {buffer:# minute|# minutes} of slack."];
        }

        if (settings.CycleDays is { } days)
        {
            yield return wording[
                $"The orders repeat every {days:# day|# days}. Each locomotive then goes on to the next roster (→)."
            ];
        }

        if (settings.RobustPercent is { } percent && plan.Changes is null)
        {
            yield return wording[$"Up to {percent}% more light km were allowed, to pass on less delay."];
        }

        if (settings.ChangeKm is { } km)
        {
            yield return wording[$"In a re-plan, a changed order counts as {km} light km."];
        }

        if (settings.TimeZone is not null)
        {
            yield return wording[$"Times are local times in {settings.TimeZone}."];
        }

        if (plan.Summary.Shifted is { } shifted and > 0)
        {
            yield return wording[$"{shifted:# order leaves|# orders leave} at another time than was ordered."];
        }

        if (plan.Substitutes.Count > 0)
        {
            yield return wording[
                $"{plan.Substitutes.Count:# order runs|# orders run} on another type than the booked one."
            ];
        }

        if (plan.Changes is { Now: { } now } changes)
        {
            string from = Dates.Time(new Clock(settings.TimeZone).Show(now), wording);
            int altered = changes.Locomotives.Count;
            yield return keepsToCycle
                ? wording[$"The month keeps to a standard week, and differs from it as follows."]
                : wording[$"Planned again from {from}, with other work for {altered:# locomotive|# locomotives}."];
            yield return wording[
                $"""
                {changes.Changed.Count:# order gets|# orders get} a new connection,
                and {changes.OnOtherLocomotives:# train goes|# trains go} to another locomotive.
                """
            ];
        }
    }

    private string Limits(Service service)
    {
        string?[] limits =
        [
            service.EveryMinutes is { } minutes ? wording[$"every {minutes / 60m:#,0.##} h"] : null,
            service.EveryDistance is { } length ? wording[$"every {length.Km:#,0.#} km"] : null,
        ];
        string name = service.Types.Count == 0 ? service.Name : $"{service.Name} ({string.Join(", ", service.Types)})";
        string due = string.Join(", ", limits.OfType<string>());
        return wording[$"The service {name} takes {service.Minutes:# minute|# minutes}, and is due {due}."];
    }

    private string[] WorkHeaders() =>
        [
            wording[$"Orders"],
            wording[$"Hauled km"],
            wording[$"Light runs"],
            wording[$"Light km"],
            wording[$"Light share"],
            wording[$"Utilisation"],
        ];

    private object?[] Work(IReadOnlyList<Roster> rosters) =>
        [
            Legs(rosters, LegKind.Haul).DistinctBy(leg => leg.Order).Count(),
            Length(rosters, LegKind.Haul),
            Legs(rosters, LegKind.Light).Count(),
            Length(rosters, LegKind.Light),
            LightShare(rosters),
            Utilisation(rosters),
        ];

    private Share? Utilisation(IReadOnlyList<Roster> rosters) =>
        Share.Of(Legs(rosters, LegKind.Haul).Sum(leg => (long)leg.Minutes), (long)rosters.Count * spanMinutes);

    private static Share? LightShare(IReadOnlyList<Roster> rosters) =>
        Share.Of(
            Length(rosters, LegKind.Light).Metres,
            rosters.SelectMany(roster => roster.Legs).Sum(leg => leg.Length.Metres)
        );

    private static Distance Length(IReadOnlyList<Roster> rosters, LegKind kind) =>
        Distance.Sum(Legs(rosters, kind).Select(leg => leg.Length));

    private static IEnumerable<Leg> Legs(IReadOnlyList<Roster> rosters, LegKind kind) =>
        rosters.SelectMany(roster => roster.Legs).Where(leg => leg.Kind == kind);
}
