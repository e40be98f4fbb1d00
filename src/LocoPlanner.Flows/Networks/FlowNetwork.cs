using System.Runtime.InteropServices;

namespace LocoPlanner.Flows;

/// <summary>
/// A directed network on the nodes 0 to <see cref="NodeCount"/> − 1. Loops, parallel arcs and isolated nodes are
/// allowed.
/// </summary>
public sealed class FlowNetwork
{
    private readonly List<Arc> arcs;
    private readonly long[] supplies;

    /// <param name="expectedArcs">Reserves room for so many arcs. More may be added.</param>
    public FlowNetwork(int nodeCount, int expectedArcs = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        arcs = new List<Arc>(expectedArcs);
        supplies = new long[nodeCount];
    }

    public int NodeCount => supplies.Length;

    public ReadOnlySpan<Arc> Arcs => CollectionsMarshal.AsSpan(arcs);

    /// <summary>For each node, how much more must leave it than enters it. The default is zero.</summary>
    public ReadOnlySpan<long> Supplies => supplies;

    /// <summary>Adds an arc and returns its index.</summary>
    public int Add(Arc arc)
    {
        RequireNode(arc.Tail);
        RequireNode(arc.Head);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arc.Lower, arc.Upper);
        ArgumentOutOfRangeException.ThrowIfEqual(arc.Lower, Arc.Unlimited);
        arcs.Add(arc);
        return arcs.Count - 1;
    }

    public void SetSupply(int node, long supply)
    {
        RequireNode(node);
        supplies[node] = supply;
    }

    internal void SetCost(int arc, long cost) => arcs[arc] = arcs[arc] with { Cost = cost };

    internal void RequireNode(int node)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(node);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, NodeCount);
    }
}
