using System.Text;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads one table of orders. A row gives an order for each day that its train runs.</summary>
internal sealed class OrderReader
{
    private const int MostLocos = 10;

    /// <summary>The times of a row with no date are read on this day, and then moved to each of its own.</summary>
    private static readonly DateTime AnyDay = new(2001, 1, 1);

    private readonly Upload upload;
    private readonly TableCells cells;
    private readonly Table table;
    private readonly RunTimes times;
    private readonly RunningDates? calendar;
    private readonly NumberColumn counts;
    private readonly NumberColumn lengths;
    private readonly NumberColumn earlier;
    private readonly NumberColumn later;
    private readonly TypeLists types;
    private readonly int[] noteColumns;
    private readonly bool hasDurations;
    private readonly HashSet<string> plainNotes = [];

    public OrderReader(Upload upload, TableCells cells, DateStyle style)
    {
        (this.upload, this.cells, table) = (upload, cells, cells.Table);
        times = new RunTimes(cells, style);
        calendar = table.Repeats ? new RunningDates(cells, style, upload.Days) : null;
        counts = new NumberColumn(cells, table[Field.Locos]);
        lengths = new NumberColumn(cells, table[Field.Km]);
        earlier = new NumberColumn(cells, table[Field.Earlier]);
        later = new NumberColumn(cells, table[Field.Later]);
        types = new TypeLists(cells, upload);
        noteColumns = [.. table.UnusedColumns(), table[KeptFields.Status]];
        Array.Sort(noteColumns);
        hasDurations = times.ArrivalColumn == table[KeptFields.Duration];
    }

    /// <summary>A faulty row still counts, so that a repeated id is reported along with everything else.</summary>
    public IEnumerable<(Order Order, OrderRow Row)> Read()
    {
        var (earlierColumn, laterColumn) = (table[Field.Earlier], table[Field.Later]);
        var (idColumn, fromColumn, toColumn, kmColumn) = (
            table[Field.OrderId],
            table[Field.From],
            table[Field.To],
            table[Field.Km]
        );
        foreach (var row in cells.Rows())
        {
            string? id = idColumn < 0 ? "" : cells.Name(row, idColumn);
            string from = upload.Station(cells, row, fromColumn) ?? "";
            var written = times.Read(row, calendar is null ? null : AnyDay);
            string to = upload.Station(cells, row, toColumn) ?? "";
            var allowed = types.Read(row);
            int locos = ReadLocos(row, allowed.Locos);
            var length = CellText.IsBlank(row[kmColumn]) ? null : lengths.Length(row, kmColumn, cells.UnitOf(kmColumn));
            int? earlierMinutes = ReadShift(row, earlier, earlierColumn);
            int? laterMinutes = ReadShift(row, later, laterColumn);
            if (id is null || written is not { } first)
            {
                continue;
            }

            string? notes = Notes(row);
            if (notes is not null && first.Rolled().Arrival?.Local.Date == first.Day)
            {
                WarnOfNextDay(row);
            }

            foreach (var day in DaysOf(row, first))
            {
                var asWritten = first.On(day);
                asWritten = hasDurations && upload.Clock is { } clock ? asWritten.WithTrueDuration(clock) : asWritten;
                var run = asWritten.Rolled();
                var order = new Order
                {
                    Id = idColumn < 0 ? upload.MadeIds.For(from, to, run.Departure) : id,
                    From = from,
                    Departure = run.Departure,
                    To = to,
                    Arrival = run.Arrival ?? run.Departure,
                    Types = allowed.Names,
                    Locos = locos,
                    Length = length,
                    EarlierMinutes = earlierMinutes,
                    LaterMinutes = laterMinutes,
                    Notes = notes,
                    File = table.Place,
                    Row = row.Number,
                };
                yield return (order, new OrderRow(cells, row) { IsRolled = run.Arrival != asWritten.Arrival });
                if (!Check(row, run))
                {
                    break;
                }
            }
        }

        types.WarnOfOddNames();
        if (idColumn < 0 && table.Rows.Count > 0)
        {
            var cause = Message.Of($"There is no column of ids, so each order is named by its stations and its time.");
            upload.Findings.Warn(cause, table.Place);
        }
    }

