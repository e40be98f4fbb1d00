using System.Diagnostics;

namespace LocoPlanner.Flows;

/// <summary>
/// The basic solution that every pivot method works on: a spanning tree with the return arc (t, s) in it.
/// </summary>
/// <remarks>
/// <para>Invariant: every arc outside the tree rests at a bound. A tree arc may break its bounds, so each of its two
/// darts has a <em>room</em> in 128 bits, and a dart with negative room is <em>overloaded</em>. The basis is primal
/// feasible when no dart is overloaded, and dual feasible when no open dart but the return arc's crosses
/// <see cref="Cut"/>.</para>
/// <para>Source: Illés and Molnár-Szipai, section 2.</para>
/// </remarks>
internal sealed class Basis
{
    private const int MostNodesToCheck = 24;

    /// <summary>The room of the return arc, which has no bounds. No sum of 64-bit amounts comes near it.</summary>
    private static readonly Int128 Endless = Int128.One << 120;

    private readonly SpanningTree tree;
    private readonly ParentArc[] parentArcs;
    private readonly long[] restingFlow;

    /// <param name="flow">Within the bounds. It need not balance.</param>
    public Basis(FirstTree first, long[] flow)
    {
        Network = first.Network;
        ReturnArc = first.ReturnArc;
        restingFlow = new long[Network.Arcs.Length];
        flow.CopyTo(restingFlow, 0);

        var upward = first.Upward();
        int[] parents = Array.ConvertAll(upward, dart => dart.Exists ? Network.Head(dart) : SpanningTree.NoParent);
        tree = new SpanningTree(parents);
        parentArcs = Array.ConvertAll(upward, dart => dart.Exists ? Hang(dart, 0) : new ParentArc(dart, 0, 0));
        parentArcs[Network.Sink] = new ParentArc(Dart.Forward(ReturnArc), Endless, Endless);

        Open = new OpenDarts(Network);
        for (int arc = 0; arc < restingFlow.Length; arc++)
        {
            RefreshOpenDarts(arc);
        }

        Cut = new TreeCut(this);
        Cut.MoveTo(Dart.Backward(ReturnArc));
    }

    /// <summary>The problem's arcs, followed by those that <see cref="FirstTree"/> added.</summary>
    public BoundedNetwork Network { get; }

    public int ReturnArc { get; }

    public OpenDarts Open { get; }

    /// <summary>The paper's cut from S to Z. The open darts across it are the dual-infeasible arcs.</summary>
    public TreeCut Cut { get; }

    public int Parent(int node) => tree.Parent[node];

    /// <summary>The dart from a node to its parent: the paper's pred(v).</summary>
    public Dart Upward(int node) => parentArcs[node].Dart;

    /// <summary>The rule in force after so many pivots: as any other might cycle, least index follows nm.</summary>
    public TieRule TiesAfter(long pivots, TieRule asked) =>
        pivots < (long)Network.NodeCount * Network.Arcs.Length ? asked : TieRule.LeastIndex;

    public Int128 RoomUpward(int node) => parentArcs[node].Up;

    /// <summary>Every node but the source, each after all its descendants.</summary>
    public IEnumerable<int> LeavesFirst()
    {
        for (int node = tree.Previous[tree.Root]; node != tree.Root; node = tree.Previous[node])
        {
            yield return node;
        }
    }

    public bool InTree(int arc) => parentArcs[LowerEnd(arc)].Dart.Arc == arc;

    /// <summary>The end of a tree arc that is further from the source.</summary>
    public int LowerEnd(int arc)
    {
        ref var ends = ref Network.Arcs[arc];
        return parentArcs[ends.Tail].Dart.Arc == arc ? ends.Tail : ends.Head;
    }

    /// <summary>How much more may flow along a dart.</summary>
    public Int128 Room(Dart dart)
    {
        ref var link = ref parentArcs[LowerEnd(dart.Arc)];
        return link.Dart == dart ? link.Up
            : link.Dart == dart.Reverse ? link.Down
            : Network.Room(dart, restingFlow[dart.Arc]);
    }

    public void ToggleSubtree(int top, NodeSet set)
    {
        int[] next = tree.Next;
        for (int node = top, left = tree.Size[top]; left > 0; node = next[node], left--)
        {
            set.Toggle(node);
        }
    }

