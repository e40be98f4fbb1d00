using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// What the headings above a row say of it: its day, or that it stands in a section of cancelled rows.
/// </summary>
internal sealed class Headings
{
    private readonly List<int> numbers = [];
    private readonly List<(string? Day, string? NotLive)> sections = [];
    private readonly Table table;
    private readonly YearlessDays yearless;
    private readonly Findings findings;
    private bool? lacksDates;

    /// <param name="firstDay">Of those chosen to plan. It gives the year where nothing else does.</param>
    public Headings(Table table, StatusWords status, DateOnly? firstDay, Findings findings)
    {
        (this.table, this.findings, yearless) = (table, findings, new YearlessDays(table, firstDay));
        int firstColumn = Array.FindIndex(table.HeaderRow.Cells, cell => cell.Length > 0);
        (string? Day, string? NotLive) section = (null, null);
        bool followsNotLive = false;
        bool spansDays = false;
        foreach (var row in table.Source.Rows)
        {
            bool isShort = row.Cells is not [not "", not "", not "", ..] && row.Filled <= 2;
            string text = isShort ? string.Join(' ', row.Cells).Trim() : "";
            bool standsAlone = isShort && row.Filled == 1 && (row[0].Length > 0 || row[firstColumn].Length > 0);
            bool isTitle = row.Number < table.HeaderRow.Number;
            if (isShort)
            {
                yearless.Note(text);
            }

            if (standsAlone && status.IsHeading(text))
            {
                (section.NotLive, followsNotLive, spansDays) = (text, true, false);
            }
            else if (standsAlone && StatusWords.IsLiveHeading(text))
            {
                section.NotLive = null;
            }
            else if (
                isShort
                && table.Kind == TableKind.Orders
                && !(isTitle && table[Field.DepartureDate] >= 0)
                && (DayIn(text) ?? YearlessHeading(text, isTitle ? null : row, standsAlone)) is { } day
            )
            {
                // Either each day has its cancelled trains below it, or the cancelled trains have days of their own.
                spansDays |= followsNotLive;
                section = (day, spansDays ? section.NotLive : null);
            }
            else
            {
                followsNotLive &= isTitle || row.Number == table.HeaderRow.Number;
                continue;
            }

            numbers.Add(row.Number);
            sections.Add(section);
        }
    }

    public bool IsHeading(RawRow row) => numbers.BinarySearch(row.Number) >= 0;

    public (string? Day, string? NotLive) Above(RawRow row) =>
        ~numbers.BinarySearch(row.Number) is > 0 and var next ? sections[next - 1] : default;

    /// <summary>The date of a day written with no year, or null. At a row, a year that stays open is refused.</summary>
    public string? WithYear(string text, RawRow? row = null)
    {
        var days = yearless.Readings(text);
        if (days is { Count: not 1 } && row is not null)
        {
            var cause = Message.Of(
                $"""
                The date “{CellText.Excerpt(text)}” has no year, and nothing above it settles which day it is.
                Write the year beside it, or the month and year in a title.
                """
            );
            findings.Refuse(cause, table.Place, row.Number);

            // Any day will do, so that the rows below it are not refused as well.
            days = [new DateTime(2001, 1, 1).AddDays(row.Number % 10_000)];
        }

        return days is [var day] ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : null;
    }

    /// <summary>A sum such as 12.5 under a column is no day, and nor is anything where rows have their dates.</summary>
    private string? YearlessHeading(string text, RawRow? row, bool standsAlone)
    {
        lacksDates ??= table.Rows.Exists(each =>
            each[table[Field.DepartureDate]].Length == 0 && TableRecogniser.IsClock(each[table[Field.Departure]])
        );
        return lacksDates.Value && !table.Repeats && (standsAlone || text.Any(char.IsLetter))
            ? WithYear(text, row)
            : null;
    }

    /// <summary>The date of "Trains on Monday 14 September 2026". A bare number is more likely a train's.</summary>
    public static string? DayIn(string text)
    {
        string date = string.Join(' ', text.Split(' ').Where(word => !Vocabulary.Filler.Has(word)))
            .Trim(' ', ':', '-', '–', '=', '*');
        return !date.All(char.IsAsciiDigit) && TableRecogniser.IsDay(date) ? date : null;
    }
}
