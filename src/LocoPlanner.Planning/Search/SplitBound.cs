namespace LocoPlanner.Planning;

/// <summary>
/// A bound on the locomotives that sees what pooling cannot: two types are busiest at different times.
/// </summary>
/// <remarks>
/// Set one type against the rest. Each side must cover the trains that only it can haul, and may ride on the others for
/// nothing. No locomotive is on both sides, so covering every order takes at least the sum of the two fleets.
/// </remarks>
internal static class SplitBound
{
    private const int MostTypesTried = 8;

    public static Score Of(RosterProblem problem, CancellationToken cancellation)
    {
        var bound = problem.Demands.Where(demand => demand.Classes.Count == 1).GroupBy(demand => demand.Classes[0]);
        var busiest = bound.OrderByDescending(own => own.Count()).Select(own => own.Key).Take(MostTypesTried);
        return Cores.Map([.. busiest], _ => 0, Against, cancellation).Append(default).Max();

        Score Against(LocomotiveClass one) =>
            Fleet(problem, each => each == one, cancellation) + Fleet(problem, each => each != one, cancellation)
                is { } needed
                ? Score.AtBest(0, needed)
                : Score.AtBest(1, 0);
    }

    /// <summary>Null if this side cannot cover its trains at all.</summary>
    private static int? Fleet(
        RosterProblem problem,
        Func<LocomotiveClass, bool> isOnSide,
        CancellationToken cancellation
    )
    {
        Demand[] demands = [.. problem.Demands.Where(demand => demand.Classes.Any(isOnSide)).Select(OnSide)];
        return new RosterNetwork(problem with { FleetOnly = true }, demands).Solve(cancellation)?.Locomotives;

        Demand OnSide(Demand demand) =>
            demand.Classes.All(isOnSide)
                ? demand with
                {
                    Optional = false,
                }
                : new Demand(demand.Train, [.. demand.Classes.Where(isOnSide)], 0, demand.Haul + demand.Tow, false);
    }
}
