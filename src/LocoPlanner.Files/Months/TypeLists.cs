using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the cells that list an order's locomotive types. Equal cells share one list.</summary>
internal sealed class TypeLists(TableCells cells, Spellings types)
{
    private static readonly char[] Separators = ['|', ',', ';'];

    private readonly int column = cells.Table[Field.Types];
    private readonly Dictionary<string, string[]> lists = [];

    public static string[] Split(string cell) =>
        CellText.IsBlank(cell)
            ? []
            : cell.Split(
                cell.Contains('|') ? Separators[..1] : Separators,
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            );

    public string[] Read(RawRow row)
    {
        string cell = row[column];
        if (lists.TryGetValue(cell, out string[]? list))
        {
            return list;
        }

        if (cell.Length > 0 && cells.Name(row, column) is null)
        {
            return [];
        }

        return lists[cell] = [
            .. Split(cell).SelectMany(name => SplitAtSlashes(row, name)).Select(name => types[name]).Distinct(),
        ];
    }

    /// <summary>V43/V63 is two types if both are known on their own, but a slash may also be part of a name.</summary>
    private string[] SplitAtSlashes(RawRow row, string name)
    {
        string[] parts = name.Split('/', StringSplitOptions.TrimEntries);
        if (parts.Length == 1 || Array.TrueForAll(parts, part => types.Find(part) is not null))
        {
            return parts;
        }

        cells.WarnOnce(row, column, Message.Of($"“{name}” is read as one type. To allow several, put | between them."));
        return [name];
    }
}
