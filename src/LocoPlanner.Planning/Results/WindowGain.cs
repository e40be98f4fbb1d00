namespace LocoPlanner.Planning;

/// <summary>What a month would gain if locomotives could wait any length of time.</summary>
internal sealed record WindowGain(int Uncovered, int Locomotives)
{
    private const int DemandsBranched = 30_000;

    private static readonly WindowGain None = new(0, 0);

    /// <summary>With the types as planned, and in a small family also with any others.</summary>
    public static WindowGain Of(Outcome outcome, CancellationToken cancellation)
    {
        var searches = outcome.Searches;
        int[] families = [.. Enumerable.Range(0, searches.Count)];
        var gains = Cores.Map(families, family => searches[family].Problem.Demands.Count, OfFamily, cancellation);
        return new WindowGain(gains.Sum(gain => gain.Uncovered), gains.Sum(gain => gain.Locomotives));

        WindowGain OfFamily(int family)
        {
            bool isFresh = outcome.Problem.BasePlan is null;
            try
            {
                return Of(searches[family], isFresh ? outcome.Cuts[family] : null, cancellation);
            }
            catch (BadInputException)
            {
                // With no window the light runs may not fit in memory. That is no reason to withhold the plan.
                return None;
            }
        }
    }

    private static WindowGain Of(FamilySearch search, Cut? cut, CancellationToken cancellation)
    {
        var with = search.Best.Score;
        var unlimited = search.Problem.Connections with { WindowMinutes = null };
        if (search.Problem.Connections.WindowMinutes is null || with is { Uncovered: 0, Locomotives: 0 })
        {
            return None;
        }

        // Often the same cut holds with no window, which settles that the window costs nothing.
        bool cutApplies = cut is not null && with.Uncovered == 0 && unlimited.Timetable.Outages.Count == 0;
        if (cutApplies && new Cut(unlimited, cut!.Trains, cut.Named).Bound >= with.Locomotives)
        {
            return None;
        }

        var problem = search.Problem with { Connections = unlimited, FleetOnly = true };
        var start = FamilySearch.From(problem, search.Best.Duties, cancellation);
        var without = start.Best;

        // What a search has yet to find with the window is no gain of planning without it.
        if (search.LocomotivesProven && !start.IsOptimal && !BranchAndBound.IsLarge(problem))
        {
            without = new BranchAndBound(problem).Advance(
                without,
                DemandsBranched / problem.Demands.Count,
                cancellation
            );
        }

        return without.Score.Unheeded == with.Unheeded
            ? new WindowGain(with.Uncovered - without.Score.Uncovered, with.Locomotives - without.Score.Locomotives)
            : None;
    }
}
