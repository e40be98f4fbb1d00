using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>The way that a light engine takes between two stations.</summary>
/// <remarks>Packed, as thousands of stations have millions of them.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Route(int Minutes, Distance Length);

/// <summary>
/// Finds the fastest route over the links, and the shortest among equally fast ones. Safe to share between threads.
/// </summary>
/// <remarks>
/// Dijkstra's method, once for each start that is asked about. Only the routes to stations with trains are kept.
/// Among very many of those, single routes come from <see cref="HubLabels"/>, and nothing is kept for each pair.
/// </remarks>
internal sealed class RouteFinder
{
    public const int MostTerminalsTabulated = 1500;

    private const int Unreached = int.MaxValue;

    private readonly int terminalCount;
    private readonly Track[][] tracks;
    private readonly Route?[]?[] found;

    /// <summary>
    /// Over any links, and over electrified ones. A length there is minutes and metres as one number.
    /// </summary>
    private readonly Lazy<HubLabels>[]? labels;
    private readonly int bitsOfMetres;

    /// <param name="terminals">
    /// The stations between which routes are wanted. They are known by their index in this list.
    /// </param>
    public RouteFinder(
        IReadOnlyList<string> terminals,
        IReadOnlyList<Link> links,
        int mostTabulated = MostTerminalsTabulated
    )
    {
        terminalCount = terminals.Count;
        var index = new Dictionary<string, int>();
        foreach (string station in terminals.Concat(links.SelectMany(link => new[] { link.From, link.To })))
        {
            index.TryAdd(station, index.Count);
        }

        List<Track>[] leaving = [.. index.Select(_ => new List<Track>())];
        foreach (var link in links)
        {
            int from = index[link.From],
                to = index[link.To];
            leaving[from].Add(new Track(to, link.Minutes, link.Length.Metres, link.Electrified));
            leaving[to].Add(new Track(from, link.Minutes, link.Length.Metres, link.Electrified));
        }

        tracks = Array.ConvertAll(leaving, list => list.ToArray());
        found = new Route?[2 * terminalCount][];
        if (terminalCount > mostTabulated)
        {
            // Two routes end to end, and one link more, must not carry from the metres into the minutes.
            bitsOfMetres = 3 + (int)long.Log2(links.Sum(link => link.Length.Metres));
            bool fits = bitsOfMetres + 3 + long.Log2(links.Sum(link => (long)link.Minutes)) < 62;
            labels = fits ? [new(() => Label(electric: false)), new(() => Label(electric: true))] : null;
        }
    }

    /// <param name="bytes">What the tables of routes between them would take.</param>
    /// <exception cref="BadInputException">There is not so much memory.</exception>
    public static void RequireRoom(int terminals, long bytes)
    {
        if (bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    Trains start or end at {terminals} stations, and the light runs between them would take
                    {1 + (bytes >> 30)} GB of memory. Plan one region at a time, or give neighbouring sidings one name.
                    """
                )
            );
        }
    }

    /// <summary>Null where there is no route.</summary>
    public Route? Between(int from, int to, bool electric) =>
        labels is null ? From(from, electric)[to] : RouteOf(labels[electric ? 1 : 0].Value.Between(from, to));

    /// <summary>The routes from each of a few stations in turn to each of many.</summary>
    public void Between(int[] from, ReadOnlySpan<int> to, bool electric, Span<Route?> routes)
    {
        if (labels is null)
        {
            Pick(Array.ConvertAll(from, terminal => From(terminal, electric)), to, routes);
        }
        else
        {
            Between(labels[electric ? 1 : 0].Value, from, to, routes);
        }
    }

    /// <summary>The same out of tables to every terminal.</summary>
    public static void Pick(Route?[][] tables, ReadOnlySpan<int> to, Span<Route?> routes)
    {
        for (int source = 0; source < tables.Length; source++)
        {
            for (int target = 0; target < to.Length; target++)
            {
                routes[(source * to.Length) + target] = tables[source][to[target]];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Between(HubLabels hubs, int[] from, ReadOnlySpan<int> to, Span<Route?> routes)
    {
        long[] lengths = ArrayPool<long>.Shared.Rent(to.Length * HubLabels.MostSources);
        hubs.Between(from, to, lengths);
        for (int source = 0; source < from.Length; source++)
        {
            for (int target = 0; target < to.Length; target++)
            {
                routes[(source * to.Length) + target] = RouteOf(lengths[(target * HubLabels.MostSources) + source]);
            }
        }

        ArrayPool<long>.Shared.Return(lengths);
    }

    /// <summary>The route to each terminal, or null where there is none.</summary>
    public Route?[] From(int terminal, bool electric)
    {
        // Two threads may search at once. They find the same, so either answer will do.
        ref var routes = ref found[(2 * terminal) + (electric ? 1 : 0)];
        return routes ??= Search(terminal, electric);
    }

    /// <summary>Time and length as one number, which a queue compares fastest.</summary>
    /// <remarks>
    /// A length too great for its half only spoils the order of the queue:
    /// a station that is later reached better is visited again.
    /// </remarks>
    private static long Urgency(int minutes, long metres) => ((long)minutes << 32) + Math.Min(metres, uint.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Route? RouteOf(long length) =>
        length == HubLabels.Unreached
            ? null
            : new Route((int)(length >> bitsOfMetres), new Distance(length & ((1L << bitsOfMetres) - 1)));

    private HubLabels Label(bool electric)
    {
        return new HubLabels(Array.ConvertAll(tracks, own => own.Where(IsOpen).Select(Edge).ToArray()));

        bool IsOpen(Track track) => track.Electrified || !electric;

        (int, long) Edge(Track track) => (track.To, ((long)track.Minutes << bitsOfMetres) + track.Metres);
    }

    private Route?[] Search(int start, bool electric)
    {
        var minutes = new int[tracks.Length];
        var metres = new long[tracks.Length];
        Array.Fill(minutes, Unreached);
        minutes[start] = 0;
        var frontier = new Frontier();
        frontier.Add(start, 0);
        while (frontier.TryTake(out int station, out long urgency))
        {
            if (urgency != Urgency(minutes[station], metres[station]))
            {
                continue;
            }

            foreach (var track in tracks[station])
            {
                var (time, length) = (minutes[station] + track.Minutes, metres[station] + track.Metres);
                if (
                    (track.Electrified || !electric)
                    && (time < minutes[track.To] || (time == minutes[track.To] && length < metres[track.To]))
                )
                {
                    (minutes[track.To], metres[track.To]) = (time, length);
                    frontier.Add(track.To, Urgency(time, length));
                }
            }
        }

        var routes = new Route?[terminalCount];
        for (int terminal = 0; terminal < routes.Length; terminal++)
        {
            routes[terminal] =
                minutes[terminal] == Unreached ? null : new Route(minutes[terminal], new Distance(metres[terminal]));
        }

        return routes;
    }

    private readonly record struct Track(int To, int Minutes, long Metres, bool Electrified);
}
