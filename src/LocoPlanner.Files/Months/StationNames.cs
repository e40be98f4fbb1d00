using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Pages and reports call a station by its name, and by its id where it has none or shares it.</summary>
public sealed class StationNames
{
    private readonly Dictionary<string, string> names = [];
    private readonly Dictionary<string, string> idsByName = [];
    private readonly ILookup<string, string> namesakes;

    public StationNames(RailNetwork network)
    {
        namesakes = network.Stations.ToLookup(station => KeyOf(station.Name ?? station.Id), station => station.Id);
        foreach (var station in network.Stations)
        {
            if (station.Name is { } name && namesakes[KeyOf(name)].Count() == 1)
            {
                names[station.Id] = name;
                idsByName[KeyOf(name)] = station.Id;
            }
        }
    }

    public string this[string id] => names.GetValueOrDefault(id) ?? id;

    /// <summary>The id behind what a planner typed. Text that is no station's name is taken as an id.</summary>
    public string IdOf(string text) => idsByName.GetValueOrDefault(KeyOf(text)) ?? text.Trim();

    /// <summary>Whether the text is this station's id or its name, even one that it shares.</summary>
    internal bool Means(string text, string id) => KeyOf(text) == KeyOf(id) || namesakes[KeyOf(text)].Contains(id);

    private static string KeyOf(string text) => NameText.Key(NameText.Clean(text));
}
