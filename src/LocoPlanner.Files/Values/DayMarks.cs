namespace LocoPlanner.Files;

/// <summary>Reads the mark that says whether a train runs on the day that heads a column.</summary>
internal static class DayMarks
{
    /// <returns>Null once the problem has been noted.</returns>
    public static bool? Read(TableCells cells, RawRow row, int column) =>
        row[column] is "" or "-" or "–" or "." or "☐" || Vocabulary.No.Has(row[column])
            ? false
            : cells.Keyword<bool>(row, column, cell => IsTick(cell) ? true : null, "x", "-");

    private static bool IsTick(string cell) =>
        cell is "✓" or "✔" or "☑" or "•" or "●" or "×" or "+" or "*" || Vocabulary.Yes.Has(cell);
}
