using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Replaces each ditto mark with the cell above it.</summary>
internal static class DittoMarks
{
    private const string Marks = "\"'„“”‘’〃″»«";

    public static Table Resolve(Table table, Findings findings)
    {
        var rows = new List<RawRow>(table.Rows);
        var ordinary = new HashSet<string>();
        for (int index = 0; index < rows.Count; index++)
        {
            for (int column = 0; column < Math.Min(rows[index].Cells.Length, table.Headers.Length); column++)
            {
                if (!IsDitto(rows[index][column], ordinary))
                {
                    continue;
                }

                if (index > 0)
                {
                    rows[index] = rows[index].With(column, rows[index - 1][column]);
                }
                else if (table.Columns.ContainsValue(column))
                {
                    var cause = Message.Of($"This is a ditto mark, but there is no row above it.");
                    new TableCells(table, findings).Refuse(rows[index], column, cause);
                }
            }
        }

        return table with
        {
            Rows = rows,
        };
    }

    /// <param name="ordinary">The words that were found to be none, as a column repeats a few names.</param>
    private static bool IsDitto(string cell, HashSet<string> ordinary)
    {
        if (cell is [] or [.., >= '0' and <= '9'] or { Length: > 13 })
        {
            return false;
        }

        if (char.IsLetter(cell[0]))
        {
            bool isDitto =
                !ordinary.Contains(cell)
                && (Vocabulary.Ditto.Has(cell) || (cell[^1] == '.' && Vocabulary.ShortDitto.Has(cell)));
            if (!isDitto)
            {
                ordinary.Add(cell);
            }

            return isDitto;
        }

        var sign = cell.AsSpan().Trim("-–— ");
        return sign is "||" or "//" or "II" or ",," or "^" or "↑" or "="
            || (sign.Length > 0 && sign.Trim(Marks).IsEmpty);
    }
}
