using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads a column of times, whose dates stand in the same cells or in a column of their own.</summary>
internal sealed class TimeColumn(TableCells cells, Field field, Field? dateField, DateStyle style)
{
    public const int FirstYear = 1971;
    public const int LastYear = 2199;

    private readonly int column = cells.Table[field];
    private readonly int dateColumn = dateField is null ? -1 : cells.Table[dateField];
    private bool? hasClockTimes;
    private bool? hasDottedTimes;

    /// <summary>A date alone means the start of that day, and needs no warning.</summary>
    public bool AllowsDateAlone { get; init; }

    private bool HasDottedTimes =>
        hasDottedTimes ??= cells.Table.Rows.Exists(row => row[column] is [not '0', '.', _, _] or [_, _, '.', _, _]);

    private bool HasClockTimes =>
        hasClockTimes ??= cells.Table.Rows.Exists(row =>
            WrittenTime.TryParse(row[column], out var time) && time.Seconds is not null
        );

    /// <param name="start">
    /// What a time with no date comes after: it then falls on the same day, or else on the next.
    /// </param>
    /// <returns>Null once the problem has been noted.</returns>
    public WallTime? Read(RawRow row, WallTime? start = null)
    {
        if (cells.Required(row, column) is not { } text || Parse(row, column, text) is not { } time)
        {
            return null;
        }

        int? seconds = time.Seconds;
        if (text is ['0', '.', _, _] && !HasDottedTimes)
        {
            seconds = (int)(decimal.Parse(text, CultureInfo.InvariantCulture) * 24 * 3600);
        }

        bool followsStart = !time.HasDate && row[dateColumn].Length == 0 && start is not null;
        var day =
            time.HasDate ? DayOf(row, column, time)
            : followsStart ? start!.Value.Local.Date
            : SeparateDay(row, text);
        if (day is null || (seconds is null && !AcceptsMidnight(row, text)))
        {
            return null;
        }

        if (seconds % 60 > 0)
        {
            cells.WarnOnce(
                row,
                column,
                Message.Of($"Times are to the minute, so the seconds of “{text}” are dropped.")
            );
        }

        // A repeating train's times are read before its days are known.
        if (followsStart && time is { Weekday: { } named, MarkedDays: 0 } && !cells.Table.Repeats)
        {
            day = day.Value.AddDays((named - day.Value.DayOfWeek + 7) % 7);
        }

        var result = new WallTime(day.Value.AddMinutes((seconds ?? 0) / 60), time.OffsetMinutes);
        return followsStart && result.MinutesSince(start!.Value) < 0
            ? new WallTime(result.Local.AddDays(1), time.OffsetMinutes)
            : result;
    }

    /// <summary>Whether the cell leaves its day to be worked out from another time.</summary>
    public bool LacksDate(RawRow row) =>
        row[dateColumn].Length == 0 && WrittenTime.TryParse(row[column], out var time) && !time.HasDate;

    public bool LacksClock(RawRow row) => WrittenTime.TryParse(row[column], out var time) && time.Seconds is null;

    private WrittenTime? Parse(RawRow row, int from, string text)
    {
        // 0.75 is no time on a clock, but it is three quarters of a day.
        if (
            WrittenTime.TryParse(text, out var time)
            || (text is ['0', '.', _, _] && WrittenTime.TryParse(text + "0", out time))
        )
        {
            return time;
        }

        cells.Refuse(
            row,
            from,
            Message.Of($"“{CellText.Excerpt(text)}” cannot be read as a date and time. Write it like 2026-09-01 04:10.")
        );
        return null;
    }

    private DateTime? SeparateDay(RawRow row, string clock)
    {
        if (dateColumn < 0)
        {
            cells.Refuse(
                row,
                column,
                dateField is null
                    ? Message.Of($"“{clock}” has no date. Write it like 2026-09-01 04:10.")
                    : Message.Of(
                        $"""
                        “{clock}” has no date. Write it like 2026-09-01 04:10, or name the column of dates with
                        --column {dateField.Name}=HEADER.
                        """
                    )
            );
            return null;
        }

        return cells.Required(row, dateColumn) is { } text && Parse(row, dateColumn, text) is { } date
            ? DayOf(row, dateColumn, date)
            : null;
    }

    private DateTime? DayOf(RawRow row, int from, WrittenTime time)
    {
        var day = time.HasDate ? style.DateOf(time) : null;
        if (day is { Year: >= FirstYear and <= LastYear })
        {
            if (time is { Weekday: { } named, MarkedDays: 0 } && named != day.Value.DayOfWeek)
            {
                var cause = Message.Of($"The weekday in “{row[from]}” is not that of its date. The date is used.");
                cells.WarnOnce(row, from, cause);
            }

            return day;
        }

        string text = row[from];
        cells.Refuse(
            row,
            from,
            (day, time.DateForm, style.Order) switch
            {
                (not null, _, _) => Message.Of(
                    $"""
                    “{text}” falls in the year {day.Value.Year:0}, but dates must lie between
                    {FirstYear:0} and {LastYear:0}.
                    """
                ),
                (_, WrittenTime.Form.YearLast, DateOrder.DayFirst) => Message.Of(
                    $"“{text}” is not a date in the calendar when its day comes first, as this table's dates are read."
                ),
                (_, WrittenTime.Form.YearLast, DateOrder.MonthFirst) => Message.Of(
                    $"""
                    “{text}” is not a date in the calendar when its month comes first, as this table's dates are read.
                    """
                ),
                _ => Message.Of($"“{text}” is not a date in the calendar."),
            }
        );
        return null;
    }

    /// <summary>Some programs leave out 00:00. That is believable only where other rows have their times.</summary>
    private bool AcceptsMidnight(RawRow row, string text)
    {
        if (AllowsDateAlone)
        {
            return true;
        }

        if (HasClockTimes)
        {
            cells.WarnOnce(row, column, Message.Of($"“{text}” has no time of day, so it is read as 00:00."));
            return true;
        }

        cells.Refuse(row, column, Message.Of($"“{text}” has no time of day. Write it like 2026-09-01 04:10."));
        return false;
    }
}
