using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A basic flow with its potentials, and the pivot that improves it.</summary>
/// <remarks>
/// A tree arc's flow is kept at its lower node, as the room left in each direction. An arc outside the tree is at a
/// bound and needs no flow of its own, which is why timed arcs never have to be stored.
/// </remarks>
internal sealed class CostBasis<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    private readonly FlowNetwork network;
    private readonly SpanningTree tree;
    private readonly int[] treeArc;
    private readonly long[] roomUp;
    private readonly long[] roomDown;
    private readonly long[] ownRooms;
    private readonly bool[] reversed;

    public CostBasis(FlowNetwork network, StartingBasis start, TCost artificialCost)
    {
        this.network = network;
        tree = start.Tree;
        treeArc = start.Arcs;
        roomUp = new long[network.NodeCount];
        roomDown = new long[network.NodeCount];
        Potentials = Padded.Array<TCost>(network.NodeCount + 1);

        var arcs = network.Arcs;
        Moves = new Move<TCost>[arcs.Length];
        ownRooms = new long[arcs.Length];
        reversed = new bool[arcs.Length];
        for (int index = 0; index < arcs.Length; index++)
        {
            // An arc whose bounds meet can never move. As a free loop it is never priced below zero.
            var arc = arcs[index];
            ownRooms[index] = arc.Room;
            Moves[index] =
                arc.Lower == arc.Upper ? default : new(arc.Tail, arc.Head, TCost.CreateChecked(arc.Cost), index);
        }

        // The arcs that start full are held there in the same way, until they are released.
        foreach (int arc in start.Full)
        {
            (Moves[arc], reversed[arc]) = (default, true);
        }

        for (int node = tree.Next[tree.Root]; node != tree.Root; node = tree.Next[node])
        {
            long upward = start.Upward[node];
            var (pointsUp, room, cost) = treeArc[node] is var arc and not StartingBasis.Artificial
                ? (arcs[arc].Tail == node, ownRooms[arc], Moves[arc].Cost)
                : (upward >= 0, Arc.Unlimited, artificialCost);
            (roomUp[node], roomDown[node]) = pointsUp
                ? (Amount.Less(room, upward), upward)
                : (-upward, Amount.Less(room, -upward));
            Potentials[node] = Potentials[tree.Parent[node]] + (pointsUp ? -cost : cost);
        }
    }

    public TCost[] Potentials { get; }

    /// <summary>The move that each stored arc offers. That of a tree arc has zero reduced cost.</summary>
    public Move<TCost>[] Moves { get; }

    public long Pivots { get; private set; }

    public long DegeneratePivots { get; private set; }

    /// <summary>Pushes all it can round the cycle that the move closes. Returns false if nothing limits that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Pivot(Move<TCost> entering)
    {
        long ownRoom = entering.Arc == Move<TCost>.Timed ? Arc.Unlimited : ownRooms[entering.Arc];
        if (TryPivotInPlace(entering, ownRoom))
        {
            return true;
        }

        var (apex, amount, blocked, blockedGoingUp) = RatioTest(entering, ownRoom);
        if (amount == Arc.Unlimited)
        {
            return false;
        }

        Pivots++;
        if (amount == 0)
        {
            DegeneratePivots++;
        }
        else
        {
            Push(entering.From, apex, roomDown, roomUp, amount);
            Push(entering.To, apex, roomUp, roomDown, amount);
        }

        if (blocked == SpanningTree.NoParent)
        {
            Reverse(entering.Arc);
            return true;
        }

        LeaveTree(blocked, blockedGoingUp ? tree.Parent[blocked] : blocked);
        var reducedCost = entering.ReducedCost(Potentials);
        long roomLeft = Amount.Less(ownRoom, amount);
        if (blockedGoingUp)
        {
            ShiftArcsAlongStem(entering.To, blocked, entering.Arc, up: amount, down: roomLeft);
            tree.Rehang(blocked, entering.To, entering.From, apex);
            tree.AddToSubtree(entering.To, Potentials, reducedCost);
        }
        else
        {
            ShiftArcsAlongStem(entering.From, blocked, entering.Arc, up: roomLeft, down: amount);
            tree.Rehang(blocked, entering.From, entering.To, apex);
            tree.AddToSubtree(entering.From, Potentials, -reducedCost);
        }

        AssertInvariants();
        return true;
    }

    /// <summary>Lets an arc that started full give up flow.</summary>
    public void Release(int index)
    {
        var arc = network.Arcs[index];
        Moves[index] =
            arc.Lower == arc.Upper ? default : new(arc.Head, arc.Tail, -TCost.CreateChecked(arc.Cost), index);
    }

    /// <summary>
    /// Takes over a stored arc's cost from the network. The potentials are then stale until
    /// <see cref="RenewPotentials"/>.
    /// </summary>
    public void Reprice(int arc)
    {
        var stored = network.Arcs[arc];
        if (stored.Lower != stored.Upper)
        {
            Moves[arc] = Moves[arc] with { Cost = TCost.CreateChecked(reversed[arc] ? -stored.Cost : stored.Cost) };
        }
    }

    /// <summary>
    /// Gives every tree arc zero reduced cost again. A timed or artificial arc's cost is the difference that it had.
    /// </summary>
    public void RenewPotentials(TCost[] scratch)
    {
        Potentials.CopyTo(scratch, 0);
        for (int node = tree.Next[tree.Root]; node != tree.Root; node = tree.Next[node])
        {
            int arc = treeArc[node];
            int parent = tree.Parent[node];
            var step =
                arc < 0 ? unchecked(scratch[node] - scratch[parent])
                : Moves[arc].To == node ? Moves[arc].Cost
                : -Moves[arc].Cost;
            Potentials[node] = unchecked(Potentials[parent] + step);
        }
    }

    public long FlowOn(int arc)
    {
        var stored = network.Arcs[arc];
        return treeArc[stored.Tail] == arc ? stored.Lower + roomDown[stored.Tail]
            : treeArc[stored.Head] == arc ? stored.Lower + roomUp[stored.Head]
            : RestingFlow(arc);
    }

    /// <summary>The bound at which a stored arc outside the tree rests.</summary>
    public long RestingFlow(int arc) => reversed[arc] ? network.Arcs[arc].Upper : network.Arcs[arc].Lower;

    /// <summary>The tree arc above a node, and what it carries beyond its lower bound.</summary>
    public (int Arc, int Tail, int Head, long Carried) ArcAbove(int node)
    {
        int arc = treeArc[node];
        int parent = tree.Parent[node];
        bool pointsUp = arc >= 0 ? network.Arcs[arc].Tail == node : roomUp[node] == Arc.Unlimited;
        return pointsUp ? (arc, node, parent, roomDown[node]) : (arc, parent, node, roomUp[node]);
    }

    /// <summary>A node's potential where the root's is zero.</summary>
    public long PotentialOf(int node) => long.CreateChecked(unchecked(Potentials[node] - Potentials[tree.Root]));

    /// <summary>
    /// Makes the commonest pivot, where the arc above the move's start has no room down, without a ratio test.
    /// </summary>
    /// <remarks>
    /// If that arc is on the cycle it is the last to block, as every arc of a strongly feasible tree has room up.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPivotInPlace(Move<TCost> entering, long ownRoom)
    {
        int node = entering.From;
        if (roomDown[node] != 0 || !tree.TryMove(node, entering.To))
        {
            return false;
        }

        Pivots++;
        DegeneratePivots++;
        LeaveTree(node, fullAt: node);
        (treeArc[node], roomUp[node]) = (entering.Arc, ownRoom);
        tree.AddToSubtree(node, Potentials, -entering.ReducedCost(Potentials));
        AssertInvariants();
        return true;
    }

    /// <summary>
    /// Finds the cycle's apex, how much can be pushed, and the node under the tree arc that then blocks, if one does.
    /// </summary>
    /// <remarks>
    /// The push runs from the apex down to the move, across it, and up again. The tree stays strongly feasible if the
    /// <em>last</em> blocking arc on that walk leaves. So on the way down ties go to the lower arc (&lt;), on the way
    /// up to the higher one (&lt;=), and the way up beats the move itself, which beats the way down.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Apex, long Amount, int Blocked, bool GoingUp) RatioTest(Move<TCost> entering, long ownRoom)
    {
        int[] parent = tree.Parent;
        int[] size = tree.Size;
        long[] roomDown = this.roomDown;
        long[] roomUp = this.roomUp;
        int down = entering.From;
        int up = entering.To;
        int blockedDown = SpanningTree.NoParent;
        int blockedUp = SpanningTree.NoParent;
        long leastDown = ownRoom;
        long leastUp = ownRoom;
        while (down != up)
        {
            // An ancestor has the larger subtree, so the smaller one is not yet the apex.
            if (size[down] < size[up])
            {
                if (roomDown[down] < leastDown)
                {
                    (leastDown, blockedDown) = (roomDown[down], down);
                }

                down = parent[down];
            }
            else
            {
                if (roomUp[up] <= leastUp)
                {
                    (leastUp, blockedUp) = (roomUp[up], up);
                }

                up = parent[up];
            }
        }

        return leastUp <= leastDown ? (up, leastUp, blockedUp, true) : (up, leastDown, blockedDown, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int node, int apex, long[] along, long[] against, long amount)
    {
        for (; node != apex; node = tree.Parent[node])
        {
            along[node] = Amount.Less(along[node], amount);
            against[node] = Amount.More(against[node], amount);
        }
    }

    /// <summary>
    /// The arc above <paramref name="node"/> is full towards <paramref name="fullAt"/>, so its move starts there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LeaveTree(int node, int fullAt)
    {
        int arc = treeArc[node];
        if (arc >= 0 && Moves[arc].From != fullAt)
        {
            Reverse(arc);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reverse(int arc)
    {
        Moves[arc] = Moves[arc].Reversed;
        reversed[arc] = !reversed[arc];
    }

    /// <summary>
    /// The stem is about to turn over: each arc on it passes to its other end, and the entering arc to the new top.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShiftArcsAlongStem(int newTop, int oldTop, int arc, long up, long down)
    {
        for (int node = newTop; ; node = tree.Parent[node])
        {
            (treeArc[node], arc) = (arc, treeArc[node]);
            (roomUp[node], roomDown[node], up, down) = (up, down, roomDown[node], roomUp[node]);
            if (node == oldTop)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Checks every pivot of a small network, and a sample of a large one's, as each check takes linear time.
    /// </summary>
    [Conditional("DEBUG")]
    private void AssertInvariants()
    {
        if (Pivots % (1 + (network.NodeCount / 8 * (network.NodeCount / 256))) != 0)
        {
            return;
        }

        Debug.Assert(tree.IsConsistent(), "The thread follows the tree.");
        for (int node = 0; node < network.NodeCount; node++)
        {
            Debug.Assert(roomUp[node] > 0 && roomDown[node] >= 0, "The tree is strongly feasible.");
            bool isBalanced = treeArc[node] < 0 || TCost.IsZero(Moves[treeArc[node]].ReducedCost(Potentials));
            Debug.Assert(isBalanced, "Tree arcs have zero reduced cost.");
        }
    }
}
