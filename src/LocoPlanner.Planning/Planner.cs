namespace LocoPlanner.Planning;

/// <summary>Makes rosters with the fewest locomotives, then the least light running, then the least towing.</summary>
public static class Planner
{
    /// <summary>The same month and settings always give the same plan, unless a search is cut short, and it has passed the checker.</summary>
    /// <param name="keepBest">Ends a search early, with the best plan so far. Exact methods ignore it.</param>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static Plan Plan(
        Month month,
        PlanSettings settings,
        IProgress<PlanProgress>? progress = null,
        CancellationToken cancellation = default,
        CancellationToken keepBest = default
    )
    {
        var meter = new ProgressMeter(month.Orders.Count, progress);
        var rostering = new Rostering(settings, meter, cancellation, keepBest);
        meter.Enter(PlanStage.Routes);
        var timetable = new Timetable(WithoutNames(month), settings);
        bool plain =
            timetable.Fleet.Count == 0
            && timetable.Rulings.IsEmpty
            && settings.Locomotives is null
            && timetable.Trains.All(train => train.Types.Count == 1);
        return new ChosenAlgorithm(month, timetable, replanning: false).Plan(
            () =>
                Checked(
                    timetable,
                    plain ? Solve(timetable, meter, cancellation) : rostering.Plan(Situation.Fresh(timetable)),
                    meter
                ),
            meter,
            cancellation
        );
    }

    /// <summary>
    /// Plans a changed month again from <paramref name="now"/>: the fewest uncovered orders, the fewest locomotives added
    /// to the base plan's, the fewest changed orders, the least light running. What has departed stays on its locomotive.
    /// </summary>
    /// <param name="basePlan">Only its rosters, its uncovered orders and its time zone are read.</param>
    /// <inheritdoc cref="Plan"/>
    public static Plan Replan(
        Month month,
        PlanSettings settings,
        Plan basePlan,
        WallTime now,
        IProgress<PlanProgress>? progress = null,
        CancellationToken cancellation = default,
        CancellationToken keepBest = default
    )
    {
        var meter = new ProgressMeter(month.Orders.Count, progress);
        var rostering = new Rostering(settings, meter, cancellation, keepBest);
        meter.Enter(PlanStage.Routes);
        var situation = Situation.At(now, month, settings, basePlan);
        return new ChosenAlgorithm(month, situation.Timetable, replanning: true).Plan(
            () => Checked(situation.Timetable, rostering.Plan(situation), meter, situation.BasePlan),
            meter,
            cancellation
        );
    }

    /// <summary>Finds at once what <see cref="Plan"/> would refuse, apart from too small a number of locomotives.</summary>
    /// <param name="now">For what <see cref="Replan"/> would refuse. A ruling that the past has overtaken is then no fault.</param>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static void Validate(Month month, PlanSettings settings, WallTime? now = null) =>
        _ = new ChosenAlgorithm(month, new Timetable(month, settings, now), replanning: now is not null);

    /// <summary>With no fleet, a fresh plan names its locomotives anew, so what was said about the old names cannot apply.</summary>
    private static Month WithoutNames(Month month) =>
        month.Fleet.Count > 0 || month.Outages.Count + month.Assignments.Count == 0
            ? month
            : month with
            {
                Outages = [],
                Assignments = [],
                Warnings =
                [
                    .. month.Warnings,
                    Message.Of(
                        $"There is no fleet, so this plan names its locomotives afresh. Outages and moved orders apply only when you re-plan."
                    ),
                ],
            };

    private static Plan Checked(Timetable timetable, Plan plan, ProgressMeter meter, Plan? basePlan = null)
    {
        meter.Enter(PlanStage.Checking, 95);
        var checker = PlanChecker.Of(timetable, plan, basePlan);
        return checker.Violations is [var violation, ..]
            ? throw new InvalidOperationException($"The plan failed its check, so it is withheld: {violation}")
            : plan with
            {
                Warnings =
                [
                    .. plan.Warnings,
                    .. checker.Past.Select(broken =>
                        Message.Of(
                            $"A rule was broken before {timetable.Clock.Show(timetable.Now!.Value)}, and the plan goes on from the facts: {broken.Cause}"
                        )
                    ),
                    .. checker.Unheeded.Select(unheeded => unheeded.Cause),
                ],
            };
    }

    private static Plan Solve(Timetable timetable, ProgressMeter meter, CancellationToken cancellation)
    {
        var types = timetable
            .Trains.GroupBy(train => train.Types[0])
            .OrderBy(type => type.Key, StringComparer.Ordinal)
            .ToList();
        var parts = Cores.Map(
            types,
            type => type.Count(),
            type => TypePlan.Solve(timetable, type.Key, [.. type], meter, cancellation),
            cancellation
        );
        return Assemble(timetable, parts);
    }

    private static Plan Assemble(Timetable timetable, TypePlan[] parts)
    {
        List<Roster> rosters = [.. parts.SelectMany(part => part.Rosters)];
        List<Train> named = [.. parts.SelectMany(part => part.Flow.SourceSide)];
        var cut = new Cut(timetable, timetable.Trains, named, timetable.WindowMinutes);
        var lightRunning = Distance.Sum(rosters.Select(roster => roster.LightRunning));
        var summary = new PlanSummary
        {
            Orders = timetable.Trains.Count,
            Locomotives = rosters.Count,
            LightRunning = lightRunning,
            LightRunningBound = lightRunning,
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
            Types = TypeUses.Of(timetable, rosters),
            Warnings =
                summary.WindowCost > 0
                    ? [.. timetable.Warnings, WindowWarning.For(timetable.Settings, summary)]
                    : timetable.Warnings,
        };
    }

    private static string[] Ids(IEnumerable<Train> trains) => [.. trains.Select(train => train.Id)];
}
