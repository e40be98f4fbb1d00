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
    public int Nodes => nodes;

    public List<FaceArc> Arcs { get; } = [];

    /// <summary>Further arcs, which only a <see cref="TieBreak"/> can use.</summary>
    public FaceRuns Runs { get; set; } = FaceRuns.None;

    /// <summary>One network of several that share nothing and have no runs. Their arcs keep their order.</summary>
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

    /// <summary>Gives the tail and head of enough arcs to reach all that more flow could.</summary>
    public void ForEachResidualArc(Action<int, int> visit)
    {
        foreach (var arc in Arcs)
        {
            if (arc.Flow < arc.Upper)
            {
                visit(arc.Tail, arc.Head);
            }

            if (arc.Flow > arc.Lower)
            {
                visit(arc.Head, arc.Tail);
            }
        }

        Runs.ForEachLink(visit);
    }
}
