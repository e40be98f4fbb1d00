namespace LocoPlanner.App;

/// <summary>An order as a form or a request gives it.</summary>
internal sealed record OrderText(
    string Order,
    string? From,
    string? Departure,
    string? To,
    string? Arrival,
    string[]? Types,
    int? Locos,
    decimal? Km
)
{
    private const int MostKm = 100_000;

    public int? Earlier { get; init; }

    public int? Later { get; init; }

    /// <param name="known">Fills in what is not given.</param>
    public Order ToOrder(Order? known = null)
    {
        if (Km is < 0 or > MostKm)
        {
            throw new BadInputException(Message.Of($"The length must be between 0 and {MostKm} km, not {Km}."));
        }

        return new Order
        {
            Id = Order.Trim(),
            From = From?.Trim() ?? known?.From ?? "",
            Departure = Departure is null && known is not null ? known.Departure : TimeText.Parse(Departure),
            To = To?.Trim() ?? known?.To ?? "",
            Arrival = Arrival is null && known is not null ? known.Arrival : TimeText.Parse(Arrival),
            Types = Types?.Where(type => !string.IsNullOrWhiteSpace(type)).Select(type => type.Trim()).ToList()
                ?? known?.Types
                ?? [],
            Locos = Locos ?? known?.Locos ?? 1,
            Length = Km is { } km ? Distance.FromKm(km) : known?.Length,
            EarlierMinutes = Earlier ?? known?.EarlierMinutes,
            LaterMinutes = Later ?? known?.LaterMinutes,
            Notes = known?.Notes,
        };
    }
}
