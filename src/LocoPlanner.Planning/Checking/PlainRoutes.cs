namespace LocoPlanner.Planning;

internal sealed record PlainRoute(string To, int Minutes, long Metres);

/// <summary>The checker's own light runs: Dijkstra's method, which goes only as far as it is asked to.</summary>
internal sealed class PlainRoutes
{
    private readonly Dictionary<string, Junction> junctions = [];
    private readonly Dictionary<(bool Electric, string From, string To), PlainRoute?> found = [];
    private readonly PriorityQueue<Junction, Cost> frontier = new();

    /// <summary>Numbers the searches, so that what an earlier one left at a junction need not be cleared.</summary>
    private int search;

    public PlainRoutes(IEnumerable<Link> links)
    {
        foreach (var link in links)
        {
            At(link.From).Links.Add((At(link.To), link));
            At(link.To).Links.Add((At(link.From), link));
        }
    }

    /// <summary>The fastest route, and the shortest of equally fast ones. Null if there is none.</summary>
    public PlainRoute? Find(bool electric, string from, string to) =>
        found.TryGetValue((electric, from, to), out var known)
            ? known
            : found[(electric, from, to)] = Nearest(electric, from, (station, _) => station == to);

    /// <summary>
    /// Tries the routes to every station in reach, the fastest first, and gives the first that ends the search.
    /// </summary>
    /// <param name="endsSearch">Hears a station and the minutes to it. It must ask for no route itself.</param>
    public PlainRoute? Nearest(bool electric, string from, Func<string, int, bool> endsSearch)
    {
        search++;
        frontier.Clear();
        Offer(At(from), new Cost(0, 0));
        while (frontier.TryDequeue(out var junction, out var cost))
        {
            if (cost != junction.Best)
            {
                continue;
            }

            if (endsSearch(junction.Name, cost.Minutes))
            {
                return new PlainRoute(junction.Name, cost.Minutes, cost.Metres);
            }

            foreach (var (next, link) in junction.Links)
            {
                if (link.Electrified || !electric)
                {
                    Offer(next, new Cost(cost.Minutes + link.Minutes, cost.Metres + link.Length.Metres));
                }
            }
        }

        return null;
    }

    private Junction At(string station) =>
        junctions.TryGetValue(station, out var known) ? known : junctions[station] = new Junction(station);

    private void Offer(Junction junction, Cost cost)
    {
        if (junction.Search != search || cost.CompareTo(junction.Best) < 0)
        {
            (junction.Search, junction.Best) = (search, cost);
            frontier.Enqueue(junction, cost);
        }
    }

    private readonly record struct Cost(int Minutes, long Metres) : IComparable<Cost>
    {
        public int CompareTo(Cost other) =>
            Minutes != other.Minutes ? Minutes.CompareTo(other.Minutes) : Metres.CompareTo(other.Metres);
    }

    private sealed class Junction(string name)
    {
        public string Name => name;

        public List<(Junction Next, Link Link)> Links { get; } = [];

        public int Search { get; set; }

        public Cost Best { get; set; }
    }
}
