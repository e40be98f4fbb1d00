namespace LocoPlanner.Planning;

/// <summary>The times that the planner has given to light runs.</summary>
internal static class OwnLightRunTimes
{
    /// <summary>The planner's time for a run, if there is one that its gap has room for.</summary>
    public static Moment? Departure(Timetable timetable, string locomotive, LightRun run, string? nextOrder)
    {
        var (from, to) = (timetable.Stations[run.From], timetable.Stations[run.To]);
        foreach (var time in timetable.Month.LightRunTimes)
        {
            bool isMeant = time.IsFor(locomotive, from, to, nextOrder);
            foreach (var moment in isMeant ? timetable.Clock.Read(time.Departure) : [])
            {
                if (run.FitsFrom(moment))
                {
                    return moment;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// A run to a depot is planned to leave at once. It waits for the planner's time if it then still comes before its
    /// visit and ends within every limit.
    /// </summary>
    /// <param name="departed">How many of the roster's legs are in the past.</param>
    public static Roster WithRunsToDepots(Timetable timetable, Roster roster, int departed)
    {
        foreach (var time in timetable.Month.LightRunTimes.Where(time => time.Order is null))
        {
            for (int index = departed; index < roster.Legs.Count - 1; index++)
            {
                var (run, next) = (roster.Legs[index], roster.Legs[index + 1]);
                bool isMeant =
                    run.Kind == LegKind.Light && next.IsVisit && time.IsFor(roster.Locomotive, run.From, run.To, null);
                if (isMeant && timetable.Clock.Read(time.Departure) is [var own, ..])
                {
                    roster = Postponed(timetable, roster, index, own) ?? roster;
                }
            }
        }

        return roster;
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

            // A locomotive can make the same run to a depot many times.
            var nearest = runs.MinBy(run => Math.Abs(timetable.Clock.Show(run.Departure).MinutesSince(time.Departure)));
            yield return nearest is not null
                ? Message.Of(
                    $"""
                    The light run from {time.From} to {time.To} cannot leave at its own time, {time.Departure},
                    as that does not fit the locomotive's other work.
                    It leaves at {timetable.Clock.Show(nearest.Departure)}.
                    """
                )
                : Message.Of(
                    $"The plan has no use for the light run from {time.From} to {time.To} at {time.Departure}."
                );
        }
    }

    private static Roster? Postponed(Timetable timetable, Roster roster, int index, Moment departure)
    {
        var planned = roster.Legs[index];
        var run = planned with { Departure = departure, Arrival = departure + planned.Minutes };
        bool meetsOutage = timetable
            .Outages[roster.Locomotive]
            .Any(outage => planned.Departure <= outage.From && outage.From < run.Arrival);
        if (departure <= planned.Departure || run.Arrival > roster.Legs[index + 1].Departure || meetsOutage)
        {
            return null;
        }

        var untilArrival = roster with { Legs = [.. roster.Legs.Take(index), run] };
        var readings = new ServiceLedger(timetable.Month, timetable.Settings).Readings(untilArrival);
        return readings.Any(reading => reading.At == run.Arrival && reading.MinutesLeft < 0)
            ? null
            : roster with
            {
                Legs = [.. untilArrival.Legs, .. roster.Legs.Skip(index + 1)],
            };
    }

    private static IEnumerable<Leg> RunsOf(Roster roster, LightRunTime time) =>
        roster.Legs.Where(
            (leg, index) =>
                leg.Kind == LegKind.Light
                && time.IsFor(roster.Locomotive, leg.From, leg.To, roster.Legs.ElementAtOrDefault(index + 1)?.Order)
        );
}
