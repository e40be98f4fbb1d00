using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What people call each station: its name where the month gives one, and otherwise its id.</summary>
internal sealed class StationNames(RailNetwork network)
{
    private readonly Dictionary<string, string?> names = network.Stations.ToDictionary(
        station => station.Id,
        station => station.Name
    );

    public string this[string id] => names.GetValueOrDefault(id) ?? id;
}
