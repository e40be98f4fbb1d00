using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Gives each locomotive one spelling: the fleet's, or else the first that is met.</summary>
internal sealed class LocomotiveNames(IReadOnlyList<Locomotive> fleet)
{
    private readonly HashSet<string> listed = [.. fleet.Select(locomotive => locomotive.Id)];
    private readonly ILookup<string, string> alike = fleet.ToLookup(
        locomotive => CellText.NameKey(locomotive.Id),
        locomotive => locomotive.Id
    );
    private readonly Dictionary<string, string> unlisted = [];

    public bool IsInFleet(string name) => alike.Contains(CellText.NameKey(name));

    /// <summary>Where the fleet has two alike, each keeps its own.</summary>
    public string Spell(string name)
    {
        string key = CellText.NameKey(name);
        return alike[key].ToList() switch
        {
            [] => unlisted.TryAdd(key, name) ? name : unlisted[key],
            [var only] => only,
            _ => name,
        };
    }

    /// <summary>With no fleet, any name will do.</summary>
    /// <returns>Null once the problem has been noted.</returns>
    public string? Read(TableCells cells, RawRow row, int column)
    {
        if (cells.Name(row, column) is not { } written)
        {
            return null;
        }

        string name = Spell(written);
        if (listed.Contains(name))
        {
            return name;
        }

        if (name.Contains('|'))
        {
            cells.Refuse(row, column, Message.Of($"“{name}” names several locomotives, and this cell takes one."));
            return null;
        }

        if (listed.Count > 0)
        {
            cells.Refuse(row, column, Message.Of($"The fleet has no locomotive named {written}."));
            return null;
        }

        if (name.AsSpan().ContainsAny(",;+/"))
        {
            cells.WarnOnce(row, column, Message.Of($"“{name}” is read as the name of one locomotive."));
        }

        return name;
    }
}
