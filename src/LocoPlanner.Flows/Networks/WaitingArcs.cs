using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The arcs from a tail to the nodes from <paramref name="First"/> to before <paramref name="End"/>.</summary>
/// <param name="Ready">The time from which the tail waits for them. None of them is earlier.</param>
public readonly record struct HeadRun(int First, int End, int Ready);

/// <summary>Unlimited arcs that are described instead of stored, and whose cost depends on a time of waiting.</summary>
/// <param name="Tails">The nodes that they leave.</param>
/// <param name="FirstRuns">The runs of each tail lie from its own entry up to the next, of which there is one.</param>
/// <param name="Runs">Those of one tail rise, and share no node. Any after the last tail's are empty.</param>
/// <param name="Times">For each node. They do not fall along a run.</param>
/// <param name="CostByWait">None is negative, and a longer wait costs nothing.</param>
public sealed record WaitingArcs(int[] Tails, int[] FirstRuns, HeadRun[] Runs, int[] Times, int[] CostByWait)
{
    internal int HighestCost => CostByWait is [] ? 0 : CostByWait.Max();

    /// <summary>Whether no run reaches beyond so many nodes.</summary>
    internal bool AreRunsWithin(int nodes) => Array.TrueForAll(Runs, run => run.End <= Math.Min(nodes, Times.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int CostOf(HeadRun run, int head) =>
        Times[head] - (long)run.Ready is var wait && wait >= 0 && wait < CostByWait.Length ? CostByWait[wait] : 0;

    /// <summary>Returns null if the tail of that row has no arc to the head.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int? CostOf(int row, int head)
    {
        foreach (var run in Runs.AsSpan(FirstRuns[row]..FirstRuns[row + 1]))
        {
            if (run.First <= head && head < run.End)
            {
                return CostOf(run, head);
            }
        }

        return null;
    }
}
