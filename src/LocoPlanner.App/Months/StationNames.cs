namespace LocoPlanner.App;

/// <summary>The pages call a station by its name, and by its id where it has none or shares it.</summary>
public sealed class StationNames
{
    private readonly Dictionary<string, string> names;

    public StationNames(RailNetwork network) =>
        names = network
            .Stations.GroupBy(station => station.Name ?? station.Id, StringComparer.OrdinalIgnoreCase)
            .Where(namesakes => namesakes.Count() == 1)
            .ToDictionary(namesakes => namesakes.First().Id, namesakes => namesakes.Key);

    public string this[string id] => names.GetValueOrDefault(id) ?? id;

    /// <summary>The id behind what a planner typed.</summary>
    public string IdOf(string text) =>
        names.FirstOrDefault(name => name.Value.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)).Key
        ?? text.Trim();

    public IEnumerable<string> AllOf(Month month) =>
        month
            .Orders.SelectMany(order => new[] { order.From, order.To })
            .Concat(month.Network.Links.SelectMany(link => new[] { link.From, link.To }))
            .Distinct()
            .Select(id => this[id]);
}
