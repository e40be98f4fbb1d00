namespace LocoPlanner.Planning;

/// <summary>Lowers the knock-on of a family that has no services, by other flows on the same types.</summary>
/// <remarks>Each class of one keeps its duty up to its last rule.</remarks>
internal sealed class FlowKnockOn
{
    private readonly FamilySearch search;
    private readonly RosterProblem problem;
    private readonly KnockOnMeasure measure;
    private readonly Remainder rest;
    private readonly IReadOnlyList<RosterFlow> flows;

    public FlowKnockOn(FamilySearch search, KnockOnMeasure measure, CancellationToken cancellation)
    {
        this.search = search;
        this.measure = measure;
        problem = search.Problem;
        if (problem.BasePlan is null && problem.HasChoice)
        {
            search.Replace(Solution.Of(problem, BookedTypes.ByWholeDuties(problem, search.Best.Duties)) ?? search.Best);
        }

        rest = Remainder.Around(problem, search.Best.Duties);
        bool isKnown = search.Best.Flows.Count > 0 && !problem.HasChoice && !problem.HasSingles;
        flows =
            IsUndisturbed() ? []
            : isKnown ? search.Best.Flows
            : SolveAgain(cancellation);
    }

    /// <summary>Spends a share of the families' light running, wherever it lowers the knock-on most.</summary>
    public static void Spend(IReadOnlyList<FlowKnockOn> families, decimal percent, CancellationToken stop)
    {
        long metres = families.Sum(family => family.search.Best.Score.Metres);
        long spare = (long)(metres * percent / 100);
        if (spare == 0)
        {
            return;
        }

        var faces = families.Select(family => family.Faces(spare)).ToList();
        var union = Face.Union([.. faces.SelectMany(own => own).Select(each => each.Face)]);
        int[] flow = new BudgetedFlow(union, spare).Solve(stop);
        int first = 0;
        List<Solution> found =
        [
            .. families.Select((family, index) => family.Read(faces[index], Next) ?? family.search.Best),
        ];

        long gain = families.Zip(found, (family, other) => family.Gain(other)).Sum();
        bool isAsGood = families.Zip(found).All(each => each.Second.Score.Fleet <= each.First.search.Best.Score.Fleet);
        if (gain > 0 && isAsGood && found.Sum(each => each.Score.Metres) <= metres + spare)
        {
            foreach (var (family, solution) in families.Zip(found))
            {
                family.search.Replace(solution);
            }
        }

        int[] Next(Face face) => flow[first..(first += face.Arcs.Count)];
    }

    /// <summary>Takes the least knock-on that costs nothing in any other aim.</summary>
    public void SettleTies(CancellationToken cancellation)
    {
        if (Read(Faces(spareMetres: 0), face => new TieBreak(face).Solve(cancellation)) is not { } found)
        {
            return;
        }

        found = problem.CountsChanges ? new ReturningSwaps(problem).TakeFreeOnes(found) : found;

        // An offer is priced without this step, so a re-plan's figures must stay as they are.
        bool isTie = problem.BasePlan is null ? found.Score <= search.Best.Score : found.Score == search.Best.Score;
        if (isTie && Gain(found) > 0 && Unwished(found) <= Unwished(search.Best))
        {
            search.Replace(found);
        }
    }

    private long Gain(Solution other)
    {
        var (before, after) = Cores.BothIf(
            problem.IsWorthSharingOut,
            () => measure.Of(search.Best.Duties),
            () => measure.Of(other.Duties)
        );
        return before - after;
    }

    private List<RosterFace> Faces(long spareMetres) =>
        [.. flows.Select(flow => new RosterFace(flow, measure, spareMetres))];

    private Solution? Read(List<RosterFace> faces, Func<Face, int[]> flowOn) =>
        faces.Count == 0
            ? null
            : Solution.Of(problem, rest.Restore([.. faces.SelectMany(each => each.Duties(flowOn(each.Face)))]));

    /// <summary>
    /// The ties that rank higher: trains on other locomotives than in the base plan, or on substitutes.
    /// </summary>
    private int Unwished(Solution solution) =>
        problem.BasePlan is { } basePlan
            ? solution.Duties.Sum(duty =>
                duty.Trains.Count(train =>
                    basePlan.Knows(train) && basePlan.MemberOf(train, duty.Locomotive?.Name) is null
                )
            )
        : problem.HasChoice
            ? solution.Duties.Sum(duty =>
                duty.Activities.Count(each =>
                    each is { Kind: LegKind.Haul, Train.Order.Types: [var booked, ..] } && booked != duty.Class.Type
                )
            )
        : 0;

    private bool IsUndisturbed() =>
        problem.BasePlan is { } basePlan
        && problem.Demands.All(demand => basePlan.Knows(demand.Train))
        && !Solution.Changed(problem, search.Best.Duties).Any();

    /// <summary>A flow would cover half of a train with several locomotives that the search has given up.</summary>
    private IReadOnlyList<RosterFlow> SolveAgain(CancellationToken cancellation)
    {
        var covered = search.Best.Duties.SelectMany(duty => duty.Trains).ToHashSet();
        var typed = Typing.Like(rest.Problem, search.Best.Duties);
        typed.RemoveAll(demand => demand.Train.Locos > 1 && !covered.Contains(demand.Train));
        return new TypedFlows().Solve(rest.Problem, typed, cancellation)?.Flows ?? [];
    }
}
