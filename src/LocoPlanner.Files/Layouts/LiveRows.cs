using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Tells which rows of one table are not live, and warns of those that it cannot judge.</summary>
internal sealed class LiveRows
{
    private readonly TableCells cells;
    private readonly StatusWords words;
    private readonly Headings headings;
    private readonly string? notLiveName;
    private readonly (int Column, Func<string, Liveness> Judge)[] marks;

    /// <param name="isWanted">The user has given the table its role, so its name has no say.</param>
    public LiveRows(TableCells cells, StatusWords words, Headings headings, bool isWanted)
    {
        (this.cells, this.words, this.headings) = (cells, words, headings);
        var table = cells.Table;
        string name = table.Source.Sheet ?? Path.GetFileName(table.Source.File);
        notLiveName = !isWanted && words.IsHeading(name) ? name : null;

        int status = table[KeptFields.Status];
        bool readsOthers =
            table.Kind is TableKind.Orders or TableKind.Fleet or TableKind.Outages
            && !table.Chosen.Contains(KeptFields.Status);
        int[] columns = [status, .. readsOthers ? table.UnusedColumns() : []];
        marks = [.. columns.Where(column => column >= 0).Select(column => (column, JudgeOf(column)))];
    }

    /// <summary>Null for a row that is planned.</summary>
    public Message? WhyNotLive(RawRow row)
    {
        if (notLiveName is not null)
        {
            return Message.Of($"Its sheet or file is named “{notLiveName}”.");
        }

        if (headings.Above(row).NotLive is { } heading)
        {
            return Message.Of($"It stands under the heading “{CellText.Excerpt(heading)}”.");
        }

        var why = row.IsStruck ? Message.Of($"It is struck through.") : WhyMarked(row);
        if (why is null)
        {
            WarnOfFormat(row);
        }

        return why;
    }

    /// <summary>A filter is often only a view, and a train that is lost costs more than one too many.</summary>
    private void WarnOfFormat(RawRow row)
    {
        if (row.IsHidden)
        {
            var cause = Message.Of(
                $"""
                This row is hidden or filtered out, but it is used like the others.
                To leave it out, delete it or strike it through.
                """
            );
            cells.WarnOnce(row, 0, cause);
        }

        if (
            row.StruckColumns is [_, ..] struck
            && struck.FirstOrDefault(cells.Table.Columns.ContainsValue, -1) is >= 0 and var column
        )
        {
            var cause = Message.Of($"This cell is struck through but its row is not, so it is used as it stands.");
            cells.WarnOnce(row, column, cause);
        }
    }

    private Message? WhyMarked(RawRow row)
    {
        bool isSaidLive = false;
        int doubtful = -1;
        foreach (var (column, judge) in marks)
        {
            var verdict = judge(row[column]);
            if (verdict == Liveness.NotLive && (!isSaidLive || words.IsFlag(cells.Table.Headers[column])))
            {
                string header = CellText.Excerpt(cells.Table.Headers[column].Text);
                return Message.Of($"Its column {header} says “{CellText.Excerpt(row[column])}”.");
            }

            isSaidLive |= verdict == Liveness.Live;
            doubtful = verdict is Liveness.Doubtful or Liveness.NotLive ? column : doubtful;
        }

        if (doubtful >= 0)
        {
            var cause = Message.Of(
                $"""
                “{CellText.Excerpt(row[doubtful])}” does not say plainly whether this row is live, so it is used.
                To leave it out, give it the status “cancelled”.
                """
            );
            cells.WarnOnce(row, doubtful, cause);
        }

        return null;
    }

    /// <summary>Each text is judged once, as most columns repeat a few.</summary>
    private Func<string, Liveness> JudgeOf(int column)
    {
        var header = cells.Table.Headers[column];
        Func<string, Liveness> judge =
            words.IsFlag(header) ? cell => words.OfFlag(header, cell)
            : column == cells.Table[KeptFields.Status] || KeptFields.Status.Match(header) > 0 ? words.OfStatus
            : cell => char.IsAsciiDigit(cell[0]) ? Liveness.Unsaid : words.OfRemark(cell);
        var verdicts = new Dictionary<string, Liveness>();
        return cell =>
            verdicts.TryGetValue(cell, out var known)
                ? known
                : verdicts[cell] = CellText.IsBlank(cell) ? Liveness.Unsaid : judge(cell);
    }
}
