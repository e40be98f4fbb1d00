using LocoPlanner.Flows;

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

        if (IsShownToGainNothing(search))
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

    /// <summary>By the potentials of the flows that made the plan, where those were of the whole problem.</summary>
    private static bool IsShownToGainNothing(FamilySearch search)
    {
        var (problem, score, flows) = (search.Problem, search.Best.Score, search.Best.Flows);
        return problem is { HasChoice: false, HasSingles: false, Cap: null }
            && flows.Sum(flow => flow.Demands.Count) == problem.Demands.Count
            && flows.Sum(flow => flow.Uncovered) == score.Uncovered
            && flows.Sum(flow => flow.Locomotives) == score.Locomotives
            && flows.All(HoldsWithoutWindow);
    }

    /// <remarks>
    /// Rounded to whole locomotives, the potentials prove the flow's cover and fleet. They still do with further arcs,
    /// if none of those leads to a higher one.
    /// </remarks>
    private static bool HoldsWithoutWindow(RosterFlow flow)
    {
        var (network, timed) = (flow.Network, flow.Network.Timed);

        // The window also limits stored arcs, which are not looked at. With waiting arcs it has forbidden nothing.
        if (!flow.IsExact || network.Stored.Count > 0 || timed.Waits || timed.ByArrival.Length < flow.Demands.Count)
        {
            return false;
        }

        int[] times = Array.ConvertAll(timed.Heads, head => head.Time);
        var highestFrom = new long[times.Length + 1];
        highestFrom[^1] = long.MinValue;
        for (int head = times.Length - 1; head >= 0; head--)
        {
            highestFrom[head] = Math.Max(highestFrom[head + 1], flow.InLocomotives(head));
        }

        return network.TimedTails.All(tail => HighestBeyond(tail) <= flow.InLocomotives(tail.Node));

        long HighestBeyond(TimedTail tail) => highestFrom[Sorted.CountBelow(times, tail.Deadline + 1L)];
    }
}
