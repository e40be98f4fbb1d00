namespace LocoPlanner.Planning;

/// <summary>The plan that a search starts from. For most months it is one flow for each type, and optimal.</summary>
internal static class FirstPlan
{
    /// <summary>Returns null if a train that must run cannot.</summary>
    public static Solution? Of(
        RosterProblem problem,
        TypesOnTrain wished,
        IProgress<long>? pivots,
        CancellationToken cancellation
    )
    {
        var found = problem.HasSingles
            ? new Rerouting(problem).First(wished, cancellation)
            : ByFlows(problem, wished, new TypedFlows(pivots), cancellation);

        // A month that nothing has disturbed stays as it is, whichever of several equal flows was found.
        var unchanged = Unchanged(problem);
        return unchanged is null || found?.Score < unchanged.Score
            ? found
            : unchanged with
            {
                IsExact = found?.IsExact == true,
            };
    }

    /// <summary>The best duties on the types of these, with each class of one as it is up to its last rule.</summary>
    public static Solution? Like(RosterProblem problem, IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        var rest = Remainder.Around(problem, duties);
        var solved = new TypedFlows().Solve(rest.Problem, Typing.Like(rest.Problem, duties), cancellation);
        return solved is null || !problem.HasSingles ? solved : Solution.Of(problem, rest.Restore(solved.Duties));
    }

    private static Solution? ByFlows(
        RosterProblem problem,
        TypesOnTrain wished,
        TypedFlows flows,
        CancellationToken cancellation
    )
    {
        var typed = Typing.Like(problem, wished);
        var found = flows.Solve(problem, typed, cancellation);

        // Where a flow cannot tell which heavy trains to give up, the base plan's choice is often the better one.
        if (found is { IsExact: false } && typed.RemoveAll(WasGivenUp) > 0)
        {
            var asBefore = flows.Solve(problem, typed, cancellation);
            return asBefore?.Score <= found.Score ? asBefore with { IsExact = false } : found;
        }

        return found;

        bool WasGivenUp(Demand demand) =>
            demand is { Optional: true, Haul: > 1 } && problem.BasePlan?.LeftUncovered(demand.Train) == true;
    }

    /// <summary>The base plan's own duties, if they are still legal.</summary>
    private static Solution? Unchanged(RosterProblem problem)
    {
        if (problem.BasePlan is not { } basePlan)
        {
            return null;
        }

        var open = problem.Demands.Select(demand => demand.Train).ToHashSet();
        var duties = problem.Locomotives.Select(locomotive => basePlan.DutyOf(locomotive).Only(open.Contains));
        return Solution.Of(problem, [.. duties.Where(duty => duty.Activities.Count > 0)]);
    }
}
