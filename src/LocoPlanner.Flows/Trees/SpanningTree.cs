using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The shape of a basis: a rooted tree in which a subtree can be hung elsewhere without visiting its nodes.
/// </summary>
/// <remarks>
/// Invariant: <see cref="Next"/> and <see cref="Previous"/> thread the nodes into a ring in depth-first order, so the
/// subtree of a node is the <see cref="Size"/> nodes from itself to its <see cref="Last"/>.
/// </remarks>
internal sealed class SpanningTree
{
    public const int NoParent = -1;

    /// <param name="parents">
    /// Each node's parent, or <see cref="NoParent"/> for the one root. The tree takes the array over.
    /// </param>
    public SpanningTree(int[] parents)
    {
        int count = parents.Length;
        Parent = parents;
        Root = Array.IndexOf(parents, NoParent);
        Next = new int[count];
        Previous = new int[count];
        Last = new int[count];
        Size = new int[count];

        int[] order = DepthFirstOrder(parents, Root);
        for (int position = count - 1; position >= 0; position--)
        {
            int node = order[position];
            Link(node, order[(position + 1) % count]);
            Size[node]++;
            Last[node] = order[position + Size[node] - 1];
            if (node != Root)
            {
                Size[parents[node]] += Size[node];
            }
        }
    }

    public int Root { get; }

    public int[] Parent { get; }

    public int[] Next { get; }

    public int[] Previous { get; }

    public int[] Last { get; }

    public int[] Size { get; }

    /// <summary>The nodes from zero on as leaves, under one more that is the root.</summary>
    public static SpanningTree Star(int leaves) => new([.. Enumerable.Repeat(leaves, leaves), NoParent]);

    /// <summary>
    /// Cuts off the subtree of <paramref name="oldTop"/>, and hangs it by its node <paramref name="newTop"/> under
    /// <paramref name="newParent"/>.
    /// </summary>
    /// <param name="apex">
    /// The lowest common ancestor of the old and the new place. Sizes from there up do not change.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rehang(int oldTop, int newTop, int newParent, int apex)
    {
        Resize(Parent[oldTop], apex, -Size[oldTop]);
        Resize(newParent, apex, Size[oldTop]);
        Unthread(oldTop);
        Reroot(oldTop, newTop);
        Thread(newTop, newParent);
    }

    /// <summary>
    /// Hangs a subtree by its own top under <paramref name="newParent"/>. Returns false, changing nothing, if that lies
    /// inside it.
    /// </summary>
    /// <remarks>The same as <see cref="Rehang"/>, but one climb both finds the apex and corrects the sizes.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryMove(int top, int newParent)
    {
        int[] parent = Parent;
        int[] size = Size;
        int moved = size[top];
        int gaining = newParent;
        int losing = parent[top];
        while (size[gaining] < moved)
        {
            gaining = parent[gaining];
        }

        if (gaining == top)
        {
            return false;
        }
        unchecked
        {
            // The smaller subtree is not yet the apex's. Which that is cannot be predicted, so a mask chooses it.
            for (gaining = newParent; losing != gaining; )
            {
                int aboveLosing = parent[losing];
                int aboveGaining = parent[gaining];
                int loses = (size[losing] - size[gaining]) >> 31;
                size[gaining ^ ((gaining ^ losing) & loses)] += (moved ^ loses) - loses;
                losing ^= (losing ^ aboveLosing) & loses;
                gaining = aboveGaining ^ ((gaining ^ aboveGaining) & loses);
            }
        }

        Unthread(top);
        Thread(top, newParent);
        return true;
    }

    /// <summary>
    /// Raises a subtree's potentials or, if that is less work, lowers all the others: only differences matter.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddToSubtree<TCost>(int top, TCost[] potentials, TCost shift)
        where TCost : unmanaged, IBinaryInteger<TCost>
    {
        int[] next = Next;
        int[] previous = Previous;
        int first = top;
        int last = Last[top];
        int count = Size[top];
        unchecked
        {
            if (count > next.Length / 2)
            {
                (first, last, count, shift) = (next[last], previous[first], next.Length - count, -shift);
            }

            // Walking in from both ends lets the processor follow two chains of pointers at once.
            for (; count >= 2; count -= 2, first = next[first], last = previous[last])
            {
                potentials[first] += shift;
                potentials[last] += shift;
            }

            if (count == 1)
            {
                potentials[first] += shift;
            }
        }
    }

