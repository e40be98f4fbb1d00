using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A network that is an assignment, which <see cref="AssignmentSimplex"/> solves in half the time.</summary>
/// <remarks>
/// Apart from arcs whose bounds meet, it has a free arc from one source to each timed head, one from each timed tail to
/// one sink, and a dear arc from the sink back to the source. A tail or head with several units stands so many times.
/// The sink may also feed a tail over a free arc with a limit. That arc is filled, as the tail can send any of it back.
/// </remarks>
internal sealed class AssignmentNetwork
{
    private const int NoArc = -1;
    private const int MostUnitsOnAverage = 3;
    private const int MostUnits = 1 << 16;

    private readonly FlowNetwork network;
    private readonly TimedArcs timed;

    /// <summary>For each node, its supply with the fixed arcs' flow.</summary>
    private readonly long[] units;

    /// <summary>For each head or tail, its arc from the source or to the sink.</summary>
    private readonly int[] freeArcs;
    private readonly List<Arc> feeders = [];
    private int returnArc = NoArc;

    private AssignmentNetwork(FlowNetwork network, TimedArcs timed)
    {
        this.network = network;
        this.timed = timed;
        units = [.. network.Supplies];
        freeArcs = new int[network.NodeCount];
        Array.Fill(freeArcs, NoArc);
    }

    private Arc Return => network.Arcs[returnArc];

    /// <summary>Returns null for any other network.</summary>
    public static AssignmentNetwork? Of(FlowNetwork network, TimedArcs timed)
    {
        bool mayBe =
            timed.Tails.Length > 0
            && timed.HighestCost <= NarrowPotentials.MostCost
            && network.NodeCount == timed.Tails.Length + timed.Heads.Length + 2
            && network.Arcs.Length <= 2 * network.NodeCount;
        var assignment = mayBe ? new AssignmentNetwork(network, timed) : null;
        return assignment?.ReadArcs() == true && assignment.HasItsShape() ? assignment : null;
    }

    /// <summary>Returns null if the potentials outgrow 32 bits, or the dear arc is not dear enough.</summary>
    public CheapestFlow? Solve(bool useVectors, StepCounter counter)
    {
        int[] headNodes = [.. Enumerable.Range(timed.FirstHeadNode, timed.Heads.Length)];
        var tails = ForEachUnit(timed.Tails, tail => units[tail.Node]);
        headNodes = ForEachUnit(headNodes, node => -units[node]);
        bool areSingle = tails.Length == timed.Tails.Length && headNodes.Length == timed.Heads.Length;
        var arcs =
            areSingle && timed.FirstHeadNode == 0
                ? timed
                : TimedArcs.OfSlices(tails, 0, headNodes.Select(HeadAt), timed.Rows);
        var matching = TimelineAssignment.Suits(arcs, Return.Cost)
            ? new TimelineAssignment(arcs, Return.Cost, counter).TrySolve()
            : null;
        matching ??= new AssignmentSimplex(arcs, useVectors, counter).TrySolve(Return.Cost);
        return matching is null
            ? null
            : Read(matching, arcs, headNodes) with
            {
                Pivots = counter.Steps,
                DegeneratePivots = counter.DegenerateSteps,
            };

        TimedHead HeadAt(int node) => timed.Heads[node - timed.FirstHeadNode];
    }

    private static T[] ForEachUnit<T>(T[] items, Func<T, long> count) =>
        Array.TrueForAll(items, item => count(item) == 1)
            ? items
            : [.. items.SelectMany(item => Enumerable.Repeat(item, (int)count(item)))];

    private bool IsHead(int node) => node >= timed.FirstHeadNode && node < timed.FirstHeadNode + timed.Heads.Length;

