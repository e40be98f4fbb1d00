using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Replaces each ditto mark with the cell above it.</summary>
internal static class DittoMarks
{
    private const string Marks = "\"'„“”‘’〃″»«";

    public static Table Resolve(Table table, Findings findings)
    {
        var rows = new List<RawRow>(table.Rows);
        for (int index = 0; index < rows.Count; index++)
        {
            for (int column = 0; column < Math.Min(rows[index].Cells.Length, table.Headers.Length); column++)
            {
                if (!IsDitto(rows[index][column]))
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

    private static bool IsDitto(string cell)
    {
        if (cell is [] or [.., >= '0' and <= '9'] or { Length: > 13 })
        {
            return false;
        }

        if (char.IsLetter(cell[0]))
        {
            return cell[^1] == '.'
                ? Vocabulary.ShortDitto.Has(cell) || Vocabulary.Ditto.Has(cell)
                : Vocabulary.Ditto.Has(cell);
        }

        var sign = cell.AsSpan().Trim("-–— ");
        return sign is "||" or "//" or "II" or ",," or "^" or "↑" or "="
            || (sign.Length > 0 && sign.Trim(Marks).IsEmpty);
    }
}
