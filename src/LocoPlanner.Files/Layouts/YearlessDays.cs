namespace LocoPlanner.Files;

/// <summary>Finds the year of a day written as "Monday 14 September" or "15.09.", from what stands above it.</summary>
internal sealed class YearlessDays
{
    /// <summary>A day further than this from the last one known is not believed.</summary>
    private const int NearDays = 60;

    private int? year;
    private DateTime? near;

    /// <param name="firstDay">The first of the days that were chosen to plan.</param>
    public YearlessDays(Table table, DateOnly? firstDay)
    {
        near = firstDay?.ToDateTime(default);
        Note(Path.GetFileName(table.Source.File));
        Note(table.Source.Sheet ?? "");
    }

    /// <summary>Takes the year, and the month if there is one, from a title or a heading.</summary>
    public void Note(string text)
    {
        if (!text.Contains("20", StringComparison.Ordinal))
        {
            return;
        }

        string[] words = Words.In(text);
        if (Array.Find(words, word => word is ['2', '0', _, _] && word.All(char.IsAsciiDigit)) is { } digits)
        {
            year = NumberOf(digits);
            int month = words
                .Where(word => word.Length > 2)
                .Select(WrittenTime.MonthOf)
                .FirstOrDefault(each => each > 0);
            near = month > 0 ? new DateTime(year!.Value, month, 15) : null;
        }

        if (WrittenTime.TryParse(text, out var time) && (time.DateForm == WrittenTime.Form.YearFirst || time.IsDotted))
        {
            near =
                time.DateForm == WrittenTime.Form.YearFirst
                    ? DateStyle.DayOf(time.First, time.Second, time.Third)
                    : DateStyle.DayOf(time.Third, time.Second, time.First);
        }
    }

    /// <summary>The days that the text may mean: one if all is well. Null if it is no day without a year.</summary>
    public List<DateTime>? Readings(string text)
    {
        string[] all = Array.FindAll(Words.In(text), word => !Vocabulary.Filler.Has(word));
        var weekday = all.Select(WrittenTime.WeekdayOf).FirstOrDefault(day => day is not null);
        if (Array.FindAll(all, word => WrittenTime.WeekdayOf(word) is null) is not [var first, var second])
        {
            return null;
        }

        // Germans write 15.09. and Hungarians 09.15., so both orders are tried.
        (int Month, int Day)[] orders = [(MonthOf(first), DayOf(second)), (MonthOf(second), DayOf(first))];
        orders = Array.FindAll(orders, order => DateStyle.DayOf(2000, order.Month, order.Day) is not null);
        if (orders.Length == 0)
        {
            return null;
        }

        int[] years =
            near is { } known ? [known.Year - 1, known.Year, known.Year + 1]
            : year is { } only ? [only]
            : [];
        List<DateTime> days =
        [
            .. years
                .SelectMany(each => orders.Select(order => DateStyle.DayOf(each, order.Month, order.Day)))
                .OfType<DateTime>()
                .Where(day => (weekday ?? day.DayOfWeek) == day.DayOfWeek)
                .Where(day => Math.Abs((day - (near ?? day)).Days) <= NearDays)
                .Distinct(),
        ];
        near = days is [var one] ? one : near;
        return days;
    }

    private static int MonthOf(string word) => NumberOf(word) ?? WrittenTime.MonthOf(word);

    /// <summary>Also of 14th.</summary>
    private static int DayOf(string word) =>
        NumberOf(word is [.., >= '0' and <= '9', 's' or 'n' or 'r' or 't', 't' or 'd' or 'h'] ? word[..^2] : word) ?? 0;

    private static int? NumberOf(string word) => int.TryParse(word, out int number) ? number : null;
}
