namespace LocoPlanner.Files;

/// <summary>Rewrites tables as planners keep them into tables whose rows are all live, and each complete.</summary>
internal sealed class PlainTables(ReadOptions options, TableRoles roles, LeftOutRows leftOut, Findings findings)
{
    /// <summary>A table whose rows are all left out is dropped, so that nothing is asked about its columns.</summary>
    public List<Table> From(List<Table> tables)
    {
        var plain = new List<Table>();
        foreach (var table in tables)
        {
            int problems = findings.ProblemCount;
            var rewritten =
                table.IsSquare ? table
                : ServiceFields.Describe(table.Kind) ? DittoMarks.Resolve(table, findings)
                : Rewrite(table);
            if (!table.IsSquare)
            {
                CommentMarks.Note(rewritten, findings);
            }

            if (rewritten.Rows.Count > 0 || table.Rows.Count == 0 || findings.ProblemCount > problems)
            {
                plain.Add(rewritten);
            }
        }

        leftOut.WarnOfLiveCopies(plain, findings);
        return plain;
    }

    private Table Rewrite(Table table)
    {
        var words = new StatusWords(table);
        var headings = new Headings(table, words, options.Selection.Days.From, findings);
        table = DittoMarks.Resolve(table with { Rows = table.Rows.FindAll(row => !headings.IsHeading(row)) }, findings);
        table = NumberedTimes.Resolve(DottedTimes.Resolve(table, findings));
        table = table.Kind == TableKind.Orders ? SharedDates.Fill(table, headings) : table;

        var cells = new TableCells(table, findings);
        var live = new LiveRows(cells, words, headings, roles.Decides(table.Source), options.LeavesOutHiddenRows);
        if (table[KeptFields.Stop] >= 0 && table.Doubts.Count == 0)
        {
            return new StopRows(table, findings).Join(live.WhyNotLive, leftOut);
        }

        var rows = new List<RawRow>(table.Rows.Count);
        foreach (var row in table.Rows)
        {
            if (live.WhyNotLive(row) is { } why)
            {
                leftOut.Add(table, row, why);
            }
            else
            {
                rows.Add(row);
            }
        }

        table = table with { Rows = rows };
        return table.Kind == TableKind.Orders ? DateColumns.Resolve(table, leftOut, findings) : table;
    }
}
