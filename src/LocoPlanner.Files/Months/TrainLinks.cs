using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Makes the links from the trains, where a table gives distances but not the track.</summary>
internal static class TrainLinks
{
    /// <summary>
    /// Each pair of stations that has a train is joined at its fastest train's time, with the table's km.
    /// Parts that no train connects are joined by the table's shortest entries, as in Kruskal's method.
    /// </summary>
    public static List<Link> From(IReadOnlyList<Order> orders, IReadOnlyList<Link> distances, Findings findings)
    {
        var listed = distances.ToLookup(link => Ends(link.From, link.To));
        var links = new List<Link>();
        var parts = new Dictionary<string, string>();
        foreach (var pair in orders.GroupBy(order => Ends(order.From, order.To)))
        {
            var (one, other) = pair.Key;
            Join(parts, one, other);
            if (one != other)
            {
                int minutes = Math.Max(1, pair.Min(order => order.Arrival.MinutesSince(order.Departure)));
                var entry = listed[pair.Key].MinBy(link => link.Length.Metres);
                var length = entry?.Length ?? pair.Select(order => order.Length).FirstOrDefault(km => km is not null);
                length ??= Distance.FromKm(minutes * LinkMinutes.AssumedKmPerHour / 60m);
                links.Add(new Link(one, other, minutes, length.Value, entry?.Electrified ?? true));
            }
        }

        int followed = links.Count;
        var between = distances.Where(link => parts.ContainsKey(link.From) && parts.ContainsKey(link.To));
        links.AddRange(between.OrderBy(link => link.Length.Metres).Where(link => Join(parts, link.From, link.To)));
        findings.Warn(
            Message.Of(
                $"""
                Light runs are estimates: they follow the fastest trains, on {followed:# link|# links}, with the km of
                the table. Links from the table that join stations which no train connects: {links.Count - followed}.
                """
            )
        );
        return links;
    }

    public static (string, string) Ends(string from, string to) =>
        string.CompareOrdinal(from, to) < 0 ? (from, to) : (to, from);

    /// <summary>False if the two are in one part already.</summary>
    private static bool Join(Dictionary<string, string> parts, string one, string other)
    {
        (one, other) = (Root(parts, one), Root(parts, other));
        parts[one] = other;
        return one != other;
    }

    private static string Root(Dictionary<string, string> parts, string station)
    {
        parts.TryAdd(station, station);
        while (parts[station] != station)
        {
            station = parts[station] = parts[parts[station]];
        }

        return station;
    }
}
