using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

internal static class SmallMonth
{
    /// <summary>
    /// Three-hour trains there and back in turn, one every <paramref name="minutesApart"/>. As it comes, one locomotive
    /// can work them all.
    /// </summary>
    public static Month Of(int orders = 4, int minutesApart = 300) =>
        new()
        {
            Orders =
            [
                .. Enumerable
                    .Range(0, orders)
                    .Select(order => new Order
                    {
                        Id = $"T{order}",
                        From = order % 2 == 0 ? "Győr" : "Szob",
                        Departure = At(order * minutesApart),
                        To = order % 2 == 0 ? "Szob" : "Győr",
                        Arrival = At((order * minutesApart) + 180),
                        Types = ["V43"],
                    }),
            ],
            Network = new() { Links = [new("Győr", "Szob", 120, new Distance(150_500))] },
        };

    public static WallTime At(int minutes, int? offset = null) =>
        new(new DateTime(2026, 9, 1).AddMinutes(minutes), offset);

    public static Task<Revision> AddAsync(this MonthStore months, Month month) =>
        months.AddAsync("September", month, Message.Of($"Uploaded"), "Anna", rememberNetwork: true);

    public static Run RunOf(Revision revision) =>
        new()
        {
            MonthId = revision.MonthId,
            RevisionId = revision.Id,
            Settings = new(),
            CreatedBy = "Anna",
        };
}
