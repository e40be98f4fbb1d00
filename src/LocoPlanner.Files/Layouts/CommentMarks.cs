using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Questions a cell such as #F2, which may be a name, a row commented out or a failed formula.</summary>
internal static class CommentMarks
{
    /// <summary>A column whose cells all have the mark, as in #45201, is only written so.</summary>
    public static void Note(Table table, Findings findings)
    {
        var cells = new TableCells(table, findings);
        var withMarks = table.Rows.FindAll(row => Array.Exists(row.Cells, IsMarked));
        foreach (int column in table.Columns.Values.Append(0).Distinct())
        {
            var marked = withMarks.FindAll(row => IsMarked(row[column]));
            if (marked.Count == 0 || marked.Count == table.Rows.Count(row => row[column].Length > 0))
            {
                continue;
            }

            foreach (var row in marked)
            {
                var cause = Message.Of(
                    $"""
                    “{CellText.Excerpt(row[column])}” begins like a comment, but it is used as it stands.
                    If its row is not wanted, delete the row.
                    """
                );
                cells.WarnOnce(row, column, cause);
            }
        }
    }

    private static bool IsMarked(string cell) =>
        cell is ['#', ..] or ['/', '/', _, ..] && !CellText.IsSpreadsheetError(cell);
}
