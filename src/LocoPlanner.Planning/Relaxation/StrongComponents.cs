namespace LocoPlanner.Planning;

/// <summary>The strongly connected components of a network, by Tarjan's method, with no recursion.</summary>
internal sealed class StrongComponents
{
    private const int Open = -1;

    /// <summary>The heads of each node's arcs lie from its own entry up to the next node's.</summary>
    private readonly int[] first;
    private readonly int[] heads;

    /// <param name="forEachArc">Gives the tail and head of each. It is called twice.</param>
    public StrongComponents(int nodes, Action<Action<int, int>> forEachArc)
    {
        first = new int[nodes + 1];
        forEachArc((tail, _) => first[tail]++);
        for (int node = 0; node < nodes; node++)
        {
            first[node + 1] += first[node];
        }

        heads = new int[first[nodes]];
        forEachArc((tail, head) => heads[--first[tail]] = head);
        Of = new int[nodes];
        Array.Fill(Of, Open);
        Search();
    }

    /// <summary>For each node, its component.</summary>
    public int[] Of { get; }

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
            for (; Of[node] == Open; size++)
            {
                Of[open.Pop()] = Sizes.Count;
            }

            Sizes.Add(size);
        }
    }
}
