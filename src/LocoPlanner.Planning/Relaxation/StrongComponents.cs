namespace LocoPlanner.Planning;

/// <summary>
/// The strongly connected components of a face's residual network, by Tarjan's method, with no recursion.
/// </summary>
internal sealed class StrongComponents
{
    private const int Open = -1;

    /// <summary>The heads of each node's residual arcs lie from its own entry up to the next node's.</summary>
    private readonly int[] first;
    private readonly int[] heads;

    public StrongComponents(int nodes, ReadOnlySpan<FaceArc> arcs)
    {
        first = new int[nodes + 1];
        foreach (var arc in arcs)
        {
            first[arc.Tail] += arc.Flow < arc.Upper ? 1 : 0;
            first[arc.Head] += arc.Flow > arc.Lower ? 1 : 0;
        }

        for (int node = 0; node < nodes; node++)
        {
            first[node + 1] += first[node];
        }

        heads = new int[first[nodes]];
        foreach (var arc in arcs)
        {
            if (arc.Flow < arc.Upper)
            {
                heads[--first[arc.Tail]] = arc.Head;
            }

            if (arc.Flow > arc.Lower)
            {
                heads[--first[arc.Head]] = arc.Tail;
            }
        }

        Of = new int[nodes];
        Place = new int[nodes];
        Array.Fill(Of, Open);
        Search();
    }

    /// <summary>For each node, its component.</summary>
    public int[] Of { get; }

    /// <summary>For each node, its number within its component.</summary>
    public int[] Place { get; }

    public List<int> Sizes { get; } = [];

    private void Search()
    {
        int[] next = [.. first];
        var rank = new int[Of.Length];
        var low = new int[Of.Length];
        var path = new Stack<int>();
        var open = new Stack<int>();
        int visited = 0;
        for (int root = 0; root < Of.Length; root++)
        {
            for (int node = root; Of[root] == Open; node = path.Count > 0 ? path.Peek() : root)
            {
                if (rank[node] == 0)
                {
                    Enter(node);
                }
                else if (next[node] == first[node + 1])
                {
                    path.Pop();
                    Leave(node);
                }
                else if (heads[next[node]] is var head && rank[head] == 0)
                {
                    // The arc is looked at again on the way back, for the head's low link.
                    Enter(head);
                }
                else
                {
                    low[node] = Of[head] == Open ? Math.Min(low[node], low[head]) : low[node];
                    next[node]++;
                }
            }
        }

        void Enter(int node)
        {
            rank[node] = low[node] = ++visited;
            path.Push(node);
            open.Push(node);
        }

        void Leave(int node)
        {
            if (low[node] < rank[node])
            {
                return;
            }

            int size = 0;
            while (Of[node] == Open)
            {
                int member = open.Pop();
                (Of[member], Place[member]) = (Sizes.Count, size++);
            }

            Sizes.Add(size);
        }
    }
}
