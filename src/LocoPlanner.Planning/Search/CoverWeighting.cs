namespace LocoPlanner.Planning;

/// <summary>Covers more trains with given locomotives, by weighting the uncovered ones (the breakout method).</summary>
/// <remarks>
/// In turn, each pool finds the flow that covers the greatest weight of its own and the uncovered trains. To take a
/// heavy train it may drop light ones, which the other pools are then offered. A train grows heavier while it is
/// uncovered, so the pools learn which trains nobody else can take. Light running plays no part, and the solver goes on
/// from its last basis, so a turn takes few pivots.
/// </remarks>
internal sealed class CoverWeighting
{
    private const int Nobody = -1;
    private const long Step = 16;
    private const long EvenWeight = 16 * Step;

    private readonly RosterProblem problem;
    private readonly ClassPools pools;
    private readonly Random random;
    private readonly PoolFlow[] flows;
    private readonly int[] owners;
    private readonly long[] weights;
    private readonly int enough;
    private int[] bestOwners;

    /// <param name="caps">For each pool, the most locomotives that count.</param>
    /// <param name="enough">It ends with no more than so many trains uncovered.</param>
    public CoverWeighting(
        RosterProblem problem,
        ClassPools pools,
        IReadOnlyList<Duty> duties,
        int[] caps,
        int enough,
        int seed
    )
    {
        this.enough = enough;
        this.problem = problem;
        this.pools = pools;
        random = new Random(seed);
        var types = Typing.Of(duties);
        owners = [.. problem.Demands.Select(demand => OwnerOf(types(demand.Train, LegKind.Haul).FirstOrDefault()))];
        bestOwners = [.. owners];
        weights = [.. problem.Demands.Select(FirstWeight)];
        var fleetOnly = problem with { FleetOnly = true };
        flows = [.. caps.Select((cap, pool) => new PoolFlow(fleetOnly with { Cap = cap }, pools, pool, _ => true))];

        int OwnerOf(string? type) => type is null ? Nobody : pools.Of(problem.Types[type]);
    }

    /// <summary>The fewest trains that have been uncovered at once.</summary>
    public int FewestUncovered { get; private set; } = int.MaxValue;

    /// <summary>The types at that moment, each opened to its pool.</summary>
    public List<Demand> Demands() =>
        pools.Typed(problem, bestOwners.Select(pool => pool == Nobody ? null : (int?)pool));

    public void Run(int turns, CancellationToken cancellation)
    {
        for (; turns > 0 && FewestUncovered > enough; turns--)
        {
            for (int pool = 0; pool < flows.Length; pool++)
            {
                TakeTurn(pool, cancellation);
            }

            int uncovered = owners.AsSpan().Count(Nobody);
            if (uncovered <= FewestUncovered)
            {
                (FewestUncovered, bestOwners) = (uncovered, [.. owners]);
            }

            for (int index = 0; index < owners.Length; index++)
            {
                weights[index] += owners[index] == Nobody ? 1 + random.NextInt64(Step) : 0;
                if (enough > 0 && weights[index] >= 2 * EvenWeight)
                {
                    weights[index] = FirstWeight(problem.Demands[index]);
                }
            }
        }
    }

    /// <summary>
    /// Dropping a train that no other pool may take is the last resort. But where some trains must stay uncovered,
    /// their number is what counts, so no train ever outweighs two.
    /// </summary>
    private long FirstWeight(Demand demand)
    {
        long weight = Step + random.NextInt64(Step);
        bool hasOtherPool = demand.Classes.DistinctBy(pools.Of).Count() > 1;
        return enough > 0 ? EvenWeight + (weight * (hasOtherPool ? 1 : 2)) : weight * (hasOtherPool ? 1 : 8);
    }

    private void TakeTurn(int pool, CancellationToken cancellation)
    {
        var flow = flows[pool];
        for (int place = 0; place < flow.Open.Length; place++)
        {
            int index = flow.Open[place];
            long cost = IsFree(index) ? -Math.Max(1, weights[index] / problem.Demands[index].Haul) : flow.MostCost;
            flow.Charge(place, cost, inTow: Math.Max(0, cost));
        }

        flow.Solve(cancellation);
        for (int place = 0; place < flow.Open.Length; place++)
        {
            int index = flow.Open[place];
            if (IsFree(index))
            {
                owners[index] = flow.Hauling(place) == problem.Demands[index].Haul ? pool : Nobody;
            }
        }

        bool IsFree(int index) => owners[index] == pool || owners[index] == Nobody;
    }
}
