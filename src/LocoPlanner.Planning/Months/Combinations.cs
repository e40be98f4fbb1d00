namespace LocoPlanner.Planning;

/// <summary>Refuses, by name, what cannot be planned together. docs/planning.md has the same as a table.</summary>
internal static class Combinations
{
    public static IEnumerable<Problem> Refusals(Month month, PlanSettings settings, bool isReplan) =>
        Faults(month, settings, isReplan).Select(fault => new Problem(fault));

    private static IEnumerable<Message> Faults(Month month, PlanSettings settings, bool isReplan)
    {
        bool shifts = month.AllowsShifts(settings);
        if (shifts && !isReplan && settings.Locomotives is not null)
        {
            yield return Message.Of($"Shifts cannot be combined with a limit on locomotives.");
        }

        if (settings.CycleDays is null)
        {
            yield break;
        }

        bool hasServices = month.Network.Services.Count > 0;
        bool hasWeekdays = month.Network.Depots.Any(depot => depot.Days.Distinct().Count() is > 0 and < 7);
        (bool IsAsked, Message Name)[] others =
        [
            (shifts, Message.Of($"shifts")),
            (isReplan, Message.Of($"a re-plan")),
            (settings.Locomotives is not null, Message.Of($"a limit on locomotives")),
            (settings.Algorithm != PlanSettings.DefaultAlgorithm, Message.Of($"one of the paper's algorithms")),
            (hasServices && settings.RobustPercent is not null, Message.Of($"both services and room for delays")),
            (
                hasServices && hasWeekdays && settings.CycleDays % 7 != 0,
                Message.Of($"depots that close on some weekdays, unless it is whole weeks")
            ),
            (month.Assignments.Count > 0, Message.Of($"assigned orders")),
            (month.FixedVisits.Count > 0, Message.Of($"visits that you have fixed")),
            (month.LightRunTimes.Count > 0, Message.Of($"light runs at times of your own")),
        ];
        foreach (var (_, name) in others.Where(other => other.IsAsked))
        {
            yield return Message.Of($"A cycle cannot be combined with {name}.");
        }
    }
}
