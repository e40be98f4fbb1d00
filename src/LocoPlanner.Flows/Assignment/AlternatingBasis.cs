using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A strongly feasible basis of an assignment, whose tree has one node for a head and its tail.</summary>
/// <remarks>
/// <para>Invariant: each head is supplied by one tail or by the source. That tail has one more tree arc, which carries
/// nothing and leads to the head's parent. The root stands for the sink, so a tail that supplies no head is assigned to
/// it. A head that the source supplies hangs under it.</para>
/// <para>Source: Barr, Glover and Klingman, The alternating basis algorithm for assignment problems, 1977.</para>
/// </remarks>
internal sealed class AlternatingBasis
{
    /// <summary>Stands in the place of a tail.</summary>
    public const int Source = -1;

    private readonly SpanningTree tree;
    private readonly int[] tailOf;
    private readonly Pairing[] pairings;
    private readonly StepCounter counter;

    /// <summary>At first every head hangs under the root.</summary>
    /// <param name="tailOf">For each head, a tail or the <see cref="Source"/>. The basis takes it over.</param>
    /// <param name="costs">Of those arcs.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AlternatingBasis(int tails, int[] tailOf, ReadOnlySpan<int> costs, StepCounter counter)
    {
        this.tailOf = tailOf;
        this.counter = counter;
        Sink = tailOf.Length;
        tree = SpanningTree.Star(Sink);
        pairings = new Pairing[tails];
        Array.Fill(pairings, new Pairing(Sink, Cost: 0));
        for (int head = 0; head < Sink; head++)
        {
            if (tailOf[head] != Source)
            {
                pairings[tailOf[head]] = new Pairing(head, costs[head]);
            }
        }

        Potentials = Padded.Array<int>(Sink + 1);
        costs.CopyTo(Potentials);
        Narrow = new NarrowPotentials(Potentials, Sink);
    }

    /// <summary>Stands in the place of a head.</summary>
    public int Sink { get; }

    /// <summary>Of the heads and the sink. They may wrap around, as only differences matter.</summary>
    public int[] Potentials { get; }

    /// <summary>Once they no longer fit, the basis is of no use, and pivots do nothing.</summary>
    public NarrowPotentials Narrow { get; }

    public int HeadOf(int tail) => pairings[tail].Head;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PotentialOfTail(int tail) => unchecked(Potentials[pairings[tail].Head] - pairings[tail].Cost);

    /// <summary>Brings the arc from a tail, or the source, to a head, or the sink, into the tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(int tail, int head, int reducedCost)
    {
        if (!Narrow.Fit)
        {
            return;
        }

        Debug.Assert(reducedCost < 0, "Only such an arc improves the basis.");
        int own = tail == Source ? Sink : pairings[tail].Head;
        if (own != Sink && tree.TryMove(own, head))
        {
            // The cycle runs against the tail's empty arc, which leaves.
            tree.AddToSubtree(own, Potentials, unchecked(-reducedCost));
            counter.Count(movedFlow: false);
        }
        else
        {
            // The cycle runs from the head up the tree. The last arc to block it is the one that supplies its top.
            int top = own == Sink ? TopAbove(head) : own;
            int apex = tree.Parent[top];
            Reassign(tail, head, reducedCost, top);
            tree.Rehang(top, head, apex, apex);
            tree.AddToSubtree(head, Potentials, reducedCost);
            counter.Count();
        }

        Narrow.NotePivot(reducedCost);
    }

    private int TopAbove(int head)
    {
        int[] parent = tree.Parent;
        while (parent[head] != Sink)
        {
            head = parent[head];
        }

        return head;
    }

    /// <summary>Each tail that loses its head takes the head's parent, and the top's goes to the sink.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reassign(int tail, int head, int reducedCost, int top)
    {
        int first = tail;
        for (; ; head = tree.Parent[head], reducedCost = 0)
        {
            if (tail != Source)
            {
                pairings[tail] = new Pairing(head, unchecked(reducedCost - PotentialOfTail(tail) + Potentials[head]));
            }

            (tail, tailOf[head]) = (tailOf[head], tail);
            if (head == top)
            {
                break;
            }
        }

        // Where the cycle stays below the root, the top's tail is the one that began it.
        if (tail != first && tail != Source)
        {
            pairings[tail] = new Pairing(Sink, Cost: 0);
        }
    }

    private readonly record struct Pairing(int Head, int Cost);
}
