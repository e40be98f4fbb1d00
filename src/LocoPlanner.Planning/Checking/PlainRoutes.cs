namespace LocoPlanner.Planning;

internal sealed record PlainRoute(string To, int Minutes, long Metres);

/// <summary>The checker's own light runs: Dijkstra's method, which goes only as far as it is asked to.</summary>
internal sealed class PlainRoutes
{
    private readonly Dictionary<string, List<Link>> leaving = [];
    private readonly Dictionary<string, Search> wired = [];
    private readonly Dictionary<string, Search> any = [];

    public PlainRoutes(IEnumerable<Link> links)
    {
        foreach (var link in links)
        {
            Add(link);
            Add(link with { From = link.To, To = link.From });
        }
    }

    /// <summary>The fastest route, and the shortest of equally fast ones. Null if there is none.</summary>
    public PlainRoute? Find(bool electric, string from, string to)
    {
        var search = From(electric, from);
        while (!search.ByStation.ContainsKey(to) && search.Advance()) { }

        return search.ByStation.GetValueOrDefault(to);
    }

    /// <summary>The routes to every station in reach, the fastest first.</summary>
    public IEnumerable<PlainRoute> Nearest(bool electric, string from)
    {
        var search = From(electric, from);
        for (int rank = 0; rank < search.InOrder.Count || search.Advance(); rank++)
        {
            yield return search.InOrder[rank];
        }
    }

    private void Add(Link link)
    {
        leaving.TryAdd(link.From, []);
        leaving[link.From].Add(link);
    }

    private Search From(bool electric, string from)
    {
        var searches = electric ? wired : any;
        return searches.TryGetValue(from, out var search)
            ? search
            : searches[from] = new Search(leaving, electric, from);
    }

    private sealed class Search : IComparer<PlainRoute>
    {
        private readonly Dictionary<string, List<Link>> leaving;
        private readonly bool electric;
        private readonly PriorityQueue<PlainRoute, PlainRoute> frontier;
        private readonly Dictionary<string, PlainRoute> bestOffered = [];

        public Search(Dictionary<string, List<Link>> leaving, bool electric, string from)
        {
            this.leaving = leaving;
            this.electric = electric;
            frontier = new PriorityQueue<PlainRoute, PlainRoute>(this);
            Offer(new PlainRoute(from, 0, 0));
        }

        public List<PlainRoute> InOrder { get; } = [];

        public Dictionary<string, PlainRoute> ByStation { get; } = [];

        public int Compare(PlainRoute? x, PlainRoute? y) =>
            x!.Minutes != y!.Minutes ? x.Minutes.CompareTo(y.Minutes) : x.Metres.CompareTo(y.Metres);

        /// <summary>Settles one more station, if any is left.</summary>
        public bool Advance()
        {
            while (frontier.TryDequeue(out var route, out _))
            {
                if (ByStation.TryAdd(route.To, route))
                {
                    InOrder.Add(route);
                    GoOn(route);
                    return true;
                }
            }

            return false;
        }

        private void GoOn(PlainRoute route)
        {
            foreach (var link in leaving.GetValueOrDefault(route.To) ?? [])
            {
                if (link.Electrified || !electric)
                {
                    Offer(new PlainRoute(link.To, route.Minutes + link.Minutes, route.Metres + link.Length.Metres));
                }
            }
        }

        private void Offer(PlainRoute route)
        {
            if (!bestOffered.TryGetValue(route.To, out var known) || Compare(route, known) < 0)
            {
                bestOffered[route.To] = route;
                frontier.Enqueue(route, route);
            }
        }
    }
}
