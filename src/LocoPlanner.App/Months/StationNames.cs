namespace LocoPlanner.App;

/// <summary>The pages call a station by its name, and by its id only where it has none.</summary>
public sealed class StationNames(RailNetwork network)
{
    private readonly Dictionary<string, string?> names = network.Stations.ToDictionary(station => station.Id, station => station.Name);

    public string this[string id] => names.GetValueOrDefault(id) ?? id;
}
