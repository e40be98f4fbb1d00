namespace LocoPlanner.Planning;

/// <summary>Makes rosters with the fewest locomotives, then the least light running, then the least towing.</summary>
public static class Planner
{
    /// <summary>The same month and settings always give the same plan, and it has passed the checker.</summary>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static Plan Plan(Month month, PlanSettings settings, IProgress<PlanProgress>? progress = null, CancellationToken cancellation = default)
    {
        var meter = new ProgressMeter(month.Orders.Count, progress);
        meter.Enter(PlanStage.Routes);
        var timetable = new Timetable(month, settings);
        return new ChosenAlgorithm(month, timetable, replanning: false).Plan(() => Solve(timetable, meter, cancellation), meter, cancellation);
    }

    /// <summary>Finds at once what <see cref="Plan"/> would refuse.</summary>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static void Validate(Month month, PlanSettings settings) => _ = new ChosenAlgorithm(month, new Timetable(month, settings), replanning: false);

    private static Plan Solve(Timetable timetable, ProgressMeter meter, CancellationToken cancellation)
    {
        var types = timetable.Trains.GroupBy(train => train.Types[0]).OrderBy(type => type.Key, StringComparer.Ordinal).ToList();
        var parts = Cores.Map(types, type => type.Count(), type => TypePlan.Solve(timetable, type.Key, [.. type], meter, cancellation), cancellation);

        meter.Enter(PlanStage.Checking, 95);
        var plan = Assemble(timetable, parts);
        var violations = PlanChecker.Check(timetable, plan);
        return violations.Count == 0 ? plan : throw new InvalidOperationException($"The plan failed its check, so it is withheld: {violations[0]}");
    }

    private static Plan Assemble(Timetable timetable, TypePlan[] parts)
    {
        List<Roster> rosters = [.. parts.SelectMany(part => part.Rosters)];
        List<Train> named = [.. parts.SelectMany(part => part.Flow.SourceSide)];
        var cut = new Cut(timetable, timetable.Trains, named, timetable.WindowMinutes);
        var summary = new PlanSummary
        {
            Orders = timetable.Trains.Count,
            Locomotives = rosters.Count,
            LightRunning = Distance.Sum(rosters.Select(roster => roster.LightRunning)),
            LowerBound = Math.Max(0, cut.Bound),
            LocomotivesProven = true,
            LightRunningProven = true,
            LocomotivesWithoutWindow = parts.Sum(part => part.LocomotivesWithoutWindow),
            Pivots = parts.Sum(part => part.Flow.Pivots),
            DegeneratePivots = parts.Sum(part => part.Flow.DegeneratePivots),
        };
        return new Plan
        {
            Settings = timetable.Settings,
            Summary = summary,
            Rosters = rosters,
            Proof = new Proof(Ids(named), Ids(cut.Bottleneck), Ids(cut.Relief)),
            Warnings = [.. timetable.Warnings, .. Warnings(timetable, summary)],
        };
    }

    private static IEnumerable<Message> Warnings(Timetable timetable, PlanSummary summary)
    {
        if (timetable.Trains.Count(train => train.Types.Count > 1) is var withChoice and > 0)
        {
            yield return Message.Of($"{withChoice:# order allows|# orders allow} several types. Each runs on its first, so fewer locomotives may be possible.");
        }

        if (summary.WindowCost > 0)
        {
            yield return WindowWarning.For(timetable.Settings, summary);
        }
    }

    private static string[] Ids(IEnumerable<Train> trains) => [.. trains.Select(train => train.Id)];
}
