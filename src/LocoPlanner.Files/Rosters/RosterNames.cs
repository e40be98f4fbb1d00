using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Matches what a roster calls things to what its month calls them.</summary>
internal sealed class RosterNames
{
    private readonly Dictionary<string, Order> orders;
    private readonly StationNames stations;
    private readonly Spellings types = new();
    private readonly LocomotiveNames locomotives;
    private readonly RailNetwork network;

    public RosterNames(Month month)
    {
        network = month.Network;
        Ids = new OrderIds(month.Orders);
        orders = month.Orders.ToDictionary(order => order.Id);
        stations = new StationNames(month.Network);
        var allowed = month.Orders.SelectMany(order => order.Types);
        foreach (string type in allowed.Concat(month.Fleet.Select(locomotive => locomotive.Type)))
        {
            types.Count(type);
        }

        // With no fleet, the month's own names come first and so set the spelling.
        locomotives = new LocomotiveNames(month.Fleet);
        var assigned = month.Assignments.Select(assignment => assignment.Locomotive);
        foreach (string name in assigned.Concat(month.Outages.Select(outage => outage.Locomotive)))
        {
            locomotives.Spell(name);
        }
    }

    public OrderIds Ids { get; }

    public RosterEntry Respell(RosterEntry entry)
    {
        string id = Ids.Find(entry.Order, entry.Departure) ?? entry.Order;
        var order = orders.GetValueOrDefault(id);
        return entry with
        {
            Locomotive = Locomotive(entry.Locomotive),
            Order = id,
            Type = entry.Type is null ? null : types[entry.Type],
            From = Station(entry.From, order?.From),
            To = Station(entry.To, order?.To),
        };
    }

    public GivenVisit Respell(GivenVisit visit)
    {
        var services = network.Services.Select(service => service.Name);
        var depots = network.Depots.Select(depot => depot.Station);
        string key = CellText.NameKey(visit.Service);
        return visit with
        {
            Locomotive = Locomotive(visit.Locomotive),
            Service = services.FirstOrDefault(name => CellText.NameKey(name) == key, visit.Service),
            Station = depots.FirstOrDefault(id => stations.Means(visit.Station, id), visit.Station),
        };
    }

    public string Locomotive(string name) => locomotives.Spell(name);

    /// <summary>Reports give a station's name, where the month has its id.</summary>
    private string? Station(string? written, string? ordered) =>
        written is not null && ordered is not null && stations.Means(written, ordered) ? ordered : written;
}
