namespace LocoPlanner.Planning;

/// <summary>For each demand, what a locomotive earns by hauling it; and what one that counts costs besides.</summary>
/// <remarks>Floating point only proposes them. They are rounded before a flow or a bound sees them.</remarks>
internal sealed record Prices(double[] OfTrains)
{
    /// <summary>A locomotive is worth many trains, so its price moves so much faster.</summary>
    public const int LocomotivePace = 10;

    public double OfLocomotive { get; set; }

    public Prices Copy() => new([.. OfTrains]) { OfLocomotive = OfLocomotive };
}

/// <summary>The Lagrangian relaxation of "each order once", which leaves one flow for each pool.</summary>
/// <remarks>
/// A train that several pools may take, or none, earns its price for every locomotive that hauls it. In a plan those
/// earnings come to the prices of all such trains, so the flows' least costs plus these prices are a lower bound.
/// Unlike the pooled flow, it lets no locomotive change its type.
/// </remarks>
internal sealed class PricedPools
{
    private readonly RosterProblem problem;
    private readonly long constant;
    private readonly int? mostLocomotives;

    /// <summary>For each demand, what each of its locomotives costs in changed orders.</summary>
    private readonly long[] ownCosts;

    /// <param name="fleets">Gives each pool so many locomotives for nothing. It then bounds only such plans.</param>
    public PricedPools(RosterProblem problem, ClassPools pools, PricedAim goal, int[]? fleets = null)
    {
        // A cap on all pools together is held by the price of a locomotive.
        problem = problem with { Cap = null, FleetOnly = goal.Aim <= Aim.Locomotives };
        this.problem = problem;
        mostLocomotives = fleets is null ? goal.MostLocomotives : null;
        Goal = goal;
        var demands = problem.Demands;
        var changes = new ChangePricing(problem, demands, forBound: true);
        ownCosts = [.. demands.Select(demand => changes.OfPlace(demand, LegKind.Haul) * goal.Weights.Change)];
        constant = goal.Constant + (demands.Sum(changes.OfTrain) * goal.Weights.Change);
        bool[] isPriced = [.. demands.Select(IsPriced)];
        Priced = [.. Enumerable.Range(0, demands.Count).Where(index => isPriced[index])];
        Flows = [.. Enumerable.Range(0, pools.First.Count).Select(FlowOf)];
        Places = Array.ConvertAll(Flows, flow => flow.Open.Index().Where(each => isPriced[each.Item]).ToArray());

        PoolFlow FlowOf(int pool) =>
            new(problem with { Cap = fleets?[pool] }, pools, pool, index => isPriced[index], goal.Weights);

        bool IsPriced(Demand demand) =>
            demand.Classes.DistinctBy(pools.Of).Count() > (demand.Optional && goal.UncoveredCost is not null ? 0 : 1);
    }

    public PricedAim Goal { get; }

    /// <summary>The demands that have a price.</summary>
    public int[] Priced { get; }

    public PoolFlow[] Flows { get; }

    /// <summary>For each flow, where it has those.</summary>
    public (int Place, int Demand)[][] Places { get; }

    /// <summary>Of any price. It leaves the flows' sums far from overflow.</summary>
    private double MostMagnitude => Flows[0].MostCost / 1024;

    /// <summary>The duals of the pooled flow, at which the bound is no less than that flow's.</summary>
    public Prices FirstPrices(CancellationToken stop)
    {
        var pooled = problem with { Cap = mostLocomotives };
        Demand[] demands = [.. problem.Demands.Select(each => each with { Optional = MayStayUncovered(each) })];
        long shares = Shares.For(demands.Where(each => each.Optional).Select(each => each.Haul));
        var weights = Goal.Weights with { Uncovered = (Goal.UncoveredCost ?? 0) / shares };
        var network = new RosterNetwork(pooled, demands, forBound: true, weights);
        var prices = new Prices(new double[problem.Demands.Count]);
        if (network.Solve(stop)?.Cheapest.Potentials is { } potentials)
        {
            var layout = network.Layout;
            foreach (int index in Priced)
            {
                prices.OfTrains[index] = potentials[index] - potentials[layout.Arrival(index)] + ownCosts[index];
            }

            prices.OfLocomotive = potentials[layout.Counted] - potentials[layout.Sink] - weights.Locomotive;
        }

        Confine(prices);
        return prices;
    }

    /// <summary>
    /// No train is worth more than leaving it uncovered costs, and no locomotive earns by being used.
    /// </summary>
    public void Confine(Prices prices)
    {
        double most = MostMagnitude;
        prices.OfLocomotive = mostLocomotives is null ? 0 : Math.Clamp(prices.OfLocomotive, 0, most);
        foreach (int index in Priced)
        {
            prices.OfTrains[index] = Math.Clamp(
                prices.OfTrains[index],
                -most,
                Math.Min(most, MostPrice(index) ?? most)
            );
        }
    }

    /// <summary>What a train's price may reach, or null if it must run.</summary>
    public long? MostPrice(int index) =>
        MayStayUncovered(problem.Demands[index]) ? Goal.UncoveredCost / problem.Demands[index].Haul : null;

    /// <param name="priceOf">For a demand's index.</param>
    public void Solve(int pool, Func<int, double> priceOf, double ofLocomotive, CancellationToken stop)
    {
        foreach (var (place, index) in Places[pool])
        {
            Flows[pool]
                .Charge(place, ownCosts[index] - (long)Math.Clamp(priceOf(index), -MostMagnitude, MostMagnitude));
        }

        Flows[pool].ChargeLocomotives(Goal.Weights.Locomotive + (long)ofLocomotive);
        Flows[pool].Solve(stop);
    }

    /// <summary>Solves every flow. No plan costs less than it returns.</summary>
    /// <param name="prices">Confined.</param>
    public long Bound(Prices prices, CancellationToken stop)
    {
        for (int pool = 0; pool < Flows.Length; pool++)
        {
            Solve(pool, index => prices.OfTrains[index], prices.OfLocomotive, stop);
        }

        long earned = Priced.Sum(index => (long)prices.OfTrains[index] * problem.Demands[index].Haul);
        long allowed = (long)prices.OfLocomotive * (mostLocomotives ?? 0);
        return constant + Flows.Sum(flow => flow.Cost) + earned - allowed;
    }

    /// <summary>Adds a flow's hauling locomotives to a count for each demand.</summary>
    public void Count(int pool, int[] hauling)
    {
        foreach (var (place, index) in Places[pool])
        {
            hauling[index] += Flows[pool].Hauling(place);
        }
    }

    /// <summary>The locomotives that a train lacks, or has too many. One at its most price need not run.</summary>
    public int Lack(int index, int hauling, Prices prices) =>
        problem.Demands[index].Haul - hauling is var lack && lack > 0 && prices.OfTrains[index] >= MostPrice(index)
            ? 0
            : lack;

    /// <summary>
    /// The locomotives that the flows use beyond the limit. Spare ones matter while they have a price.
    /// </summary>
    public int Excess(Prices prices)
    {
        int excess = (Flows.Sum(flow => flow.Locomotives) - mostLocomotives) ?? 0;
        return prices.OfLocomotive > 0 ? excess : Math.Max(0, excess);
    }

    private bool MayStayUncovered(Demand demand) =>
        demand.Optional && (Goal.UncoveredCost is not null || demand.Classes.Count == 0);
}
