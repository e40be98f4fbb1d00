using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

internal sealed record PlainRoute(int Minutes, long Metres);

/// <summary>The checker's own light runs: Dijkstra's method, which goes only as far as it is asked to.</summary>
/// <remarks>Safe to share between threads.</remarks>
internal sealed class PlainRoutes
{
    private const int Unreached = int.MaxValue;
    private const int StationsWorthPreparing = 200;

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
        if (found.TryGetValue((electric, from, to), out var known))
        {
            return known;
        }

        FindEach(electric, from, [to]);
        return found[(electric, from, to)];
    }

    /// <summary>On a large network it is quicker to find many routes at once, before they are asked for.</summary>
    public void Prepare(bool electric, IEnumerable<Leg> runs)
    {
        if (names.Count >= StationsWorthPreparing)
        {
            var starts = runs.GroupBy(run => run.From, run => run.To).ToList();
            Cores.ForEachIf(starts.Count > 1, starts, own => FindEach(electric, own.Key, [.. own]));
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

    private void FindEach(bool electric, string from, string[] targets)
    {
        var search = TakeSearch();
        bool isLinked = numbers.TryGetValue(from, out int start);
        var open = new Stack<int>(targets.Where(numbers.ContainsKey).Select(to => numbers[to]));
        if (isLinked)
        {
            search.Run(electric, start, AreAllFinal);
        }

        foreach (string to in targets)
        {
            var route = isLinked && numbers.TryGetValue(to, out int end) ? search.RouteTo(end) : null;
            found[(electric, from, to)] = to == from ? new PlainRoute(0, 0) : route;
        }

        idle.Push(search);

        // An equally fast route may still be shorter, so the search must have passed a station's minutes.
        bool AreAllFinal(int _, int minutes)
        {
            while (open.TryPeek(out int target) && search.MinutesTo(target) < minutes)
            {
                open.Pop();
            }

            return open.Count == 0;
        }
    }

    private Search TakeSearch() => idle.TryPop(out var search) ? search : new Search(leaving);

    private readonly record struct Section(int To, int Minutes, long Metres, bool Electrified);

    /// <summary>In order of minutes. A station that is reached as fast by a shorter way is visited again.</summary>
    private sealed class Search(Section[][] leaving)
    {
        private readonly Frontier frontier = new();
        private readonly int[] fewestMinutes = [.. Enumerable.Repeat(Unreached, leaving.Length)];
        private readonly long[] fewestMetres = new long[leaving.Length];
        private readonly List<int> reached = [];

        public int MinutesTo(int station) => fewestMinutes[station];

        public PlainRoute? RouteTo(int station) =>
            fewestMinutes[station] == Unreached ? null : new(fewestMinutes[station], fewestMetres[station]);

        /// <returns>The minutes at which it was ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int? Run(bool electric, int start, Func<int, int, bool> endsSearch)
        {
            foreach (int earlier in reached)
            {
                fewestMinutes[earlier] = Unreached;
            }

            reached.Clear();
            frontier.Clear();
            Offer(start, minutes: 0, metres: 0);
            while (frontier.TryTake(out int station, out long offered))
            {
                int minutes = fewestMinutes[station];
                if (offered != minutes)
                {
                    continue;
                }

                if (endsSearch(station, minutes))
                {
                    return minutes;
                }

                foreach (var section in leaving[station])
                {
                    if (section.Electrified || !electric)
                    {
                        Offer(section.To, minutes + section.Minutes, fewestMetres[station] + section.Metres);
                    }
                }
            }

            return null;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Offer(int station, int minutes, long metres)
        {
            int known = fewestMinutes[station];
            if (minutes < known || (minutes == known && metres < fewestMetres[station]))
            {
                (fewestMinutes[station], fewestMetres[station]) = (minutes, metres);
                reached.Add(station);
                frontier.Add(station, minutes);
            }
        }
    }
}
