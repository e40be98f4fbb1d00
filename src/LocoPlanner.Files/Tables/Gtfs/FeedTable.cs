using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>One file of a feed. A cell that breaks the standard is refused, and gives null.</summary>
internal sealed class FeedTable(RawTable source, Findings findings)
{
    private const int MostHours = 999;

    public string File => source.File;

    public IEnumerable<RawRow> Rows => source.Rows.Skip(1);

    /// <summary>The column with this header, or -1.</summary>
    public int Column(string header) =>
        Array.FindIndex(source.Rows[0].Cells, cell => cell.Equals(header, StringComparison.OrdinalIgnoreCase));

    public void Refuse(RawRow row, int column, Message cause) =>
        findings.Refuse(cause, File, row.Number, source.Rows[0][column]);

    /// <summary>The rows by their ids, of which none may be there twice.</summary>
    public Dictionary<string, RawRow> By(string header)
    {
        int column = Column(header);
        var rows = new Dictionary<string, RawRow>();
        foreach (var row in Rows.Where(row => !rows.TryAdd(row[column], row)))
        {
            string id = CellText.Excerpt(row[column]);
            Refuse(row, column, Message.Of($"The id “{id}” is also in row {rows[row[column]].Number:0}."));
        }

        return rows;
    }

    public void RefuseUnknown(RawRow row, int column, string file) =>
        Refuse(row, column, Message.Of($"“{CellText.Excerpt(row[column])}” is not listed in {file}."));

    public DateOnly? Date(RawRow row, int column)
    {
        if (
            DateOnly.TryParseExact(
                row[column],
                ["yyyyMMdd", "yyyy-MM-dd"],
                CultureInfo.InvariantCulture,
                0,
                out var day
            )
        )
        {
            return day;
        }

        Refuse(row, column, Message.Of($"“{CellText.Excerpt(row[column])}” is not a date such as 20260914."));
        return null;
    }

    public int? Whole(RawRow row, int column, int least, int most)
    {
        if (IsDigits(row[column], out int number) && number >= least && number <= most)
        {
            return number;
        }

        string cell = CellText.Excerpt(row[column]);
        Refuse(row, column, Message.Of($"“{cell}” is not a whole number from {least} to {most}."));
        return null;
    }

    /// <summary>From the start of the trip's day, so 25:10:00 is ten past one in the night after it.</summary>
    public int? Seconds(RawRow row, int column)
    {
        string[] parts = row[column].Split(':');
        if (
            parts.Length is 2 or 3
            && IsDigits(parts[0], out int hours)
            && IsDigits(parts[1], out int minutes)
            && IsDigits(parts.Length == 3 ? parts[2] : "0", out int seconds)
            && (hours, minutes, seconds) is (<= MostHours, < 60, < 60)
        )
        {
            return (hours * 3600) + (minutes * 60) + seconds;
        }

        Refuse(row, column, Message.Of($"“{CellText.Excerpt(row[column])}” is not a time such as 25:10:00."));
        return null;
    }

    /// <summary>Null also for a blank.</summary>
    public double? Degrees(RawRow row, int column, int most)
    {
        bool isNumber = double.TryParse(
            row[column],
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        );
        if (isNumber && Math.Abs(value) <= most)
        {
            return value;
        }

        if (row[column].Length > 0)
        {
            string cell = CellText.Excerpt(row[column]);
            Refuse(row, column, Message.Of($"“{cell}” is not a number of degrees up to {most}, such as 47.5."));
        }

        return null;
    }

    private static bool IsDigits(string text, out int number) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
