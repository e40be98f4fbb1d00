namespace LocoPlanner.Planning;

/// <summary>The month of a plan with nothing settled, which is what questions about its fleet ask of.</summary>
internal static class Afresh
{
    /// <summary>A kept connection that a re-plan's past or its delays may have overtaken is left out.</summary>
    public static ProblemStatement Problem(Month month, Plan plan, PlanSettings settings)
    {
        if (plan.Changes?.Now is { } now)
        {
            var ahead = plan.Rosters.SelectMany(roster => ConnectionsFrom(now, roster)).ToHashSet();
            var rulings = month.Connections.Where(choice =>
                choice.Rule == ConnectionRule.Forbid || ahead.Contains((choice.Before, choice.After))
            );
            month = month with { Connections = [.. rulings] };
        }

        return ProblemStatement.Of(new Timetable(month, settings));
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

    private static IEnumerable<(string?, string?)> ConnectionsFrom(Moment now, Roster roster)
    {
        var orders = roster.Legs.Where(leg => leg.WorksOrder && leg.Departure >= now).Select(leg => leg.Order).ToList();
        return orders.Zip(orders.Skip(1));
    }
}
