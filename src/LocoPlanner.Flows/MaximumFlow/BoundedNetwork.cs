namespace LocoPlanner.Flows;

/// <summary>The problem as the algorithms see it: always a maximum, and every bound finite.</summary>
internal sealed class BoundedNetwork(int nodeCount, Arc[] arcs, int source, int sink)
{
    public const long LargestBound = Arc.Unlimited - 1;

    public int NodeCount => nodeCount;

    public Arc[] Arcs => arcs;

    public int Source => source;

    public int Sink => sink;

    /// <summary>
    /// Gives the unlimited arcs a bound so high that any cut with one of them is worse than every cut without.
    /// </summary>
    /// <param name="start">A flow that must stay feasible.</param>
    public static BoundedNetwork Of(MaxFlowProblem problem, IReadOnlyList<long>? start = null)
    {
        Arc[] arcs = [.. problem.Network.Arcs];
        Int128 bounds = 0;
        foreach (var arc in arcs)
        {
            bounds += Int128.Abs(arc.Lower) + (arc.Upper == Arc.Unlimited ? 0 : Int128.Abs(arc.Upper));
        }

        // Where 64 bits cut the ceiling short it may bind after all, which Outcome.RequireProof notices.
        long ceiling = (long)Int128.Min(Int128.Max((2 * bounds) + 1, start?.DefaultIfEmpty().Max() ?? 0), LargestBound);
        foreach (ref var arc in arcs.AsSpan())
        {
            if (arc.Upper == Arc.Unlimited)
            {
                arc = arc with { Upper = ceiling };
            }
        }

        return new BoundedNetwork(problem.Network.NodeCount, arcs, problem.From, problem.To);
    }

    /// <summary>Whether the arc's flow can affect anything: loops and arcs with equal bounds cannot.</summary>
    public static bool CanVary(in Arc arc) => arc.Lower < arc.Upper && arc.Tail != arc.Head;

    public int Tail(Dart dart) => dart.IsForward ? arcs[dart.Arc].Tail : arcs[dart.Arc].Head;

    public int Head(Dart dart) => dart.IsForward ? arcs[dart.Arc].Head : arcs[dart.Arc].Tail;

    /// <summary>The flow on the arc when no more can go along the dart.</summary>
    public long Limit(Dart dart) => dart.IsForward ? arcs[dart.Arc].Upper : arcs[dart.Arc].Lower;

    public Int128 Room(Dart dart, long flow) =>
        dart.IsForward ? (Int128)Limit(dart) - flow : (Int128)flow - Limit(dart);

    public long[] LowerBounds() => Array.ConvertAll(arcs, arc => arc.Lower);

    /// <summary>For each node, how much more enters it than leaves it.</summary>
    public Int128[] Excesses(long[] flow)
    {
        var excess = new Int128[nodeCount];
        for (int arc = 0; arc < flow.Length; arc++)
        {
            if (flow[arc] != 0)
            {
                excess[arcs[arc].Head] += flow[arc];
                excess[arcs[arc].Tail] -= flow[arc];
            }
        }

        return excess;
    }

    public bool IsFeasible(long[] flow) =>
        flow.Length == arcs.Length
        && Enumerable.Range(0, flow.Length).All(arc => flow[arc] >= arcs[arc].Lower && flow[arc] <= arcs[arc].Upper)
        && Excesses(flow).Index().All(node => node.Item == 0 || node.Index == source || node.Index == sink);
}
