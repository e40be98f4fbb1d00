using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

internal sealed class WaitingArcPricing<TCost>(WaitingArcs arcs, TCost[] potentials) : IRowPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    public int Rows => arcs.Tails.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Price(int firstRow, int endRow, Span<Move<TCost>> moves)
    {
        int count = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            int tail = arcs.Tails[row];
            var runs = arcs.Runs.AsSpan(arcs.FirstRuns[row]..arcs.FirstRuns[row + 1]);
            if (Best(runs, potentials[tail]) is (>= 0 and var head, var reducedCost))
            {
                var cost = unchecked(reducedCost - potentials[tail] + potentials[head]);
                moves[count++] = new Move<TCost>(tail, head, cost, Move<TCost>.Timed);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Head, TCost ReducedCost) Best(ReadOnlySpan<HeadRun> runs, TCost tailPotential)
    {
        ReadOnlySpan<int> costs = arcs.CostByWait;
        var (best, least) = (-1, TCost.Zero);
        unchecked
        {
            foreach (var run in runs)
            {
                var times = arcs.Times.AsSpan(run.First..run.End);
                var headPotentials = potentials.AsSpan(run.First, times.Length);
                for (int index = 0; index < times.Length; index++)
                {
                    uint wait = (uint)(times[index] - run.Ready);
                    int cost = wait < (uint)costs.Length ? costs[(int)wait] : 0;
                    var reducedCost = TCost.CreateTruncating(cost) + tailPotential - headPotentials[index];
                    if (reducedCost < least)
                    {
                        (best, least) = (run.First + index, reducedCost);
                    }
                }
            }
        }

        return (best, least);
    }
}
