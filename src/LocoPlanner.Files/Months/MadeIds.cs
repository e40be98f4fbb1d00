using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Names orders that have no id, such as "Győr-Szob 04:10", which rows added later do not change.</summary>
internal sealed class MadeIds
{
    private readonly Dictionary<string, int> uses = [];

    public string For(string from, string to, WallTime departure)
    {
        string name =
            $"{CellText.Excerpt(from)}-{CellText.Excerpt(to)} {departure.Local.Hour:00}:{departure.Local.Minute:00}";
        string key = OrderIdentity.Dated(name, departure);
        int use = uses[key] = uses.GetValueOrDefault(key) + 1;
        return use == 1 ? name : $"{name} ({use})";
    }
}
