namespace LocoPlanner.Flows;

/// <summary>The arcs from a tail to the nodes from <paramref name="First"/> to before <paramref name="End"/>.</summary>
/// <param name="Ready">The time from which the tail waits for them. None of them is earlier.</param>
public readonly record struct HeadRun(int First, int End, int Ready);

/// <summary>Unlimited arcs that are described instead of stored, and whose cost depends on a time of waiting.</summary>
/// <param name="Tails">The nodes that they leave.</param>
/// <param name="FirstRuns">The runs of each tail lie from its own entry up to the next, of which there is one.</param>
/// <param name="Runs">Those of one tail are in rising order, and share no node.</param>
/// <param name="Times">For each node. They do not fall along a run.</param>
/// <param name="CostByWait">None is negative, and a longer wait costs nothing.</param>
public sealed record WaitingArcs(int[] Tails, int[] FirstRuns, HeadRun[] Runs, int[] Times, int[] CostByWait);
