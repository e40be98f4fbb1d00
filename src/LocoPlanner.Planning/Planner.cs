namespace LocoPlanner.Planning;

/// <summary>Makes rosters with the fewest locomotives, then the least light running, then the least towing.</summary>
public static class Planner
{
    /// <summary>Plans a month. The plan has passed the checker.</summary>
    /// <remarks>The same month and settings always give the same plan, unless a search is cut short.</remarks>
    /// <param name="keepBest">Ends a search early, with the best plan so far. A flow is never cut short.</param>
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
        var optimiser = new Optimiser(settings, meter, cancellation, keepBest);
        meter.Enter(PlanStage.Routes);
        var timetable = TimetableOf(month, settings, now: null);
        if (settings.CycleDays is null)
        {
            return Solve(ProblemStatement.Of(timetable), optimiser, meter, cancellation);
        }

        meter.Enter(PlanStage.Rosters);
        timetable.RequireRoomForAllPairs();
        var cycle = new CyclePlanner(timetable, cancellation, keepBest).Plan(meter);
        return Checked(timetable.AsChecked(), cycle, basePlan: null);
    }

    /// <summary>Plans a changed month again from <paramref name="now"/>. What has departed stays as it is.</summary>
    /// <remarks>
    /// The aims are the fewest uncovered orders, the fewest locomotives added to the base plan's, the fewest changed
    /// orders and the least light running. <see cref="PlanSettings.ChangeKm"/> makes one aim of the last two.
    /// </remarks>
    /// <param name="basePlan">
    /// Only its rosters, its uncovered orders and its time zone are read. A cycle is laid over the month, none of which
    /// may have departed: see <see cref="BeforeAnything"/>.
    /// </param>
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
        var optimiser = new Optimiser(settings, meter, cancellation, keepBest);
        meter.Enter(PlanStage.Routes);
        basePlan = basePlan.Settings.CycleDays is null ? basePlan : StandardWeek.Over(month, settings, basePlan, now);
        return Solve(ProblemStatement.Of(month, settings, basePlan, now), optimiser, meter, cancellation);
    }

    /// <summary>The time from which to re-plan a month over which a cycle is laid.</summary>
    public static WallTime BeforeAnything(Month month) => StandardWeek.Beginning(month);

    /// <summary>Finds at once what <see cref="Plan"/> would refuse, apart from too few locomotives.</summary>
    /// <param name="now">For what <see cref="Replan"/> would refuse, to which a delay is never a fault.</param>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public static void Validate(Month month, PlanSettings settings, WallTime? now = null) =>
        _ = new ChosenAlgorithm(TimetableOf(month, settings, now));

    private static Timetable TimetableOf(Month month, PlanSettings settings, WallTime? now)
    {
        var timetable = new Timetable(Cycle.MonthOf(month, settings), settings, now);
        Cycle.RequireOnePeriod(timetable);
        return timetable;
    }

    /// <summary>The one path from a problem to its plan.</summary>
    private static Plan Solve(
        ProblemStatement statement,
        Optimiser optimiser,
        ProgressMeter meter,
        CancellationToken cancellation
    )
    {
        var algorithm = new ChosenAlgorithm(statement.Timetable);
        var sizing = algorithm.SizeFleet(meter, cancellation);

        meter.Enter(PlanStage.Rosters);
        var outcome = optimiser.SolveWithShifts(statement);

        meter.Enter(PlanStage.Window, 95);
        var assembly = new PlanAssembly(outcome, optimiser.Rounds, cancellation);
        var (plan, month) = Cores.Both(assembly.Plan, statement.Timetable.AsChecked, cancellation);
        plan = plan with { IsKnockOnSearchStopped = optimiser.HasStoppedKnockOnSearch };

        meter.Enter(PlanStage.Checking, 95);
        return algorithm.Annotate(Checked(month, plan, statement.Problem.BasePlan?.Plan), sizing);
    }

    private static Plan Checked(CheckedMonth month, Plan plan, Plan? basePlan)
    {
        var checker = PlanChecker.Of(month.WithShiftsOf(plan.Rosters, basePlan), plan, basePlan);
        if (checker.Violations is [var violation, ..])
        {
            throw new InvalidOperationException($"The plan failed its check, so it is withheld: {violation}");
        }

        var unheeded = checker.Unheeded.Select(each => each.Cause);
        return plan with { Warnings = [.. plan.Warnings, .. checker.PastWarnings, .. unheeded] };
    }
}
