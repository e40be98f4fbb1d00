using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Recognises a network of timed arcs as an assignment, and knows the part of each stored arc in it.</summary>
/// <remarks>
/// <para>It has a free arc from each timed tail to one sink, a dear arc from the sink to one source, and a free arc
/// from the source to every timed head or to none.</para>
/// <para>Every other arc has a limit and is filled, which gives heads and tails their units. One whose bounds differ
/// feeds a tail, which can send those units back: to the sink, to the source, or to a head.</para>
/// </remarks>
internal sealed class AssignmentShape
{
    public const int NoArc = -1;

    private const int MostUnitsOnAverage = 3;
    private const int MostUnits = 1 << 16;

    private readonly FlowNetwork network;
    private readonly TimedArcs timed;

    /// <summary>The arcs with a limit whose bounds differ.</summary>
    private readonly List<int> feeders = [];
    private readonly HashSet<int> feedingHeads = [];

    private AssignmentShape(FlowNetwork network, TimedArcs timed)
    {
        this.network = network;
        this.timed = timed;
        Units = [.. network.Supplies];
        FreeArcs = new int[network.NodeCount];
        Array.Fill(FreeArcs, NoArc);
    }

    /// <summary>For each node, its supply once the arcs with a limit are filled.</summary>
    public long[] Units { get; }

    /// <summary>For each head or tail, its arc from the source or to the sink.</summary>
    public int[] FreeArcs { get; }

    /// <summary>By tail, the filled arcs from the source or from a head that it can empty again.</summary>
    public Dictionary<int, int> Refunds { get; } = [];

    public int ReturnArc { get; private set; } = NoArc;

    public Arc Return => network.Arcs[ReturnArc];

    /// <summary>Whether the source has arcs to the heads.</summary>
    public bool IsOpen => timed.Heads.Length == 0 || FreeArcs[timed.FirstHeadNode] != NoArc;

    /// <summary>Returns null for any other network.</summary>
    public static AssignmentShape? Of(FlowNetwork network, TimedArcs timed)
    {
        bool mayBe =
            timed.Tails.Length > 0
            && timed.HighestCost <= NarrowPotentials.MostCost
            && network.NodeCount == timed.Tails.Length + timed.Heads.Length + 2
            && network.Arcs.Length <= 2 * network.NodeCount;
        var shape = mayBe ? new AssignmentShape(network, timed) : null;
        return shape?.ReadArcs() == true && shape.HasItsNodes() && shape.feeders.TrueForAll(shape.ReadFeeder)
            ? shape
            : null;
    }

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
                Units[arc.Tail] = unchecked(Units[arc.Tail] - arc.Upper);
                Units[arc.Head] = unchecked(Units[arc.Head] + arc.Upper);
                if (arc.Lower < arc.Upper)
                {
                    feeders.Add(index);
                }

                continue;
            }

            int owner = IsHead(arc.Head) ? arc.Head : arc.Tail;
            bool isOpen = arc is { Lower: 0, Upper: Arc.Unlimited };
            if (isOpen && arc.Cost == 0 && FreeArcs[owner] == NoArc)
            {
                FreeArcs[owner] = index;
            }
            else if (isOpen && arc.Cost > 0 && ReturnArc == NoArc)
            {
                ReturnArc = index;
            }
            else
            {
                return false;
            }
        }

        return ReturnArc != NoArc;
    }

    /// <summary>Whether each node is exactly one of source, sink, head and tail, with its arc and its units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasItsNodes()
    {
        var (sink, source) = (Return.Tail, Return.Head);
        var isMet = new bool[network.NodeCount];
        var (needed, supplied) = (0L, 0L);
        long fed = feeders.Sum(feeder => network.Arcs[feeder].Tail == source ? network.Arcs[feeder].Upper : 0);
        bool holds = IsEnd(sink) && IsEnd(source) && Units[source] == -fed && Units[sink] <= 0;
        for (int head = timed.FirstHeadNode; holds && IsHead(head); head++)
        {
            holds = IsNew(head) && Units[head] is <= -1 and >= -MostUnits;
            holds = holds && (IsOpen ? HasFreeArc(head, source, head) : FreeArcs[head] == NoArc);
            needed -= holds ? Units[head] : 0;
        }

        for (int row = 0; holds && row < timed.Tails.Length; row++)
        {
            int tail = timed.Tails[row].Node;
            holds = IsNew(tail) && Units[tail] is >= 1 and <= MostUnits && HasFreeArc(tail, tail, sink);
            supplied += holds ? Units[tail] : 0;
        }

        return holds
            && supplied - fed + Units[sink] == needed
            && supplied <= MostUnitsOnAverage * (long)timed.Tails.Length;

        bool IsNew(int node)
        {
            if (node < 0 || node >= isMet.Length || isMet[node])
            {
                return false;
            }

            isMet[node] = true;
            return true;
        }

        bool IsEnd(int node) => IsNew(node) && FreeArcs[node] == NoArc;
    }

    /// <summary>A tail sends back to the sink over its free arc. Any other feeder must give it all its units.</summary>
    private bool ReadFeeder(int index)
    {
        var arc = network.Arcs[index];
        if (IsHead(arc.Head) || FreeArcs[arc.Head] == NoArc)
        {
            return false;
        }

        if (arc.Tail == Return.Tail)
        {
            return arc.Cost == 0;
        }

        bool isFromHead =
            IsHead(arc.Tail)
            && arc is { Upper: 1, Cost: <= 0 and > long.MinValue }
            && Units[arc.Tail] == -1
            && feedingHeads.Add(arc.Tail);
        bool isFromSource = arc.Tail == Return.Head && arc.Cost == 0;
        return (isFromHead || isFromSource)
            && arc.Lower == 0
            && arc.Upper == Units[arc.Head]
            && Refunds.TryAdd(arc.Head, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasFreeArc(int node, int tail, int head) =>
        FreeArcs[node] != NoArc && network.Arcs[FreeArcs[node]] is var arc && arc.Tail == tail && arc.Head == head;
}
