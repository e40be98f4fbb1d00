using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Finds the order that another table means, by its id or by its train number and day.</summary>
internal sealed class OrderIds(IReadOnlyList<Order> orders)
{
    private readonly Dictionary<string, Order> byId = orders.ToDictionary(order => order.Id);
    private readonly ILookup<string, string> byNumber = orders.ToLookup(order => NumberOf(order.Id), order => order.Id);

    /// <summary>The id without the day that sets apart the runs of one train.</summary>
    public static string NumberOf(string id) => id is [_, .., '@', _, _, _, _, '-', _, _, '-', _, _] ? id[..^11] : id;

    public static string Dated(string number, WallTime departure) =>
        string.Create(CultureInfo.InvariantCulture, $"{number}@{departure.Local:yyyy-MM-dd}");

    public string? Find(string id, WallTime? departure = null) =>
        byId.ContainsKey(id) ? id
        : departure is { } day && byId.ContainsKey(Dated(id, day)) ? Dated(id, day)
        : byId.TryGetValue(NumberOf(id), out var only) && Dated(only.Id, only.Departure) == id ? only.Id
        : null;

    /// <summary>Null unless the id is a train number that runs on several days.</summary>
    public Message? WhyAmbiguous(string id) =>
        byNumber[id].FirstOrDefault() is { } example
            ? Message.Of($"Train {id} runs on several days. Name one of them, as in {example}.")
            : null;
}
