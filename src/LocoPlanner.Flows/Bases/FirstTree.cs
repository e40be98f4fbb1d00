namespace LocoPlanner.Flows;

/// <summary>Chooses a first spanning tree, with the return arc (t, s) in it and the source at its root.</summary>
/// <remarks>
/// Loops and arcs with equal bounds never join a tree, are never labelled across and never enter. The paper assumes a
/// connected graph, so each part that the other arcs leave unconnected is tied to the source by an added arc that may
/// carry nothing.
/// </remarks>
internal sealed class FirstTree
{
    private readonly int[] leader;
    private readonly List<int> chosen = [];

    /// <param name="isPreferred">The arcs to take first. Among equals the least index goes first.</param>
    public FirstTree(BoundedNetwork network, Func<int, bool> isPreferred)
    {
        var arcs = network.Arcs;
        leader = [.. Enumerable.Range(0, network.NodeCount)];
        List<Arc> added = [new Arc(network.Sink, network.Source, long.MinValue, long.MaxValue)];
        Offer(arcs.Length, added[0]);
        foreach (bool preferred in (ReadOnlySpan<bool>)[true, false])
        {
            for (int arc = 0; arc < arcs.Length && chosen.Count < network.NodeCount - 1; arc++)
            {
                if (BoundedNetwork.CanVary(arcs[arc]) && isPreferred(arc) == preferred)
                {
                    Offer(arc, arcs[arc]);
                }
            }
        }

        for (int node = 0; node < network.NodeCount; node++)
        {
            var tie = new Arc(network.Source, node, 0, 0);
            if (Offer(arcs.Length + added.Count, tie))
            {
                added.Add(tie);
            }
        }

        Network = new BoundedNetwork(network.NodeCount, [.. arcs, .. added], network.Source, network.Sink);
        ReturnArc = arcs.Length;
    }

    /// <summary>The given arcs, then the return arc, then the ties.</summary>
    public BoundedNetwork Network { get; }

    public int ReturnArc { get; }

    /// <summary>For each node but the source, the dart to its parent.</summary>
    public Dart[] Upward()
    {
        var leaving = chosen.SelectMany(arc => new[] { Dart.Forward(arc), Dart.Backward(arc) }).ToLookup(Network.Tail);
        var upward = new Dart[Network.NodeCount];
        upward[Network.Source] = Dart.None;
        var waiting = new Stack<int>([Network.Source]);
        while (waiting.TryPop(out int node))
        {
            foreach (var dart in leaving[node])
            {
                if (dart != upward[node])
                {
                    upward[Network.Head(dart)] = dart.Reverse;
                    waiting.Push(Network.Head(dart));
                }
            }
        }

        return upward;
    }

    private bool Offer(int index, Arc arc)
    {
        int one = Leader(arc.Tail);
        int other = Leader(arc.Head);
        if (one != other)
        {
            leader[one] = other;
            chosen.Add(index);
        }

        return one != other;
    }

    private int Leader(int node)
    {
        while (leader[node] != node)
        {
            node = leader[node] = leader[leader[node]];
        }

        return node;
    }
}
