using LocoPlanner.Flows;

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
        flows =
        [
            .. caps.Select((cap, pool) => new PoolFlow(problem with { FleetOnly = true, Cap = cap }, pools, pool)),
        ];

        int OwnerOf(string? type) => type is null ? Nobody : pools.Of(problem.Types[type]);
    }

    /// <summary>The fewest trains that have been uncovered at once.</summary>
    public int FewestUncovered { get; private set; } = int.MaxValue;

    /// <summary>The types at that moment, each opened to its pool.</summary>
    public List<Demand> Demands()
    {
        var types = problem
            .Demands.Zip(bestOwners)
            .Where(each => each.Second != Nobody)
            .ToLookup(each => each.First.Train, each => pools.First[each.Second].Type);
        return pools.Widen(Typing.Like(problem, (train, kind) => kind == LegKind.Haul ? types[train] : []));
    }

    public void Run(int turns, CancellationToken cancellation)
    {
        for (; turns > 0 && FewestUncovered > enough; turns--)
        {
            Array.ForEach(flows, flow => flow.TakeTurn(owners, weights, cancellation));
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

    private sealed class PoolFlow
    {
        private readonly int pool;

        /// <summary>The indices, in the problem, of the demands that the pool may take.</summary>
        private readonly int[] open;
        private readonly long[] charged;
        private readonly RosterNetwork network;
        private readonly WarmSimplex simplex;

        public PoolFlow(RosterProblem problem, ClassPools pools, int pool)
        {
            this.pool = pool;
            var first = pools.First[pool];
            var demands = problem.Demands;
            open = [.. Enumerable.Range(0, demands.Count).Where(index => demands[index].Classes.Contains(first))];
            charged = new long[open.Length];
            var own = open.Select(index => demands[index].For(first) with { Optional = true });
            network = new RosterNetwork(problem, pools.Widen([.. own]));
            simplex = network.Warm();
        }

        public void TakeTurn(int[] owners, long[] weights, CancellationToken cancellation)
        {
            var demands = network.Layout.Demands;
            bool changed = false;
            for (int place = 0; place < open.Length; place++)
            {
                bool taken = owners[open[place]] != pool && owners[open[place]] != Nobody;
                long cost = taken ? simplex.MostCost : -Math.Max(1, weights[open[place]] / demands[place].Haul);
                if (cost != charged[place])
                {
                    Charge(place, cost);
                    changed = true;
                }
            }

            if (!changed)
            {
                return;
            }

            simplex.Solve(cancellation);
            for (int place = 0; place < open.Length; place++)
            {
                if (charged[place] < 0)
                {
                    owners[open[place]] =
                        simplex.FlowOn(network.HaulArcs[place]) == demands[place].Haul ? pool : Nobody;
                }
            }
        }

        private void Charge(int place, long cost)
        {
            charged[place] = cost;
            simplex.SetCost(network.HaulArcs[place], cost);
            if (network.TowArcs[place] != RosterNetwork.NoArc)
            {
                simplex.SetCost(network.TowArcs[place], Math.Max(0, cost));
            }
        }
    }
}
