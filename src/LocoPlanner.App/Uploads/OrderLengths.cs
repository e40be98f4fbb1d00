namespace LocoPlanner.App;

/// <summary>How far an order goes: its own km, or else those of the shortest way over the links.</summary>
internal sealed class OrderLengths
{
    /// <summary>On a vast network the later orders go unmeasured, so that reading stays quick.</summary>
    private const int MostSteps = 1_000_000;

    private readonly Dictionary<string, Node> byName = [];
    private readonly List<Node> nodes = [];
    private Way[][]? leaving;
    private int steps;

    public OrderLengths(IEnumerable<Link> links)
    {
        foreach (var link in links)
        {
            var (from, to) = (NodeOf(link.From), NodeOf(link.To));
            Join(from, to, link.Length.Metres);
            Join(to, from, link.Length.Metres);
        }
    }

    /// <summary>Zero where it is not known.</summary>
    public long MetresOf(Order order)
    {
        if (order.Length is { } stated)
        {
            return stated.Metres;
        }

        if (!byName.TryGetValue(order.From, out var from) || !byName.TryGetValue(order.To, out var to))
        {
            return 0;
        }

        // A full distance table has every pair, and needs no search.
        if (from.Ways.TryGetValue(to, out var direct))
        {
            return direct.Metres;
        }

        from.Reached ??= steps < MostSteps ? Search(from) : null;
        return from.Reached?[to.Index] is { } metres and < long.MaxValue ? metres : 0;
    }

    private Node NodeOf(string station)
    {
        if (!byName.TryGetValue(station, out var node))
        {
            nodes.Add(byName[station] = node = new Node(nodes.Count));
        }

        return node;
    }

    private static void Join(Node from, Node to, long metres)
    {
        if (!from.Ways.TryGetValue(to, out var known) || metres < known.Metres)
        {
            from.Ways[to] = new Way(to.Index, metres);
        }
    }

    /// <summary>Dijkstra's method.</summary>
    private long[] Search(Node origin)
    {
        leaving ??= [.. nodes.Select(node => node.Ways.Values.ToArray())];
        long[] reached = new long[nodes.Count];
        Array.Fill(reached, long.MaxValue);
        steps += nodes.Count;
        var queue = new PriorityQueue<int, long>();
        queue.Enqueue(origin.Index, reached[origin.Index] = 0);
        while (queue.TryDequeue(out int station, out long metres))
        {
            if (metres > reached[station])
            {
                continue;
            }

            foreach (var way in leaving[station])
            {
                steps++;
                if (metres + way.Metres < reached[way.To])
                {
                    queue.Enqueue(way.To, reached[way.To] = metres + way.Metres);
                }
            }
        }

        return reached;
    }

    private sealed class Node(int index)
    {
        public int Index => index;

        public Dictionary<Node, Way> Ways { get; } = [];

        /// <summary>The metres to each station, once they have been searched.</summary>
        public long[]? Reached { get; set; }
    }

    private sealed record Way(int To, long Metres);
}
