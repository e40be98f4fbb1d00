using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads one table's cells, and notes each problem with its file, row and column.</summary>
internal sealed class TableCells(Table table, Findings findings)
{
    public Table Table => table;

    /// <summary>
    /// The rows that line up with the header. An unquoted comma in a cell would shift the rest into the wrong columns.
    /// </summary>
    public IEnumerable<RawRow> Rows()
    {
        int width = table.Headers.Length;
        foreach (var row in table.Rows)
        {
            if (
                row.Cells.Length > width
                && Array.FindLastIndex(row.Cells, cell => cell.Length > 0) is var last
                && last >= width
            )
            {
                var cause = Message.Of(
                    $"""
                    This row has {last + 1} cells, but the header has {width}.
                    A cell that holds the separator, such as a decimal comma, needs quotation marks.
                    """
                );
                findings.Refuse(cause, table.Place, row.Number);
            }
            else
            {
                yield return row;
            }
        }
    }

    /// <summary>Null once the problem has been noted, as for the other readers here.</summary>
    public string? Required(RawRow row, int column)
    {
        string text = row[column];
        if (text.Length > 0 && !CellText.IsSpreadsheetError(text))
        {
            return text;
        }

        Refuse(
            row,
            column,
            text switch
            {
                "" => Message.Of($"This cell must not be empty."),
                CellText.NotCalculated => Message.Of(
                    $"This cell's formula has no result. Open the workbook in Excel, check the cell and save it again."
                ),
                _ => Message.Of($"This cell holds the spreadsheet error {CellText.Excerpt(text)}."),
            }
        );
        return null;
    }

    /// <summary>
    /// An id, or the name of a station or type. Exports that take a train number for a quantity write it as 45201.0.
    /// </summary>
    public string? Name(RawRow row, int column)
    {
        if (row[column].Length <= InputLimits.MostNameLength)
        {
            return row[column] is [_, .., '.', '0'] and var number && number[..^2].All(char.IsAsciiDigit)
                ? number[..^2]
                : Required(row, column);
        }

        Refuse(
            row,
            column,
            Message.Of(
                $"""
                “{CellText.Excerpt(row[column])}” is longer than the limit of {InputLimits.MostNameLength} characters.
                """
            )
        );
        return null;
    }

    public T? Keyword<T>(RawRow row, int column, Func<string, T?> read, string one, string other)
        where T : struct
    {
        if (Required(row, column) is not { } text)
        {
            return null;
        }

        var value = read(text);
        if (value is null)
        {
            Refuse(row, column, Message.Of($"This must be “{one}” or “{other}”, not “{CellText.Excerpt(text)}”."));
        }

        return value;
    }

    public string UnitOf(int column) => column < 0 ? "" : table.Headers[column].Unit;

    public Problem At(RawRow row, int column, Message cause) =>
        new(cause, table.Place, row.Number, CellText.Excerpt(table.Headers[column].Text));

    public void Refuse(RawRow row, int column, Message cause) => findings.Refuse(At(row, column, cause));

    public void WarnOnce(RawRow row, int column, Message cause) => findings.WarnOnce(At(row, column, cause));
}
