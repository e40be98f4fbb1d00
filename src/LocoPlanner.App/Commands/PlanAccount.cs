namespace LocoPlanner.App;

/// <summary>What the command says of a plan that it has written to files.</summary>
internal static class PlanAccount
{
    public static IEnumerable<Message> Of(Plan plan)
    {
        var summary = plan.Summary;
        yield return Headline.Of(summary, plan.Changes is not null);
        if (summary.Visits is { } visits)
        {
            yield return Visits(plan, visits);
        }

        if (plan.Settings.RobustPercent is not null && summary.KnockOnMinutes is { } knockOn)
        {
            yield return Message.Of($"Its connections pass on {knockOn:# minute|# minutes} of delay.");
        }

        if (summary.Shifted is { } shifted and > 0)
        {
            yield return Message.Of($"{shifted:# order leaves|# orders leave} at another time than was ordered.");
        }

        if (plan.Changes is not { } changes)
        {
            if (summary.Visits is not null || !summary.LocomotivesProven || !summary.LightRunningProven)
            {
                yield return LocomotiveGap(summary);
                yield return LightGap(summary);
            }

            yield break;
        }

        yield return Headline.Of(changes);
        if (changes.Visits.Count > 0)
        {
            int added = changes.Visits.Count(visit => visit.Before is null);
            int dropped = changes.Visits.Count(visit => visit.After is null);
            yield return Message.Of(
                $"Visits: {changes.Visits.Count - added - dropped} moved, {added} added, {dropped} dropped."
            );
        }
    }

    private static Message Visits(Plan plan, int visits)
    {
        var services = plan.Rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Service).OfType<string>();
        var counts = services.CountBy(service => service).OrderBy(count => count.Key, StringComparer.Ordinal);
        string each = string.Join(", ", counts.Select(count => Message.Of($"{count.Key} {count.Value}")));
        return visits == 0
            ? Message.Of($"No visit is needed.")
            : Message.Of($"{visits:# visit|# visits} to depots: {each}.");
    }

    private static Message LocomotiveGap(PlanSummary summary) =>
        summary.Uncovered > 0
            ? Message.Of($"Covering every order takes at least {summary.LowerBound:# locomotive|# locomotives}.")
        : summary.LocomotivesProven && summary.SpareLocomotives == 0 ? Message.Of($"Gap in locomotives: none, proven.")
        : Message.Of($"Gap in locomotives: {summary.Gap}, to a proven bound of {summary.LowerBound}.");

    private static Message LightGap(PlanSummary summary)
    {
        decimal km = summary.LightRunning.Km;
        if (summary.LightRunningProven || km == 0)
        {
            return Message.Of($"Gap in light km: none, proven.");
        }

        return summary.LightRunningBound is { Km: var bound }
            ? Message.Of(
                $"Gap in light km: {km - bound:N1} ({100 * (km - bound) / km:N1}%), to a proven bound of {bound:N1}."
            )
            : Message.Of($"Gap in light km: no bound is known.");
    }
}
