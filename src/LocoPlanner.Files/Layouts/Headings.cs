namespace LocoPlanner.Files;

/// <summary>
/// What the headings above a row say of it: its day, or that it stands in a section of cancelled rows.
/// </summary>
internal sealed class Headings
{
    private readonly List<int> numbers = [];
    private readonly List<(string? Day, string? NotLive)> sections = [];

    public Headings(Table table, StatusWords status)
    {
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
                && DayIn(text) is { } day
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

    /// <summary>The date of "Trains on Monday 14 September 2026". A bare number is more likely a train's.</summary>
    public static string? DayIn(string text)
    {
        string date = string.Join(' ', text.Split(' ').Where(word => !Vocabulary.Filler.Has(word)))
            .Trim(' ', ':', '-', '–', '=', '*');
        return !date.All(char.IsAsciiDigit) && TableRecogniser.IsDay(date) ? date : null;
    }
}
