namespace LocoPlanner.Planning;

/// <summary>Chooses types by prices. One thread raises the bound, and the other makes plans from its prices.</summary>
/// <remarks>It aims at the least light running with as few locomotives as the bound allows, until that fails.</remarks>
internal sealed class PricedSearch(RosterProblem problem) : IImprovement
{
    private const int DemandsSolvedPerRound = 170_000;
    private const int MostStepsPerRound = 20;
    private const int MostFruitlessDives = 3;
    private const int DivesAtLastLocomotive = 4;

    /// <summary>A re-plan has to be quick, and the last few km of a proof can take hundreds of steps.</summary>
    private const int IdleRoundsOfReplan = 3;

    /// <summary>A dive's first penalty is half the ascent's step, but no less than so much of its first.</summary>
    private const double LeastPenalty = 0.02;

    private readonly Lazy<ClassPools> pools = new(() => new ClassPools(problem));
    private readonly int stepsPerRound = Math.Clamp(
        DemandsSolvedPerRound / Math.Max(1, problem.Demands.Sum(demand => demand.Classes.Count)),
        1,
        MostStepsPerRound
    );

    /// <summary>For the light running.</summary>
    private SubgradientAscent? ascent;

    /// <summary>For the highest aim that is not proven, while that is another.</summary>
    private SubgradientAscent? proof;
    private AlternatingDirections? dive;
    private double firstStep;
    private int dives;
    private int fruitlessDives;
    private bool isProofsTurn;
    private bool hasTriedCheapChanges;

    /// <summary>The rounds since the plan gained, or the bound closed in on it.</summary>
    private int idleRounds;
    private Score last;

    public Score Bound { get; private set; }

    public bool WantsNextRound { get; private set; }

    /// <summary>A small problem is branched on instead.</summary>
    public static bool Suits(RosterProblem problem) => BranchAndBound.IsLarge(problem) && CanPrice(problem);

    /// <summary>A changed order with several locomotives would be cut into other shares in each pool.</summary>
    public static bool CanPrice(RosterProblem problem) =>
        problem is { HasChoice: true, HasSingles: false, FleetOnly: false }
        && new ChangePricing(problem, problem.Demands, forBound: true).PerOrder == 1;

    private bool HasIdled => problem.BasePlan is not null && idleRounds >= IdleRoundsOfReplan;

    /// <summary>Where only the km are open, the flows may have saved part of a change, which no plan can.</summary>
    private bool MayOverpriceChanges =>
        !hasTriedCheapChanges && last.Changes > 0 && Bound.WithoutMetres == last.WithoutMetres;

    public bool IsExhausted(Solution best)
    {
        var score = best.Score;
        if (problem.BasePlan is null)
        {
            return ascent?.Goal.Above == score.WithoutMetres
                && ascent.IsOver(score)
                && fruitlessDives > MostFruitlessDives;
        }

        bool isUndisturbed = problem.MetresPerChange is null && score is { Locomotives: 0, Changes: 0 };
        return isUndisturbed || (HasIdled && last.WithoutMetres == score.WithoutMetres);
    }

    /// <summary>No plan that is as good in the higher aims runs less light.</summary>
    public long? MetresBound(Score best) => ascent?.BoundFor(best)?.Metres;

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        AimAt(Hoped(best.Score, bound), best.Score, stop);
        dive = dive is { IsOver: false } ? dive : NextDive(best);
        var rising = Proof(best.Score.FirstAimAbove(bound), best.Score, stop) ?? ascent!;

        var found = Solution.Least(best, Threads.Each(Work, stop));

        Bound = Proven(found.Score, bound);
        fruitlessDives = found.Score < best.Score ? 0 : fruitlessDives;
        bool mayYetSave = dives == 1 && !dive.IsOver && Bound.WithoutMetres < found.Score.WithoutMetres;
        bool hasGained = found.Score < best.Score || found.Score < last || HasClosedIn(found.Score, bound);
        idleRounds = hasGained || mayYetSave ? 0 : idleRounds + 1;
        last = found.Score;
        if (HasIdled && MayOverpriceChanges)
        {
            ascent = Begin(new PricedAim(problem, Aim.Metres, last, cheapChanges: true), last, stop);
            (idleRounds, hasTriedCheapChanges) = (0, true);
        }

