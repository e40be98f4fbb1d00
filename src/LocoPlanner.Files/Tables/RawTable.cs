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

    /// <summary>Hidden by hand, in a closed group or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The columns of the filled cells that are struck through.</summary>
    public int[] StruckColumns { get; init; } = [];

    /// <summary>Most of its cells are struck through. A remark beside them usually is not.</summary>
    public bool IsStruck => StruckColumns.Length > 0 && StruckColumns.Length * 2 > Filled;

    /// <summary>The cells from one column up to another, as a row of their own.</summary>
    public RawRow Part(int first, int end) =>
        this with
        {
            Cells = Cells[Math.Min(first, Cells.Length)..Math.Min(end, Cells.Length)],
            StruckColumns = [.. StruckColumns.Where(at => at >= first && at < end).Select(at => at - first)],
        };
}
