using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Dates as the reader's language writes them. The clock always has 24 hours, as on the railway.</summary>
internal static class Dates
{
    public static string Range(DateOnly first, DateOnly last, Wording wording) =>
        first == last ? Long(first, wording)
        : (first.Year, first.Month) != (last.Year, last.Month) ? $"{Long(first, wording)} – {Long(last, wording)}"
        : YearComesFirst(wording) ? $"{Long(first, wording)[..^1]}–{last.Day}."
        : $"{first.Day}–{Long(last, wording)}";

    public static bool IsWeekend(DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    /// <summary>Such as "Tue 1 Sept".</summary>
    public static string Day(DateOnly day, Wording wording) => day.ToString(wording[$"ddd d MMM"], wording.Culture);

    public static string Clock(WallTime time) => time.Local.ToString("HH':'mm", CultureInfo.InvariantCulture);

    /// <summary>Such as "02:10 +1", for the day after the start.</summary>
    public static string ClockAfter(WallTime start, WallTime time) =>
        Clock(time) + ((time.Local.Date - start.Local.Date).Days is > 0 and var days ? $" +{days}" : "");

    public static string Time(WallTime time, Wording wording) =>
        $"{time.Local.ToString("d", wording.Culture)} {Clock(time)}";

    /// <summary>The same as <see cref="Time"/>, as a number format for Excel.</summary>
    public static string ExcelFormat(Wording wording) =>
        string.Concat(
            wording.Culture.DateTimeFormat.ShortDatePattern.Select(mark =>
                char.IsAsciiLetter(mark) ? $"{char.ToLowerInvariant(mark)}" : $"\\{mark}"
            )
        ) + "\\ hh:mm";

    private static string Long(DateOnly day, Wording wording) =>
        day.ToString(YearComesFirst(wording) ? "yyyy. MMMM d." : "d MMMM yyyy", wording.Culture);

    private static bool YearComesFirst(Wording wording) =>
        wording.Culture.DateTimeFormat.ShortDatePattern.StartsWith('y');
}
