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
        var pairs = read.SelectMany(order =>
            earlier[NumberOf(order.Id)]
                .Select(old =>
                    (
                        New: order.Id,
                        Old: old.Id,
                        Apart: old.Departure is { } departure ? Math.Abs(order.Departure.MinutesSince(departure))
                        : old.Id == order.Id ? 0
                        : int.MaxValue
                    )
                )
        );
        foreach (
            var (id, old, _) in pairs
                .Where(pair => pair.Apart < MinutesPerDay || pair.New == pair.Old)
                .OrderBy(pair => (pair.Apart, pair.New != pair.Old))
        )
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
    public static string Free(string id, HashSet<string> taken) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(count =>
                count == 1
                    ? id
                    : string.Create(CultureInfo.InvariantCulture, $"{NumberOf(id)}#{count}{id[NumberOf(id).Length..]}")
            )
            .First(taken.Add);
}