    /// <summary>Whether the thread, sizes and last nodes all agree with the parents. It takes linear time.</summary>
    public bool IsConsistent()
    {
        var open = new Stack<(int Node, int Position)>();
        int node = Root;
        for (int position = 0; position <= Parent.Length; position++, node = Next[node])
        {
            while (open.Count > 0 && open.Peek().Node != Parent[node])
            {
                var closed = open.Pop();
                if (Size[closed.Node] != position - closed.Position || Next[Last[closed.Node]] != node)
                {
                    return false;
                }
            }

            bool atEitherEnd = position == 0 || position == Parent.Length;
            if (Previous[Next[node]] != node || (open.Count == 0) != atEitherEnd || (node == Root) != atEitherEnd)
            {
                return false;
            }

            open.Push((node, position));
        }

        return true;
    }

    private static int[] DepthFirstOrder(int[] parents, int root)
    {
        var firstChild = new int[parents.Length];
        var sibling = new int[parents.Length];
        Array.Fill(firstChild, -1);
        for (int node = 0; node < parents.Length; node++)
        {
            if (node != root)
            {
                sibling[node] = firstChild[parents[node]];
                firstChild[parents[node]] = node;
            }
        }

        var order = new int[parents.Length];
        var waiting = new Stack<int>([root]);
        int reached = 0;
        while (waiting.TryPop(out int node))
        {
            order[reached++] = node;
            for (int child = firstChild[node]; child >= 0; child = sibling[child])
            {
                waiting.Push(child);
            }
        }

        return reached == parents.Length
            ? order
            : throw new ArgumentException("The parents form a cycle.", nameof(parents));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resize(int node, int apex, int change)
    {
        for (int[] parent = Parent, size = Size; node != apex; node = parent[node])
        {
            size[node] = unchecked(size[node] + change);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unthread(int top)
    {
        int[] parent = Parent;
        int[] last = Last;
        int before = Previous[top];
        int end = last[top];
        Link(before, Next[end]);
        for (int above = parent[top]; above != NoParent && last[above] == end; above = parent[above])
        {
            last[above] = before;
        }
    }

    /// <summary>Turns the stem from the new top to the old one upside down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reroot(int oldTop, int newTop)
    {
        int[] parent = Parent;
        int[] last = Last;
        int[] size = Size;
        int moved = size[oldTop];
        int child = newTop;
        int childLast = last[child];
        int childSize = size[child];
        int beforeChild = Previous[child];
        int afterChild = Next[childLast];
        int end = childLast;
        int node = parent[child];
        size[newTop] = moved;

        // Each stem node follows its former child, bringing what stood before and after that child's subtree.
        while (child != oldTop)
        {
            int above = parent[node];
            int nodeLast = last[node];
            int nodeSize = size[node];
            int beforeNode = Previous[node];
            Link(end, node);
            end = beforeChild;
            if (nodeLast != childLast)
            {
                int afterNode = Next[nodeLast];
                Link(end, afterChild);
                (end, afterChild) = (nodeLast, afterNode);
            }

            parent[node] = child;
            size[node] = moved - childSize;
            (child, childLast, childSize, beforeChild, node) = (node, nodeLast, nodeSize, beforeNode, above);
        }

        for (node = oldTop; node != newTop; node = parent[node])
        {
            last[node] = end;
        }

        last[newTop] = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Thread(int top, int newParent)
    {
        int[] parent = Parent;
        int[] last = Last;
        int end = last[top];
        parent[top] = newParent;
        Link(end, Next[newParent]);
        Link(newParent, top);
        for (int above = newParent; above != NoParent && last[above] == newParent; above = parent[above])
        {
            last[above] = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int node, int next)
    {
        Next[node] = next;
        Previous[next] = node;
    }
}
