namespace LocoPlanner.Planning;

/// <summary>The times that the planner has given to light runs.</summary>
internal static class OwnLightRunTimes
{
    /// <summary>The planner's time for a run, if there is one that its gap has room for.</summary>
    public static Moment? Departure(Timetable timetable, string locomotive, LightRun run, string? nextOrder)
    {
        var (from, to) = (timetable.Stations[run.From], timetable.Stations[run.To]);
        return timetable
            .Month.LightRunTimes.Where(time => time.IsFor(locomotive, from, to, nextOrder))
            .SelectMany(time => timetable.Clock.Read(time.Departure))
            .Where(moment => !(moment < run.Gap.From) && moment + run.Route.Minutes <= run.Gap.Until)
            .Cast<Moment?>()
            .FirstOrDefault();
    }

    /// <summary>A sentence for each time still to come at which its run does not leave.</summary>
    public static IEnumerable<Message> Warnings(Timetable timetable, IReadOnlyList<Roster> rosters)
    {
        foreach (var time in timetable.Month.LightRunTimes)
        {
            var moments = timetable.Clock.Read(time.Departure);
            List<Leg> runs = [.. rosters.SelectMany(roster => RunsOf(roster, time))];
            if (runs.Exists(run => moments.Contains(run.Departure)) || moments.Any(moment => moment < timetable.Now))
            {
                continue;
            }

            yield return runs is [var first, ..]
                ? Message.Of(
                    $"""
                    The light run from {time.From} to {time.To} cannot leave at its own time, {time.Departure},
                    as that does not fit the locomotive's other work. It leaves at {timetable.Clock.Show(
                        first.Departure
                    )}.
                    """
                )
                : Message.Of(
                    $"The plan has no use for the light run from {time.From} to {time.To} at {time.Departure}."
                );
        }
    }

    private static IEnumerable<Leg> RunsOf(Roster roster, LightRunTime time) =>
        roster.Legs.Where(
            (leg, index) =>
                leg.Kind == LegKind.Light
                && time.IsFor(roster.Locomotive, leg.From, leg.To, roster.Legs.ElementAtOrDefault(index + 1)?.Order)
        );
}
