namespace LocoPlanner.Flows;

/// <summary>
/// What a feasible flow leaves room for. Lower bounds do not show in it, so the classical methods apply as they stand.
/// </summary>
/// <remarks>
/// Darts are numbered by their tails here: those of a node run from <c>First[node]</c> up to <c>First[node + 1]</c>.
/// </remarks>
internal sealed class ResidualNetwork
{
    public const int Unreached = int.MaxValue;

    private readonly BoundedNetwork network;
    private readonly long[] flow;
    private readonly int[] backwardDart;

    public ResidualNetwork(BoundedNetwork network, long[] flow)
    {
        (this.network, this.flow) = (network, flow);
        First = new int[NodeCount + 1];
        foreach (var arc in network.Arcs)
        {
            if (BoundedNetwork.CanVary(arc))
            {
                First[arc.Tail + 1]++;
                First[arc.Head + 1]++;
            }
        }

        for (int node = 0; node < NodeCount; node++)
        {
            First[node + 1] += First[node];
        }

        (Head, Reverse, Room) = (new int[First[^1]], new int[First[^1]], new ulong[First[^1]]);
        backwardDart = new int[flow.Length];
        int[] free = [.. First];
        for (int index = 0; index < flow.Length; index++)
        {
            var arc = network.Arcs[index];
            if (BoundedNetwork.CanVary(arc))
            {
                int forward = free[arc.Tail]++;
                int backward = backwardDart[index] = free[arc.Head]++;
                (Head[forward], Reverse[forward]) = (arc.Head, backward);
                (Head[backward], Reverse[backward]) = (arc.Tail, forward);
                Room[forward] = (ulong)((Int128)arc.Upper - flow[index]);
                Room[backward] = (ulong)((Int128)flow[index] - arc.Lower);
            }
        }

        Queue = new int[NodeCount];
    }

    public int NodeCount => network.NodeCount;

    public int Source => network.Source;

    public int Sink => network.Sink;

    public int[] First { get; }

    public int[] Head { get; }

    public int[] Reverse { get; }

    public ulong[] Room { get; }

    /// <summary>The nodes in the order in which the latest search reached them.</summary>
    public int[] Queue { get; }

    public int Tail(int dart) => Head[Reverse[dart]];

    public void Push(int dart, ulong amount)
    {
        Room[dart] -= amount;
        Room[Reverse[dart]] += amount;
    }

    /// <summary>Pushes as much of a node's excess as fits along one of its darts.</summary>
    public void PushExcess(int node, int dart, Int128[] excess)
    {
        ulong amount = (ulong)Int128.Min(excess[node], Room[dart]);
        Push(dart, amount);
        excess[node] -= amount;
        excess[Head[dart]] += amount;
    }

    /// <summary>Pushes as much as fits along a path.</summary>
    public void Augment(List<int> path)
    {
        ulong amount = ulong.MaxValue;
        foreach (int dart in path)
        {
            amount = Math.Min(amount, Room[dart]);
        }

        foreach (int dart in path)
        {
            Push(dart, amount);
        }
    }

    /// <summary>
    /// Searches breadth first from a root whose distance is set, through the nodes that are still
    /// <see cref="Unreached"/>.
    /// </summary>
    /// <param name="goal">A node at which to stop.</param>
    /// <returns>The number of nodes in <see cref="Queue"/>.</returns>
    public int Search(int root, Way way, int[] distance, int goal = -1)
    {
        int[] head = Head;
        int[] queue = Queue;
        int end = 1;
        queue[0] = root;
        for (int next = 0; next < end; next++)
        {
            int node = queue[next];
            for (int dart = First[node], last = First[node + 1]; dart < last; dart++)
            {
                int other = head[dart];
                if (distance[other] == Unreached && Room[way == Way.Out ? dart : Reverse[dart]] > 0)
                {
                    (distance[other], queue[end++]) = (distance[node] + 1, other);
                    if (other == goal)
                    {
                        return end;
                    }
                }
            }
        }

        return end;
    }

    /// <summary>Measures from the source as far as the sink.</summary>
    /// <returns>Whether there is an augmenting path.</returns>
    public bool MeasureToSink(int[] distance)
    {
        Array.Fill(distance, Unreached);
        distance[Source] = 0;
        Search(Source, Way.Out, distance, Sink);
        return distance[Sink] != Unreached;
    }

    /// <summary>
    /// The answer, once no augmenting path is left: what the source still reaches is a minimum cut (Lemma 1.1).
    /// </summary>
    public Outcome Optimum()
    {
        for (int arc = 0; arc < flow.Length; arc++)
        {
            if (BoundedNetwork.CanVary(network.Arcs[arc]))
            {
                flow[arc] = (long)((Int128)network.Arcs[arc].Lower + Room[backwardDart[arc]]);
            }
        }

        var distance = new int[NodeCount];
        return MeasureToSink(distance)
            ? throw new InvalidOperationException("The method stopped while an augmenting path was left.")
            : new Outcome(flow, NodeSet.Where(NodeCount, node => distance[node] != Unreached));
    }
}