    /// <summary>The overloaded dart of least index, if there is one.</summary>
    public Dart FirstOverloaded()
    {
        var first = Dart.None;
        foreach (ref var link in parentArcs.AsSpan())
        {
            first = link.Overloaded.Arc < first.Arc ? link.Overloaded : first;
        }

        return first;
    }

    /// <summary>
    /// An overloaded dart with none below it, if there is one. Repairing those first often relieves the ones above.
    /// </summary>
    public Dart LowestOverloaded()
    {
        int node = tree.Previous[tree.Root];
        while (node != tree.Root && !parentArcs[node].Overloaded.Exists)
        {
            node = tree.Previous[node];
        }

        return parentArcs[node].Overloaded;
    }

    /// <summary>
    /// The primal ratio test: the dart that fills first as flow is pushed round the cycle that a dart closes.
    /// </summary>
    /// <remarks>
    /// Bounds that are broken already do not block. The dart itself wins a tie, which leaves the tree as it is.
    /// </remarks>
    public Dart RatioTest(Dart entering, TieRule ties = TieRule.LeastIndex)
    {
        int[] parent = tree.Parent;
        int[] size = tree.Size;
        var blocking = entering;
        bool blockingDescends = false;
        Int128 least = Room(entering);
        for (int tail = Network.Tail(entering), head = Network.Head(entering); tail != head; )
        {
            // The smaller subtree cannot hold the other end, so its top is still below the apex.
            bool descending = size[tail] < size[head];
            ref var link = ref parentArcs[descending ? tail : head];
            Int128 room = descending ? link.Down : link.Up;
            if (room <= least && !Int128.IsNegative(room))
            {
                // The flow climbs from the head and then descends to the tail, so any dart met later here comes
                // before a descending one, and after a climbing one.
                bool winsTie = ties == TieRule.LeastIndex ? link.Dart.Arc < blocking.Arc : blockingDescends;
                if (room < least || (winsTie && blocking != entering))
                {
                    (least, blocking, blockingDescends) = (
                        room,
                        descending ? link.Dart.Reverse : link.Dart,
                        descending
                    );
                }
            }

            (tail, head) = descending ? (parent[tail], head) : (tail, parent[head]);
        }

        return blocking;
    }

    /// <summary>The darts of the cycle that a dart closes, itself first, each pointing the way that it does.</summary>
    public IEnumerable<Dart> CycleOf(Dart entering)
    {
        yield return entering;
        for (int tail = Network.Tail(entering), head = Network.Head(entering); tail != head; )
        {
            bool descending = tree.Size[tail] < tree.Size[head];
            yield return descending ? Upward(tail).Reverse : Upward(head);
            (tail, head) = descending ? (Parent(tail), head) : (tail, Parent(head));
        }
    }

    /// <summary>Exchanges two arcs, and counts it as a pivot.</summary>
    public void Pivot(Dart entering, Dart leaving, StepCounter counter)
    {
        counter.Count(Exchange(entering, leaving));
        counter.Watcher?.Pivoted(this, entering, leaving);
    }

    /// <summary>
    /// Turns flow round the entering dart's cycle, either way, until the leaving dart has no room; then swaps their
    /// arcs.
    /// </summary>
    /// <param name="leaving">
    /// On that cycle. It may be the entering dart, whose arc then only moves to its other bound.
    /// </param>
    /// <returns>Whether any flow moved.</returns>
    public bool Exchange(Dart entering, Dart leaving)
    {
        int tail = Network.Tail(entering);
        int head = Network.Head(entering);
        int top = leaving == entering ? SpanningTree.NoParent : LowerEnd(leaving.Arc);
        var (apex, topIsAboveHead) = Climb(tail, head, top);
        bool leavingIsAlongCycle = leaving == entering || (parentArcs[top].Dart == leaving) == topIsAboveHead;
        Int128 amount = leavingIsAlongCycle ? Room(leaving) : -Room(leaving);
        if (amount != 0)
        {
            PushUp(head, apex, amount);
            PushUp(tail, apex, -amount);
        }

        if (leaving != entering)
        {
            Rehang(top, topIsAboveHead ? Hang(entering.Reverse, -amount) : Hang(entering, amount), apex);
            RefreshOpenDarts(entering.Arc);
        }

        restingFlow[leaving.Arc] = Network.Limit(leaving);
        RefreshOpenDarts(leaving.Arc);
        Debug.Assert(Network.NodeCount > MostNodesToCheck || tree.IsConsistent(), "The pivot broke the tree.");
        return amount != 0;
    }