        bool isAtAim = found.Score.WithoutMetres == ascent!.Goal.Above;
        WantsNextRound = !HasIdled && (!dive.IsOver || (isAtAim && !ascent.IsOver(found.Score)));
        return found;

        Solution? Work(int thread)
        {
            if (thread == 0)
            {
                rising.Advance(stepsPerRound, best.Score, stop);
                return null;
            }

            dive.Advance(2 * stepsPerRound, stop);
            return PlanOn(dive.Owners, stop);
        }
    }

    /// <summary>An ascent's bound holds for all plans only once every higher aim is proven.</summary>
    private Score Proven(Score best, Score bound)
    {
        foreach (var each in new[] { proof, ascent })
        {
            bool isNext = each?.Goal.Aim == best.FirstAimAbove(bound);
            bound = Score.Max(bound, (isNext ? each!.BoundFor(best) : null) ?? default);
        }

        return bound;
    }

    /// <summary>Whether the bound has risen in a higher aim, or by an eighth of the gap in light running.</summary>
    private bool HasClosedIn(Score best, Score before) =>
        Bound.WithoutMetres > before.WithoutMetres
        || (
            Bound.WithoutMetres == best.WithoutMetres
            && 8 * (Bound.Metres - before.Metres) >= best.Metres - before.Metres
        );

    /// <summary>Each dive that misses the locomotives aimed at halves what is hoped to be saved.</summary>
    private Score Hoped(Score best, Score bound)
    {
        int aimed = Math.Min(best.Locomotives, Math.Max(bound.Locomotives, ascent?.Goal.Above.Locomotives ?? 0));
        int saved = best.Locomotives - aimed;
        bool concedes = dive?.IsOver == true && dives >= (saved > 1 ? 2 : DivesAtLastLocomotive);
        return best.WithoutMetres with { Locomotives = best.Locomotives - (concedes ? saved / 2 : saved) };
    }

    private void AimAt(Score hoped, Score best, CancellationToken stop)
    {
        if (ascent?.Goal.Above != hoped)
        {
            ascent = Begin(new PricedAim(problem, Aim.Metres, hoped), best, stop);
            (dive, firstStep, dives, fruitlessDives) = (null, ascent.Step, 0, 0);
        }
    }

    /// <summary>
    /// The ascent for a higher aim, if it is its turn. It waits while a first dive may meet the bound.
    /// </summary>
    private SubgradientAscent? Proof(Aim open, Score best, CancellationToken stop)
    {
        if (open == Aim.Metres || (dives == 1 && ascent!.Goal.Above != best.WithoutMetres))
        {
            return null;
        }

        bool isKnown = proof?.Goal.Aim == open && proof.Goal.Above == best.Above(open);
        proof = isKnown ? proof : Begin(new PricedAim(problem, open, best), best, stop);
        isProofsTurn = !isProofsTurn || ascent!.IsOver(best);
        return isProofsTurn && !proof!.IsOver(best) ? proof : null;
    }

    private SubgradientAscent Begin(PricedAim goal, Score best, CancellationToken stop)
    {
        var relaxation = new PricedPools(problem, pools.Value, goal);
        var begun = new SubgradientAscent(
            relaxation,
            relaxation.FirstPrices(stop),
            isBold: problem.BasePlan is not null
        );
        begun.Advance(count: 1, best, stop);
        return begun;
    }

    /// <summary>
    /// Prices are slow to pass a locomotive to another pool, so every other dive keeps the best plan's.
    /// </summary>
    private AlternatingDirections NextDive(Solution best)
    {
        (dives, fruitlessDives) = (dives + 1, fruitlessDives + 1);
        bool keepsFleets = dives % 2 == 0 && best.Score.WithoutMetres == ascent!.Goal.Above;
        var relaxation = new PricedPools(
            problem,
            pools.Value,
            ascent!.Goal,
            keepsFleets ? pools.Value.Fleets(best) : null
        );
        double penalty = Math.Max(ascent.Step / 2, firstStep * LeastPenalty);
        return new AlternatingDirections(relaxation, ascent.Prices, penalty, seed: dives);
    }

    private Solution? PlanOn(int?[] owners, CancellationToken stop) =>
        new TypedFlows().Solve(problem, pools.Value.Typed(problem, owners), stop);
}
