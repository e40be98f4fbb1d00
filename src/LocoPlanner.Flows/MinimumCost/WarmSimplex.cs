using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>Solves one network again and again while the costs of its stored arcs change.</summary>
/// <remarks>
/// New costs leave the last basis feasible, so <see cref="NetworkSimplex"/>'s method goes on from it, and a small
/// change takes few pivots. No cycle of unlimited arcs may ever cost less than nothing.
/// </remarks>
public sealed class WarmSimplex
{
    private const long ArtificialCost = 1L << 60;

    private readonly FlowNetwork network;
    private readonly CostBasis<long> basis;
    private readonly CandidateList<long> candidates;
    private readonly long[] scratch;

    /// <param name="network">Its supplies must add up to zero. <see cref="SetCost"/> changes it.</param>
    /// <param name="startingArcs">As <see cref="NetworkSimplex.StartingArcs"/>.</param>
    public WarmSimplex(FlowNetwork network, TimedArcs timedArcs, IReadOnlyList<int>? startingArcs = null)
    {
        this.network = network;
        RequireAffordable(timedArcs.HighestCost);
        foreach (var arc in network.Arcs)
        {
            RequireAffordable(arc.Cost);
        }

        var start = new StartingBasis(network, startingArcs, full: []);
        basis = start.SuppliesBalance
            ? new CostBasis<long>(network, start, ArtificialCost)
            : throw new ArgumentException("The supplies do not balance.", nameof(network));
        var pricing = TimedArcPricing.Of(timedArcs, basis.Potentials, Vector.IsHardwareAccelerated);
        candidates = new CandidateList<long>(basis, pricing);
        scratch = new long[basis.Potentials.Length];
    }

    public long Pivots => basis.Pivots;

    /// <summary>The highest cost, either way, at which no path can outweigh an artificial arc.</summary>
    public long MostCost => ArtificialCost / (network.NodeCount + 1);

    public void SetCost(int arc, long cost)
    {
        RequireAffordable(cost);
        network.SetCost(arc, cost);
        basis.Reprice(arc);
    }

    public void Solve(CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        basis.RenewPotentials(scratch);
        while (candidates.TakeBest(out var entering))
        {
            if (!basis.Pivot(entering))
            {
                throw new InvalidOperationException("A cycle of unlimited arcs costs less than nothing.");
            }

            if (basis.Pivots % 1024 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>What a stored arc carries after the last solve, in constant time.</summary>
    public long FlowOn(int arc) => basis.FlowOn(arc);

    /// <summary>The last solve in full: a <see cref="CheapestFlow"/> or a <see cref="NoFeasibleFlow"/>.</summary>
    public FlowResult Result() =>
        FinalBasis.Read(network, basis) with
        {
            Pivots = basis.Pivots,
            DegeneratePivots = basis.DegeneratePivots,
        };

    private void RequireAffordable(long cost)
    {
        if (cost > MostCost || cost < -MostCost)
        {
            throw new OverflowException("The costs are too large: a potential might not fit in 64 bits.");
        }
    }
}
