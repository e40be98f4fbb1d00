namespace LocoPlanner.Planning.Tests;

/// <summary>Where a locomotive is, at the start of the planning or after an order. Times are minutes.</summary>
/// <param name="Last">The order from which the window runs.</param>
internal sealed record Standing(string Type, string Station, int? Free, Order Last = null, bool Counts = true)
{
    public string Name { get; init; }

    /// <summary>The order that it worked last, even if an outage has come since.</summary>
    public string Previous { get; init; }

    public bool HasWorked { get; init; }

    /// <summary>Those still to come, in order.</summary>
    public IReadOnlyList<Outage> Outages { get; init; } = [];

    public Standing After(Order order) =>
        this with
        {
            Station = order.To,
            Free = Rulebook.Minute(order.Arrival),
            Last = order,
            Previous = order.Id,
            HasWorked = true,
            Counts = false,
            Outages = [.. Outages.Where(outage => outage.From.Local >= order.Arrival.Local)],
        };

    public Standing AfterOutage() =>
        this with
        {
            Station = Outages[0].Station ?? Station,
            Free = Math.Max(Free ?? 0, Outages[0].Until is { } until ? Rulebook.Minute(until) : int.MaxValue / 2),
            Last = null,
            Outages = [.. Outages.Skip(1)],
        };
}
