using System.Runtime.InteropServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>An arc whose flow may still change.</summary>
/// <param name="Flow">What it carries in the optimum that is known.</param>
/// <param name="KnockOn">In the units of <see cref="KnockOnMeasure"/>.</param>
internal readonly record struct FaceArc(int Tail, int Head, int Flow, int KnockOn, long Metres)
{
    public const int Unlimited = int.MaxValue;

    public int Lower { get; init; }

    public int Upper { get; init; } = Unlimited;

    public Arc With(long cost) => new(Tail, Head, Lower, Upper == Unlimited ? Arc.Unlimited : Upper, cost);
}

/// <summary>The arcs on which a flow can differ from a known optimum and still be optimal, or nearly so.</summary>
/// <remarks>
/// A flow costs as much more than the optimum as its changes come to in reduced costs. So the optimal flows are
/// exactly those that change only arcs of zero reduced cost, and a flow that may cost so much more changes only arcs
/// whose reduced cost is no more than that.
/// </remarks>
internal sealed class Face(int nodes)
{
    private const int ArcsWorthSharingOut = 200_000;

    public int Nodes => nodes;

    public List<FaceArc> Arcs { get; } = [];

    /// <summary>One network of several that share nothing. Their arcs keep their order.</summary>
    public static Face Union(IReadOnlyList<Face> parts)
    {
        var union = new Face(parts.Sum(part => part.Nodes));
        int first = 0;
        foreach (var part in parts)
        {
            union.Arcs.AddRange(part.Arcs.Select(arc => arc with { Tail = first + arc.Tail, Head = first + arc.Head }));
            first += part.Nodes;
        }

        return union;
    }

    /// <summary>The network in which these arcs carry as much in and out of each node as they do now.</summary>
    /// <param name="start">For each node, an arc by which it can hang in the first tree.</param>
    public static FlowNetwork Network(int nodes, ReadOnlySpan<FaceArc> arcs, out int[] start)
    {
        var network = new FlowNetwork(nodes, arcs.Length);
        start = new int[nodes];
        Array.Fill(start, RosterNetwork.NoArc);
        var hasChild = new bool[nodes];
        foreach (var arc in arcs)
        {
            int index = network.Add(arc.With(arc.KnockOn));
            if (arc.Flow == 0)
            {
                continue;
            }

            network.SetSupply(arc.Tail, network.Supplies[arc.Tail] + arc.Flow);
            network.SetSupply(arc.Head, network.Supplies[arc.Head] - arc.Flow);

            // Only leaves are hung, so that no cycle can form.
            if (!hasChild[arc.Tail] && arc.Tail != arc.Head)
            {
                start[arc.Tail] = index;
                hasChild[arc.Head] = true;
            }
        }

        return network;
    }

    /// <summary>The flow on each arc that has the least knock-on.</summary>
    /// <remarks>A change runs round a residual cycle, so each strongly connected part is solved alone.</remarks>
    public int[] LeastKnockOn(CancellationToken cancellation)
    {
        var arcs = CollectionsMarshal.AsSpan(Arcs);
        var parts = new StrongComponents(nodes, arcs);
        var flow = new int[arcs.Length];
        var inside = new List<int>?[parts.Sizes.Count];
        for (int index = 0; index < arcs.Length; index++)
        {
            flow[index] = arcs[index].Flow;
            if (parts.Of[arcs[index].Tail] is var part && part == parts.Of[arcs[index].Head])
            {
                (inside[part] ??= []).Add(index);
            }
        }

        // With fewer arcs than nodes a part is a tree, which leaves no choice.
        int[] open = [.. Enumerable.Range(0, inside.Length).Where(part => inside[part]?.Count >= parts.Sizes[part])];
        var solved =
            arcs.Length < ArcsWorthSharingOut
                ? Array.ConvertAll(open, Solve)
                : Cores.Map(open, part => inside[part]!.Count, Solve, cancellation);
        foreach (var (part, least) in open.Zip(solved))
        {
            for (int index = 0; index < least.Count; index++)
            {
                flow[inside[part]![index]] = (int)least[index];
            }
        }

        return flow;

        IReadOnlyList<long> Solve(int part)
        {
            var members = inside[part]!;
            var own = new FaceArc[members.Count];
            for (int index = 0; index < own.Length; index++)
            {
                var arc = Arcs[members[index]];
                own[index] = arc with { Tail = parts.Place[arc.Tail], Head = parts.Place[arc.Head] };
            }

            var simplex = new NetworkSimplex(Network(parts.Sizes[part], own, out int[] start)) { StartingArcs = start };
            return ((CheapestFlow)simplex.Solve(cancellation: cancellation)).Flow;
        }
    }
}
