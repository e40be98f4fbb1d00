using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Covers more trains with given locomotives, by having the pools pass trains to each other.</summary>
/// <remarks>
/// In turn, each pool finds the flow that covers the greatest weight of its own and the uncovered trains. To take a
/// heavy train it may drop light ones, which the other pools are then offered. A train grows heavier while it is
/// uncovered, so the pools learn which trains nobody else can take. Light running plays no part, and the solver goes on
/// from its last basis, so a turn takes few pivots.
/// </remarks>
internal sealed class Bargaining
{
    private const int Nobody = -1;
    private const long Step = 16;
    private const long EvenWeight = 16 * Step;

    private readonly Workload work;
    private readonly Pools pools;
    private readonly Random random;
    private readonly Party[] parties;
    private readonly int[] owners;
    private readonly long[] weights;
    private readonly int enough;
    private int[] bestOwners;

    /// <param name="means">For each pool, the workload with the locomotives that it may use.</param>
    /// <param name="enough">The talks end with no more than so many trains uncovered.</param>
    public Bargaining(
        Workload work,
        Pools pools,
        IReadOnlyList<Duty> duties,
        Func<int, Workload> means,
        int enough,
        int seed
    )
    {
        this.enough = enough;
        this.work = work;
        this.pools = pools;
        random = new Random(seed);
        var hauling = duties
            .SelectMany(duty => duty.Stints.Where(stint => !stint.Towed).Select(stint => (stint.Train, duty.Type)))
            .ToLookup(each => each.Train, each => pools.Of(each.Type));
        owners = [.. work.Seats.Select(seat => hauling[seat.Train].FirstOrDefault(Nobody))];
        bestOwners = [.. owners];
        weights = [.. work.Seats.Select(FirstWeight)];
        parties = [.. pools.First.Select((_, pool) => new Party(means(pool), pools, pool))];
    }

    /// <summary>The fewest trains that have been uncovered at once.</summary>
    public int FewestUncovered { get; private set; } = int.MaxValue;

    /// <summary>The types at that moment, each opened to its pool.</summary>
    public List<Seat> Seats()
    {
        var types = work
            .Seats.Zip(bestOwners)
            .Where(each => each.Second != Nobody)
            .ToDictionary(each => each.First.Train, each => pools.First[each.Second]);
        return pools.Widen(work.Typed(seat => types.GetValueOrDefault(seat.Train)));
    }

    public void Run(int turns, CancellationToken cancellation)
    {
        for (; turns > 0 && FewestUncovered > enough; turns--)
        {
            Array.ForEach(parties, party => party.TakeTurn(owners, weights, cancellation));
            int uncovered = owners.AsSpan().Count(Nobody);
            if (uncovered <= FewestUncovered)
            {
                (FewestUncovered, bestOwners) = (uncovered, [.. owners]);
            }

            for (int seat = 0; seat < owners.Length; seat++)
            {
                weights[seat] += owners[seat] == Nobody ? 1 + random.NextInt64(Step) : 0;
                weights[seat] =
                    enough > 0 && weights[seat] >= 2 * EvenWeight ? FirstWeight(work.Seats[seat]) : weights[seat];
            }
        }
    }

    /// <summary>
    /// Dropping a train that no other pool may take is the last resort. But where some trains must stay uncovered,
    /// their number is what counts, so no train ever outweighs two.
    /// </summary>
    private long FirstWeight(Seat seat) =>
        (enough > 0 ? EvenWeight : 0)
        + (
            (Step + random.NextInt64(Step))
            * (
                seat.Types.DistinctBy(pools.Of).Count() > 1 ? 1
                : enough > 0 ? 2
                : 8
            )
        );

    private sealed class Party
    {
        private readonly int pool;
        private readonly int[] seats;
        private readonly long[] charged;
        private readonly RosterNetwork network;
        private readonly WarmSimplex simplex;

        public Party(Workload means, Pools pools, int pool)
        {
            this.pool = pool;
            string type = pools.First[pool];
            seats = [.. Enumerable.Range(0, means.Seats.Count).Where(seat => means.Seats[seat].Types.Contains(type))];
            charged = new long[seats.Length];
            var own = pools.Widen([.. seats.Select(seat => means.Seats[seat].As(type) with { Optional = true })]);
            network = new RosterNetwork(means, own, Weights.FleetOnly(own) with { Locomotive = 0 });
            simplex = network.Warm();
        }

        public void TakeTurn(int[] owners, long[] weights, CancellationToken cancellation)
        {
            bool changed = false;
            for (int place = 0; place < seats.Length; place++)
            {
                bool taken = owners[seats[place]] != pool && owners[seats[place]] != Nobody;
                long cost = taken ? simplex.MostCost : -Math.Max(1, weights[seats[place]] / network.Seats[place].Haul);
                if (cost != charged[place])
                {
                    (charged[place], changed) = (cost, true);
                    simplex.SetCost(network.HaulArcs[place], cost);
                    if (network.Seats[place].Tow > 0)
                    {
                        simplex.SetCost(network.TowArcs[place], Math.Max(0, cost));
                    }
                }
            }

            if (!changed)
            {
                return;
            }

            simplex.Solve(cancellation);
            for (int place = 0; place < seats.Length; place++)
            {
                if (charged[place] < 0)
                {
                    owners[seats[place]] =
                        simplex.FlowOn(network.HaulArcs[place]) == network.Seats[place].Haul ? pool : Nobody;
                }
            }
        }
    }
}
