using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

internal sealed record PlainRoute(int Minutes, long Metres);

/// <summary>The checker's own light runs: Dijkstra's method, which goes only as far as it is asked to.</summary>
/// <remarks>Safe to share between threads.</remarks>
internal sealed class PlainRoutes
{
    private const int Unreached = int.MaxValue;
    private const int StationsWorthSharingOut = 200;

    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> names = [];
    private readonly Section[][] leaving;
    private readonly ConcurrentDictionary<(bool Electric, string From, string To), PlainRoute?> found = [];
    private readonly ConcurrentStack<Search> idle = [];

    public PlainRoutes(IEnumerable<Link> links)
    {
        var sections = new List<List<Section>>();
        foreach (var link in links)
        {
            var (from, to) = (Number(link.From), Number(link.To));
            sections[from].Add(new Section(to, link.Minutes, link.Length.Metres, link.Electrified));
            sections[to].Add(new Section(from, link.Minutes, link.Length.Metres, link.Electrified));
        }

        leaving = [.. sections.Select(own => own.ToArray())];

        int Number(string station)
        {
            if (numbers.TryAdd(station, names.Count))
            {
                names.Add(station);
                sections.Add([]);
            }

            return numbers[station];
        }
    }

    /// <summary>The fastest route, and the shortest of equally fast ones. Null if there is none.</summary>
    public PlainRoute? Find(bool electric, string from, string to)
    {
        if (!found.ContainsKey((electric, from, to)))
        {
            FindEach(electric, from, [to]);
        }

        return found[(electric, from, to)];
    }

    /// <summary>On a large network it is quicker to find many routes at once, before they are asked for.</summary>
    public void Prepare(bool electric, IEnumerable<Leg> runs)
    {
        if (names.Count >= StationsWorthSharingOut)
        {
            var starts = runs.GroupBy(run => run.From, run => run.To).ToList();
            Cores.Map(starts, _ => 0, own => FindEach(electric, own.Key, [.. own]), CancellationToken.None);
        }
    }

    /// <summary>The minutes to the nearest station that ends the search, or null if none in reach does.</summary>
    /// <param name="endsSearch">Hears each station, and the minutes of the fastest route to it.</param>
    public int? MinutesToNearest(bool electric, string from, Func<string, int, bool> endsSearch)
    {
        if (!numbers.TryGetValue(from, out int start))
        {
            return endsSearch(from, 0) ? 0 : null;
        }

        var search = TakeSearch();
        int? minutes = search.Run(electric, start, (station, minutes) => endsSearch(names[station], minutes));
        idle.Push(search);
        return minutes;
    }

    private PlainRoute?[] FindEach(bool electric, string from, string[] ends)
    {
        var search = TakeSearch();
        bool isLinked = numbers.TryGetValue(from, out int start);
        var open = new Stack<int>(ends.Where(numbers.ContainsKey).Select(to => numbers[to]));
        if (isLinked)
        {
            search.Run(electric, start, AreAllFinal);
        }

        var routes = Array.ConvertAll(ends, to => found[(electric, from, to)] = RouteTo(to));
        idle.Push(search);
        return routes;

        // An equally fast route may still be shorter, so the search must have passed a station's minutes.
        bool AreAllFinal(int _, int minutes)
        {
            while (open.TryPeek(out int end) && search.Minutes[end] < minutes)
            {
                open.Pop();
            }

            return open.Count == 0;
        }

        PlainRoute? RouteTo(string to) =>
            to == from ? new PlainRoute(0, 0)
            : isLinked && numbers.TryGetValue(to, out int end) && search.Minutes[end] != Unreached
                ? new PlainRoute(search.Minutes[end], search.Metres[end])
            : null;
    }

    private Search TakeSearch() => idle.TryPop(out var search) ? search : new Search(leaving);

    private readonly record struct Section(int To, int Minutes, long Metres, bool Electrified);

    /// <summary>In order of minutes. A station that is reached as fast by a shorter way is visited again.</summary>
    private sealed class Search(Section[][] leaving)
    {
        private readonly PriorityQueue<int, int> frontier = new();

        public int[] Minutes { get; } = new int[leaving.Length];

        public long[] Metres { get; } = new long[leaving.Length];

        /// <returns>The minutes at which it was ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int? Run(bool electric, int start, Func<int, int, bool> ends)
        {
            Array.Fill(Minutes, Unreached);
            (Minutes[start], Metres[start]) = (0, 0);
            frontier.Clear();
            frontier.Enqueue(start, 0);
            while (frontier.TryDequeue(out int station, out int minutes))
            {
                if (minutes != Minutes[station])
                {
                    continue;
                }

                if (ends(station, minutes))
                {
                    return minutes;
                }

                foreach (var (next, time, length, electrified) in leaving[station])
                {
                    var (arrival, metres) = (minutes + time, Metres[station] + length);
                    bool isBetter = arrival < Minutes[next] || (arrival == Minutes[next] && metres < Metres[next]);
                    if (isBetter && (electrified || !electric))
                    {
                        (Minutes[next], Metres[next]) = (arrival, metres);
                        frontier.Enqueue(next, arrival);
                    }
                }
            }

            return null;
        }
    }
}
