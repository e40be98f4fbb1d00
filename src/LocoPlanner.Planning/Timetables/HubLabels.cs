using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>Gives the distance between any two nodes of a large two-way network, with no table of all pairs.</summary>
/// <remarks>
/// <para>Each node has a label: a few hubs, and its distance from each. Invariant: any two nodes that are connected
/// share a hub on a shortest path between them. Labels stay short if the
/// nodes that most paths pass are hubs first.</para>
/// <para>Source: Akiba, Iwata and Yoshida, "Fast exact shortest-path distance queries on large networks by pruned
/// landmark labeling", 2013.</para>
/// </remarks>
internal sealed class HubLabels
{
    /// <summary>No distance may be as great, and twice this still fits.</summary>
    public const long Unreached = long.MaxValue / 2;

    /// <summary>Two vectors of any width, or more.</summary>
    public const int MostSources = 16;

    private const int TreesSampled = 16;

    private readonly (int To, long Length)[][] edges;
    private readonly List<Entry>[] labels;
    private readonly ConditionalWeakTable<Thread, Spread> spreads = [];
    private readonly ConditionalWeakTable<Thread, long[]> spreadsOfSeveral = [];

    /// <param name="edges">For each node. Each edge is given at both its ends.</param>
    public HubLabels((int To, long Length)[][] edges)
    {
        this.edges = edges;
        labels = Array.ConvertAll(edges, _ => new List<Entry>());
        var search = new Search(edges);
        var spread = new Spread(labels);
        foreach (var (rank, hub) in ByImportance(search).Index())
        {
            spread.From(hub);
            search.Run(hub, (node, length) => IsNew(node, length, rank));
            spread.Clear();
        }

        // Where earlier hubs already give the distance, they do so for everything beyond too.
        bool IsNew(int node, long length, int rank)
        {
            bool isNew = spread.To(node) > length;
            if (isNew)
            {
                labels[node].Add(new Entry(length, rank));
            }

            return isNew;
        }
    }

    /// <summary>It is quickest when a thread asks from the same node again. Safe to share between threads.</summary>
    public long Between(int from, int to)
    {
        var spread = spreads.GetOrAdd(Thread.CurrentThread, (_, all) => new Spread(all), labels);
        if (spread.Node != from)
        {
            spread.Clear();
            spread.From(from);
        }

        return spread.To(to);
    }

    /// <summary>From several nodes, one to a vector lane, so that each label is read once for them all.</summary>
    /// <param name="lengths">Receives <see cref="MostSources"/> entries for each of <paramref name="to"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Between(int[] from, ReadOnlySpan<int> to, Span<long> lengths)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(from.Length, MostSources);
        long[] byHub = spreadsOfSeveral.GetOrAdd(
            Thread.CurrentThread,
            (_, hubs) => AllUnreached(hubs),
            labels.Length * MostSources
        );
        WriteOut(from, byHub, entry => entry.Length);
        int width = Vector<long>.Count;
        var vectors = MemoryMarshal.Cast<long, Vector<long>>(byHub);
        for (int target = 0; target < to.Length; target++)
        {
            var label = CollectionsMarshal.AsSpan(labels[to[target]]);
            for (int lane = 0; lane < from.Length; lane += 2 * width)
            {
                // Two minima at a time, as each must wait for the one before it.
                var (least, leastBeside) = (new Vector<long>(Unreached), new Vector<long>(Unreached));
                foreach (var entry in label)
                {
                    int place = unchecked((int)((uint)((entry.Hub * MostSources) + lane) / (uint)width));
                    var fromHub = new Vector<long>(entry.Length);
                    least = Vector.Min(least, vectors[place] + fromHub);
                    leastBeside = Vector.Min(leastBeside, vectors[unchecked(place + 1)] + fromHub);
                }

                least.CopyTo(lengths[((target * MostSources) + lane)..]);
                leastBeside.CopyTo(lengths[((target * MostSources) + lane + width)..]);
            }
        }

        WriteOut(from, byHub, _ => Unreached);
    }

    private static long[] AllUnreached(int count) => [.. Enumerable.Repeat(Unreached, count)];

    private void WriteOut(int[] sources, long[] byHub, Func<Entry, long> value)
    {
        for (int lane = 0; lane < sources.Length; lane++)
        {
            foreach (var entry in CollectionsMarshal.AsSpan(labels[sources[lane]]))
            {
                byHub[(entry.Hub * MostSources) + lane] = value(entry);
            }
        }
    }

    /// <summary>By how much of some shortest-path trees hangs on each, counting the smaller side.</summary>
    private IEnumerable<int> ByImportance(Search search)
    {
        var weights = new double[edges.Length];
        for (int tree = 0; tree < TreesSampled; tree++)
        {
            var settled = new List<int>();
            search.Run((int)((long)tree * edges.Length / TreesSampled), (node, _) => Settle(settled, node));
            var sizes = new int[edges.Length];
            for (int index = settled.Count - 1; index > 0; index--)
            {
                int node = settled[index];
                sizes[search.Parents[node]] += ++sizes[node];
                weights[node] += Math.Sqrt(Math.Min(sizes[node], settled.Count - sizes[node]));
            }
        }

        // Chance among near equals keeps a long line from being labelled from one end to the other.
        var random = new Random(0);
        return Enumerable
            .Range(0, edges.Length)
            .OrderByDescending(node => (1 + weights[node]) * (4 + random.NextDouble()));

        static bool Settle(List<int> settled, int node)
        {
            settled.Add(node);
            return true;
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(long Length, int Hub);

    /// <summary>One node's label, written out by hub.</summary>
    private sealed class Spread(List<Entry>[] labels)
    {
        private readonly long[] byHub = AllUnreached(labels.Length);

        public int Node { get; private set; } = -1;

        public void From(int node)
        {
            Node = node;
            foreach (var entry in CollectionsMarshal.AsSpan(labels[node]))
            {
                byHub[entry.Hub] = entry.Length;
            }
        }

        public void Clear()
        {
            foreach (var entry in Node < 0 ? [] : CollectionsMarshal.AsSpan(labels[Node]))
            {
                byHub[entry.Hub] = Unreached;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public long To(int node)
        {
            long[] lengths = byHub;
            long least = Unreached;
            foreach (var entry in CollectionsMarshal.AsSpan(labels[node]))
            {
                long through = unchecked(lengths[entry.Hub] + entry.Length);
                if (through < least)
                {
                    least = through;
                }
            }

            return least;
        }
    }

    /// <summary>Dijkstra's method, with tables that serve one search after another.</summary>
    private sealed class Search((int To, long Length)[][] edges)
    {
        private readonly long[] lengths = AllUnreached(edges.Length);
        private readonly Frontier frontier = new();
        private readonly List<int> reached = [];

        public int[] Parents { get; } = new int[edges.Length];

        /// <param name="goesOn">Hears of each node as it is settled, and says whether to search beyond it.</param>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run(int start, Func<int, long, bool> goesOn)
        {
            Reach(start, 0, start);
            while (frontier.TryTake(out int node, out long length))
            {
                if (length != lengths[node] || !goesOn(node, length))
                {
                    continue;
                }

                foreach (var edge in edges[node])
                {
                    if (length + edge.Length < lengths[edge.To])
                    {
                        Reach(edge.To, length + edge.Length, node);
                    }
                }
            }

            reached.ForEach(node => lengths[node] = Unreached);
            reached.Clear();
        }

        private void Reach(int node, long length, int parent)
        {
            (lengths[node], Parents[node]) = (length, parent);
            reached.Add(node);
            frontier.Add(node, length);
        }
    }
}
