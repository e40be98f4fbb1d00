namespace LocoPlanner.Files;

/// <summary>Gives back the zeros that a spreadsheet takes from times written as 0410 and 0045.</summary>
internal static class NumberedTimes
{
    /// <summary>One or two digits alone might be hours, so they count only where other times have more.</summary>
    public static Table Resolve(Table table)
    {
        int[] columns = DottedTimes.TimeColumnsOf(table);
        if (!Array.Exists(columns, column => table.Rows.Exists(row => row[column].Length > 2 && IsNumber(row[column]))))
        {
            return table;
        }

        // Beside times such as 4:10, a 410 may be anything.
        int[] numbered = Array.FindAll(columns, column => !table.Rows.Exists(row => row[column].Contains(':')));
        return table with { Rows = table.Rows.ConvertAll(row => numbered.Aggregate(row, Padded)) };

        static RawRow Padded(RawRow row, int column) =>
            IsNumber(row[column]) ? row.With(column, row[column].PadLeft(4, '0')) : row;
    }

    private static bool IsNumber(string cell) => cell.Length is > 0 and <= 4 && cell.All(char.IsAsciiDigit);
}
