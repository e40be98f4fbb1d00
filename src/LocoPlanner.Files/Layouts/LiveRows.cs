using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Tells which rows of one table are not live, and warns of those that it cannot judge.</summary>
internal sealed class LiveRows
{
    private readonly TableCells cells;
    private readonly StatusWords words;
    private readonly Headings headings;
    private readonly string? notLiveName;
    private readonly bool leavesOutHidden;
    private readonly List<Mark> marks = [];

    /// <param name="isWanted">The user has given the table its role, so its name has no say.</param>
    public LiveRows(TableCells cells, StatusWords words, Headings headings, bool isWanted, bool leavesOutHidden)
    {
        (this.cells, this.words, this.headings) = (cells, words, headings);
        this.leavesOutHidden = leavesOutHidden;
        var table = cells.Table;
        string name = table.Source.Sheet ?? Path.GetFileName(table.Source.File);
        notLiveName = !isWanted && words.IsHeading(name) ? name : null;

        int status = table[KeptFields.Status];
        bool readsOthers =
            table.Kind is TableKind.Orders or TableKind.Fleet or TableKind.Outages
            && !table.Chosen.Contains(KeptFields.Status);
        if (status >= 0)
        {
            marks.Add(new Mark(status, JudgeOf(status)));
        }

        foreach (int column in readsOthers ? table.UnusedColumns() : [])
        {
            marks.Add(new Mark(column, JudgeOf(column)));
        }

        if (readsOthers)
        {
            int id = Math.Max(table[Field.OrderId], table[Field.LocoId]);
            marks.Add(new Mark(id, cell => CellText.IsPlainWord(cell) ? Liveness.Unsaid : words.OfId(cell)));
            marks.Add(new Mark(table[Field.Types], Once(words.OfRemark)));
        }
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

        if (row.IsHidden && leavesOutHidden)
        {
            return Message.Of($"It is hidden or filtered out.");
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
                To leave such rows out, choose so on the page or with --hidden-rows leave-out.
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

    private Func<string, Liveness> JudgeOf(int column)
    {
        var header = cells.Table.Headers[column];
        return Once(
            words.IsFlag(header) ? cell => words.OfFlag(header, cell)
            : column == cells.Table[KeptFields.Status] || KeptFields.Status.Match(header) > 0 ? words.OfStatus
            : cell => words.OfNote(header, cell)
        );
    }

    /// <summary>Each text is judged once, as most columns repeat a few.</summary>
    private static Func<string, Liveness> Once(Func<string, Liveness> judge)
    {
        var verdicts = new Dictionary<string, int>();
        return cell =>
            (Liveness)(
                verdicts.TryGetValue(cell, out int known)
                    ? known
                    : verdicts[cell] = (int)(CellText.IsBlank(cell) ? Liveness.Unsaid : judge(cell))
            );
    }

    private sealed record Mark(int Column, Func<string, Liveness> Judge);
}
