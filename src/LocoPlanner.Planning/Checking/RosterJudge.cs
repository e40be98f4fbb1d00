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
        var timetable = new Timetable(
            month,
            settings,
            otherStations: given.LightRuns?.SelectMany(run => new[] { run.From, run.To })
        );
        var handMade = new HandMadeRosters(Workload.Of(timetable), given);
        var checker = new PlanChecker(timetable, handMade.Rosters, given.Uncovered);
        var hauled = handMade
            .Rosters.SelectMany(roster => roster.Legs)
            .Where(leg => leg.Kind == LegKind.Haul)
            .Select(leg => leg.Order)
            .ToHashSet();
        var best = Planner.Plan(month, settings with { Locomotives = null }, cancellation: cancellation);
        return new Verdict(
            [.. handMade.Violations, .. checker.Violations, .. checker.Unheeded],
            handMade.Rosters,
            timetable.Trains.Count(train => !hauled.Contains(train.Id)),
            best.Summary
        );
    }
}
