namespace LocoPlanner.Planning;

/// <summary>Judges a roster made elsewhere: each rule that it breaks, and how far it is from our own plan.</summary>
public static class RosterJudge
{
    /// <summary>Judges a whole plan as it stands, light runs included. Its summary and its proof are not read.</summary>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static Verdict Judge(Month month, PlanSettings settings, Plan plan, CancellationToken cancellation = default)
    {
        var timetable = new Timetable(month, settings, otherStations: plan.Rosters.SelectMany(roster => roster.Legs).SelectMany(leg => new[] { leg.From, leg.To }));
        return Judge(month, timetable, Past.OnClock(plan, settings.TimeZone).Rosters, plan.Uncovered.Select(entry => entry.Order), [], cancellation);
    }

    /// <summary>Judges a list of who works what. The light runs are filled in, each by the fastest route.</summary>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static Verdict Judge(Month month, PlanSettings settings, IReadOnlyList<RosterEntry> entries, CancellationToken cancellation = default)
    {
        var timetable = new Timetable(month, settings);
        var handMade = new HandMadeRosters(Workload.Of(timetable), entries);
        return Judge(month, timetable, handMade.Rosters, [], handMade.Violations, cancellation);
    }

    private static Verdict Judge(
        Month month, Timetable timetable, IReadOnlyList<Roster> rosters, IEnumerable<string> uncovered, List<Violation> found, CancellationToken cancellation)
    {
        var checker = new PlanChecker(timetable, rosters, uncovered);
        var hauled = rosters.SelectMany(roster => roster.Legs).Where(leg => leg.Kind == LegKind.Haul).Select(leg => leg.Order).ToHashSet();
        var best = Planner.Plan(month, timetable.Settings with { Locomotives = null }, cancellation: cancellation);
        return new Verdict([.. found, .. checker.Violations, .. checker.Unheeded], rosters, timetable.Trains.Count(train => !hauled.Contains(train.Id)), best.Summary);
    }
}
