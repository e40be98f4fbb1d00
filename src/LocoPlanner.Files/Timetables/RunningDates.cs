using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Works out the dates on which each train of one table runs, from its days, validity and exceptions.
/// </summary>
internal sealed class RunningDates
{
    /// <summary>Bounds the work on each row, and catches a last day that stands for "until further notice".</summary>
    private const int MostDays = 3 * 366;

    /// <summary>Runs this far around the chosen days are kept, so that a weekly train's ids stay dated.</summary>
    private const int MarginDays = 14;

    private readonly TableCells cells;
    private readonly DateRange? chosen;
    private readonly Table table;
    private readonly DateLists lists;
    private readonly TimeColumn firstDays;
    private readonly TimeColumn lastDays;
    private readonly Dictionary<string, RunningDays?> known = [];
    private readonly Lazy<DateRange?> titleValidity;

    /// <param name="wanted">Where it has both ends, it is also the validity of trains that have none.</param>
    public RunningDates(TableCells cells, DateStyle style, DayRange wanted)
    {
        chosen = wanted is ({ } from, { } to) ? new DateRange(from.ToDateTime(default), to.ToDateTime(default)) : null;
        (this.cells, table, lists) = (cells, cells.Table, new DateLists(style));
        firstDays = new TimeColumn(cells, KeptFields.ValidFrom, null, style) { AllowsDateAlone = true };
        lastDays = new TimeColumn(cells, KeptFields.ValidTo, null, style) { AllowsDateAlone = true };
        titleValidity = new(FindTitleValidity);
    }

    /// <param name="firstRun">The row's own date, if it has one.</param>
    /// <returns>In order. Null once the problem has been noted, or if it runs far from the chosen days.</returns>
    public List<DateTime>? Read(RawRow row, DateTime? firstRun)
    {
        string text = row[table[KeptFields.Days]];
        var listed = text.Length > 0 && Parse(text) is null ? lists.Read(text) : null;
        if ((listed is null ? ReadDays(row) : RunningDays.Daily) is not { } days)
        {
            return null;
        }

        bool runsOnce =
            firstRun is { } own
            && !Gives(row, KeptFields.ValidTo)
            && !Gives(row, KeptFields.Validity)
            && (
                text.Length == 0 && days == RunningDays.Daily
                || days.Bits == 0
                || (!days.AreSeveral && days.Include(own))
            );
        if (runsOnce)
        {
            return [firstRun!.Value];
        }

        var span = listed is null
            ? ReadValidity(row, firstRun)
            : new DateRange(listed.Min(range => range.First), listed.Max(range => range.Last));
        if (
            span is not { } valid
            || NearChosen(valid) is not { } near
            || !IsSound(row, near, saysDays: text.Length > 0 || table[KeptFields.Days] < 0)
        )
        {
            return null;
        }

        var exceptDays = Gives(row, KeptFields.Except) ? Parse(row[table[KeptFields.Except]]) : null;
        var except = exceptDays is null ? ReadList(row, KeptFields.Except, valid) : [];
        var also = ReadList(row, KeptFields.Also, valid);
        if (except is null || also is null || !also.TrueForAll(range => IsSound(row, range, saysDays: true)))
        {
            return null;
        }

        if (except.Exists(range => range.Last < valid.First || range.First > valid.Last))
        {
            var cause = Message.Of($"An exception lies outside the days on which this train is valid. Check its date.");
            cells.WarnOnce(row, table[KeptFields.Except], cause);
        }

        var regular = (listed?.Select(NearChosen).OfType<DateRange>() ?? [near])
            .SelectMany(Each)
            .Where(day => days.Include(day) && exceptDays?.Include(day) != true);
        return
        [
            .. regular.Where(day => !except.Exists(range => range.Includes(day))).Union(also.SelectMany(Each)).Order(),
        ];
    }

    /// <summary>Null if no day is left. A range that ends before it begins stays, to be refused.</summary>
    private DateRange? NearChosen(DateRange valid)
    {
        if (chosen is not { } days || valid.Last < valid.First)
        {
            return valid;
        }

        var first = (days.First - valid.First).Days > MarginDays ? days.First.AddDays(-MarginDays) : valid.First;
        var last = (valid.Last - days.Last).Days > MarginDays ? days.Last.AddDays(MarginDays) : valid.Last;
        return first <= last ? new DateRange(first, last) : null;
    }

    private RunningDays? ReadDays(RawRow row)
    {
        int column = table[KeptFields.Days];
        if (row[column].Length > 0)
        {
            var days = Parse(Unambiguous(row, column));
            if (days is null)
            {
                var cause = Message.Of(
                    $"""
                    “{CellText.Excerpt(row[column])}” cannot be read as running days.
                    Write them like 12345 or Mon-Fri.
                    """
                );
                cells.Refuse(row, column, cause);
            }

            return days;
        }

        return table[KeptFields.Weekdays[0]] >= 0 ? ReadWeekdayColumns(row) : RunningDays.Daily;
    }

