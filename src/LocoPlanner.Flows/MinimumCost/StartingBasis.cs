namespace LocoPlanner.Flows;

/// <summary>
/// A first strongly feasible tree: the suggested arcs where they serve, and artificial arcs to an added root elsewhere.
/// </summary>
internal sealed class StartingBasis
{
    public const int Artificial = -1;

    /// <param name="full">Arcs outside the tree that start at their upper bound.</param>
    public StartingBasis(FlowNetwork network, IReadOnlyList<int>? suggested, IReadOnlyList<int> full)
    {
        Full = full;
        int root = network.NodeCount;
        var arcs = network.Arcs;
        Arcs = suggested is null ? [.. Enumerable.Repeat(Artificial, root)] : [.. suggested];
        ArgumentOutOfRangeException.ThrowIfNotEqual(Arcs.Length, root, nameof(suggested));

        var parents = new int[root + 1];
        parents[root] = SpanningTree.NoParent;
        for (int node = 0; node < root; node++)
        {
            parents[node] = Arcs[node] == Artificial ? root : OtherEnd(arcs[Arcs[node]], node);
        }

        // With every arc at a bound, the leaves pass what they have left towards the root.
        Int128[] excess = ExcessAtLowerBounds(network);
        foreach (int index in full)
        {
            var arc = arcs[index];
            if (arc.Room == Arc.Unlimited || Arcs[arc.Tail] == index || Arcs[arc.Head] == index)
            {
                throw new ArgumentException(
                    $"Arc {index} cannot start full: it is unlimited, or in the first tree.",
                    nameof(full)
                );
            }

            excess[arc.Tail] -= arc.Room;
            excess[arc.Head] += arc.Room;
        }

        Upward = new long[root];
        var suggestedTree = new SpanningTree([.. parents]);
        for (int node = suggestedTree.Previous[root]; node != root; node = suggestedTree.Previous[node])
        {
            Upward[node] = Amount.Finite(excess[node]);
            if (Arcs[node] == Artificial || !LeavesRoomUpward(arcs[Arcs[node]], node, Upward[node]))
            {
                (Arcs[node], parents[node]) = (Artificial, root);
                IsFeasible &= Upward[node] == 0;
            }

            excess[parents[node]] += excess[node];
        }

        SuppliesBalance = excess[root] == 0;
        Tree = new SpanningTree(parents);
    }

    public SpanningTree Tree { get; }

    /// <summary>For each node, the arc to its parent.</summary>
    public int[] Arcs { get; }

    /// <summary>
    /// For each node, what it sends to its parent above the arc's lower bound; negative if it receives.
    /// </summary>
    public long[] Upward { get; }

    public IReadOnlyList<int> Full { get; }

    /// <summary>No artificial arc carries anything.</summary>
    public bool IsFeasible { get; } = true;

    public bool SuppliesBalance { get; }

    private static int OtherEnd(Arc arc, int node) =>
        arc.Tail == node ? arc.Head
        : arc.Head == node ? arc.Tail
        : throw new ArgumentException($"The starting arc of node {node} does not touch it.", nameof(arc));

    private static bool LeavesRoomUpward(Arc arc, int node, long upward) =>
        arc.Tail == node ? upward >= 0 && upward < arc.Room : upward < 0 && -upward <= arc.Room;

    private static Int128[] ExcessAtLowerBounds(FlowNetwork network)
    {
        var excess = new Int128[network.NodeCount + 1];
        for (int node = 0; node < network.NodeCount; node++)
        {
            excess[node] = network.Supplies[node];
        }

        foreach (var arc in network.Arcs)
        {
            if (arc.Lower != 0)
            {
                excess[arc.Tail] -= arc.Lower;
                excess[arc.Head] += arc.Lower;
            }
        }

        return excess;
    }
}
