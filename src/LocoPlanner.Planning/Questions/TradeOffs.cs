namespace LocoPlanner.Planning;

/// <summary>Plans a month again for each value of one setting.</summary>
internal static class TradeOffs
{
    private const int MostSearchSecondsPerPoint = 3;
    private const int MostSearchSecondsPerSpare = 1;

    public static List<TradeOff> OfSpares(Month month, Plan plan, int spares, CancellationToken cancellation)
    {
        var whole = Afresh.Problem(month, plan, plan.Settings);
        bool hasChoiceOfTypes = whole.Problem.Demands.Any(demand =>
            demand.Classes.DistinctBy(each => each.Type).Count() > 1
        );
        var statement = hasChoiceOfTypes ? Afresh.OnItsTypes(whole, plan, cancellation) : whole;
        var fewest = Fewest(statement, plan, Quick(plan.Settings, MostSearchSecondsPerPoint), cancellation);
        var points = Cores.Map([.. Enumerable.Range(fewest.Locomotives, spares + 1)], _ => 0, Point, cancellation);
        return [.. points.TakeWhile((point, index) => index == 0 || point.Locomotives == point.Setting)];

        TradeOff Point(int most)
        {
            var optimiser = new Optimiser(Quick(plan.Settings, MostSearchSecondsPerSpare), cancellation);
            var outcome = optimiser.Search(optimiser.Capped(fewest, most));
            return PointOf(most, outcome) with { Proven = outcome.LightRunningProven && !hasChoiceOfTypes };
        }
    }

    /// <returns>Null where a kept connection rules the time out.</returns>
    public static TradeOff? OfTurnaround(Month month, Plan plan, PlanSettings settings, CancellationToken cancellation)
    {
        ProblemStatement statement;
        try
        {
            statement = Afresh.Problem(month, plan, settings);
        }
        catch (BadInputException) when (month.Connections.Count > 0)
        {
            return null;
        }

        var outcome = Fewest(statement, plan, Quick(settings, MostSearchSecondsPerPoint), cancellation);
        return PointOf(settings.TurnaroundMinutes, outcome);
    }

    /// <summary>From the plan's types, a search that ends once the locomotives are proven.</summary>
    public static Outcome Fewest(
        ProblemStatement statement,
        Plan plan,
        PlanSettings settings,
        CancellationToken cancellation
    )
    {
        var optimiser = new Optimiser(settings, cancellation);
        var first = optimiser.Begin(statement, Afresh.TypesOf(plan, statement));
        return optimiser.Search(first, isEnough: search => search.LocomotivesProven && search.IsLarge);
    }

    /// <summary>A planner is waiting for the answer, so a search is kept short.</summary>
    public static PlanSettings Quick(PlanSettings settings, int mostSeconds = MostSearchSecondsPerPoint) =>
        settings with
        {
            TimeLimitSeconds = Math.Min(settings.TimeLimitSeconds, mostSeconds),
        };

    private static TradeOff PointOf(int setting, Outcome outcome) =>
        new(setting, outcome.Uncovered, outcome.Locomotives, outcome.LightRunning, outcome.LightRunningProven);
}
