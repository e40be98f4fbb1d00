namespace LocoPlanner.Files;

/// <summary>The filled rows of a text file or a sheet, before anything is known of what they mean.</summary>
/// <param name="Place">How messages name it.</param>
internal sealed record RawTable(string File, string? Sheet, string Place, List<RawRow> Rows)
{
    /// <summary>What stands between the cells of a text file. Null for a sheet.</summary>
    public char? Separator { get; init; }

    public bool IsHidden { get; init; }
}

/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="Cells">Trimmed text. A workbook's dates are in ISO form, and its numbers have a decimal point.</param>
internal sealed record RawRow(int Number, string[] Cells)
{
    /// <summary>
    /// Empty beyond the end of the row, and for the column -1, which stands for a field that the table lacks.
    /// </summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);
}