    private DateTime[] DaysOf(RawRow row, WrittenRun run)
    {
        if (calendar is null)
        {
            return [run.Day];
        }

        var days = calendar.Read(row, times.LacksDate(row) ? null : run.Day)?.ToArray();
        if (days is [])
        {
            upload.LeftOut.Add(table, row, Message.Of($"It runs on none of the days on which it is valid."));
        }

        return days ?? [];
    }

    private bool Check(RawRow row, WrittenRun run)
    {
        if (run.Arrival?.MinutesSince(run.Departure) <= 0 && !run.IsInRepeatedHour)
        {
            var cause = Message.Of($"The arrival, {run.Arrival}, is not after the departure, {run.Departure}.");
            cells.Refuse(row, times.ArrivalColumn, cause);
            return false;
        }

        if (hasDurations && upload.Clock is null && run.SpansClockChange)
        {
            var cause = Message.Of(
                $"""
                The clocks may change during this run. Its arrival is read as {run.Arrival}, as if they did not.
                To count true minutes, choose the time zone on the page or with --time-zone.
                """
            );
            cells.WarnOnce(row, times.ArrivalColumn, cause);
        }

        return true;
    }

    /// <summary>A note may be about anything, such as the unloading, so it moves no train.</summary>
    private void WarnOfNextDay(RawRow row)
    {
        foreach (int column in noteColumns)
        {
            string note = row[column];
            if (note is "+1" or "D+1" || (!plainNotes.Contains(note) && Vocabulary.NextDay.IsIn(note)))
            {
                var cause = Message.Of(
                    $"""
                    “{CellText.Excerpt(note)}” is only a note, and the train is read as arriving on the day that it
                    leaves. For the next day, write +1 after the time.
                    """
                );
                cells.WarnOnce(row, column, cause);
            }
            else
            {
                plainNotes.Add(note);
            }
        }
    }

    private int ReadLocos(RawRow row, int? inTypeCell)
    {
        int column = table[Field.Locos];
        int? own = CellText.IsBlank(row[column]) ? null : counts.Count(row, column, MostLocos);
        if (inTypeCell > MostLocos)
        {
            var cause = Message.Of($"This must be a whole number from 1 to {MostLocos}, not {inTypeCell}.");
            cells.Refuse(row, table[Field.Types], cause);
        }
        else if (own is not null && inTypeCell is not null && own != inTypeCell)
        {
            var cause = Message.Of($"This says {own}, but the type “{row[table[Field.Types]]}” says {inTypeCell}.");
            cells.Refuse(row, column, cause);
        }

        return own ?? inTypeCell ?? 1;
    }

    private int? ReadShift(RawRow row, NumberColumn numbers, int column)
    {
        int? minutes = CellText.IsBlank(row[column]) ? null : numbers.Minutes(row, column, cells.UnitOf(column));
        if (minutes is not (< 0 or > PlanSettings.MostShiftMinutes))
        {
            return minutes;
        }

        var cause = Message.Of(
            $"The shift must be between 0 and {PlanSettings.MostShiftMinutes} minutes, not {minutes}."
        );
        cells.Refuse(row, column, cause);
        return null;
    }

    private string? Notes(RawRow row)
    {
        StringBuilder? notes = null;
        foreach (int column in noteColumns)
        {
            if (row[column].Length > 0)
            {
                notes = (notes?.Append('\n') ?? new StringBuilder())
                    .Append(CellText.Excerpt(table.Headers[column].Text))
                    .Append(": ")
                    .Append(row[column]);
            }
        }

        return notes?.ToString();
    }
}
