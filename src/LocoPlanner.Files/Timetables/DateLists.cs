namespace LocoPlanner.Files;

/// <summary>The days from one to another, both included.</summary>
internal readonly record struct DateRange(DateTime First, DateTime Last)
{
    public bool Includes(DateTime day) => day >= First && day <= Last;
}

/// <summary>Reads cells that hold dates and ranges of dates, such as "2026-09-15, 2026-09-21 - 2026-09-25".</summary>
internal sealed class DateLists(DateStyle style)
{
    private const int LongestRange = 80;

    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <param name="near">The days among which a date with no year is looked for.</param>
    /// <returns>Null if any part cannot be read.</returns>
    public List<DateRange>? Read(string cell, DateRange? near = null)
    {
        if (Range(cell, near) is { } whole)
        {
            return [whole];
        }

        var words = cell.Split(' ').Select(word => Vocabulary.And.Has(word) ? "," : word);
        var ranges = new List<DateRange?>();
        foreach (string part in string.Join(' ', words).Split([',', ';', '|', '&'], Tidy))
        {
            ranges.AddRange(Range(part, near) is { } one ? [one] : part.Split(' ').Select(word => Range(word, near)));
        }

        return ranges.Count == 0 || ranges.Contains(null) ? null : [.. ranges.OfType<DateRange>()];
    }

    public DateRange? Range(string text, DateRange? near = null)
    {
        if (text.Length > LongestRange)
        {
            return null;
        }

        if (Day(text, near) is { } only)
        {
            return new DateRange(only, only);
        }

        text = string.Join(' ', text.Split(' ').Select(WithDash)).Replace("..", "-", StringComparison.Ordinal);
        for (int dash = 1; dash < text.Length - 1; dash++)
        {
            if (
                text[dash] is '-' or '–' or '—'
                && Between(text[..dash].Trim(), text[(dash + 1)..].Trim(), near) is { } range
            )
            {
                return range;
            }
        }

        return null;
    }

    /// <summary>Puts a dash for the words of a range, which Hungarian hangs on its dates as suffixes.</summary>
    private static string WithDash(string word)
    {
        int dash = word.LastIndexOf('-');
        return Vocabulary.Through.Has(word) ? "-"
            : dash > 0 && Vocabulary.FromSuffix.Has(word[dash..]) ? $"{word[..dash]} -"
            : dash > 0 && Vocabulary.UntilSuffix.Has(word[dash..]) ? word[..dash]
            : word;
    }

    /// <summary>In 14.09.-20.09.2026 and 2026.09.14-20, one end takes what it lacks from the other.</summary>
    private DateRange? Between(string start, string end, DateRange? near)
    {
        var (first, last) = (WholeDay(start), WholeDay(end));
        first ??= last is { } known ? WholeDay($"{start.TrimEnd('.')}.{known.Year}") : Day(start, near);
        last ??= WholeDay(start) is { } given ? WholeDay($"{given.Year}.{end}") : Day(end, near);
        if (first is { } day && last is null && int.TryParse(end.TrimEnd('.'), out int dayOfMonth))
        {
            last = DateStyle.DayOf(day.Year, day.Month, dayOfMonth);
        }

        return first <= last ? new DateRange(first.Value, last.Value) : null;
    }

    private DateTime? Day(string text, DateRange? near)
    {
        if (WholeDay(text) is { } day)
        {
            return day;
        }

        if (near is not { } days)
        {
            return null;
        }

        // Germans write 16.09. and Hungarians 09.16., so it counts only if one reading alone is among the days.
        string rest = text.TrimEnd('.');
        int[] years = [days.First.Year, days.Last.Year];
        var readings = years.SelectMany(year => new[] { WholeDay($"{rest}.{year}"), WholeDay($"{year}.{rest}") });
        return readings.OfType<DateTime>().Where(days.Includes).Distinct().ToList() is [var one] ? one : null;
    }

    private DateTime? WholeDay(string text) =>
        WrittenTime.TryParse(text, out var time)
        && time is { HasDate: true, Seconds: null or 0, OffsetMinutes: null }
        && style.DateOf(time) is { Year: >= TimeColumn.FirstYear and <= TimeColumn.LastYear } day
            ? day
            : null;
}
