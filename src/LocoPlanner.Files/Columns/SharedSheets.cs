namespace LocoPlanner.Files;

/// <summary>
/// Parts the tables that share one sheet or file, below or beside each other with an empty row or column between them.
/// </summary>
/// <remarks>
/// Only a row with every required header of some kind of table, or the top of a square table starts one,
/// so a gap inside a table parts nothing.
/// </remarks>
internal sealed class SharedSheets(ColumnChoices choices)
{
    /// <summary>Bounds the work on a sheet that is all gaps and words.</summary>
    private const int MostTries = 200;

    private int tries;

    public IEnumerable<RawTable> Split(RawTable sheet)
    {
        tries = 0;
        return [.. Stacked(sheet).SelectMany(SideBySide)];
    }

    private IEnumerable<RawTable> Stacked(RawTable sheet)
    {
        var rows = sheet.Rows;
        int start = 0;
        string[]? header = null;
        for (int index = 0; index < rows.Count && tries < MostTries; index++)
        {
            int top = index > 0 && rows[index - 1].Filled == 1 ? index - 1 : index;
            bool followsGap = top > 0 && rows[index].Number - rows[top - 1].Number > index - top + 1;
            bool mayBeFirst = header is null && index < TableRecogniser.MostTitleRows;
            if ((followsGap || mayBeFirst) && (SquareLayout.StartsAt(rows, index) || IsHeader(rows[index].Cells)))
            {
                if (header is not null)
                {
                    yield return sheet with
                    {
                        Rows = rows[start..top],
                    };
                    start = top;
                }

                header = rows[index].Cells;
            }
        }

        yield return start == 0 ? sheet : sheet with { Rows = rows[start..] };
    }

    private IEnumerable<RawTable> SideBySide(RawTable sheet)
    {
        foreach (string[] cells in sheet.Rows.Take(TableRecogniser.MostTitleRows).Select(row => row.Cells))
        {
            for (int gap = 1; gap < cells.Length - 1; gap++)
            {
                if (
                    cells[gap].Length == 0
                    && cells[gap + 1].Length > 0
                    && IsHeader(cells[..gap])
                    && IsHeader(cells[gap..])
                    && sheet.Rows.TrueForAll(row => row[gap].Length == 0)
                )
                {
                    return [Columns(sheet, 0, gap), .. SideBySide(Columns(sheet, gap + 1, int.MaxValue))];
                }
            }
        }

        return [sheet];
    }

    private static RawTable Columns(RawTable sheet, int first, int end) =>
        sheet with
        {
            Rows = [.. sheet.Rows.Select(row => row.Part(first, end)).Where(row => row.Filled > 0)],
        };

    private bool IsHeader(string[] cells)
    {
        if (
            Array.Exists(cells, cell => cell is [>= '0' and <= '9', ..])
            || cells.Count(cell => cell.Length > 0) < 2
            || tries++ >= MostTries
        )
        {
            return false;
        }

        var headers = Array.ConvertAll(cells, TableLayout.HeaderOf);
        return Array.Exists(Schema.All, schema =>
            new ColumnMatch(schema, headers, choices) is { Score: > 0, IsReadable: true }
        );
    }
}
