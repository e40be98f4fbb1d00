using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the waiting arc of least reduced cost out of each tail. Of equal ones it takes the first.</summary>
/// <remarks>
/// For the vector path a run's costs are written out as far as there are any. The portable path looks each one up, and
/// also serves where they would be too many.
/// </remarks>
internal sealed class WaitingArcPricing<TCost> : IRowPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private const int MostCostsWritten = 1 << 24;

    private readonly WaitingArcs arcs;
    private readonly TCost[] potentials;

    /// <summary>The costs of each run lie from its own entry up to the next.</summary>
    private readonly int[] firstCosts;
    private readonly int[]? costs;

    /// <param name="potentials">A <see cref="Padded"/> array.</param>
    public WaitingArcPricing(WaitingArcs arcs, TCost[] potentials, bool useVectors)
    {
        this.arcs = arcs;
        this.potentials = potentials;
        RequireOrder();
        firstCosts = new int[arcs.Runs.Length + 1];
        costs = useVectors ? WriteCosts() : null;
    }

    public int Rows => arcs.Tails.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Price(int firstRow, int endRow, Span<Move<TCost>> moves)
    {
        int count = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            int tail = arcs.Tails[row];
            if (BestHead(row, potentials[tail]) is (>= 0 and var head, var reducedCost))
            {
                var cost = unchecked(reducedCost - potentials[tail] + potentials[head]);
                moves[count++] = new Move<TCost>(tail, head, cost, Move<TCost>.Timed);
            }
        }

        return count;
    }

    /// <summary>The head is −1 if no reduced cost is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Head, TCost ReducedCost) BestHead(int row, TCost tailPotential)
    {
        var (firstRun, endRun) = (arcs.FirstRuns[row], arcs.FirstRuns[row + 1]);
        return costs is null
            ? BestHead(firstRun, endRun, tailPotential)
            : BestHeadByVectors(firstRun, endRun, tailPotential, costs);
    }

    /// <summary>The vector path relies on this, and checks only where a run starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RequireOrder()
    {
        int nodes = Math.Min(arcs.Times.Length, Padded.NominalLength(potentials));
        var risingSince = new int[nodes];
        for (int node = 1; node < nodes; node++)
        {
            risingSince[node] = arcs.Times[node] >= arcs.Times[node - 1] ? risingSince[node - 1] : node;
        }

        for (int row = 0; row < Rows; row++)
        {
            int earliest = 0;
            foreach (var (first, end, ready) in arcs.Runs.AsSpan(arcs.FirstRuns[row]..arcs.FirstRuns[row + 1]))
            {
                bool isInPlace = earliest <= first && first <= end && end <= nodes;
                if (!isInPlace || (first < end && (risingSince[end - 1] > first || arcs.Times[first] < ready)))
                {
                    throw new ArgumentException(
                        $"The runs of node {arcs.Tails[row]}, or their times, are out of order."
                    );
                }

                earliest = end;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? WriteCosts()
    {
        for (int run = 0; run < arcs.Runs.Length; run++)
        {
            var (first, end, ready) = arcs.Runs[run];
            int head = first;
            while (head < end && arcs.Times[head] - (long)ready < arcs.CostByWait.Length)
            {
                head++;
            }

            firstCosts[run + 1] = firstCosts[run] + head - first;
            if (firstCosts[run + 1] > MostCostsWritten)
            {
                return null;
            }
        }

        int[] written = Padded.Array<int>(firstCosts[^1]);
        for (int run = 0; run < arcs.Runs.Length; run++)
        {
            var (head, _, ready) = arcs.Runs[run];
            for (int entry = firstCosts[run]; entry < firstCosts[run + 1]; entry++, head++)
            {
                written[entry] = arcs.CostByWait[arcs.Times[head] - ready];
            }
        }

        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, TCost) BestHeadByVectors(int firstRun, int endRun, TCost tailPotential, int[] written)
    {
        var minimum = new VectorMinimum<TCost>(tailPotential);
        for (int run = firstRun; run < endRun; run++)
        {
            var (first, end, _) = arcs.Runs[run];
            int firstFree = unchecked(first + firstCosts[run + 1] - firstCosts[run]);
            minimum.Scan(first, firstFree, end, ref written[firstCosts[run]], ref potentials[first]);
        }

        return (minimum.BestPlace(), minimum.Least());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, TCost) BestHead(int firstRun, int endRun, TCost tailPotential)
    {
        var (best, least) = (-1, TCost.Zero);
        for (int run = firstRun; run < endRun; run++)
        {
            for (int head = arcs.Runs[run].First; head < arcs.Runs[run].End; head++)
            {
                var cost = TCost.CreateTruncating(arcs.CostOf(arcs.Runs[run], head));
                var reducedCost = unchecked(cost + tailPotential - potentials[head]);
                if (reducedCost < least)
                {
                    (best, least) = (head, reducedCost);
                }
            }
        }

        return (best, least);
    }
}
