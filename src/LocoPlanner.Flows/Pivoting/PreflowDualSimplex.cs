namespace LocoPlanner.Flows;

/// <summary>The dual simplex method of Armstrong, Chen, Goldfarb and Jin, on basic preflows.</summary>
/// <remarks>
/// <para>Invariant: the basis is dual feasible; a node holds an excess only if the arc above it is full; and the labels
/// are valid: d(t) = 0, d(s) = n, and no open dart but the return arc's falls by more than one. Labels in Z therefore
/// stay below n and those in S do not, so the least label prefers arcs outside the cut, as the dual ratio test
/// demands.</para>
/// <para>Bound: 2nm pivots (Theorem 2.2). Lower bounds give no preflow, so it runs on the residual network of a
/// feasible flow, and m counts that network's arcs.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 6.</para>
/// </remarks>
internal sealed class PreflowDualSimplex
{
    private readonly Basis basis;
    private readonly Int128[] excess;
    private readonly int[] labels;
    private readonly Queue<int> active = new();

    private PreflowDualSimplex(BoundedNetwork network)
    {
        basis = FirstBasis.WithFullCut(network);
        excess = basis.FirstExcesses();
        foreach (int node in basis.LeavesFirst())
        {
            PassUp(node);
            if (excess[node] > 0)
            {
                active.Enqueue(node);
            }
        }

        // Besides the source, S holds whatever only the source connects to the sink.
        var nodes = Enumerable.Range(0, network.NodeCount);
        labels = [.. nodes.Select(node => basis.Cut.Tails.Contains(node) ? network.NodeCount : 1)];
        labels[network.Sink] = 0;
    }

    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var everyDart = Enumerable.Range(0, 2 * flow.Length).Select(id => new Dart(id));
        Dart[] darts = [.. everyDart.Where(dart => flow[dart.Arc] != network.Limit(dart))];
        var arcs = Array.ConvertAll(darts, ResidualArc);
        var residual = new BoundedNetwork(network.NodeCount, arcs, network.Source, network.Sink);
        var best = new PreflowDualSimplex(residual).Run(counter);
        for (int arc = 0; arc < darts.Length; arc++)
        {
            flow[darts[arc].Arc] += darts[arc].IsForward ? best.Flow![arc] : -best.Flow![arc];
        }

        return new Outcome(flow, best.Proof);

        Arc ResidualArc(Dart dart)
        {
            long room = (long)Int128.Min(network.Room(dart, flow[dart.Arc]), BoundedNetwork.LargestBound);
            return new Arc(network.Tail(dart), network.Head(dart), 0, room);
        }
    }

    private Outcome Run(StepCounter counter)
    {
        var around = new TreeCut(basis);
        counter.Watcher?.Began(basis, Dart.None);
        while (active.TryDequeue(out int node))
        {
            while (excess[node] > 0)
            {
                var leaving = basis.Upward(node);
                around.MoveTo(leaving);
                var entering = RaiseLabels(around);
                counter.Watcher?.Raised(basis, labels, entering, leaving);
                basis.Exchange(entering, leaving);
                counter.Count(PushTowardsSource(node));
                counter.Watcher?.Pivoted(basis, entering, leaving);
            }
        }

        counter.Watcher?.Ended(basis);
        return basis.Optimum();
    }

    /// <summary>
    /// Lines 7 to 14 raise the subtree's least label by one until some way out is admissible. That is the way out to
    /// the least label, and by then every label in the subtree is above that one, so we go there in one step.
    /// </summary>
    private Dart RaiseLabels(TreeCut subtree)
    {
        var entering = subtree.LeastLabel(labels, Way.In);
        int level = labels[basis.Network.Head(entering)] + 1;
        foreach (int node in subtree.Tails)
        {
            labels[node] = Math.Max(labels[node], level);
        }

        return entering;
    }

    /// <returns>Whether any flow moved.</returns>
    private bool PushTowardsSource(int from)
    {
        bool moved = false;
        Int128 arrived = 0;
        for (int node = from; node != basis.Network.Source; node = basis.Parent(node))
        {
            bool wasActive = excess[node] > arrived;
            arrived = PassUp(node);
            moved |= arrived > 0;
            if (!wasActive && excess[node] > 0)
            {
                active.Enqueue(node);
            }
        }

        return moved;
    }

    private Int128 PassUp(int node)
    {
        Int128 amount = Int128.Min(excess[node], basis.RoomUpward(node));
        if (amount > 0)
        {
            basis.PushUp(node, amount);
            excess[node] -= amount;
            excess[basis.Parent(node)] += amount;
        }

        return amount;
    }
}
