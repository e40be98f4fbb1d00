namespace LocoPlanner.Files;

internal static class RowEdits
{
    /// <summary>A copy of the row with one cell changed.</summary>
    public static RawRow With(this RawRow row, int column, string text)
    {
        string[] cells = [.. row.Cells, .. Enumerable.Repeat("", Math.Max(0, column + 1 - row.Cells.Length))];
        cells[column] = text;
        return row with { Cells = cells };
    }
}
