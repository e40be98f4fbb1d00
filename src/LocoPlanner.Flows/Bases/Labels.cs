namespace LocoPlanner.Flows;

/// <summary>For each node, the length of the shortest pseudo-augmenting path between it and a root.</summary>
/// <remarks>
/// <para><see cref="RootAt"/> labels from scratch. After that, as long as a least-label rule chooses the entering arcs,
/// no label falls (Lemmas 2.1 and 4.1), so <see cref="Update"/> need only look at the nodes whose shortest path has
/// just been closed.</para>
/// <para>Source: Illés and Molnár-Szipai, Definition 2.2 and Algorithm 4.</para>
/// </remarks>
internal sealed class Labels(Basis basis)
{
    public const int Unreached = int.MaxValue;

    /// <summary>For each node, the last dart of one shortest path.</summary>
    private readonly Dart[] support = new Dart[basis.Network.NodeCount];
    private readonly int[] queue = new int[basis.Network.NodeCount];
    private readonly NodeSet unlabelled = new(basis.Network.NodeCount);
    private readonly List<int> orphans = [];
    private readonly PriorityQueue<int, int> nearestFirst = new();

    public int[] Values { get; } = new int[basis.Network.NodeCount];

    public int Root { get; private set; }

    /// <summary>Out for paths from the root, in for paths to it.</summary>
    public Way Way { get; private set; }

    /// <summary>The nodes that paths may visit.</summary>
    public NodeSet Within { get; } = new(basis.Network.NodeCount);

    /// <summary>The tree arc that paths may not use.</summary>
    public int BarredArc { get; private set; }

    private Way Back => Way == Way.Out ? Way.In : Way.Out;

    /// <param name="within">Null for every node.</param>
    public void RootAt(int root, Way way, int barredArc, NodeSet? within = null)
    {
        (Root, Way, BarredArc) = (root, way, barredArc);
        if (within is null)
        {
            Within.Clear();
            Within.BecomeComplementOf(Within);
        }
        else
        {
            Within.CopyFrom(within);
        }

        LabelFromScratch();
    }

    /// <summary>The candidate of a cut with the least label at the root's end.</summary>
    public Dart Choose(TreeCut cut, StepCounter counter)
    {
        var chosen = cut.LeastLabel(Values, Way);
        counter.Watcher?.Chose(basis, this, cut, chosen);
        return chosen;
    }

    /// <summary>Brings the labels up to date after a pivot.</summary>
    public void Update(Dart leaving)
    {
        // An arc with equal bounds closes both ways, so either end may have lost its path.
        var arc = basis.Network.Arcs[leaving.Arc];
        int node = support[arc.Tail].Arc == leaving.Arc ? arc.Tail : arc.Head;
        if (support[node].Arc != leaving.Arc)
        {
            return;
        }

        if (FindOrphans(node))
        {
            RelabelOrphans();
        }
        else
        {
            LabelFromScratch();
        }
    }

    private void LabelFromScratch()
    {
        Array.Fill(Values, Unreached);
        Array.Fill(support, Dart.None);
        unlabelled.CopyFrom(Within);
        unlabelled.Toggle(Root);
        (Values[Root], queue[0]) = (0, Root);
        for (int next = 0, end = 1; next < end; next++)
        {
            int node = queue[next];
            foreach (var (dart, other) in basis.Open.At(node, Way, unlabelled))
            {
                if (dart.Arc != BarredArc)
                {
                    unlabelled.Toggle(other);
                    (Values[other], support[other], queue[end++]) = (Values[node] + 1, dart, other);
                }
            }
        }
    }

    /// <summary>
    /// Unlabels the nodes that have no other path as short. It goes level by level, so the level below is always
    /// settled.
    /// </summary>
    /// <returns>False if it gave up, as there are so many that labelling from scratch is quicker.</returns>
    private bool FindOrphans(int first)
    {
        int budget = 64 + (Values.Length / 4);
        orphans.Clear();
        queue[0] = first;
        for (int next = 0, end = 1; next < end; next++)
        {
            int node = queue[next];
            if (FindSupport(node))
            {
                continue;
            }

            orphans.Add(node);
            (Values[node], support[node]) = (Unreached, Dart.None);
            foreach (var (dart, other) in basis.Open.At(node, Way, Within))
            {
                budget--;
                if (support[other] == dart)
                {
                    queue[end++] = other;
                }
            }

            if (budget < 0)
            {
                return false;
            }
        }

        return true;
    }

    private bool FindSupport(int node)
    {
        int below = Values[node] - 1;
        foreach (var (dart, other) in basis.Open.At(node, Back, Within))
        {
            if (Values[other] == below && dart.Arc != BarredArc)
            {
                support[node] = dart;
                return true;
            }
        }

        return false;
    }

    /// <summary>Dijkstra's method among the orphans alone, from the labels around them.</summary>
    private void RelabelOrphans()
    {
        unlabelled.Clear();
        foreach (int node in orphans)
        {
            unlabelled.Add(node);
            foreach (var (dart, other) in basis.Open.At(node, Back, Within))
            {
                Shorten(node, dart, other);
            }

            if (Values[node] != Unreached)
            {
                nearestFirst.Enqueue(node, Values[node]);
            }
        }

        while (nearestFirst.TryDequeue(out int node, out int label))
        {
            if (label == Values[node])
            {
                unlabelled.Toggle(node);
                foreach (var (dart, other) in basis.Open.At(node, Way, unlabelled))
                {
                    if (Shorten(other, dart, node))
                    {
                        nearestFirst.Enqueue(other, Values[other]);
                    }
                }
            }
        }
    }

    private bool Shorten(int node, Dart dart, int via)
    {
        bool shorter = Values[via] < Values[node] - 1 && dart.Arc != BarredArc;
        if (shorter)
        {
            (Values[node], support[node]) = (Values[via] + 1, dart);
        }

        return shorter;
    }
}
