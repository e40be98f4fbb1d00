namespace LocoPlanner.Planning;

/// <summary>What is proven of a month over all its shifts, and not only at the times that were chosen.</summary>
/// <param name="FleetBound">No shifts leave fewer orders uncovered, or as few with fewer locomotives.</param>
/// <param name="AreShiftsProven">In every family that shifts a train, no other shifts give a better plan.</param>
internal sealed record ShiftProof(IReadOnlyList<Cut> Cuts, int LowerBound, Score FleetBound, bool AreShiftsProven);

/// <summary>Decides the shifts first, and then plans the month at those times as any other.</summary>
internal sealed class ShiftOptimiser(
    Optimiser optimiser,
    SearchClock clock,
    ProgressMeter meter,
    CancellationToken cancellation
)
{
    /// <summary>Of the time limit. The search for shifts keeps to the types that are known by then.</summary>
    private const int PercentForTypes = 20;

    /// <summary>The shifts are decided by one of these, according to what is left to search afterwards.</summary>
    private const int PercentBeforeFlows = 90;
    private const int PercentBeforeSearch = 60;
    private const int PercentBeforeVisits = 25;

    /// <summary>The rest is kept for a plan with no shifts, in case the visits use up what those have saved.</summary>
    private const int PercentWithShiftsAndVisits = 75;

    public Outcome Solve(ProblemStatement statement)
    {
        var unshifted = optimiser.Begin(statement);
        var (cuts, bounds) = Loosening.Cuts(statement, cancellation);
        clock.Run(unshifted.Searches, search => search.IsOver || search.LocomotivesProven, () => { }, PercentForTypes);

        // A re-plan's cuts take in the past, and so are not its families'.
        bool isFresh = statement.Problem.BasePlan is null;
        List<ShiftSearch> searches =
        [
            .. unshifted.Searches.Select(
                (search, family) => new ShiftSearch(statement, search, isFresh ? bounds[family] : 0, cancellation)
            ),
        ];
        clock.Run(searches, search => search.IsOver, Report, PercentForShifts(statement.Problem));

        var proof = Proof(statement, searches, cuts, bounds);
        var asOrdered = unshifted with { Shifts = proof };
        if (!searches.Exists(search => search.HasGained))
        {
            return optimiser.Solve(asOrdered);
        }

        var retimed = Retimed(statement, searches) with { Shifts = proof };
        return statement.Problem.HasServices ? WithVisits(retimed, asOrdered) : optimiser.Solve(retimed);

        void Report()
        {
            var plans = searches.ConvertAll(search => search.Best);
            var gained = FleetOf(plans.Select(plan => plan.Fleet));
            var was = FleetOf(unshifted.Searches.Select(search => search.Best.Score));
            long moreMetres =
                plans.Sum(plan => plan.Solution.Score.Metres)
                - unshifted.Searches.Sum(search => search.Best.Score.Metres);
            var best = new BestSoFar(
                unshifted.Uncovered + gained.Uncovered - was.Uncovered,
                unshifted.Locomotives + gained.Locomotives - was.Locomotives,
                new Distance(unshifted.LightRunning.Metres + (isFresh ? moreMetres : 0)),
                bounds.Sum()
            );
            meter.Enter(PlanStage.Improving, 5 + (clock.Percent * 90 / 100), best);
        }
    }

    private static Score FleetOf(IEnumerable<Score> parts) =>
        parts.Aggregate(default(Score), (sum, part) => sum + part.Fleet);

    private static int PercentForShifts(RosterProblem problem) =>
        problem.HasServices ? PercentBeforeVisits
        : problem.HasChoice || problem.BasePlan is not null ? PercentBeforeSearch
        : PercentBeforeFlows;

    private static ShiftProof Proof(ProblemStatement statement, List<ShiftSearch> searches, Cut[] cuts, int[] bounds)
    {
        bool searchesProve = statement.Problem.BasePlan is null && !statement.HasGuessedType;
        int lowerBound = searchesProve
            ? searches.Zip(bounds).Sum(each => Math.Max(each.Second, Least(each.First)))
            : bounds.Sum();
        bool areProven = searches.TrueForAll(search =>
            search.IsOptimal || search.Best.Problem.Demands.All(demand => demand.Train.Shift == 0)
        );
        return new ShiftProof(cuts, lowerBound, FleetOf(searches.Select(search => search.FleetBound)), areProven);

        static int Least(ShiftSearch search) =>
            search.FleetBound is { Uncovered: 0 } bound && bound.Unheeded == search.Best.Fleet.Unheeded
                ? bound.Locomotives
                : 0;
    }

    /// <summary>The month at the times that the searches have chosen, with their duties as its first plan.</summary>
    private Outcome Retimed(ProblemStatement statement, List<ShiftSearch> searches)
    {
        var chosen = searches.SelectMany(search => search.Best.Problem.Demands, (_, demand) => demand.Train);
        var retimed = statement.On(
            statement.Timetable.Retimed(chosen.UnionBy(statement.Timetable.Trains, train => train.Id))
        );
        var families = retimed.Problem.Split();
        var known = families.Zip(searches, (family, search) =>
            ShiftedFamily.Carry(search.Best.Solution.Duties, family)
        );
        return new Outcome(
            retimed,
            Cores.Map([.. families.Zip(known)], each => each.First.Demands.Count, Begin, cancellation)
        );

        FamilySearch Begin((RosterProblem Family, Solution? Known) each) =>
            each.Family.HasChoice
            || FamilySearch.Begin(each.Family, Typing.Booked, cancellation) is not { IsOptimal: true } byFlow
                ? FamilySearch.From(each.Family, each.Known!.Duties, cancellation)
                : byFlow;
    }

    /// <summary>
    /// The shifts were chosen with no regard to visits, so they stay only if they still gain something.
    /// </summary>
    private Outcome WithVisits(Outcome retimed, Outcome asOrdered)
    {
        clock.Share = PercentWithShiftsAndVisits;
        var shifted = optimiser.Solve(retimed);
        clock.Share = 100;
        if (shifted.Fleet < asOrdered.Fleet)
        {
            return shifted;
        }

        var unshifted = optimiser.Solve(asOrdered);
        return shifted.Fleet < unshifted.Fleet ? shifted : unshifted;
    }
}
