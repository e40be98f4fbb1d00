using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// A table with stations along the top and down the side, of km or of minutes. One triangle is enough.
/// </summary>
internal static class SquareTable
{
    private const int AssumedKmPerHour = LinkMinutes.AssumedKmPerHour;

    private static readonly string[] TimeWords =
    [
        "min",
        "mins",
        "minute",
        "minutes",
        "minuten",
        "time",
        "times",
        "duration",
        "durations",
        "perc",
        "menetido",
        "menetidok",
        "ido",
        "fahrzeit",
        "fahrzeiten",
    ];
    private static readonly string[] LengthWords = ["km", "kms", "kilometres", "kilometers", "kilometer"];
    private static readonly string[] VagueLengthWords =
    [
        "distance",
        "distances",
        "tavolsag",
        "tavolsagok",
        "entfernung",
        "entfernungen",
    ];

    public static int NameColumn(Table table) =>
        table.Rows.Count == 0 ? 0 : Array.FindIndex(table.Rows[0].Cells, cell => cell.Length > 0);

    public static Message TwoWayWarning(string from, string to) =>
        Message.Of(
            $"""
            The two directions between {from} and {to} differ.
            Track is two-way, so the faster or shorter holds for both.
            """
        );

    /// <summary>A table of km and one of minutes complete each other. What neither gives is estimated.</summary>
    public static List<Link> ReadLinks(Upload upload)
    {
        var pairs = new Dictionary<string, Pair>();
        foreach (var cells in upload.TablesOf(TableKind.Links).Where(cells => cells.Table.IsSquare))
        {
            Read(upload, cells, pairs);
        }

        if (pairs.Values.Count(pair => pair.Minutes is null) is var untimed and > 0)
        {
            upload.Findings.Warn(
                Message.Of(
                    $"""
                    The square table gives no running time for {untimed:# pair|# pairs} of stations, so their times are
                    estimates, at {AssumedKmPerHour} km/h. Add a square table of minutes.
                    """
                )
            );
        }

        if (pairs.Values.Count(pair => pair.Metres is null) is var unmeasured and > 0)
        {
            upload.Findings.Warn(
                Message.Of(
                    $"""
                    The square table gives no km for {unmeasured:# pair|# pairs} of stations, so their distances are
                    estimates, at {AssumedKmPerHour} km/h. Add a square table of km.
                    """
                )
            );
        }

        return
        [
            .. pairs.Values.Select(pair => new Link(
                pair.From,
                pair.To,
                (int)(pair.Minutes ?? Math.Ceiling(pair.Metres!.Value * 60m / (AssumedKmPerHour * 1000))),
                pair.Metres is { } metres
                    ? new Distance(metres)
                    : Distance.FromKm(pair.Minutes!.Value * AssumedKmPerHour / 60m)
            )),
        ];
    }

    private static void Read(Upload upload, TableCells cells, Dictionary<string, Pair> pairs)
    {
        var table = cells.Table;
        int side = NameColumn(table);
        int[] columns =
        [
            .. Enumerable
                .Range(side + 1, Math.Max(0, table.Headers.Length - side - 1))
                .Where(column => table.Rows.Exists(row => row[column].Length > 0)),
        ];
        string?[] tops = Array.ConvertAll(columns, column => upload.Station(cells, table.HeaderRow, column));
        var numbers = new NumberColumn(cells, columns);
        bool timed = HoldsTimes(table, side, upload.Findings);
        string unit = cells.UnitOf(side);
        foreach (var row in cells.Rows())
        {
            string? from = upload.Station(cells, row, side);
            foreach (var (column, to) in columns.Zip(tops))
            {
                if (
                    from is null
                    || to is null
                    || from == to
                    || CellText.IsBlank(row[column])
                    || row[column] is "x" or "X"
                )
                {
                    continue;
                }

                // Zero is how many such tables say that there is no way.
                long? figure = timed ? numbers.Minutes(row, column, unit) : numbers.Length(row, column, unit)?.Metres;
                if (figure is not (> 0 and var value))
                {
                    continue;
                }

                string key = string.CompareOrdinal(from, to) < 0 ? $"{from}\n{to}" : $"{to}\n{from}";
                var pair = pairs.TryGetValue(key, out var known) ? known : pairs[key] = new Pair(from, to);
                long earlier = (timed ? pair.Minutes : pair.Metres) ?? value;
                if (earlier != value)
                {
                    cells.WarnOnce(row, column, TwoWayWarning(from, to));
                }

                pair.Minutes = timed ? Math.Min(earlier, value) : pair.Minutes;
                pair.Metres = timed ? pair.Metres : Math.Min(earlier, value);
            }
        }
    }

    /// <summary>
    /// Goes by the corner cell, the titles above it, the sheet's name and the file's name, in that order.
    /// </summary>
    private static bool HoldsTimes(Table table, int side, Findings findings)
    {
        var titles = table
            .Source.Rows.TakeWhile(row => row.Number < table.HeaderRow.Number)
            .SelectMany(row => row.Cells);
        string file = Path.GetFileName(table.Source.File);
        string[] labels = [table.HeaderRow[side], string.Join(' ', titles), table.Source.Sheet ?? "", file];
        foreach (string label in labels)
        {
            string[] words = Array.ConvertAll(
                label.Split([' ', '_', '-', '.', ',', '/', '\\', '(', '[']),
                CellText.Bare
            );
            var (time, length) = (words.Intersect(TimeWords).Any(), words.Intersect(LengthWords).Any());
            if (time != length || (!time && words.Intersect(VagueLengthWords).Any()))
            {
                return time;
            }
        }

        bool clockTimes = table.Rows.Exists(row => row.Cells.Skip(side + 1).Any(cell => cell.Contains(':')));
        if (!clockTimes)
        {
            findings.Warn(
                Message.Of(
                    $"""
                    This square table does not say what its numbers are, so they are read as km.
                    If they are minutes, write “minutes” in its top left cell.
                    """
                ),
                table.Place
            );
        }

        return clockTimes;
    }

    private sealed record Pair(string From, string To)
    {
        public long? Minutes { get; set; }

        public long? Metres { get; set; }
    }
}
