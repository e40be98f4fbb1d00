namespace LocoPlanner.Flows;

/// <summary>
/// The two parts into which the tree falls without one of its darts, and the rules that choose another dart between
/// them.
/// </summary>
/// <remarks>
/// The <em>candidates</em> are the open darts from <see cref="Tails"/> to <see cref="Heads"/>, other than that tree
/// dart.
/// </remarks>
internal sealed class TreeCut(Basis basis)
{
    /// <summary>
    /// Asking a node whether it has a candidate is about this much cheaper than weighing all that it has.
    /// </summary>
    private const int CostOfWeighing = 16;

    private int treeArc;

    public NodeSet Tails { get; } = new(basis.Network.NodeCount);

    public NodeSet Heads { get; } = new(basis.Network.NodeCount);

    public void MoveTo(Dart treeDart)
    {
        treeArc = treeDart.Arc;
        int top = basis.LowerEnd(treeArc);
        var (below, above) = basis.Upward(top) == treeDart ? (Tails, Heads) : (Heads, Tails);
        below.Clear();
        basis.ToggleSubtree(top, below);
        above.BecomeComplementOf(below);
    }

    /// <summary>Leaves only the candidates with both ends in a set.</summary>
    public void KeepWithin(NodeSet nodes)
    {
        Tails.IntersectWith(nodes);
        Heads.IntersectWith(nodes);
    }

    /// <summary>The part that a node is in.</summary>
    public NodeSet SideOf(int node) => Tails.Contains(node) ? Tails : Heads;

    public bool IsCrossedBy(Dart dart) =>
        Tails.Contains(basis.Network.Tail(dart)) && Heads.Contains(basis.Network.Head(dart));

    /// <summary>The candidate of least index, if there is one.</summary>
    public Dart LeastIndex()
    {
        var (nodes, way, others) = Tails.Count <= Heads.Count ? (Tails, Way.Out, Heads) : (Heads, Way.In, Tails);
        var least = Dart.None;
        foreach (int node in nodes)
        {
            var first = FirstCandidate(node, way, others);
            least = first.Arc < least.Arc ? first : least;
        }

        return least;
    }

    /// <summary>Of the candidates, one with the least key at its end across the cut from a given node.</summary>
    /// <param name="keys">None is negative.</param>
    public Dart LeastKey(int node, long[] keys)
    {
        var (own, way, others) = Tails.Contains(node) ? (Tails, Way.Out, Heads) : (Heads, Way.In, Tails);
        var best = Dart.None;
        long least = long.MaxValue;
        for (var nodes = own.GetEnumerator(); least > 0 && nodes.MoveNext(); )
        {
            foreach (var (dart, other) in basis.Open.At(nodes.Current, way, others))
            {
                if (keys[other] < least && dart.Arc != treeArc)
                {
                    (best, least) = (dart, keys[other]);
                }
            }
        }

        return best;
    }

    /// <summary>A candidate whose near end has the least label, if there is one.</summary>
    /// <param name="labels">
    /// No open dart may lead to a label more than one higher, going <paramref name="way"/>.
    /// </param>
    /// <param name="way">
    /// Out if the labels are distances from a root among the tails, so that the near end is the tail; in if they are
    /// distances to one among the heads.
    /// </param>
    public Dart LeastLabel(int[] labels, Way way)
    {
        var (near, far, back) = way == Way.Out ? (Tails, Heads, Way.In) : (Heads, Tails, Way.Out);
        var best = Dart.None;
        int least = Labels.Unreached;
        int lowest = LowestOf(far, labels);

        // No candidate can start more than one below the lowest far node, and that node usually has one that does.
        int floor = labels[lowest] - 1;
        Weigh(lowest);
        if (least > floor && far.Count * CostOfWeighing < near.Count)
        {
            foreach (int node in far)
            {
                Weigh(node);
            }
        }
        else if (least > floor)
        {
            foreach (int node in near)
            {
                bool mayBeBetter = labels[node] < least && labels[node] >= floor;
                if (mayBeBetter && FirstCandidate(node, way, far) is { Exists: true } dart)
                {
                    (best, least) = (dart, labels[node]);
                }
            }
        }

        return best;

        void Weigh(int farNode)
        {
            var steps = basis.Open.At(farNode, back, near);
            while (least >= labels[farNode] && steps.MoveNext())
            {
                if (labels[steps.Current.Node] < least && steps.Current.Dart.Arc != treeArc)
                {
                    (best, least) = (steps.Current.Dart, labels[steps.Current.Node]);
                }
            }
        }
    }

    private static int LowestOf(NodeSet nodes, int[] labels)
    {
        int lowest = -1;
        long least = long.MaxValue;
        foreach (int node in nodes)
        {
            if (labels[node] < least)
            {
                (lowest, least) = (node, labels[node]);
            }
        }

        return lowest;
    }

    private Dart FirstCandidate(int node, Way way, NodeSet others)
    {
        foreach (var step in basis.Open.At(node, way, others))
        {
            if (step.Dart.Arc != treeArc)
            {
                return step.Dart;
            }
        }

        return Dart.None;
    }
}
