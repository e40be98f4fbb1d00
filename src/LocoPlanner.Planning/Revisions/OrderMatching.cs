using System.Globalization;
using static LocoPlanner.Planning.OrderIdentity;

namespace LocoPlanner.Planning;

/// <summary>Recognises the orders of an earlier revision or plan among those that were read anew.</summary>
internal static class OrderMatching
{
    private const int MinutesPerDay = 24 * 60;

    /// <summary>For each order that was read anew, the id under which it is to be known.</summary>
    /// <remarks>
    /// Under one train number, the orders that depart nearest each other are the same, if less than a day apart. So a
    /// train that slips past midnight keeps its id, as does one whose number has come to run on more days, or on fewer.
    /// </remarks>
    /// <param name="known">The earlier orders, with their departures where those are known.</param>
    public static Dictionary<string, string> Match(
        IReadOnlyList<(string Id, WallTime? Departure)> known,
        IReadOnlyList<Order> read
    )
    {
        var earlier = known.ToLookup(order => NumberOf(order.Id));
        var ids = new Dictionary<string, string>();
        var taken = new HashSet<string>();
        var pairs =
            from order in read
            from old in earlier[NumberOf(order.Id)]
            let isSameId = old.Id == order.Id
            let apart = old.Departure is { } departure ? Math.Abs(order.Departure.MinutesSince(departure)) : (int?)null
            where isSameId || apart < MinutesPerDay
            orderby apart ?? 0, !isSameId
            select (order.Id, old.Id);
        foreach (var (id, old) in pairs)
        {
            if (!ids.ContainsKey(id) && taken.Add(old))
            {
                ids[id] = old;
            }
        }

        foreach (var order in read.Where(order => !ids.ContainsKey(order.Id)))
        {
            ids[order.Id] = Free(order.Id, taken);
        }

        return ids;
    }

    /// <summary>
    /// A day's id can be held by a train that has since been delayed to the next.
    /// A newcomer on that day is then counted on.
    /// </summary>
    public static string Free(string id, HashSet<string> taken)
    {
        string number = NumberOf(id);
        string free = id;
        for (int count = 2; !taken.Add(free); count++)
        {
            free = string.Create(CultureInfo.InvariantCulture, $"{number}#{count}{id[number.Length..]}");
        }

        return free;
    }
}
