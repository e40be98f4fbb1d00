namespace LocoPlanner.Planning;

/// <summary>The best plan known for one family of types, its bound, and the search for a better one.</summary>
/// <remarks>Each round solves some nodes of the branch and bound, and gives the next improvement its turn.</remarks>
internal sealed class FamilySearch : ISearch
{
    private const int DemandsBranchedPerRound = 3000;
    private const int FruitlessRounds = 30;
    private const int FruitlessRoundsWhileBranching = 100;
    private const int FruitlessRoundsOfReplan = 10;

    /// <summary>A problem this small is searched until it is proven, as far as the time limit allows.</summary>
    private const int MostDemandsToProve = 24;

    private readonly Score firstScore;
    private BranchAndBound? tree;
    private IImprovement[]? improvements;
    private PricedSearch? priced;
    private int turn;
    private bool isInTurn;

    /// <summary>The turns since the last gain.</summary>
    private int fruitless;

    private FamilySearch(RosterProblem problem, Solution known)
    {
        Problem = problem;
        Best = known;
        firstScore = known.Score;
        Bound = known.IsExact && !problem.HasChoice ? known.Score : default;
    }

    public RosterProblem Problem { get; }

    public Solution Best { get; private set; }

    public Score Bound { get; private set; }

    public bool LocomotivesProven => Bound.Fleet == Best.Score.Fleet;

    public bool IsOptimal => Bound >= Best.Score;

    /// <summary>
    /// The bound says something of the light running once it meets the plan in all else; prices sooner.
    /// </summary>
    public long? MetresBound =>
        Bound.WithoutMetres >= Best.Score.WithoutMetres ? Math.Min(Bound.Metres, Best.Score.Metres)
        : Problem.BasePlan is null && Bound.Uncovered == Best.Score.Uncovered ? priced?.MetresBound(Best.Score)
        : null;

    public bool IsOver => IsOptimal || fruitless >= Patience || (IsLarge && improvements?.All(IsExhausted) == true);

    /// <summary>Too large to branch on classes.</summary>
    public bool IsLarge => BranchAndBound.IsLarge(Problem);

    private int Patience =>
        tree is { CanGoOn: true } && Problem.Demands.Count <= MostDemandsToProve ? int.MaxValue
        : Problem.BasePlan is not null ? FruitlessRoundsOfReplan
        : tree is { CanGoOn: true } && Problem.HasChoice ? FruitlessRoundsWhileBranching
        : FruitlessRounds;

    /// <summary>Starts from the types wished for. Returns null if a train that must run cannot.</summary>
    public static FamilySearch? Begin(
        RosterProblem problem,
        TypesOnTrain wished,
        CancellationToken cancellation,
        IProgress<long>? pivots = null
    ) => FirstPlan.Of(problem, wished, pivots, cancellation) is { } first ? new FamilySearch(problem, first) : null;

    /// <summary>Starts from legal duties, and keeps their types.</summary>
    public static FamilySearch From(RosterProblem problem, IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        var known = Solution.Of(problem, duties) ?? throw new ArgumentException("They break a rule.", nameof(duties));
        var solved = FirstPlan.Like(problem, duties, cancellation);
        return new FamilySearch(problem, solved?.Score <= known.Score ? solved : known);
    }

    public void Round(CancellationToken stop)
    {
        var (best, bound) = improvements is null ? FindBounds(stop) : Improve(stop);
        fruitless = best.Score < Best.Score ? 0 : fruitless + (isInTurn ? 0 : 1);
        (Best, Bound) = (best, Score.Max(Bound, bound));
    }

    /// <summary>Leaves no needless substitute, tow or change of locomotive.</summary>
    public void Finish(CancellationToken cancellation)
    {
        if (Best.Score != firstScore)
        {
            bool prefersBooked = Problem.BasePlan is null && Problem.HasChoice;
            var duties = prefersBooked ? BookedTypes.ByExchanges(Problem, Best.Duties, cancellation) : Best.Duties;
            var tidied = FirstPlan.Like(Problem, duties, cancellation);
            Best = tidied?.Score <= Best.Score ? tidied : Best;
        }

        if (Problem.CountsChanges)
        {
            Best = new ReturningSwaps(Problem).TakeFreeOnes(Best);
        }
    }

    /// <summary>For aims that the score does not hold. The flows stay, as the bound rests on them.</summary>
    public void Replace(Solution other) => Best = other with { Flows = Best.Flows };

    private bool IsExhausted(IImprovement improvement) => improvement.IsExhausted(Best);

    /// <summary>The first round only finds the bounds, which often show that there is nothing to gain.</summary>
    private (Solution Best, Score Bound) FindBounds(CancellationToken stop)
    {
        if (Problem.HasSingles && IsLarge)
        {
            var pooledBound = PooledBound.Of(Problem, stop);
            improvements = ImprovementsForSingles();
            return (Best, pooledBound);
        }

        tree = new BranchAndBound(Problem);
        var best = tree.Advance(Best, nodes: 1, stop);
        var bound = tree.Bound(best.Score);
        if (!Problem.HasSingles && Problem.HasChoice && best.Score.Locomotives > bound.Locomotives)
        {
            bound = Score.Max(bound, SplitBound.Of(Problem, stop));
        }

        improvements = Problem.HasSingles ? ImprovementsForSingles() : ImprovementsForTypes();

        // What the base plan's own search missed is no reason to change a month that nothing has disturbed.
        bool isUndisturbed = Problem.MetresPerChange is null && Best.Score.Changes == 0;
        return (isUndisturbed && IsLarge && improvements.All(IsExhausted) ? Best : best, bound);
    }

    private IImprovement[] ImprovementsForSingles() =>
        [new Rerouting(Problem), new RemainderSearch(Problem), .. ReopeningIfSmall()];

    private IImprovement[] ImprovementsForTypes()
    {
        IImprovement[] aroundChanges =
            Problem.BasePlan is null || !IsLarge ? [] : [new LargeNeighbourhoodSearch(Problem)];
        IImprovement[] everywhere = tree!.Pooled is { } pooled ? [new LocalSearch(Problem, pooled)] : [];
        priced = PricedSearch.Suits(Problem) ? new PricedSearch(Problem) : null;
        IImprovement[] byPrices = priced is null ? [] : [priced];
        return [.. aroundChanges, .. byPrices, .. everywhere, .. ReopeningIfSmall()];
    }

    private IImprovement[] ReopeningIfSmall() =>
        Problem.BasePlan is not null && IsLarge ? [] : [new Reopening(Problem)];

    private (Solution Best, Score Bound) Improve(CancellationToken stop)
    {
        var best = tree?.Advance(Best, 1 + (DemandsBranchedPerRound / Problem.Demands.Count), stop) ?? Best;
        var bound = Score.Max(Bound, tree?.Bound(best.Score) ?? default);

        isInTurn = false;

        // Where the heuristics have long gained nothing, only the proof is left to do.
        for (int tried = 0; tried < improvements!.Length && bound < best.Score && fruitless < FruitlessRounds; tried++)
        {
            var next = improvements[turn++ % improvements.Length];
            if (!next.IsExhausted(best))
            {
                best = next.Round(best, bound, stop);
                isInTurn = next.WantsNextRound;
                turn -= isInTurn ? 1 : 0;
                return (best, Score.Max(bound, next.Bound));
            }
        }

        return (best, bound);
    }
}
