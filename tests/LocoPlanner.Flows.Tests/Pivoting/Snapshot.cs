namespace LocoPlanner.Flows.Tests;

/// <summary>
/// A basis in the paper's terms, worked out plainly from its tree arcs and their flows, without its sets, labels or
/// open darts.
/// </summary>
internal sealed class Snapshot
{
    private readonly Arc[] arcs;
    private readonly int returnArc;
    private readonly bool[] inTree;
    private readonly Int128[] flow;
    private readonly List<(Dart Dart, int Tail, int Head)> open = [];
    private readonly int nodeCount;

    public Snapshot(Basis basis)
    {
        (arcs, returnArc, nodeCount) = (basis.Network.Arcs, basis.ReturnArc, basis.Network.NodeCount);
        inTree = new bool[arcs.Length];
        flow = new Int128[arcs.Length];
        for (int index = 0; index < arcs.Length; index++)
        {
            var arc = arcs[index];
            (inTree[index], flow[index]) = (basis.InTree(index), arc.Lower + basis.Room(Dart.Backward(index)));
            Assert.True(
                inTree[index] || arc.Tail == arc.Head || flow[index] == arc.Lower || flow[index] == arc.Upper,
                "An arc outside the tree is off its bounds."
            );
            if (inTree[index] || flow[index] < arc.Upper)
            {
                open.Add((Dart.Forward(index), arc.Tail, arc.Head));
            }

            if (inTree[index] || flow[index] > arc.Lower)
            {
                open.Add((Dart.Backward(index), arc.Head, arc.Tail));
            }
        }

        Assert.True(
            inTree[returnArc] && inTree.Count(member => member) == nodeCount - 1,
            "The tree lacks the return arc, or has the wrong size."
        );
        SourceSide = PartOf(basis.Network.Source, returnArc);
        PrimalInfeasible =
        [
            .. Enumerable
                .Range(0, arcs.Length)
                .Where(arc => arc != returnArc && (flow[arc] < arcs[arc].Lower || flow[arc] > arcs[arc].Upper)),
        ];
        DualInfeasible = [.. Leaving(SourceSide, returnArc).Select(step => step.Dart.Arc)];
    }

    public bool[] SourceSide { get; }

    public HashSet<int> PrimalInfeasible { get; }

    public HashSet<int> DualInfeasible { get; }

    /// <summary>The open darts, without the return arc's.</summary>
    public IEnumerable<(Dart Dart, int Tail, int Head)> Open => open.Where(step => step.Dart.Arc != returnArc);

    public int ReturnArc => returnArc;

    public bool InTree(int arc) => inTree[arc];

    /// <summary>The cycle that a dart closes, from that dart on and without the return arc.</summary>
    public List<(Dart Dart, Int128 Room)> CycleOf(Dart entering)
    {
        var step = open.Find(each => each.Dart == entering);
        var tree = open.FindAll(each => inTree[each.Dart.Arc]);
        int[] distance = Distances(step.Tail, tree);
        List<Dart> cycle = [entering];
        while (distance[step.Head] > 0)
        {
            step = tree.Find(next => next.Tail == step.Head && distance[next.Head] < distance[next.Tail]);
            cycle.Add(step.Dart);
        }

        return [.. cycle.Where(dart => dart.Arc != returnArc).Select(dart => (dart, Room(dart)))];

        Int128 Room(Dart dart) =>
            dart.IsForward ? arcs[dart.Arc].Upper - flow[dart.Arc] : flow[dart.Arc] - arcs[dart.Arc].Lower;
    }

    public bool FlowDiffersFrom(Snapshot other) => !flow.SequenceEqual(other.flow);

    /// <summary>The nodes that the tree without one of its arcs joins to a node.</summary>
    public bool[] PartOf(int node, int withoutArc) =>
        Array.ConvertAll(
            Distances(node, open.Where(step => inTree[step.Dart.Arc] && step.Dart.Arc != withoutArc)),
            distance => distance != int.MaxValue
        );

    public IEnumerable<(Dart Dart, int Tail, int Head)> Leaving(bool[] part, int withoutArc) =>
        open.Where(step => part[step.Tail] && !part[step.Head] && step.Dart.Arc != withoutArc);

    /// <summary>Algorithm 4.</summary>
    public int[] LabelsFromScratch(int root, Way way, int barredArc, Func<int, bool> within) =>
        Distances(
            root,
            open.Where(step => step.Dart.Arc != barredArc && within(step.Tail) && within(step.Head))
                .Select(step => way == Way.Out ? step : (step.Dart, step.Head, step.Tail))
        );

    private int[] Distances(int root, IEnumerable<(Dart Dart, int Tail, int Head)> steps)
    {
        var heads = steps.ToLookup(step => step.Tail, step => step.Head);
        int[] distance = [.. Enumerable.Repeat(int.MaxValue, nodeCount)];
        distance[root] = 0;
        var waiting = new Queue<int>([root]);
        while (waiting.TryDequeue(out int node))
        {
            foreach (int head in heads[node].Where(head => distance[head] == int.MaxValue))
            {
                distance[head] = distance[node] + 1;
                waiting.Enqueue(head);
            }
        }

        return distance;
    }
}
