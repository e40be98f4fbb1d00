namespace LocoPlanner.Planning;

/// <summary>Stands in for a missing links table: two stations are joined as their fastest train joins them.</summary>
internal static class EstimatedLinks
{
    private const int AssumedKmPerHour = 50;

    public static Message Warning { get; } =
        Message.Of(
            $"""
            There is no links table, so light runs are estimates: they follow the fastest trains,
            at {AssumedKmPerHour} km/h where an order gives no km.
            """
        );

    /// <param name="orders">Each with its true running time.</param>
    public static IReadOnlyList<Link> From(IEnumerable<(Order Order, int Minutes)> orders) =>
        [.. orders.Where(each => each.Order.From != each.Order.To).GroupBy(each => Ends(each.Order)).Select(Join)];

    private static (string, string) Ends(Order order) =>
        string.CompareOrdinal(order.From, order.To) < 0 ? (order.From, order.To) : (order.To, order.From);

    /// <summary>A length stated by a slower train is still better than a guess.</summary>
    private static Link Join(IGrouping<(string One, string Other), (Order Order, int Minutes)> pair)
    {
        int minutes = pair.Min(each => each.Minutes);
        var stated = pair.Where(each => each.Order.Length is not null)
            .OrderBy(each => each.Minutes)
            .ThenBy(each => each.Order.Length!.Value.Metres)
            .Select(each => each.Order.Length)
            .FirstOrDefault();
        var length = stated ?? Distance.FromKm(minutes * AssumedKmPerHour / 60m);
        return new Link(pair.Key.One, pair.Key.Other, minutes, length);
    }
}
