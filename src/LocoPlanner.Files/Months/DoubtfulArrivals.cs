using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Questions an arrival that was moved to the next day, where that makes the run far longer than is usual there.
/// </summary>
internal sealed class DoubtfulArrivals
{
    private const int MostNamed = 10;
    private const int Hour = 60;

    /// <summary>A night run no longer than this is believed on any relation.</summary>
    private const int ShortRun = 3 * Hour;

    /// <summary>With nothing to compare it with, a run this long is more likely a slip of an hour or two.</summary>
    private const int NearlyADay = 20 * Hour;

    private readonly ILookup<(string, string), (Order Order, OrderRow Row)> byRelation;
    private readonly Dictionary<(string, string), int?> usual = [];
    private readonly LinkTimes links;

    private DoubtfulArrivals(Month month, List<OrderRow> rows)
    {
        byRelation = month.Orders.Zip(rows).ToLookup(run => RelationOf(run.First));
        links = new LinkTimes(month.Network.Links);
    }

    public static void Note(Month month, List<OrderRow> rows, Findings findings)
    {
        if (!rows.Exists(row => row.IsRolled))
        {
            return;
        }

        var rolled = month
            .Orders.Where((order, index) => rows[index].IsRolled && MinutesOf(order) > ShortRun)
            .DistinctBy(order => (order.File, order.Row))
            .ToList();
        var judge = new DoubtfulArrivals(month, rows);
        var doubts = rolled
            .Select(order => (Order: order, Cause: judge.Doubt(order)))
            .Where(doubt => doubt.Cause is not null)
            .ToList();
        foreach (var (order, cause) in doubts.Take(MostNamed))
        {
            findings.Warn(new Problem(cause!, order.File, order.Row).ToMessage());
        }

        if (doubts.Count > MostNamed)
        {
            var others = Message.Some([.. doubts.Skip(MostNamed).Select(doubt => doubt.Order.Id)], MostNamed);
            findings.Warn(Message.Of($"The arrivals of these orders are in doubt too: {others}."));
        }
    }

    private Message? Doubt(Order order)
    {
        int minutes = MinutesOf(order);
        int clock = (int)order.Arrival.Local.TimeOfDay.TotalMinutes;
        int? expected = Usual(order);
        bool isPlaceholder = clock == 0 && minutes > (((expected * 3 / 2) + (2 * Hour)) ?? (6 * Hour));
        bool isDuration = clock * 3 >= expected && clock <= 2 * expected && minutes > (2 * expected) + (2 * Hour);
        bool isTooLong = minutes > (((2 * expected) + (4 * Hour)) ?? NearlyADay);
        if (!isPlaceholder && !isDuration && !isTooLong)
        {
            return null;
        }

        var guess =
            isPlaceholder ? Message.Of($"00:00 may stand for a time that is not known.")
            : isDuration ? Message.Of($"If the column holds running times, head it “duration”.")
            : Message.Of($"It may be mistyped.");
        return Message.Of(
            $"""
            Order {order.Id} is read as arriving on the next day, at {Show(clock)}, so it takes {Show(minutes)} hours,
            which is unusually long there. {guess} If it is right, write +1 after the time.
            """
        );
    }

    /// <summary>
    /// By the trains whose day of arrival is beyond doubt, or the links, or else the other night trains.
    /// </summary>
    private int? Usual(Order order)
    {
        var relation = RelationOf(order);
        if (!usual.TryGetValue(relation, out int? minutes))
        {
            var runs = byRelation[relation].DistinctBy(run => (run.Order.File, run.Order.Row)).ToList();
            int[] sure = [.. runs.Where(run => !run.Row.IsRolled).Select(run => MinutesOf(run.Order)).Order()];

            // Trains stop on the way, and light runs do not.
            minutes = sure.Length > 0 ? sure[sure.Length * 9 / 10] : links.Between(order.From, order.To) * 3 / 2;
            minutes ??= runs.Count > 1 ? runs.Min(run => MinutesOf(run.Order)) : null;
            usual[relation] = minutes;
        }

        return minutes;
    }

    private static (string, string) RelationOf(Order order) => TrainLinks.Ends(order.From, order.To);

    private static int MinutesOf(Order order) => order.Arrival.MinutesSince(order.Departure);

    private static string Show(int minutes) => $"{minutes / Hour:00}:{minutes % Hour:00}";
}
