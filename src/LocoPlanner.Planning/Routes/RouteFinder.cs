using System.Collections.Concurrent;

namespace LocoPlanner.Planning;

/// <summary>The way that a light engine takes between two stations.</summary>
internal readonly record struct Route(int Minutes, Distance Length);

/// <summary>Finds the fastest route over the links, and the shortest among equally fast ones. Safe to share between threads.</summary>
/// <remarks>Dijkstra's method, once for each start that is asked about. Only the routes to stations with trains are kept.</remarks>
internal sealed class RouteFinder
{
    private readonly int terminalCount;
    private readonly List<Track>[] tracks;
    private readonly ConcurrentDictionary<(int From, bool Electric), Route?[]> found = new();

    /// <param name="terminals">The stations between which routes are wanted. They are known by their index in this list.</param>
    public RouteFinder(IReadOnlyList<string> terminals, IReadOnlyList<Link> links)
    {
        terminalCount = terminals.Count;
        var index = new Dictionary<string, int>();
        foreach (string station in terminals.Concat(links.SelectMany(link => new[] { link.From, link.To })))
        {
            index.TryAdd(station, index.Count);
        }

        tracks = [.. index.Select(_ => new List<Track>())];
        foreach (var link in links)
        {
            int from = index[link.From], to = index[link.To];
            tracks[from].Add(new Track(to, new Effort(link.Minutes, link.Length.Metres), link.Electrified));
            tracks[to].Add(new Track(from, new Effort(link.Minutes, link.Length.Metres), link.Electrified));
        }
    }

    /// <summary>The route to each terminal, or null where there is none.</summary>
    public Route?[] From(int terminal, bool electric) =>
        found.GetOrAdd((terminal, electric), static (key, finder) => finder.Search(key.From, key.Electric), this);

    private Route?[] Search(int start, bool electric)
    {
        var routes = new Route?[terminalCount];
        var best = new Effort[tracks.Length];
        Array.Fill(best, new Effort(int.MaxValue, 0));
        best[start] = default;
        var frontier = new PriorityQueue<int, Effort>([(start, default)]);
        int terminalsLeft = terminalCount;
        while (terminalsLeft > 0 && frontier.TryDequeue(out int station, out var effort))
        {
            if (effort != best[station])
            {
                continue;
            }

            if (station < terminalCount)
            {
                routes[station] = new Route(effort.Minutes, new Distance(effort.Metres));
                terminalsLeft--;
            }

            foreach (var track in tracks[station])
            {
                var further = new Effort(effort.Minutes + track.Effort.Minutes, effort.Metres + track.Effort.Metres);
                if ((track.Electrified || !electric) && further.CompareTo(best[track.To]) < 0)
                {
                    best[track.To] = further;
                    frontier.Enqueue(track.To, further);
                }
            }
        }

        return routes;
    }

    private readonly record struct Track(int To, Effort Effort, bool Electrified);

    private readonly record struct Effort(int Minutes, long Metres) : IComparable<Effort>
    {
        public int CompareTo(Effort other) => Minutes != other.Minutes ? Minutes.CompareTo(other.Minutes) : Metres.CompareTo(other.Metres);
    }
}
