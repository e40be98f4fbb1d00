using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>One pool's flow on the demands that it may take, solved again and again while their costs change.</summary>
internal sealed class PoolFlow
{
    private readonly RosterNetwork network;
    private readonly WarmSimplex simplex;
    private readonly long[] charged;
    private long chargedForLocomotive;
    private bool isSolved;
    private long? cost;

    /// <param name="mayLeave">Whether the flow may leave out a demand, by its index in the problem.</param>
    public PoolFlow(
        RosterProblem problem,
        ClassPools pools,
        int pool,
        Func<int, bool> mayLeave,
        Weights? weights = null
    )
    {
        var (first, demands) = (pools.First[pool], problem.Demands);
        Open = [.. Enumerable.Range(0, demands.Count).Where(index => demands[index].Classes.Contains(first))];
        var own = Open.Select(index => demands[index].For(first) with { Optional = mayLeave(index) });
        network = new RosterNetwork(problem, pools.Widen([.. own]), forBound: true, weights);
        charged = Array.ConvertAll(network.HaulArcs, arc => network.Arcs[arc].Cost);
        chargedForLocomotive = network.Weights.Locomotive;
        simplex = network.Warm();
    }

    /// <summary>For each of its places, the demand's index in the problem.</summary>
    public int[] Open { get; }

    public long MostCost => simplex.MostCost;

    /// <summary>Those that count.</summary>
    public int Locomotives => (int)simplex.FlowOn(network.CountedArc);

    public long Cost => cost ??= (long)((CheapestFlow)simplex.Result()).Cost;

    public int Hauling(int place) => (int)simplex.FlowOn(network.HaulArcs[place]);

    /// <summary>Sets the cost of each locomotive that hauls a demand.</summary>
    /// <param name="inTow">The same for one in tow. It can change only with the other.</param>
    public void Charge(int place, long hauling, long? inTow = null)
    {
        if (hauling == charged[place])
        {
            return;
        }

        Set(network.HaulArcs[place], charged[place] = hauling);
        if (inTow is not null && network.TowArcs[place] != RosterNetwork.NoArc)
        {
            Set(network.TowArcs[place], inTow.Value);
        }
    }

    public void ChargeLocomotives(long each)
    {
        if (each != chargedForLocomotive)
        {
            Set(network.CountedArc, chargedForLocomotive = each);
        }
    }

    public void Solve(CancellationToken cancellation)
    {
        if (!isSolved)
        {
            simplex.Solve(cancellation);
            isSolved = true;
        }
    }

    private void Set(int arc, long itsCost)
    {
        simplex.SetCost(arc, itsCost);
        (isSolved, cost) = (false, null);
    }
}
