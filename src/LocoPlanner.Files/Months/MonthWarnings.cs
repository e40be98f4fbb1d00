using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Warns of what is legal in a month but more likely a slip of the keyboard.</summary>
internal static class MonthWarnings
{
    private const int MostNamed = 10;
    private const int LongRunHours = 72;
    private const int LonelyDays = 20;

    public static void Note(Month month, Upload upload)
    {
        var stations = new Dictionary<string, Problem>();
        foreach (var order in month.Orders)
        {
            Use(order.From, order.File, order.Row);
            Use(order.To, order.File, order.Row);
            if (order.Arrival.MinutesSince(order.Departure) is var minutes and > LongRunHours * 60)
            {
                var cause = Message.Of(
                    $"Order {order.Id} is under way for {minutes / (24 * 60)} days. Check its dates."
                );
                upload.Findings.WarnOnce(new Problem(cause, order.File, order.Row));
            }
        }

        foreach (var locomotive in month.Fleet.Where(locomotive => locomotive.Station is not null))
        {
            Use(locomotive.Station!, locomotive.File, locomotive.Row);
        }

        NoteOutlyingDates(month.Orders, upload.Findings);
        NoteLookAlikes(upload.Types.Names, upload.Findings);
        if (month.Network.Links.Count > 0)
        {
            NoteUnlinked(stations, month.Network, upload.Findings);
        }
        else
        {
            NoteLookAlikes(stations.Keys, upload.Findings);
            foreach (string station in stations.Keys.Where(CellText.IsBlank))
            {
                var cause = Message.Of($"“{station}” is read as the name of a station.");
                upload.Findings.WarnOnce(stations[station] with { Cause = cause });
            }
        }

        void Use(string station, string? file, int? row)
        {
            if (!stations.ContainsKey(station))
            {
                var cause = Message.Of(
                    $"The station “{station}” is on no link, so no locomotive can run light to or from it."
                );
                stations.Add(station, new Problem(cause, file, row));
            }
        }
    }

    public static HashSet<string> LinkedStations(RailNetwork network) =>
        [.. network.Links.Select(link => link.From), .. network.Links.Select(link => link.To)];

    private static void NoteUnlinked(Dictionary<string, Problem> stations, RailNetwork network, Findings findings)
    {
        var linked = LinkedStations(network);
        List<string> unlinked = [.. stations.Keys.Where(station => !linked.Contains(station))];
        foreach (string station in unlinked.Take(MostNamed))
        {
            var place = stations[station];
            var named = network.Stations.Where(other =>
                CellText.NameKey(other.Name ?? "") == CellText.NameKey(station)
            );
            string? nearest = named.Select(other => other.Id).FirstOrDefault(linked.Contains)
                ?? NearestName.To(station, linked);
            var cause = nearest is null ? place.Cause : Message.Of($"{place.Cause} Did you mean “{nearest}”?");
            findings.Warn((place with { Cause = cause }).ToMessage());
        }

        if (unlinked.Count > MostNamed)
        {
            findings.Warn(
                Message.Of($"These stations are on no link either: {Message.Some(unlinked[MostNamed..], MostNamed)}.")
            );
        }
    }

    private static void NoteLookAlikes(IEnumerable<string> names, Findings findings)
    {
        var byLetters = new Dictionary<string, string>();
        foreach (string name in names)
        {
            if (CellText.Bare(name) is { Length: > 0 } bare && !byLetters.TryAdd(bare, name))
            {
                var cause = Message.Of(
                    $"""
                    “{byLetters[bare]}” and “{name}” differ only in accents or punctuation, but
                    count as two different names.
                    """
                );
                findings.WarnOnce(new Problem(cause));
            }
        }
    }

    /// <summary>An order is outlying if weeks without a train part it from the bulk of the month.</summary>
    private static void NoteOutlyingDates(IReadOnlyList<Order> orders, Findings findings)
    {
        int[] days = new int[orders.Count];
        for (int index = 0; index < days.Length; index++)
        {
            days[index] = DayOf(orders[index]);
        }

        Array.Sort(days);
        int first = days.Length / 10,
            last = days.Length - 1 - first;
        (first, last) = days.Length < 10 ? (days.Length / 2, days.Length / 2) : (first, last);
        while (first > 0 && days[first] - days[first - 1] <= LonelyDays)
        {
            first--;
        }

        while (last < days.Length - 1 && days[last + 1] - days[last] <= LonelyDays)
        {
            last++;
        }

        foreach (var order in orders.Where(order => DayOf(order) < days[first] || DayOf(order) > days[last]))
        {
            var cause = Message.Of(
                $"Order {order.Id} departs on {order.Departure}, far from the other orders. Check its date."
            );
            findings.WarnOnce(new Problem(cause, order.File, order.Row));
        }

        static int DayOf(Order order) => (int)(order.Departure.Local.Ticks / TimeSpan.TicksPerDay);
    }
}
