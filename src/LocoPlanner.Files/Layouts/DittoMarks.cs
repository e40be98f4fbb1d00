using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Replaces each ditto mark with the cell above it, and warns of a word that may or may not be one.</summary>
internal static class DittoMarks
{
    private const string Marks = "\"'„“”‘’〃″»«";

    private enum Sign
    {
        None,
        Ditto,

        /// <summary>Such as "ua", with no full stop.</summary>
        BareWord,
    }

    public static Table Resolve(Table table, Findings findings)
    {
        var rows = new List<RawRow>(table.Rows);
        var cells = new TableCells(table, findings);
        var ordinary = new HashSet<string>();
        for (int index = 0; index < rows.Count; index++)
        {
            for (int column = 0; column < Math.Min(rows[index].Cells.Length, table.Headers.Length); column++)
            {
                if (SignOf(rows[index][column], ordinary) is not Sign.None and var sign)
                {
                    rows[index] = Resolve(cells, sign, rows[index], index > 0 ? rows[index - 1] : null, column);
                }
            }
        }

        return table with
        {
            Rows = rows,
        };
    }

    private static RawRow Resolve(TableCells cells, Sign sign, RawRow row, RawRow? above, int column)
    {
        var (table, cell) = (cells.Table, row[column]);
        bool isUsed = table.Columns.ContainsValue(column);
        bool holdsDays = column == table[KeptFields.Days] || column == table[ServiceFields.Days];
        bool mayBeWeekday = holdsDays && Vocabulary.Weekdays.Any(day => day.Has(cell));
        if (mayBeWeekday && (sign == Sign.BareWord || Vocabulary.GermanDays.Has(table.Headers[column].Text)))
        {
            return row;
        }

        if (sign == Sign.BareWord)
        {
            // Among codes in capitals, DO is one more.
            if (isUsed && above is not null && above[column] != cell && (cell + above[column]).Any(char.IsLower))
            {
                var asName = Message.Of($"“{cell}” is used as it stands. If it means the cell above, write “ditto”.");
                cells.WarnOnce(row, column, asName);
            }

            return row;
        }

        if (above is null)
        {
            if (isUsed)
            {
                cells.Refuse(row, column, Message.Of($"This is a ditto mark, but there is no row above it."));
            }

            return row;
        }

        if (mayBeWeekday)
        {
            var asDitto = Message.Of($"“{cell}” is read as the cell above. If it is a weekday, drop the full stop.");
            cells.WarnOnce(row, column, asDitto);
        }

        return row.With(column, above[column]);
    }

    /// <param name="ordinary">The words that were found to be none, as a column repeats a few names.</param>
    private static Sign SignOf(string cell, HashSet<string> ordinary)
    {
        if (cell is [] or [.., >= '0' and <= '9'] or { Length: > 13 } || ordinary.Contains(cell))
        {
            return Sign.None;
        }

        if (!char.IsLetter(cell[0]))
        {
            var mark = cell.AsSpan().Trim("-–— ");
            bool isMark =
                mark is "||" or "//" or "II" or ",," or "^" or "↑" or "="
                || (mark.Length > 0 && mark.Trim(Marks).IsEmpty);
            return isMark ? Sign.Ditto : Sign.None;
        }

        if (Vocabulary.Ditto.Has(cell))
        {
            return Sign.Ditto;
        }

        if (Vocabulary.ShortDitto.Has(cell))
        {
            return cell[^1] == '.' ? Sign.Ditto : Sign.BareWord;
        }

        ordinary.Add(cell);
        return Sign.None;
    }
}
