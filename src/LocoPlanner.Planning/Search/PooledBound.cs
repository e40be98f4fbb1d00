namespace LocoPlanner.Planning;

/// <summary>A bound for a large problem with classes of one: any locomotive of the type may keep their rules.</summary>
internal static class PooledBound
{
    public static Score Of(RosterProblem problem, CancellationToken cancellation)
    {
        var pooled = new Remainder(
            problem,
            [.. problem.Singles.Select(each => DutyPrefix.Empty(problem, each))]
        ).Problem;

        // Across a stopover the flow cannot tell which order came before, so it knows nothing of the lower aims.
        pooled = pooled with { FleetOnly = pooled.FleetOnly || pooled.Stopovers.Count > 0 };
        return new RosterNetwork(pooled, pooled.Demands, forBound: true).Solve(cancellation)?.Bound() ?? default;
    }
}