    /// <summary>Returns false if an arc has no place in an assignment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadArcs()
    {
        var arcs = network.Arcs;
        for (int index = 0; index < arcs.Length; index++)
        {
            var arc = arcs[index];
            if (arc is { Lower: >= 0, Upper: <= MostUnits })
            {
                units[arc.Tail] = unchecked(units[arc.Tail] - arc.Upper);
                units[arc.Head] = unchecked(units[arc.Head] + arc.Upper);
                if (arc.Lower < arc.Upper)
                {
                    feeders.Add(arc);
                }

                continue;
            }

            int owner = IsHead(arc.Head) ? arc.Head : arc.Tail;
            bool isOpen = arc is { Lower: 0, Upper: Arc.Unlimited };
            if (isOpen && arc.Cost == 0 && freeArcs[owner] == NoArc)
            {
                freeArcs[owner] = index;
            }
            else if (isOpen && arc.Cost > 0 && returnArc == NoArc)
            {
                returnArc = index;
            }
            else
            {
                return false;
            }
        }

        return returnArc != NoArc;
    }

    /// <summary>Whether each node is exactly one of source, sink, head and tail, with its arc and its units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasItsShape()
    {
        var (sink, source) = (Return.Tail, Return.Head);
        var isMet = new bool[network.NodeCount];
        var (needed, supplied) = (0L, 0L);
        bool holds = IsEnd(sink) && IsEnd(source) && units[source] == 0 && units[sink] <= 0;
        holds &= feeders.TrueForAll(arc => arc.Cost == 0 && arc.Tail == sink && IsTail(arc.Head));
        for (int head = timed.FirstHeadNode; holds && IsHead(head); head++)
        {
            holds = IsNew(head) && units[head] is <= -1 and >= -MostUnits && HasFreeArc(head, source, head);
            needed -= holds ? units[head] : 0;
        }

        for (int row = 0; holds && row < timed.Tails.Length; row++)
        {
            int tail = timed.Tails[row].Node;
            holds = IsNew(tail) && units[tail] is >= 1 and <= MostUnits && HasFreeArc(tail, tail, sink);
            supplied += holds ? units[tail] : 0;
        }

        return holds && supplied + units[sink] == needed && supplied <= MostUnitsOnAverage * (long)timed.Tails.Length;

        bool IsNew(int node)
        {
            if (node < 0 || node >= isMet.Length || isMet[node])
            {
                return false;
            }

            isMet[node] = true;
            return true;
        }

        bool IsTail(int node) => freeArcs[node] != NoArc && !IsHead(node);

        bool IsEnd(int node) => IsNew(node) && freeArcs[node] == NoArc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasFreeArc(int node, int tail, int head) =>
        freeArcs[node] != NoArc && network.Arcs[freeArcs[node]] is var arc && arc.Tail == tail && arc.Head == head;

    /// <remarks>The units of one node have the same arcs, so an optimum gives them one potential.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CheapestFlow Read(Matching matching, TimedArcs byUnit, int[] headNodes)
    {
        var arcs = network.Arcs;
        var flow = new long[arcs.Length];
        var potentials = new long[network.NodeCount];
        Int128 cost = 0;
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            flow[arc] = arcs[arc].Upper == Arc.Unlimited ? 0 : arcs[arc].Upper;
            cost += arcs[arc].Cost == 0 ? 0 : (Int128)flow[arc] * arcs[arc].Cost;
        }

        // The source supplies every head, until a tail is found to.
        potentials[Return.Head] = Return.Cost;
        flow[returnArc] = headNodes.Length;
        for (int head = 0; head < headNodes.Length; head++)
        {
            potentials[headNodes[head]] = matching.Potentials[head];
            flow[freeArcs[headNodes[head]]]++;
        }

        var pairs = new List<TimedFlow>(byUnit.Tails.Length);
        long ofPairs = 0;
        for (int row = 0; row < byUnit.Tails.Length; row++)
        {
            var (tail, head) = (byUnit.Tails[row].Node, matching.HeadOf[row]);
            if (head == Matching.None)
            {
                flow[freeArcs[tail]]++;
                continue;
            }

            flow[freeArcs[headNodes[head]]]--;
            flow[returnArc]--;
            potentials[tail] = matching.Potentials[head] - byUnit.CostOf(row, head);
            ofPairs += byUnit.CostOf(row, head);
            AddUnit(pairs, tail, headNodes[head]);
        }

        return new CheapestFlow(cost + ofPairs + ((Int128)flow[returnArc] * Return.Cost), flow, pairs, potentials);
    }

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
}
