namespace LocoPlanner.Flows;

/// <summary>Hochbaum's pseudoflow method, highest label first.</summary>
/// <remarks>
/// <para>It fills every dart out of the source and into the sink, which leaves both excesses and deficits. The other
/// nodes form a forest in which only roots hold either, and a tree with an excess is <em>strong</em>. A strong tree
/// merges into another and pushes its excess to that one's root, splitting wherever a dart fills. When no excess can
/// reach a deficit the cut is minimal, and what is left goes back to the source and the sink.</para>
/// <para>Invariant: no dart with room falls by more than one label, labels do not fall from a root to its leaves, and a
/// deficit has label 0.</para>
/// <para>Bound: O(nm) mergers, each O(n).</para>
/// <para>Source: Illés and Molnár-Szipai, section 1.3.</para>
/// </remarks>
internal sealed class Pseudoflow(ResidualNetwork residual, StepCounter counter)
{
    private const int None = -1;

    private readonly Int128[] excess = new Int128[residual.NodeCount];
    private readonly int[] label = new int[residual.NodeCount];
    private readonly int[] current = [.. residual.First];
    private readonly int[] toParent = [.. Enumerable.Repeat(None, residual.NodeCount)];
    private readonly int[] nextChild = new int[residual.NodeCount];
    private readonly Buckets children = new(residual.NodeCount, residual.NodeCount);
    private readonly Buckets withLabel = new(residual.NodeCount + 1, residual.NodeCount);
    private readonly Buckets strongRoots = new(residual.NodeCount + 1, residual.NodeCount);
    private int highest;

    /// <summary>The label of the two ends, and of the nodes that are known to reach no deficit.</summary>
    private int Retired => residual.NodeCount;

    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter) =>
        new Pseudoflow(new ResidualNetwork(network, flow), counter).Run();

    private Outcome Run()
    {
        FillDartsAt(residual.Source, Way.Out);
        FillDartsAt(residual.Sink, Way.In);
        for (int node = 0; node < residual.NodeCount; node++)
        {
            if (label[node] != Retired)
            {
                withLabel.Add(0, node);
                EnlistIfStrong(node);
            }
        }

        while (highest >= 0)
        {
            int root = strongRoots.First(highest);
            if (root == Buckets.End)
            {
                highest--;
            }
            else if (highest > 0 && withLabel.First(highest - 1) == Buckets.End)
            {
                RetireFrom(highest);
            }
            else
            {
                strongRoots.Remove(highest, root);
                MergeOrRelabel(root);
                counter.StopIfCancelled();
            }
        }

        Settle(residual.Source, Way.In);
        Settle(residual.Sink, Way.Out);
        return residual.Optimum();
    }

    private void FillDartsAt(int end, Way way)
    {
        label[end] = Retired;
        for (int leaving = residual.First[end]; leaving < residual.First[end + 1]; leaving++)
        {
            int dart = way == Way.Out ? leaving : residual.Reverse[leaving];
            Move(dart, residual.Room[dart]);
        }
    }

    /// <summary>
    /// Searches the root's level of its tree depth first for a dart one level down. A node that has none rises, after
    /// its children.
    /// </summary>
    private void MergeOrRelabel(int root)
    {
        int level = label[root];
        int node = root;
        nextChild[root] = children.First(root);
        while (!HasDartDown(node))
        {
            ref int child = ref nextChild[node];
            while (child != Buckets.End && label[child] != level)
            {
                child = children.Next(child);
            }

            if (child != Buckets.End)
            {
                node = child;
                nextChild[node] = children.First(node);
                continue;
            }

            withLabel.Remove(level, node);
            withLabel.Add(++label[node], node);
            current[node] = residual.First[node];
            if (node == root)
            {
                EnlistIfStrong(root);
                return;
            }

            node = residual.Head[toParent[node]];
        }

        Merge(node, current[node]);
        PushToRoot(root);
        counter.Count();
    }

    private bool HasDartDown(int node)
    {
        int dart = current[node];
        int last = residual.First[node + 1];
        int below = label[node] - 1;
        while (dart < last && (label[residual.Head[dart]] != below || residual.Room[dart] == 0))
        {
            dart++;
        }

        current[node] = dart;
        return dart < last;
    }

    /// <summary>Hangs a node's tree by one of its darts, turning over the path to its old root.</summary>
    private void Merge(int node, int dart)
    {
        while (true)
        {
            int old = toParent[node];
            if (old != None)
            {
                children.Remove(residual.Head[old], node);
            }

            toParent[node] = dart;
            children.Add(residual.Head[dart], node);
            if (old == None)
            {
                return;
            }

            (node, dart) = (residual.Head[old], residual.Reverse[old]);
        }
    }

    private void PushToRoot(int node)
    {
        bool wasStrong = false;
        while (toParent[node] != None && excess[node] > 0)
        {
            int parent = residual.Head[toParent[node]];
            wasStrong = excess[parent] > 0;
            residual.PushExcess(node, toParent[node], excess);
            if (excess[node] > 0)
            {
                children.Remove(parent, node);
                toParent[node] = None;
                EnlistIfStrong(node);
            }

            node = parent;
        }

        if (!wasStrong)
        {
            EnlistIfStrong(node);
        }
    }

    private void EnlistIfStrong(int root)
    {
        if (excess[root] > 0 && label[root] != Retired)
        {
            strongRoots.Add(label[root], root);
            highest = Math.Max(highest, label[root]);
        }
    }

    /// <summary>No path can fall across an empty level, so the nodes above one reach no deficit.</summary>
    private void RetireFrom(int level)
    {
        for (; level < Retired && withLabel.First(level) != Buckets.End; level++)
        {
            for (int node = withLabel.First(level); node != Buckets.End; node = withLabel.Next(node))
            {
                label[node] = Retired;
            }

            withLabel.Clear(level);
            strongRoots.Clear(level);
        }
    }

    /// <summary>
    /// Returns the excesses to the source, or makes up the deficits from the sink, along shortest paths and the
    /// furthest first.
    /// </summary>
    private void Settle(int end, Way way)
    {
        int[] distance = label;
        for (bool unsettled = true; unsettled; )
        {
            counter.StopIfCancelled();
            unsettled = false;
            Array.Fill(distance, ResidualNetwork.Unreached);
            distance[residual.Source] = distance[residual.Sink] = -1;
            distance[end] = 0;
            for (int rank = residual.Search(end, way, distance) - 1; rank > 0; rank--)
            {
                int node = residual.Queue[rank];
                int endOfDarts = residual.First[node + 1];
                for (int leaving = residual.First[node]; leaving < endOfDarts && Owed(node) > 0; leaving++)
                {
                    if (distance[residual.Head[leaving]] == distance[node] - 1)
                    {
                        int dart = way == Way.In ? leaving : residual.Reverse[leaving];
                        Move(dart, (ulong)Int128.Min(Owed(node), residual.Room[dart]));
                    }
                }

                unsettled |= Owed(node) > 0;
            }
        }

        Int128 Owed(int node) => way == Way.In ? excess[node] : -excess[node];
    }

    private void Move(int dart, ulong amount)
    {
        residual.Push(dart, amount);
        excess[residual.Tail(dart)] -= amount;
        excess[residual.Head[dart]] += amount;
    }
}
