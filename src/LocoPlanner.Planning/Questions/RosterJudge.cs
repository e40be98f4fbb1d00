namespace LocoPlanner.Planning;

/// <summary>Judges a roster made elsewhere: each rule that it breaks, and how far it is from our own plan.</summary>
public static class RosterJudge
{
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static Verdict Judge(
        Month month,
        PlanSettings settings,
        GivenRoster given,
        CancellationToken cancellation = default
    )
    {
        var stations = (given.LightRuns ?? [])
            .SelectMany(run => new[] { run.From, run.To })
            .Concat(given.Visits.Select(visit => visit.Station));
        month = Cycle.MonthOf(month, settings);
        var timetable = new Timetable(month, settings, given.Now, stations);
        Cycle.RequireOnePeriod(timetable);
        timetable = HandMadeShifts.On(timetable, given);
        var handMade = new HandMadeRosters(timetable, given, cancellation);
        var rosters = HandMadeRings.Of(timetable, given, handMade.Rosters);
        var checker = new PlanChecker(
            new CheckedMonth(month, settings, timetable.Now).WithShiftsOf(rosters),
            rosters,
            given.Uncovered
        );
        var legs = rosters.SelectMany(roster => roster.Legs);
        var hauled = legs.Where(leg => leg.Kind == LegKind.Haul).Select(leg => leg.Order).ToHashSet();
        int uncovered = timetable.Trains.Count(train => !hauled.Contains(train.Id));

        var whole = given.Now is null ? month : Afresh.WithoutOvertaken(timetable);
        var best = Planner.Plan(
            whole,
            settings with
            {
                Locomotives = null,
                RobustPercent = null,
            },
            cancellation: cancellation
        );

        // A ruling that cannot be heeded is planned without. In a re-plan, the past may be why.
        bool hasRulings = month.Assignments.Count + month.FixedVisits.Count > 0;
        int leastUnheeded = hasRulings
            ? PlanChecker.Of(new CheckedMonth(whole, settings).WithShiftsOf(best.Rosters), best).Unheeded.Count
            : 0;
        bool areExcused = given.Now is not null || checker.Unheeded.Count <= leastUnheeded;
        List<Violation> violations =
        [
            .. handMade.Violations,
            .. checker.Violations,
            .. areExcused ? [] : checker.Unheeded,
        ];
        var excused = areExcused ? checker.Unheeded.Select(unheeded => unheeded.Cause) : [];
        return new Verdict(violations, rosters, uncovered, best.Summary)
        {
            Proof = best.Proof,
            Warnings = [.. checker.PastWarnings, .. excused],
        };
    }
}
