namespace LocoPlanner.Planning;

/// <summary>What each aim costs in a <see cref="RosterNetwork"/>, so that one cost holds them in order.</summary>
/// <param name="Uncovered">The cost of one share of an uncovered train.</param>
/// <param name="Change">The cost of one share of a changed order.</param>
/// <param name="Light">The cost of running <paramref name="Unit"/> metres light.</param>
/// <param name="Tie">The cost of a tow, or of a roster that changes its name.</param>
internal sealed record Weights(long Uncovered, long Locomotive, long Change, long Light, long Unit, long Tie)
{
    /// <summary>Counts uncovered trains and locomotives, and nothing else.</summary>
    public static Weights FleetOnly { get; } =
        new(Uncovered: 2, Locomotive: 1, Change: 0, Light: 0, Unit: 1, Tie: 0) { IsExact = true };

    /// <summary>Whether the cheapest flow is the best by the order of the aims, down to the lowest.</summary>
    public bool IsExact { get; private init; }

    /// <summary>Weights under which each aim outweighs all that a simple cycle can change in the lower ones.</summary>
    /// <remarks>
    /// A flow is the cheapest when no simple cycle improves it, so that is enough. Such a cycle enters each demand
    /// once, and adds or saves one locomotive at most. Where the weights would not fit in 64 bits, the ties lose their
    /// hold first, and then lengths are rounded.
    /// </remarks>
    /// <param name="sharesPerTrain">Of an uncovered train.</param>
    /// <param name="sharesPerChange">Of a changed order.</param>
    public static Weights For(
        RosterProblem problem,
        NetworkLayout layout,
        RunScale runs,
        long sharesPerTrain,
        long sharesPerChange
    )
    {
        if (problem.FleetOnly)
        {
            return problem.Cap is null ? FleetOnly : FleetOnly with { Locomotive = 0 };
        }

        var demands = layout.Demands;
        bool mayUncover = demands.Any(demand => demand.Optional);
        long changeShares = problem.CountsChanges ? 2 * sharesPerChange * demands.Count : 0;
        long ties = demands.Count(demand => demand.Tow > 0) + (problem.CountsChanges ? layout.Starts.Count : 0);

        // Where a change has its price in metres, fewer changes settle a tie, even at a price of nothing.
        ties += problem.MetresPerChange is null ? 0 : changeShares;
        long runsInCycle = demands.Count + layout.Stopovers.Count + 2;
        long exactStep = (ties + 1) * (problem.Cap is null ? 1 : 2);
        long step = exactStep;
        long unit = runs.Unit;
        while (true)
        {
            long tie = step > 1 ? 1 : 0;
            long light = step * (problem.MetresPerChange is null ? 1 : sharesPerChange);
            Int128 allRunning = ((((Int128)runsInCycle * (runs.Longest / unit)) + 1) * light) + ties;
            Int128 change = problem.MetresPerChange is { } metres ? ((Int128)metres / unit * step) + tie : allRunning;

            // Twice what is needed, so that the potentials show which side of the minimum cut a node is on.
            Int128 locomotive = 2 * (allRunning + (changeShares * change));
            Int128 uncovered = mayUncover ? 2 * locomotive : 0;
            if (4 * layout.NodeCount * Int128.Max(locomotive, uncovered * sharesPerTrain) < long.MaxValue)
            {
                long each = problem.Cap is null ? (long)locomotive : Math.Max(1, step / 2);
                return new Weights((long)uncovered, each, (long)change, light, unit, tie)
                {
                    IsExact = step == exactStep && unit == runs.Unit,
                };
            }

            unit *= step > 1 ? 1 : 2;
            step = Math.Max(1, step / 2);
        }
    }

    public long OfRunning(long metres) => metres / Unit * Light;

    /// <summary>The reverse of <see cref="OfRunning"/>, where the weights are exact.</summary>
    public long MetresOf(long cost) => Light == 0 ? 0 : cost / Light * Unit;
}
