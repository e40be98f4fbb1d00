using System.Globalization;
using LocoPlanner.Planning;
using static LocoPlanner.Planning.OrderIdentity;

namespace LocoPlanner.Files;

/// <summary>
/// Gives each order its id. It tells a train number that runs on several days, and a train that is delayed into the
/// next one's day, from an order that is there twice.
/// </summary>
internal static class TrainNumbers
{
    /// <summary>The same orders with their ids. One that is there twice is refused at its row.</summary>
    public static List<Order> Identify(List<Order> written, List<OrderRow> rows, IReadOnlyList<KnownOrder> known)
    {
        var seen = new HashSet<string>(written.Count);
        var repeated = written.Select(order => order.Id).Where(id => !seen.Add(id)).ToHashSet();
        if (repeated.Count + known.Count == 0)
        {
            return written;
        }

        string[] dated =
        [
            .. written.Select(order => repeated.Contains(order.Id) ? Dated(order.Id, order.Departure) : order.Id),
        ];
        var sameDay = Enumerable.Range(0, dated.Length).GroupBy(index => dated[index]);
        List<int[]> clashes = [.. sameDay.Where(same => same.Count() > 1).Select(same => same.ToArray())];
        clashes.RemoveAll(clash => NumberSections(clash, written, dated, known));

        var earlier = WithDepartures(known, [.. clashes.Select(clash => NumberOf(dated[clash[0]]))]);
        string[] ids = earlier.Count == 0 ? [.. dated] : Match(written, dated, clashes, earlier);
        var taken = earlier.Count == 0 ? [] : ids.ToHashSet();
        foreach (int[] clash in clashes)
        {
            Settle(clash);
        }

        return [.. written.Select((order, index) => order.Id == ids[index] ? order : order with { Id = ids[index] })];

        // Of the orders under one number on one day, all but one must be known from another day.
        void Settle(int[] clash)
        {
            string own = dated[clash[0]];
            int? holder = clash.Cast<int?>().FirstOrDefault(index => IsBookedAs(own, ids[index!.Value]));
            int[] unknown = [.. clash.Where(index => index != holder && !earlier.ContainsKey(ids[index]))];
            foreach (int index in unknown)
            {
                if (holder is null && taken.Add(own))
                {
                    (holder, ids[index]) = (index, own);
                }
                else if (LongDelayed(written[index]) is { } id)
                {
                    taken.Add(ids[index] = id);
                }
                else
                {
                    int other = holder ?? clash.First(each => each != index);
                    RefuseTwice(written[index], rows[index], written[other]);
                }
            }
        }

        bool IsBookedAs(string own, string id) =>
            id == own || (id == NumberOf(id) && earlier.TryGetValue(id, out var time) && Dated(id, time) == own);

        // A train that is a day late or more is too far off to be matched, but its own day is left without a row.
        string? LongDelayed(Order order) =>
            earlier
                .Where(old => NumberOf(old.Key) == order.Id && !taken.Contains(old.Key))
                .Where(old => old.Value.Local < order.Departure.Local)
                .OrderByDescending(old => old.Value.Local)
                .Select(old => old.Key)
                .FirstOrDefault();
    }

    /// <summary>
    /// Gives ids that end in /1, /2 and so on to the sections of one route, if that is what they are.
    /// </summary>
    private static bool NumberSections(int[] clash, List<Order> written, string[] ids, IReadOnlyList<KnownOrder> known)
    {
        int[] route = [.. clash.OrderBy(index => written[index].Departure.Local)];
        var orders = Array.ConvertAll(route, index => written[index]);
        bool connects = orders
            .Zip(orders.Skip(1))
            .All(pair =>
                pair.First.To == pair.Second.From && pair.Second.Departure.MinutesSince(pair.First.Arrival) >= 0
            );

        // A round trip that is delayed into the next one's day connects with it too.
        if (!connects || (orders[0].From == orders[0].To && IsKnownWhole(orders[0].Id, known)))
        {
            return false;
        }

        for (int section = 0; section < route.Length; section++)
        {
            ids[route[section]] += $"/{section + 1}";
        }

        return true;
    }

    /// <summary>Whether an earlier plan or revision has the number, and not in sections.</summary>
    private static bool IsKnownWhole(string number, IReadOnlyList<KnownOrder> known)
    {
        var own = known.Where(order => NumberOf(order.Id) == number).ToList();
        return own.Count > 0 && !own.Exists(order => order.Id.AsSpan(number.Length).Contains('/'));
    }

    /// <summary>Noon stands for an unknown time, but only where orders cannot be told apart without it.</summary>
    private static Dictionary<string, WallTime> WithDepartures(
        IReadOnlyList<KnownOrder> known,
        HashSet<string> clashingNumbers
    )
    {
        var departures = new Dictionary<string, WallTime>();
        foreach (var (id, departure) in known)
        {
            if ((departure ?? (clashingNumbers.Contains(NumberOf(id)) ? NoonOf(id) : null)) is { } time)
            {
                departures[id] = time;
            }
        }

        return departures;
    }

    private static WallTime? NoonOf(string id) =>
        DateOnly.TryParseExact(id[NumberOf(id).Length..], "'@'yyyy-MM-dd", CultureInfo.InvariantCulture, 0, out var day)
            ? new WallTime(day.ToDateTime(new TimeOnly(12, 0)))
            : null;

    /// <summary>Recognises the earlier orders as a new revision does.</summary>
    private static string[] Match(
        List<Order> written,
        string[] dated,
        List<int[]> clashes,
        Dictionary<string, WallTime> earlier
    )
    {
        // Matching needs distinct ids, so those that clash get days of the year 1 meanwhile.
        string[] distinct = [.. dated];
        foreach (int index in clashes.SelectMany(clash => clash))
        {
            distinct[index] = Dated(NumberOf(dated[index]), new WallTime(DateTime.MinValue.AddDays(index)));
        }

        var before = new Month { Orders = [.. earlier.Select(old => Departing(old.Key, old.Value))] };
        var after = new Month { Orders = [.. written.Zip(distinct, (order, id) => Departing(id, order.Departure))] };
        return [.. MonthRevisions.Succeed(before, after).Orders.Select(order => order.Id)];

        static Order Departing(string id, WallTime departure) =>
            new()
            {
                Id = id,
                From = "",
                Departure = departure,
                To = "",
                Arrival = departure,
            };
    }

    private static void RefuseTwice(Order order, OrderRow row, Order first)
    {
        string day = order.Departure.Local.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var cause =
            first.File == order.File
                ? Message.Of($"Order {order.Id} is there twice on {day}: here and in row {first.Row:0}.")
                : Message.Of($"Order {order.Id} is there twice on {day}: here and in {first.File}, row {first.Row:0}.");
        row.Cells.Refuse(row.Row, row.Cells.Table[Field.OrderId] is var ids and >= 0 ? ids : 0, cause);
    }
}
