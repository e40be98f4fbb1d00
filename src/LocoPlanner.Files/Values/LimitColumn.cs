using System.Globalization;
using System.Text.RegularExpressions;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the long times and distances by which services fall due.</summary>
/// <remarks>Each reader gives null once the problem has been noted.</remarks>
internal sealed partial class LimitColumn(TableCells cells, Field field)
{
    private const int MostHours = 200_000;
    private const int MostKm = 10_000_000;
    private const int MinutesPerDay = 24 * 60;

    private static readonly string[] DayEndings = ["days", "nap", "naponta", "naponkent", "tage"];

    private readonly int column = cells.Table[field];
    private readonly NumberColumn numbers = new(cells, cells.Table[field]);

    public bool IsGiven(RawRow row) => !CellText.IsBlank(row[column]);

    /// <summary>From 72, 1.5, 72:00, "3 days" or "1 d 12 h".</summary>
    /// <param name="usualUnit">The minutes that 1 stands for, where neither cell nor header says.</param>
    public int? Minutes(RawRow row, int usualUnit)
    {
        string text = row[column];
        decimal? minutes = WrittenOut(text);
        if (minutes is null && numbers.Read(row, column, out string unit) is { } number)
        {
            minutes = number * (unit.Length > 0 ? MinutesPer(unit) : HeaderMinutes() ?? usualUnit);
            if (minutes is null)
            {
                cells.Refuse(row, column, NumberColumn.NoNumber(text));
            }
        }

        if (minutes is < 1 or > MostHours * 60)
        {
            var cause = Message.Of($"This must be from 1 minute to {MostHours} hours, not {CellText.Excerpt(text)}.");
            cells.Refuse(row, column, cause);
            return null;
        }

        if (minutes is { } exact && Math.Abs(exact - Math.Round(exact)) > 0.05m)
        {
            cells.WarnOnce(
                row,
                column,
                Message.Of($"Times are to the minute, so {text} is read as {Math.Round(exact):# minute|# minutes}.")
            );
        }

        return minutes is null ? null : (int)Math.Round(minutes.Value);
    }

    public Distance? Length(RawRow row)
    {
        string text = row[column];
        string unit = "";
        if ((Thousands(row) ?? numbers.Read(row, column, out unit)) is not { } number)
        {
            return null;
        }

        decimal? km =
            number * (unit.Length > 0 ? NumberColumn.KmPer(unit) : NumberColumn.KmPer(cells.UnitOf(column)) ?? 1);
        if (km is >= 0 and <= MostKm)
        {
            return Distance.FromKm(km.Value);
        }

        var cause = km is null
            ? NumberColumn.NoNumber(text)
            : Message.Of($"This must be from 0 to {MostKm} km, not {CellText.Excerpt(text)}.");
        cells.Refuse(row, column, cause);
        return null;
    }

    /// <summary>Here 20,000 is hardly 20 km. In the clean form and in sheets, a point marks decimals.</summary>
    private decimal? Thousands(RawRow row)
    {
        var match = Grouped().Match(row[column]);
        if (!match.Success || (match.Groups["mark"].Value == "." && cells.Table.Source.Separator != ';'))
        {
            return null;
        }

        int number = (Number(match.Groups["thousands"].Value) * 1000) + Number(match.Groups["rest"].Value);
        cells.WarnOnce(row, column, Message.Of($"“{row[column]}” is read as {number:0} km."));
        return number;
    }

    private decimal? HeaderMinutes() =>
        MinutesPer(cells.UnitOf(column))
        ?? (
            DayEndings.Any(ending => cells.Table.Headers[column].Whole.EndsWith(ending, StringComparison.Ordinal))
                ? MinutesPerDay
                : null
        );

    private static decimal? MinutesPer(string unit) =>
        Vocabulary.Day.Has(unit) ? MinutesPerDay
        : Vocabulary.Hour.Has(unit) || unit is "hour" or "stunde" ? 60
        : Vocabulary.Minute.Has(unit) ? 1
        : unit is "week" or "weeks" or "hét" or "woche" or "wochen" ? 7 * MinutesPerDay
        : NumberColumn.MinutesPer(unit);

    private static decimal? WrittenOut(string text)
    {
        if (HoursAndMinutes().Match(text) is { Success: true } clock)
        {
            return (Number(clock.Groups[1].Value) * 60) + Number(clock.Groups[2].Value);
        }

        var parts = Parts().Match(text);
        var amounts = parts
            .Groups["number"]
            .Captures.Zip(parts.Groups["unit"].Captures, (number, unit) =>
                Number(number.Value) * MinutesPer(unit.Value.ToLowerInvariant())
            )
            .ToList();
        return parts.Success && !amounts.Contains(null) ? amounts.Sum() : null;
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^([0-9]{1,6})(?::| ?h ?)([0-5][0-9])(?::00)?$")]
    private static partial Regex HoursAndMinutes();

    [GeneratedRegex(@"^(?:(?<number>[0-9]{1,6}) ?(?<unit>\p{L}+)\.? ?){2,3}$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(?<thousands>[1-9][0-9]?)(?<mark>[.,])(?<rest>[0-9]{3})(?: ?km)?$")]
    private static partial Regex Grouped();
}