    /// <summary>W and SO are other days in a German timetable than in a British one.</summary>
    private string Unambiguous(RawRow row, int column)
    {
        bool isGerman = Vocabulary.GermanDays.Has(table.Headers[column].Text);
        return row[column] switch
        {
            "W" when isGerman => "1-6",
            "SO" when !isGerman => "6",
            var text => text,
        };
    }

    private RunningDays? ReadWeekdayColumns(RawRow row)
    {
        int bits = 0;
        for (int day = 0; day < KeptFields.Weekdays.Count; day++)
        {
            int column = table[KeptFields.Weekdays[day]];
            bool namesItsDay = RunningDays.MayStandFor(CellText.Bare(row[column]), day);
            if ((namesItsDay ? true : DayMarks.Read(cells, row, column)) is not { } runs)
            {
                return null;
            }

            bits |= runs ? 1 << day : 0;
        }

        return new RunningDays(bits);
    }

    private DateRange? ReadValidity(RawRow row, DateTime? firstRun)
    {
        DateRange? whole = null;
        if (Gives(row, KeptFields.Validity) && (whole = lists.Range(row[table[KeptFields.Validity]])) is null)
        {
            RefuseDates(row, KeptFields.Validity);
            return null;
        }

        whole ??= Gives(row, KeptFields.ValidTo) ? null : titleValidity.Value ?? chosen;
        bool hasFirst = Gives(row, KeptFields.ValidFrom) || whole is not null || firstRun is not null;
        if (!hasFirst || (whole is null && !Gives(row, KeptFields.ValidTo)))
        {
            var cause = Message.Of(
                $"A train that repeats needs its first and last day. Give them in the columns valid_from and valid_to."
            );
            cells.Refuse(row, table[Field.Departure], cause);
            return null;
        }

        var first = Gives(row, KeptFields.ValidFrom) ? firstDays.Read(row)?.Local.Date : whole?.First ?? firstRun;
        var last = Gives(row, KeptFields.ValidTo) ? lastDays.Read(row)?.Local.Date : whole?.Last;
        return first is null || last is null
            ? null
            : new DateRange(firstRun > first ? firstRun.Value : first.Value, last.Value);
    }

    private bool IsSound(RawRow row, DateRange valid, bool saysDays)
    {
        int days = (valid.Last - valid.First).Days + 1;
        var (cause, field) = days switch
        {
            < 1 => (Message.Of($"This train's last day is before its first."), KeptFields.ValidTo),
            > MostDays => (
                Message.Of($"This train is valid for {days} days, more than the limit of {MostDays}."),
                KeptFields.ValidTo
            ),
            > 1 when !saysDays && table[KeptFields.Weekdays[0]] < 0 => (
                Message.Of($"This cell must not be empty."),
                KeptFields.Days
            ),
            _ => (null, KeptFields.Days),
        };
        if (cause is not null)
        {
            cells.Refuse(row, table[field] >= 0 ? table[field] : table[Field.Departure], cause);
        }

        return cause is null;
    }

    private List<DateRange>? ReadList(RawRow row, Field field, DateRange near)
    {
        var ranges = Gives(row, field) ? lists.Read(row[table[field]], near) : [];
        if (ranges is null)
        {
            RefuseDates(row, field);
        }

        return ranges;
    }

    /// <summary>A title such as "Valid from 14.09.2026 to 20.09.2026".</summary>
    private DateRange? FindTitleValidity()
    {
        foreach (var row in table.Source.Rows.TakeWhile(row => row.Number < table.HeaderRow.Number))
        {
            string title = string.Concat(string.Join(' ', row.Cells).SkipWhile(letter => !char.IsAsciiDigit(letter)))
                .Trim(' ', ')');
            if (lists.Range(title) is { } range && range.First < range.Last)
            {
                var cause = Message.Of(
                    $"Trains with no last day of their own run within the title's dates, “{title}”."
                );
                cells.WarnOnce(table.HeaderRow, table[Field.Departure], cause);
                return range;
            }
        }

        return null;
    }

    private void RefuseDates(RawRow row, Field field)
    {
        string text = CellText.Excerpt(row[table[field]]);
        cells.Refuse(
            row,
            table[field],
            Message.Of($"“{text}” cannot be read as dates. Write them like 2026-09-14 - 2026-09-20.")
        );
    }

    private RunningDays? Parse(string cell) =>
        known.TryGetValue(cell, out var days) ? days : known[cell] = RunningDays.Parse(cell);

    private bool Gives(RawRow row, Field field) => !CellText.IsBlank(row[table[field]]);

    private static IEnumerable<DateTime> Each(DateRange range) =>
        Enumerable.Range(0, (range.Last - range.First).Days + 1).Select(days => range.First.AddDays(days));
}
