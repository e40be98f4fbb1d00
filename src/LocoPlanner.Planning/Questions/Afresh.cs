namespace LocoPlanner.Planning;

/// <summary>
/// The month of a plan with nothing settled but its shifts, which is what questions about its fleet ask of.
/// </summary>
internal static class Afresh
{
    public static ProblemStatement Problem(Month month, Plan plan, PlanSettings settings)
    {
        if (settings.CycleDays is not null)
        {
            throw new BadInputException(Message.Of($"This question cannot be asked of a cycle."));
        }

        if (plan.Changes?.Now is { } now && month.Connections.Count > 0)
        {
            var from = new Clock(plan.Settings.TimeZone).Show(now);
            month = WithoutOvertaken(new Timetable(month, plan.Settings, from, shifts: Shifts));
        }

        return ProblemStatement.Of(new Timetable(month, settings, shifts: Shifts));

        Func<Train, Train> Shifts(Moment? _) => PlannedShifts.Of(plan.Rosters);
    }

    /// <summary>A re-plan's month, without the kept connections that have begun or become impossible.</summary>
    public static Month WithoutOvertaken(Timetable timetable)
    {
        var rulings = timetable.Connections.Rulings;
        var ahead = rulings.KeptFirst.Where(before => !timetable.HasDeparted(before));
        var kept = ahead.Select(before => (before.Id, rulings.KeptAfter(before)!.Id)).ToHashSet();
        return timetable.Month with { Connections = [.. timetable.Month.Connections.Where(Binds)] };

        bool Binds(ConnectionChoice choice) =>
            choice.Rule == ConnectionRule.Forbid || kept.Contains((choice.Before, choice.After));
    }

    /// <summary>The same with each order bound to the type that hauls it in the plan.</summary>
    public static ProblemStatement OnItsTypes(ProblemStatement statement, Plan plan, CancellationToken cancellation)
    {
        var problem = statement.Problem;
        var first = new Optimiser(plan.Settings, cancellation).Begin(statement, TypesOf(plan, statement));
        var types = Typing.Of(first.Duties);
        return statement with { Problem = problem with { Demands = [.. problem.Demands.Select(Bound)] } };

        Demand Bound(Demand demand)
        {
            var aboard = types(demand.Train, LegKind.Haul).Concat(types(demand.Train, LegKind.Tow)).ToList();
            string? booked = demand.Classes is [var one, ..] ? one.Type : null;
            List<LocomotiveClass> kept =
            [
                .. demand.Classes.Where(each => aboard.Count > 0 ? aboard.Contains(each.Type) : each.Type == booked),
            ];
            return demand with { Classes = kept is [var only] ? only.Alone : kept };
        }
    }

    public static TypesOnTrain TypesOf(Plan plan, ProblemStatement statement) =>
        new BasePlan(statement.Timetable, plan).TypesOn;
}