    /// <summary>Puts an arc outside the tree at its upper bound, and leaves its ends out of balance.</summary>
    public void Fill(int arc)
    {
        restingFlow[arc] = Network.Arcs[arc].Upper;
        RefreshOpenDarts(arc);
    }

    /// <summary>Sends flow from a node to its parent, whatever room there is.</summary>
    public void PushUp(int node, Int128 amount)
    {
        ref var link = ref parentArcs[node];
        link.Up -= amount;
        link.Down += amount;
    }

    /// <summary>For each node of a basis that has not pivoted yet, how much more enters it than leaves it.</summary>
    public Int128[] FirstExcesses() => Network.Excesses(restingFlow);

    /// <summary>The flow on the problem's own arcs, once the basis is primal feasible.</summary>
    public long[] Flow()
    {
        long[] flow = restingFlow[..ReturnArc];
        foreach (var link in parentArcs)
        {
            if (link.Dart.Arc < ReturnArc)
            {
                Int128 aboveLower = link.Dart.IsForward ? link.Down : link.Up;
                flow[link.Dart.Arc] = (long)(Network.Arcs[link.Dart.Arc].Lower + aboveLower);
            }
        }

        return flow;
    }

    /// <summary>The answer, once the basis is both primal and dual feasible.</summary>
    public Outcome Optimum() => new(Flow(), Cut.Tails);

    private (int Apex, bool PassedAboveHead) Climb(int tail, int head, int sought)
    {
        int[] parent = tree.Parent;
        int[] size = tree.Size;
        bool passed = false;
        while (tail != head)
        {
            if (size[tail] < size[head])
            {
                tail = parent[tail];
            }
            else
            {
                passed |= head == sought;
                head = parent[head];
            }
        }

        return (tail, passed);
    }

    private void PushUp(int from, int apex, Int128 amount)
    {
        for (int node = from; node != apex; node = tree.Parent[node])
        {
            PushUp(node, amount);
        }
    }

    private ParentArc Hang(Dart upward, Int128 pushed)
    {
        long flow = restingFlow[upward.Arc];
        return new(upward, Network.Room(upward, flow) - pushed, Network.Room(upward.Reverse, flow) + pushed);
    }

    private void Rehang(int oldTop, ParentArc link, int apex)
    {
        int newTop = Network.Tail(link.Dart);
        int newParent = Network.Head(link.Dart);
        if (Cut.Tails.Contains(newTop) != Cut.Tails.Contains(newParent))
        {
            ToggleSubtree(oldTop, Cut.Tails);
            Cut.Heads.BecomeComplementOf(Cut.Tails);
        }

        // The stem from the new top to the old one turns upside down, so each of its arcs passes to its other end.
        for (int node = newTop; node != oldTop; node = tree.Parent[node])
        {
            var old = parentArcs[node];
            (parentArcs[node], link) = (link, new ParentArc(old.Dart.Reverse, old.Down, old.Up));
        }

        parentArcs[oldTop] = link;
        tree.Rehang(oldTop, newTop, newParent, apex);
    }

    private void RefreshOpenDarts(int arc)
    {
        ref var bounds = ref Network.Arcs[arc];
        bool inTree = InTree(arc);
        bool varies = BoundedNetwork.CanVary(bounds);
        bool canRise = varies && restingFlow[arc] < bounds.Upper;
        bool canFall = varies && restingFlow[arc] > bounds.Lower;
        Open.Set(arc, inTree || canRise, inTree || canFall);
    }

    /// <summary>How a node hangs in the tree: the dart to its parent, with the room along it and against it.</summary>
    private record struct ParentArc(Dart Dart, Int128 Up, Int128 Down)
    {
        public readonly Dart Overloaded =>
            Int128.IsNegative(Up) ? Dart
            : Int128.IsNegative(Down) ? Dart.Reverse
            : Dart.None;
    }
}
