namespace LocoPlanner.App;

/// <summary>How far an order goes: its own km, or else those of the shortest way over the links.</summary>
internal sealed class OrderLengths
{
    /// <summary>On a vast network the later orders go unmeasured, so that reading stays quick.</summary>
    private const int MostSteps = 1_000_000;

    private readonly Dictionary<string, Dictionary<string, long>> neighbours = [];
    private readonly Dictionary<string, Dictionary<string, long>> searched = [];
    private int steps;

    public OrderLengths(IEnumerable<Link> links)
    {
        foreach (var link in links)
        {
            Join(link.From, link.To, link.Length.Metres);
            Join(link.To, link.From, link.Length.Metres);
        }
    }

    /// <summary>Zero where it is not known.</summary>
    public long MetresOf(Order order)
    {
        if (order.Length is { } stated)
        {
            return stated.Metres;
        }

        if (!neighbours.TryGetValue(order.From, out var next))
        {
            return 0;
        }

        // A full distance table has every pair, and needs no search.
        if (next.TryGetValue(order.To, out long direct))
        {
            return direct;
        }

        if (!searched.TryGetValue(order.From, out var reached))
        {
            searched[order.From] = reached = steps < MostSteps ? Search(order.From) : [];
        }

        return reached.GetValueOrDefault(order.To);
    }

    private void Join(string from, string to, long metres)
    {
        if (!neighbours.TryGetValue(from, out var next))
        {
            neighbours[from] = next = [];
        }

        next[to] = Math.Min(metres, next.GetValueOrDefault(to, metres));
    }

    /// <summary>Dijkstra's method.</summary>
    private Dictionary<string, long> Search(string origin)
    {
        var reached = new Dictionary<string, long> { [origin] = 0 };
        var queue = new PriorityQueue<string, long>([(origin, 0)]);
        while (queue.TryDequeue(out string? station, out long metres))
        {
            foreach (var (next, length) in metres == reached[station] ? neighbours[station] : [])
            {
                steps++;
                if (metres + length < reached.GetValueOrDefault(next, long.MaxValue))
                {
                    queue.Enqueue(next, reached[next] = metres + length);
                }
            }
        }

        return reached;
    }
}
