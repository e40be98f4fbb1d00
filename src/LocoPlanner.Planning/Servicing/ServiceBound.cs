namespace LocoPlanner.Planning;

/// <summary>What is proven of plans with services.</summary>
/// <remarks>
/// Without the services the same trains need no more locomotives and no more changes. They may need more light km,
/// as a way through a depot can be shorter than the fastest route, so km are bounded on <see cref="Shortcuts"/>.
/// </remarks>
internal sealed class ServiceBound
{
    private readonly ServiceProblem compiled;
    private readonly IReadOnlyList<FamilySearch> relaxed;

    /// <summary>A visit can split a light run round an outage with no station, which no plan without visits can.</summary>
    private readonly bool isRelaxation;

    /// <summary>For plans with no more uncovered orders and locomotives than it has, its metres are a bound.</summary>
    private Score? withMore;
    private bool hasFlows;

    public ServiceBound(ServiceProblem compiled, IReadOnlyList<FamilySearch> relaxed)
    {
        this.compiled = compiled;
        this.relaxed = relaxed;
        isRelaxation = !compiled.Problem.Singles.Any(single => single.Class.Rules.Outages.Any(outage => outage is { Station: null, IsForGood: false }));
        Score = isRelaxation ? relaxed.Aggregate(default(Score), (sum, search) => sum + search.Bound.WithoutMetres) : default;
    }

    /// <summary>No plan scores better than this.</summary>
    public Score Score { get; private set; }

    /// <inheritdoc cref="ISearch.MetresBound"/>
    public long? MetresFor(Score best)
    {
        var higher = best.WithoutMetres with { MovedVisits = 0 };
        return hasFlows && isRelaxation && Score.WithoutMetres == higher ? Score.Metres
            : withMore?.WithoutMetres == higher ? withMore.Value.Metres
            : null;
    }

    /// <summary>Does one round's work.</summary>
    public Solution? Improve(Solution best, CancellationToken stop)
    {
        FindFlows(stop);
        return null;
    }

    public void Finish(Solution best, CancellationToken cancellation)
    {
        FindFlows(cancellation);
        var problem = compiled.Problem;
        if (MetresFor(best.Score) is null && isRelaxation && problem is { BasePlan: null, Cap: null })
        {
            var capped = OnShortcuts(problem with { Cap = best.Score.Locomotives }, cancellation);
            withMore = capped with { Locomotives = best.Score.Locomotives };
        }
    }

    private void FindFlows(CancellationToken cancellation)
    {
        if (!hasFlows && isRelaxation)
        {
            var bounds = relaxed.Select(search => Score.Max(search.Bound.WithoutMetres, OnShortcuts(search.Problem, cancellation)));
            Score = bounds.Aggregate(default(Score), (sum, each) => sum + each);
        }

        hasFlows = true;
    }

    private Score OnShortcuts(RosterProblem problem, CancellationToken cancellation) =>
        PooledBound.Of(problem with { Connections = problem.Connections with { Timetable = compiled.Shortcuts } }, cancellation);
}
