using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the departures and arrivals of one table of orders.</summary>
/// <remarks>
/// A later day may be shown by the hour (25:10), a mark (+1), a column of offsets or the arrival's own date.
/// All count from the day that the row is listed under, so two of them that agree add no second day.
/// </remarks>
internal sealed class RunTimes
{
    private const int SecondsPerDay = 24 * 60 * 60;

    /// <summary>A bare number up to this is more likely hours than minutes.</summary>
    private const int FewMinutes = 12;

    private readonly TableCells cells;
    private readonly TimeColumn departures;
    private readonly TimeColumn arrivals;
    private readonly NumberColumn durations;
    private readonly ZonedColumns zones;
    private readonly (int Time, int Date, int Offset) departure;
    private readonly (int Time, int Date, int Offset) arrival;

    public RunTimes(TableCells cells, DateStyle style)
    {
        var table = cells.Table;
        this.cells = cells;
        departures = new TimeColumn(cells, Field.Departure, Field.DepartureDate, style);
        arrivals = new TimeColumn(cells, Field.Arrival, Field.ArrivalDate, style);
        durations = new NumberColumn(cells, table[KeptFields.Duration]);
        zones = new ZonedColumns(table);
        departure = (table[Field.Departure], table[Field.DepartureDate], table[KeptFields.DepartureOffset]);
        arrival = (table[Field.Arrival], table[Field.ArrivalDate], table[KeptFields.ArrivalOffset]);
        ArrivalColumn = arrival.Time >= 0 ? arrival.Time : table[KeptFields.Duration];
        if (arrival.Time >= 0 && (zones.OffsetOf(Field.Departure) is null) != (zones.OffsetOf(Field.Arrival) is null))
        {
            var cause = Message.Of(
                $"Only one of the departure and the arrival is headed UTC, so the other is read as local time."
            );
            cells.WarnOnce(table.HeaderRow, arrival.Time, cause);
        }
    }

    /// <summary>That of the arrivals, or of the durations in their place.</summary>
    public int ArrivalColumn { get; }

    private bool IsHeadedMinutes => NumberColumn.MinutesPer(cells.Table.Headers[ArrivalColumn].Whole) is not null;

    public bool LacksDate(RawRow row) => departures.LacksDate(row);

    /// <param name="assumedDay">For a row with no date of its own.</param>
    /// <returns>Null once the departure's problem has been noted.</returns>
    public WrittenRun? Read(RawRow row, DateTime? assumedDay)
    {
        var written = zones.Apply(
            row,
            Field.Departure,
            departures.Read(row, assumedDay is { } assumed ? new WallTime(assumed) : null)
        );
        if (written is not { } start)
        {
            if (arrival.Time >= 0 && !arrivals.LacksDate(row))
            {
                arrivals.Read(row);
            }

            return null;
        }

        int marked = DaysInCell(row, departure.Time);
        var day = start.Local.Date.AddDays(-marked);
        start = WrittenRun.Later(start, Math.Max(0, (Offset(row, departure.Offset) ?? 0) - marked));
        return arrival.Time < 0
            ? new WrittenRun(day, start, AfterDuration(row, start), false)
            : WithArrival(row, day, start);
    }

    private WrittenRun WithArrival(RawRow row, DateTime day, WallTime start)
    {
        if (zones.Apply(row, Field.Arrival, arrivals.Read(row, new WallTime(day))) is not { } end)
        {
            return new WrittenRun(day, start, null, false);
        }

        int marked = DaysInCell(row, arrival.Time);
        int? offset = Offset(row, arrival.Offset);
        int dated = (end.Local.Date - day).Days - marked;
        int days = dated < 0 ? dated + marked : Math.Max(dated, Math.Max(marked, offset ?? 0));
        bool lacksDate = row[arrival.Date].Length == 0 && TableRecogniser.IsClock(row[arrival.Time]);

        // After a departure past midnight, an offset may count from either day.
        bool mayRoll = lacksDate && (offset is null || start.Local.Date > day);
        return new WrittenRun(day, start, WrittenRun.Later(end, days - dated - marked), mayRoll);
    }

    private WallTime? AfterDuration(RawRow row, WallTime start)
    {
        string text = row[ArrivalColumn];
        string unit = cells.UnitOf(ArrivalColumn);
        if (NumberColumn.MinutesPer(unit) is null && DottedClock.Parse(text) is { Rest: "" })
        {
            var cause = Message.Of(
                $"""
                “{text}” could be hours and minutes, or a number of hours.
                Write it like 2:15, or put (h) after the header.
                """
            );
            cells.Refuse(row, ArrivalColumn, cause);
            return null;
        }

        bool isWorded = text.Any(char.IsLetter) && DottedClock.Parse(text) is null;
        int? minutes =
            isWorded && WrittenTime.TryParse(text, out var time) && !time.HasDate
                ? time.Seconds / 60
                : durations.Minutes(row, ArrivalColumn, unit);
        if (minutes <= FewMinutes && unit.Length == 0 && text.All(char.IsAsciiDigit) && !IsHeadedMinutes)
        {
            var cause = Message.Of(
                $"“{text}” is read as minutes. If the column is in hours, put (h) after its header."
            );
            cells.WarnOnce(row, ArrivalColumn, cause);
        }

        return minutes is null ? null : new WallTime(start.Local.AddMinutes(minutes.Value), start.OffsetMinutes);
    }

    private int DaysInCell(RawRow row, int column)
    {
        // A plain 04:10 or 2026-09-01 04:10 is most of what is read.
        if (
            row[column] is ['0' or '1', _, ':', _, _] or [_, _, _, _, '-', _, _, '-', _, _, _, '0' or '1', _, ':', _, _]
            || !WrittenTime.TryParse(row[column], out var time)
        )
        {
            return 0;
        }

        if (time is { HasDate: true, MarkedDays: > 0 })
        {
            var cause = Message.Of(
                $"“{row[column]}” is read as a time on a later day. Write an offset from UTC like +01:00."
            );
            cells.WarnOnce(row, column, cause);
        }

        if (time is { HasDate: true, MarkedDays: 0, Seconds: > SecondsPerDay })
        {
            cells.WarnOnce(row, column, Message.Of($"“{row[column]}” is read as a time on the day after its date."));
        }

        return (time.Seconds ?? 0) / SecondsPerDay;
    }

    private int? Offset(RawRow row, int column)
    {
        if (CellText.IsBlank(row[column]))
        {
            return null;
        }

        int? days = KeptColumns.DayOffset(row[column]);
        if (days is null)
        {
            cells.Refuse(
                row,
                column,
                Message.Of($"This must be a number of days from 0 to 9, not “{CellText.Excerpt(row[column])}”.")
            );
        }

        return days;
    }
}
