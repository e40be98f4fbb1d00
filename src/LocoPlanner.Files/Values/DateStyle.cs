using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>How a table writes dates such as 01/09/2026, settled from all of them.</summary>
internal sealed class DateStyle
{
    private readonly bool shortYearFirst;

    /// <param name="stated">What the user said, which is never overruled.</param>
    public DateStyle(Table table, int[] columns, DateOrder? stated)
    {
        int dayFirst = 0,
            monthFirst = 0;
        bool dotted = true,
            shortYears = true;
        var (firsts, thirds) = (new HashSet<int>(), new HashSet<int>());
        foreach (var row in table.Rows)
        {
            foreach (int column in columns)
            {
                if (
                    row[column] is not ("" or [_, _, _, _, '-', _, _, '-', ..])
                    && WrittenTime.TryParse(row[column], out var time)
                    && time.DateForm == WrittenTime.Form.YearLast
                )
                {
                    dayFirst += time is { First: > 12, Second: <= 12 } ? 1 : 0;
                    monthFirst += time is { First: <= 12, Second: > 12 } ? 1 : 0;
                    dotted &= time.IsDotted;
                    shortYears &= time is { Third: <= 31, Second: <= 12, First: > 12 };
                    firsts.Add(time.First);
                    thirds.Add(time.Third);
                    Doubtful ??=
                        time.First != time.Second
                            ? new Problem(Question(row[column]), table.Place, row.Number, table.Headers[column].Text)
                            : null;
                }
            }
        }

        // In 26.09.01, 26.09.02 and so on, it is not the year that changes from row to row.
        shortYearFirst = shortYears && firsts.Count <= 2 && thirds.Count > firsts.Count;
        Shown =
            shortYearFirst || dayFirst + monthFirst == 0 ? null
            : dayFirst >= monthFirst ? DateOrder.DayFirst
            : DateOrder.MonthFirst;
        Order = stated ?? Shown ?? (dotted || shortYearFirst ? DateOrder.DayFirst : null);
        Doubtful = Order is null ? Doubtful : null;
    }

    /// <summary>The order that the dates themselves prove.</summary>
    public DateOrder? Shown { get; }

    public DateOrder? Order { get; }

    /// <summary>The first date whose meaning hangs on an order that nothing settles.</summary>
    public Problem? Doubtful { get; }

    /// <summary>Null if there is no such day.</summary>
    public DateTime? DateOf(WrittenTime time)
    {
        int lastYear = time.Third < 100 ? 2000 + time.Third : time.Third;
        var (year, month, day) =
            time.DateForm == WrittenTime.Form.YearFirst ? (time.First, time.Second, time.Third)
            : shortYearFirst ? (2000 + time.First, time.Second, time.Third)
            : Order == DateOrder.MonthFirst ? (lastYear, time.First, time.Second)
            : (lastYear, time.Second, time.First);
        return DayOf(year, month, day);
    }

    public static DateTime? DayOf(int year, int month, int day) =>
        year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    private static Message Question(string example) =>
        Message.Of(
            $"A date such as “{example}” could have its day or its month first, and no date in the table settles it."
        );
}
