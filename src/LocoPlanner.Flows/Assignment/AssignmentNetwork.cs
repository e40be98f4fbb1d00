using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Solves a network that has an <see cref="AssignmentShape"/>, far sooner than the general method.</summary>
/// <remarks>A tail or head with several units stands so many times.</remarks>
internal sealed class AssignmentNetwork
{
    private readonly FlowNetwork network;
    private readonly AssignmentShape shape;

    /// <summary>With a tail or head for each unit. Its heads are numbered from zero.</summary>
    private readonly TimedArcs byUnit;
    private readonly int[] headNodes;

    /// <summary>For each of those tails, or none if no tail has any.</summary>
    private readonly SideArc?[] sideArcs;

    private AssignmentNetwork(FlowNetwork network, TimedArcs timed, AssignmentShape shape)
    {
        this.network = network;
        this.shape = shape;
        var tails = ForEachUnit(timed.Tails, tail => shape.Units[tail.Node]);
        headNodes = ForEachUnit([.. Enumerable.Range(timed.FirstHeadNode, timed.Heads.Length)], node =>
            -shape.Units[node]
        );
        bool areSingle = tails.Length == timed.Tails.Length && headNodes.Length == timed.Heads.Length;
        byUnit =
            areSingle && timed.FirstHeadNode == 0
                ? timed
                : TimedArcs.OfSlices(tails, 0, headNodes.Select(HeadAt), timed.Rows);
        sideArcs = shape.Refunds.Count == 0 ? [] : Array.ConvertAll(tails, SideArcOf);

        TimedHead HeadAt(int node) => timed.Heads[node - timed.FirstHeadNode];
    }

    /// <summary>Returns null for any other network.</summary>
    public static AssignmentNetwork? Of(FlowNetwork network, TimedArcs timed) =>
        AssignmentShape.Of(network, timed) is { } shape ? new AssignmentNetwork(network, timed, shape) : null;

    /// <summary>Returns null if neither method can, or will, go through with it.</summary>
    public CheapestFlow? Solve(bool useVectors, StepCounter counter)
    {
        long? sourceCost = shape.IsOpen ? shape.Return.Cost : null;
        var matching = TimelineAssignment.Suits(byUnit, sideArcs, sourceCost)
            ? new TimelineAssignment(byUnit, sideArcs, sourceCost, counter).TrySolve()
            : null;
        if (matching is null && sideArcs is [] && sourceCost is { } dear)
        {
            matching = new AssignmentSimplex(byUnit, useVectors, counter).TrySolve(dear);
        }

        return matching is null
            ? null
            : Read(matching) with
            {
                Pivots = counter.Steps,
                DegeneratePivots = counter.DegenerateSteps,
            };
    }

    private static T[] ForEachUnit<T>(T[] items, Func<T, long> count) =>
        Array.TrueForAll(items, item => count(item) == 1)
            ? items
            : [.. items.SelectMany(item => Enumerable.Repeat(item, (int)count(item)))];

    /// <summary>A tail's units come one after another, and those to one head share an entry.</summary>
    private static void AddUnit(List<TimedFlow> pairs, int tail, int head)
    {
        for (int index = pairs.Count - 1; index >= 0 && pairs[index].Tail == tail; index--)
        {
            if (pairs[index].Head == head)
            {
                pairs[index] = new TimedFlow(tail, head, pairs[index].Amount + 1);
                return;
            }
        }

        pairs.Add(new TimedFlow(tail, head, 1));
    }

    /// <summary>A unit that goes back to the source is one fewer on the dear arc from the sink.</summary>
    private SideArc? SideArcOf(TimedTail tail) =>
        !shape.Refunds.TryGetValue(tail.Node, out int index) ? null
        : network.Arcs[index] is var arc && arc.Tail == shape.Return.Head
            ? new SideArc(Matching.None, -shape.Return.Cost)
        : new SideArc(Array.BinarySearch(headNodes, arc.Tail), -arc.Cost);

    /// <remarks>The units of one node have the same arcs, so an optimum gives them one potential.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CheapestFlow Read(Matching matching)
    {
        var arcs = network.Arcs;
        var flow = new long[arcs.Length];
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            flow[arc] = arcs[arc].Upper == Arc.Unlimited ? 0 : arcs[arc].Upper;
        }

        var potentials = new long[network.NodeCount];
        var isSupplied = new bool[headNodes.Length];
        var pairs = new List<TimedFlow>(byUnit.Tails.Length);
        Int128 cost = 0;
        for (int row = 0; row < byUnit.Tails.Length; row++)
        {
            var (tail, head) = (byUnit.Tails[row].Node, matching.HeadOf[row]);
            long paid = 0;
            if (sideArcs is not [] && sideArcs[row] is { } side && side.Head == head)
            {
                paid = side.Cost;
                flow[shape.Refunds[tail]]--;
            }
            else if (head == Matching.None)
            {
                flow[shape.FreeArcs[tail]]++;
            }
            else
            {
                cost += paid = byUnit.CostOf(row, head);
                AddUnit(pairs, tail, headNodes[head]);
            }

            potentials[tail] = (head == Matching.None ? 0 : matching.Potentials[head]) - paid;
            if (head != Matching.None)
            {
                isSupplied[head] = true;
            }
        }

        for (int head = 0; head < headNodes.Length; head++)
        {
            potentials[headNodes[head]] = matching.Potentials[head];
            if (!isSupplied[head])
            {
                flow[shape.FreeArcs[headNodes[head]]]++;
            }
        }

        int source = shape.Return.Head;
        potentials[source] = shape.Return.Cost;
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            flow[shape.ReturnArc] += arcs[arc].Tail == source && arcs[arc].Lower < arcs[arc].Upper ? flow[arc] : 0;
            cost += arcs[arc].Cost == 0 || arc == shape.ReturnArc ? 0 : (Int128)flow[arc] * arcs[arc].Cost;
        }

        return new CheapestFlow(cost + ((Int128)flow[shape.ReturnArc] * shape.Return.Cost), flow, pairs, potentials);
    }
}
