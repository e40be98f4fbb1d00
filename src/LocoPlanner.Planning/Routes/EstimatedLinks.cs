namespace LocoPlanner.Planning;

/// <summary>Stands in for a missing links table: each pair of stations with a train is joined as its fastest train joins them.</summary>
internal static class EstimatedLinks
{
    private const int AssumedKmPerHour = 50;

    public static Message Warning { get; } =
        Message.Of(
            $"There is no links table, so light runs are estimates: they follow the fastest trains, at {AssumedKmPerHour} km/h where an order gives no km."
        );

    public static IReadOnlyList<Link> From(IEnumerable<Train> trains) =>
        [
            .. trains
                .Where(train => train.From != train.To)
                .GroupBy(train => (Math.Min(train.From, train.To), Math.Max(train.From, train.To)))
                .Select(pair =>
                    Join([
                        .. pair.OrderBy(train => train.Minutes)
                            .ThenBy(train => train.Order.Length?.Metres ?? long.MaxValue),
                    ])
                ),
        ];

    /// <summary>A length stated by a slower train is still better than a guess.</summary>
    private static Link Join(List<Train> fastestFirst)
    {
        var fastest = fastestFirst[0];
        var length = fastestFirst.Find(train => train.Order.Length is not null)?.Order.Length
            ?? Distance.FromKm(fastest.Minutes * AssumedKmPerHour / 60m);
        return new Link(fastest.Order.From, fastest.Order.To, fastest.Minutes, length);
    }
}
