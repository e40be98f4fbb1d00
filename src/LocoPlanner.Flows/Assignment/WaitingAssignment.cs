using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A network of waiting arcs that is an assignment, and the network simplex method for it.</summary>
/// <remarks>
/// Its first nodes are heads that need a unit each, and the rest are tails that have one. Its stored arcs pair them
/// off, and each repeats a waiting arc. They are the first basis, and no pivot needs the source or the sink.
/// </remarks>
internal sealed class WaitingAssignment
{
    private const int RowsPerSection = 8;

    private readonly WaitingArcs arcs;
    private readonly AlternatingBasis basis;
    private readonly WaitingArcPricing<int> pricing;
    private readonly StepCounter counter;

    private WaitingAssignment(WaitingArcs arcs, int[] rowOf, bool useVectors, StepCounter counter)
    {
        this.arcs = arcs;
        this.counter = counter;
        int[] costs = [.. rowOf.Select((row, head) => arcs.CostOf(row, head) ?? 0)];
        basis = new AlternatingBasis(rowOf.Length, rowOf, costs, counter);
        pricing = new WaitingArcPricing<int>(arcs, basis.Potentials, useVectors);
    }

    /// <summary>Returns null for any other network, or if the potentials outgrow 32 bits.</summary>
    public static CheapestFlow? TrySolve(FlowNetwork network, WaitingArcs arcs, bool useVectors, StepCounter counter)
    {
        var assignment = Pairs(network, arcs) is { } rowOf
            ? new WaitingAssignment(arcs, rowOf, useVectors, counter)
            : null;
        return assignment?.TryImprove() == true ? assignment.Read(network) : null;
    }

    /// <returns>For each head, the row of its tail.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[]? Pairs(FlowNetwork network, WaitingArcs arcs)
    {
        int heads = arcs.Tails.Length;
        if (network.NodeCount != 2 * heads || network.Arcs.Length != heads || !arcs.AreRunsWithin(heads))
        {
            return null;
        }

        // For each node, the row that it has been met with.
        var rowOf = new int[network.NodeCount];
        Array.Fill(rowOf, -1);
        for (int row = 0; row < heads; row++)
        {
            if (arcs.Tails[row] < heads || arcs.Tails[row] >= rowOf.Length || rowOf[arcs.Tails[row]] >= 0)
            {
                return null;
            }

            rowOf[arcs.Tails[row]] = row;
        }

        foreach (var arc in network.Arcs)
        {
            bool pairsOff =
                arc is { Lower: 0, Upper: Arc.Unlimited }
                && (network.Supplies[arc.Tail], network.Supplies[arc.Head]) == (1, -1)
                && (arc.Tail >= heads && rowOf[arc.Tail] >= 0)
                && (arc.Head < heads && rowOf[arc.Head] < 0)
                && arcs.CostOf(rowOf[arc.Tail], arc.Head) == arc.Cost;
            if (!pairsOff)
            {
                return null;
            }

            (rowOf[arc.Head], rowOf[arc.Tail]) = (rowOf[arc.Tail], -1);
        }

        return arcs.HighestCost <= NarrowPotentials.MostCost ? rowOf[..heads] : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryImprove()
    {
        var schedule = new PricingSchedule((pricing.Rows + RowsPerSection - 1) / RowsPerSection, neighbours: 1);
        while (basis.Narrow.Fit && schedule.Next(out int section))
        {
            long before = counter.Steps;
            int end = Math.Min(pricing.Rows, (section + 1) * RowsPerSection);
            for (int row = section * RowsPerSection; row < end; row++)
            {
                if (pricing.BestHead(row, basis.PotentialOfTail(row)) is (>= 0 and var head, int reducedCost))
                {
                    basis.Pivot(row, head, reducedCost);
                }
            }

            schedule.Record(foundMove: counter.Steps > before);
        }

        return basis.Narrow.Fit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CheapestFlow Read(FlowNetwork network)
    {
        var potentials = new long[network.NodeCount];
        var pairs = new TimedFlow[arcs.Tails.Length];
        long cost = 0;
        for (int row = 0; row < pairs.Length; row++)
        {
            var (tail, head) = (arcs.Tails[row], basis.HeadOf(row));
            potentials[head] = basis.Narrow.Widen(basis.Potentials[head], sourceCost: 0);
            potentials[tail] = basis.Narrow.Widen(basis.PotentialOfTail(row), sourceCost: 0);
            pairs[row] = new TimedFlow(tail, head, 1);
            cost += potentials[head] - potentials[tail];
        }

        return new CheapestFlow(cost, new long[network.Arcs.Length], pairs, potentials)
        {
            Pivots = counter.Steps,
            DegeneratePivots = counter.DegenerateSteps,
        };
    }
}
