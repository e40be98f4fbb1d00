namespace LocoPlanner.Planning.Tests;

/// <summary>Every fastest route, by a method that shares nothing with the product's.</summary>
internal static class FloydWarshall
{
    public static Dictionary<(string From, string To), (int Minutes, long Metres)> Routes(
        IReadOnlyList<Link> links,
        bool electric
    )
    {
        var best = new Dictionary<(string, string), (int Minutes, long Metres)>();
        string[] stations = [.. links.SelectMany(link => new[] { link.From, link.To }).Distinct()];
        foreach (var link in links.Where(link => link.Electrified || !electric))
        {
            Offer(link.From, link.To, (link.Minutes, link.Length.Metres));
            Offer(link.To, link.From, (link.Minutes, link.Length.Metres));
        }

        foreach (string via in stations)
        {
            foreach (var (from, to) in stations.SelectMany(from => stations.Select(to => (from, to))))
            {
                if (best.TryGetValue((from, via), out var first) && best.TryGetValue((via, to), out var second))
                {
                    Offer(from, to, (first.Minutes + second.Minutes, first.Metres + second.Metres));
                }
            }
        }

        return best;

        void Offer(string from, string to, (int, long) route)
        {
            if (from != to && (!best.TryGetValue((from, to), out var known) || route.CompareTo(known) < 0))
            {
                best[(from, to)] = route;
            }
        }
    }
}
