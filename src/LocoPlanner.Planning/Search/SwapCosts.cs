namespace LocoPlanner.Planning;

/// <summary>How boldly a locomotive is led to its next rule.</summary>
/// <param name="Stranding">What it costs to leave a train with no locomotive in reach, in swaps.</param>
/// <param name="UseAll">
/// Each locomotive with an outage ahead works before it. If not, those that may stay out do.
/// </param>
/// <param name="Noise">Adds to the cost of each swap at random, if given.</param>
internal sealed record RoutingStyle(int Stranding, bool UseAll, Random? Noise = null)
{
    /// <summary>Takes no train that needs others as well, so that the rest can always be planned.</summary>
    public bool AvoidsSharedTrains { get; init; }
}

/// <summary>Estimates what a swap of tails costs in all the aims together, in metres.</summary>
internal sealed class SwapCosts
{
    // In multiples of the longest light run.
    private const int PerChange = 4;
    private const int PerLocomotive = 100;
    private const int PerAssignedTrain = 1000;

    private readonly RosterProblem problem;
    private readonly LocomotiveRules rules;
    private readonly Random? noise;
    private readonly long longestRun;

    /// <summary>That of a changed order. A fresh plan has none, and it is then only a scale.</summary>
    private readonly long usual;
    private readonly long stranding;

    public SwapCosts(RosterProblem problem, LocomotiveClass common, RoutingStyle style)
    {
        this.problem = problem;
        rules = common.Rules;
        noise = style.Noise;
        longestRun = problem.Timetable.LongestRun;
        usual = problem.CountsChanges ? problem.MetresPerChange ?? (PerChange * longestRun) : longestRun / 8;
        stranding = (style.Stranding * usual) + longestRun;
    }

    /// <summary>Another's assigned order is the last resort. A locomotive's own costs the same on every way.</summary>
    public long OfAssignedTrain => PerAssignedTrain * longestRun;

    /// <summary>Null if the connection is not allowed.</summary>
    public long? OfConnection(Stop from, Stop to)
    {
        if (from.Position.Free > (to.Train?.Departure ?? to.Outage!.From))
        {
            return null;
        }

        if (to.Train is not { } train)
        {
            return problem.Connections.MetresToEnd(rules with { Outages = [to.Outage!] }, from.Position);
        }

        var basePlan = problem.CountsChanges ? problem.BasePlan : null;
        bool isChanged = basePlan is not null && basePlan.CanStay(train) && !basePlan.Connected(from.Worked, train);
        long higherAims = (isChanged ? usual : 0) + (from.Counts ? PerLocomotive * longestRun : 0);
        return problem.Connections.Metres(rules, from.Position, train) + higherAims;
    }

    /// <summary>
    /// What the paths cost more if one stop leads to another, and the other's locomotive crosses over.
    /// </summary>
    /// <param name="direct">The cost of the new connection itself.</param>
    public long OfSwap(Stop from, Stop to, long direct)
    {
        long made = direct + OfServing(to.Previous, from.Next);
        long given = OfServing(from, from.Next) + (to.Previous is null ? 0 : OfServing(to.Previous, to));

        // Of equal ways, the one with the fewest swaps wins.
        return made - given + 1 + (noise?.NextInt64(1 + (usual / 2)) ?? 0);
    }

    /// <summary>Nothing where a path ends, and dear where a stop is left with no locomotive in reach.</summary>
    private long OfServing(Stop? from, Stop? to)
    {
        if (to is null)
        {
            return 0;
        }

        return (from is null ? null : OfConnection(from, to)) ?? stranding;
    }
}
