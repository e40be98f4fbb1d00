using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>Finds a minimum-cost flow by the primal network simplex method.</summary>
/// <remarks>
/// <para>Invariant: tree arcs have zero reduced cost, every other arc rests at a bound, and the tree is strongly
/// feasible: each node can send more flow to the root along it. Pivots that move no flow, which are most pivots
/// in a timetable, then cannot cycle.</para>
/// <para>Bound: O(n + m) for a pivot on n nodes and m arcs. The number of pivots is finite; we claim no polynomial
/// bound.</para>
/// <para>A network that is an assignment gets a smaller basis: see <see cref="AssignmentNetwork"/> and
/// <see cref="WaitingAssignment"/>. Should those give up, the general method begins anew, and so does the count of
/// pivots.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 2, with costs and with Cunningham's strongly feasible trees.</para>
/// </remarks>
public sealed class NetworkSimplex(FlowNetwork network)
{
    /// <summary>Arcs of the network beyond the stored ones.</summary>
    public TimedArcs TimedArcs { get; init; } = TimedArcs.None;

    /// <summary>Such arcs of another kind, which stand in place of those. Their flow is given as timed.</summary>
    public WaitingArcs? WaitingArcs { get; init; }

    /// <summary>
    /// For each node, the stored arc by which it should hang in the first tree, or −1. The arcs may form no cycle.
    /// One that cannot carry its share is replaced by an artificial arc, so the choice affects only the speed.
    /// </summary>
    public IReadOnlyList<int>? StartingArcs { get; init; }

    /// <summary>
    /// Different stored arcs outside the first tree, most of which are expected to end at their upper bound. They are
    /// held there until nothing else improves the flow, so this too affects only the speed.
    /// </summary>
    public IReadOnlyList<int> FullArcs { get; init; } = [];

    /// <summary>Turned off by tests, to show that the portable path makes the same pivots.</summary>
    internal bool UseVectors { get; init; } = Vector.IsHardwareAccelerated;

    /// <returns>A <see cref="CheapestFlow"/>, <see cref="NoFeasibleFlow"/> or <see cref="UnboundedFlow"/>.</returns>
    /// <exception cref="OverflowException">A flow or a potential might not fit in 64 bits.</exception>
    public FlowResult Solve(IProgress<long>? pivots = null, CancellationToken cancellation = default)
    {
        if (WaitingArcs is not null && TimedArcs != TimedArcs.None)
        {
            throw new InvalidOperationException("A network has timed arcs or waiting arcs, and not both.");
        }

        var counter = new StepCounter(pivots, cancellation);
        var assigned = WaitingArcs is null
            ? AssignmentNetwork.Of(network, TimedArcs)?.Solve(UseVectors, counter)
            : WaitingAssignment.TrySolve(network, WaitingArcs, UseVectors, counter);
        if (assigned is not null)
        {
            return assigned;
        }

        var start = new StartingBasis(network, StartingArcs, FullArcs);
        if (!start.SuppliesBalance)
        {
            return new NoFeasibleFlow([.. Enumerable.Range(0, network.NodeCount)]);
        }

        // An artificial arc must cost more than any path that could replace it.
        // If the start is feasible, they all lead into the root, and so can never carry anything.
        Int128 longestPath = LongestPath();
        Int128 artificialCost = start.IsFeasible ? 0 : longestPath + 1;

        // A reduced cost is the cost of a cycle, which has at most two artificial arcs. Narrow costs price twice as
        // fast.
        Int128 dearestCycle = longestPath + (2 * artificialCost);
        var result =
            dearestCycle < int.MaxValue ? Run<int>(start, artificialCost, pivots, cancellation)
            : dearestCycle < long.MaxValue ? Run<long>(start, artificialCost, pivots, cancellation)
            : throw new OverflowException("The costs are too large: a potential might not fit in 64 bits.");

        // A cycle of negative cost proves nothing until some flow is known to exist.
        return result is UnboundedFlow && WithoutCosts().Solve(pivots, cancellation) is NoFeasibleFlow none
            ? none
            : result;
    }

    private FlowResult Run<TCost>(
        StartingBasis start,
        Int128 artificialCost,
        IProgress<long>? pivots,
        CancellationToken cancellation
    )
        where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
    {
        var basis = new CostBasis<TCost>(network, start, TCost.CreateChecked(artificialCost));
        var pricing = WaitingArcs is null
            ? TimedArcPricing.Of(TimedArcs, basis.Potentials, UseVectors)
            : new WaitingArcPricing<TCost>(WaitingArcs, basis.Potentials, UseVectors);
        var candidates = new CandidateList<TCost>(basis, pricing);
        bool bounded = PivotToOptimum();
        if (bounded && FullArcs.Count > 0)
        {
            foreach (int arc in FullArcs)
            {
                basis.Release(arc);
            }

            bounded = PivotToOptimum();
        }

        var result = bounded ? FinalBasis.Read(network, basis) : new UnboundedFlow();
        return result with { Pivots = basis.Pivots, DegeneratePivots = basis.DegeneratePivots };

        bool PivotToOptimum()
        {
            while (candidates.TakeBest(out var entering))
            {
                if (!basis.Pivot(entering))
                {
                    return false;
                }

                if (basis.Pivots % 1024 == 1)
                {
                    cancellation.ThrowIfCancellationRequested();
                    pivots?.Report(basis.Pivots);
                }
            }

            return true;
        }
    }

    /// <summary>A bound on the cost of any simple path or cycle, whichever way its arcs point.</summary>
    private Int128 LongestPath()
    {
        Int128 sum = 0;
        Int128 highest = 0;
        foreach (var arc in network.Arcs)
        {
            var cost = Int128.Abs(arc.Cost);
            sum += cost;
            highest = Int128.Max(highest, cost);
        }

        Int128 overStored = Int128.Min(sum, highest * network.NodeCount);
        var (dearest, tails) = WaitingArcs is null
            ? (TimedArcs.HighestCost, TimedArcs.Tails.Length)
            : (WaitingArcs.HighestCost, WaitingArcs.Tails.Length);

        // Of two described arcs at one tail, a path takes one forwards and the other backwards.
        return overStored + ((Int128)dearest * tails);
    }

    private NetworkSimplex WithoutCosts()
    {
        var free = new FlowNetwork(network.NodeCount);
        foreach (var arc in network.Arcs)
        {
            free.Add(arc with { Cost = 0 });
        }

        for (int node = 0; node < network.NodeCount; node++)
        {
            free.SetSupply(node, network.Supplies[node]);
        }

        // Timed arcs never cost less than nothing, so they can keep their costs.
        return new NetworkSimplex(free) { TimedArcs = TimedArcs, WaitingArcs = WaitingArcs };
    }
}
