namespace LocoPlanner.Planning;

/// <summary>The best plan known for one family of types, and the search for a better one. It goes in rounds of fixed work.</summary>
internal sealed class TypeSearch
{
    private const int SeatsBranchedPerRound = 3000;
    private const int MostSeatsToReopen = 400;
    private const int FruitlessRounds = 30;
    private const int FruitlessRoundsWhileBranching = 100;
    private const int FruitlessRoundsOfReplan = 10;

    /// <summary>Each time so many reductions in a row have failed, one more round goes to the light running between two of them.</summary>
    private const int ReductionsPerConcession = 6;

    private readonly Score firstScore;
    private readonly Mending? mending;
    private BranchAndBound? tree;
    private LocalSearch? local;
    private int localRounds;
    private int fruitless;
    private int failedReductions;
    private int refinementsDue;

    private TypeSearch(Workload work, Solution known)
    {
        Work = work;
        Best = known;
        firstScore = known.Score;
        mending = work is { Precedent: { } precedent, Seats.Count: > BranchAndBound.MostSeatsToBranchOnTypes }
            ? new Mending(work, precedent)
            : null;
        Bound = known.Exact && !work.HasChoice ? known.Score : Score.AtBest(0, 0);
    }

    public Workload Work { get; }

    public Solution Best { get; private set; }

    /// <summary>No plan scores better than this.</summary>
    public Score Bound { get; private set; }

    public bool LocomotivesProven =>
        (Bound.Uncovered, Bound.Locomotives) == (Best.Score.Uncovered, Best.Score.Locomotives);

    public bool IsOptimal => Bound >= Best.Score;

    /// <summary>Nothing is left to gain, or nothing has been gained for long.</summary>
    public bool IsOver => IsOptimal || fruitless >= Patience || (tree is not null && IsMended);

    private int Patience =>
        Work.Precedent is not null ? FruitlessRoundsOfReplan
        : tree is { CanGoOn: true } && Work.HasChoice ? FruitlessRoundsWhileBranching
        : FruitlessRounds;

    private bool IsMended => mending?.IsDoneWith(Best) == true && !HasLostGround;

    /// <summary>Only an added locomotive or lost cover is worth a search that may reshuffle a whole month under way.</summary>
    private bool HasLostGround =>
        !LocomotivesProven
        && (
            Best.Score.Locomotives > 0
            || Best.Score.Uncovered > Work.Seats.Count(seat => Work.Precedent!.LeftUncovered(seat.Train))
        );

    /// <summary>Starts from the types of an earlier plan, or else the booked ones. Returns null if a train that must run cannot.</summary>
    public static TypeSearch? Begin(Workload work, Precedent? earlier, CancellationToken cancellation)
    {
        var seats = work.TypedLike(earlier);
        var first = Solution.On(work, seats, cancellation);

        // Where a flow cannot tell which heavy trains to give up, the earlier plan's choice is often the better one.
        if (
            first is { Exact: false }
            && seats.RemoveAll(seat =>
                seat is { Optional: true, Haul: > 1 } && earlier?.LeftUncovered(seat.Train) == true
            ) > 0
            && Solution.On(work, seats, cancellation) is { } asBefore
            && asBefore.Score <= first.Score
        )
        {
            first = asBefore with { Exact = false };
        }

        return first is null ? null : new TypeSearch(work, first);
    }

    /// <summary>Starts from legal duties, and keeps their types.</summary>
    public static TypeSearch From(Workload work, IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        Solution? known = Solution.Of(work, duties),
            solved = Solution.On(work, work.TypedLike(duties), cancellation);
        return new TypeSearch(work, solved?.Score <= known.Score ? solved : known);
    }

    /// <summary>A round that is stopped leaves the best plan and the bound as they were, and must be the last.</summary>
    public void Round(CancellationToken stop)
    {
        // The first round only finds the bounds, which often show that there is nothing to gain.
        bool first = tree is null;
        tree ??= new BranchAndBound(Work);
        var best = tree.Advance(Best, first ? 1 : 1 + (SeatsBranchedPerRound / Work.Seats.Count), stop);
        var bound = Score.Max(Bound, tree.Bound(best.Score));
        if (first && Work.HasChoice && best.Score.Locomotives > bound.Locomotives)
        {
            bound = Score.Max(bound, SplitBound.Of(Work, stop));
        }
        else if (!first && bound < best.Score)
        {
            best = mending?.IsDoneWith(best) == false ? mending.Round(best, stop) : Improve(best, bound, stop);
        }

        // What the base plan's own search missed is no reason to change a month that nothing has disturbed.
        best = first && IsMended ? Best : best;
        fruitless = best.Score < Best.Score ? 0 : fruitless + 1;
        (Best, Bound) = (best, bound);
    }

    /// <summary>Attends to the ties, which the search ignores: no needless substitute, and no needless tow.</summary>
    public void Finish(CancellationToken cancellation)
    {
        if (Best.Score == firstScore)
        {
            return;
        }

        var duties =
            Work.HasChoice && Work.Precedent is null
                ? (local ?? new LocalSearch(Work, tree!.Pooled!, Best)).WithBookedTypes(Best, cancellation)
                : Best.Duties;
        if (Solution.On(Work, Work.TypedLike(duties), cancellation) is { } tidied && tidied.Score <= Best.Score)
        {
            Best = tidied;
        }
    }

    private static Score HigherAims(Score score) => score with { Metres = 0 };

    private Solution Improve(Solution best, Score bound, CancellationToken stop)
    {
        // With the fleet proven, one such round is still worth making for a re-plan, as the pooled flow changes the fewest orders.
        bool worthReducing =
            (bound.Uncovered, bound.Locomotives) != (best.Score.Uncovered, best.Score.Locomotives)
            || (local is null && bound.Changes < best.Score.Changes && Work.Precedent is not null);
        local ??= new LocalSearch(Work, tree!.Pooled!, best);
        if (Work.Seats.Count <= MostSeatsToReopen && ++localRounds % 2 == 0)
        {
            return local.Reopen(best, stop);
        }

        if (!worthReducing || refinementsDue-- > 0)
        {
            return local.Refine(best, stop);
        }

        var reduced = local.Reduce(best, stop);
        failedReductions = HigherAims(reduced.Score) < HigherAims(best.Score) ? 0 : failedReductions + 1;
        refinementsDue = failedReductions / ReductionsPerConcession;
        return reduced;
    }
}
