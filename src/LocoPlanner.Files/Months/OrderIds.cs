using LocoPlanner.Planning;
using static LocoPlanner.Planning.OrderIdentity;

namespace LocoPlanner.Files;

/// <summary>Finds the order that another table means, by its id or by its train number and day.</summary>
internal sealed class OrderIds(IReadOnlyList<Order> orders)
{
    private readonly Dictionary<string, Order> byId = orders.ToDictionary(order => order.Id);
    private readonly ILookup<string, string> byNumber = orders.ToLookup(order => NumberOf(order.Id), order => order.Id);

    public string? Find(string id, WallTime? departure = null) =>
        byId.ContainsKey(id) ? id
        : departure is { } day && byId.ContainsKey(Dated(id, day)) ? Dated(id, day)
        : byId.TryGetValue(NumberOf(id), out var only) && Dated(only.Id, only.Departure) == id ? only.Id
        : null;

    /// <summary>Null unless the id is a train number that runs on several days.</summary>
    public Message? WhyAmbiguous(string id) =>
        byNumber[id].FirstOrDefault() is { } example
            ? Message.Of($"Train {id} runs on several days. Name one of them, as in “{example}”.")
            : null;
}
