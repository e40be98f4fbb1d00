namespace LocoPlanner.Planning;

/// <summary>
/// Searches the types and the cover of the other trains, while each class of one keeps its way to its rules.
/// </summary>
internal sealed class RemainderSearch(RosterProblem problem) : IImprovement
{
    private Remainder? remainder;
    private FamilySearch? search;

    /// <summary>Its last result. Any other plan may fix the classes of one differently.</summary>
    private Solution? last;

    public bool IsExhausted(Solution best) => ReferenceEquals(best, last) && search?.IsOver != false;

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        var around = Remainder.Around(problem, best.Duties);
        if (remainder is null || !around.FixesSameAs(remainder))
        {
            // The heuristics know only trains that they have to haul.
            var rest = around.Problem with { Demands = [.. around.Problem.Demands.Where(demand => demand.Haul > 0)] };
            remainder = around;
            search = rest.Demands.Count == 0 ? null : FamilySearch.Begin(rest, Typing.Of(best.Duties), stop);
        }

        if (search is { IsOver: false })
        {
            search.Round(stop);
            best = Solution.Least(best, Solution.Of(problem, remainder.Restore(search.Best.Duties)));
        }

        return last = best;
    }
}
