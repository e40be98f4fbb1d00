using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Finds the waiting arc of least reduced cost out of each tail. Of equal ones it takes the first.</summary>
/// <remarks>A run's costs are written out as far as there are any, to be read a vector at a time.</remarks>
internal sealed class WaitingArcPricing<TCost> : IRowPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private readonly WaitingArcs arcs;
    private readonly TCost[] potentials;
    private readonly bool useVectors;

    /// <summary>The costs of each run lie from its own entry up to the next.</summary>
    private readonly int[] firstCosts;
    private readonly int[] costs;

    /// <param name="potentials">A <see cref="Padded"/> array.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WaitingArcPricing(WaitingArcs arcs, TCost[] potentials, bool useVectors)
    {
        this.arcs = arcs;
        this.potentials = potentials;
        this.useVectors = useVectors;
        firstCosts = new int[arcs.Runs.Length + 1];
        for (int run = 0; run < arcs.Runs.Length; run++)
        {
            // The vector path relies on this, as it checks only where a run starts.
            ArgumentOutOfRangeException.ThrowIfGreaterThan(arcs.Runs[run].End, Padded.NominalLength(potentials));
            firstCosts[run + 1] = firstCosts[run] + CountWithCost(arcs.Runs[run]);
        }

        costs = Padded.Array<int>(firstCosts[^1]);
        for (int run = 0; run < arcs.Runs.Length; run++)
        {
            var (head, _, ready) = arcs.Runs[run];
            for (int entry = firstCosts[run]; entry < firstCosts[run + 1]; entry++, head++)
            {
                costs[entry] = arcs.CostByWait[arcs.Times[head] - ready];
            }
        }
    }

    public int Rows => arcs.Tails.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Price(int firstRow, int endRow, Span<Move<TCost>> moves)
    {
        int count = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            int tail = arcs.Tails[row];
            var (firstRun, endRun) = (arcs.FirstRuns[row], arcs.FirstRuns[row + 1]);
            int head = useVectors
                ? BestHeadByVectors(firstRun, endRun, potentials[tail])
                : BestHead(firstRun, endRun, potentials[tail]);
            if (head >= 0)
            {
                moves[count++] = new Move<TCost>(tail, head, CostOf(firstRun, head), Move<TCost>.Timed);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountWithCost(HeadRun run)
    {
        int head = run.First;
        while (head < run.End && arcs.Times[head] - (long)run.Ready < arcs.CostByWait.Length)
        {
            head++;
        }

        return head - run.First;
    }

    /// <param name="run">The head's own, or an earlier one of its tail.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TCost CostOf(int run, int head)
    {
        while (head < arcs.Runs[run].First || head >= arcs.Runs[run].End)
        {
            run++;
        }

        int entry = firstCosts[run] + head - arcs.Runs[run].First;
        return TCost.CreateTruncating(entry < firstCosts[run + 1] ? costs[entry] : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestHeadByVectors(int firstRun, int endRun, TCost tailPotential)
    {
        var minimum = new VectorMinimum<TCost>(tailPotential);
        for (int run = firstRun; run < endRun; run++)
        {
            var (first, end, _) = arcs.Runs[run];
            int firstFree = unchecked(first + firstCosts[run + 1] - firstCosts[run]);
            minimum.Scan(first, firstFree, end, ref costs[firstCosts[run]], ref potentials[first]);
        }

        return minimum.BestPlace();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestHead(int firstRun, int endRun, TCost tailPotential)
    {
        var (best, least) = (-1, TCost.Zero);
        for (int run = firstRun; run < endRun; run++)
        {
            for (int head = arcs.Runs[run].First; head < arcs.Runs[run].End; head++)
            {
                var reducedCost = unchecked(CostOf(run, head) + tailPotential - potentials[head]);
                if (reducedCost < least)
                {
                    (best, least) = (head, reducedCost);
                }
            }
        }

        return best;
    }
}
