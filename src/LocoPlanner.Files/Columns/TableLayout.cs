namespace LocoPlanner.Files;

/// <summary>
/// Tells a table's headers and data from what people put around them: titles, group headings, units and totals.
/// </summary>
internal static class TableLayout
{
    private static readonly string[] TotalWords =
    [
        "total",
        "totals",
        "grandtotal",
        "subtotal",
        "sum",
        "osszesen",
        "osszes",
        "mindosszesen",
        "summe",
        "gesamt",
        "insgesamt",
    ];

    public static Header[] HeadersOf(RawRow row) => Array.ConvertAll(row.Cells, HeaderOf);

    /// <summary>A time zone is no part of the name.</summary>
    public static Header HeaderOf(string text) => new Header(HeaderZone.Without(text)) with { Text = text };

    /// <summary>Reads "Departure" over "Station" and "Time" as "Departure Station" and "Departure Time".</summary>
    public static Header[] HeadersOf(RawRow groups, RawRow row)
    {
        var headers = new Header[Math.Max(groups.Cells.Length, row.Cells.Length)];
        string group = "";
        for (int column = 0; column < headers.Length; column++)
        {
            group = groups[column].Length > 0 ? groups[column] : group;
            var joined = HeaderOf($"{group} {row[column]}");
            headers[column] =
                row[column].Length == 0 ? HeaderOf(groups[column])
                : Schema.Knows(joined) ? joined
                : HeaderOf(row[column]);
        }

        return headers;
    }

    /// <summary>The first row that is about as wide as the table.</summary>
    public static int LikelyHeaderRow(List<RawRow> rows)
    {
        int widest = rows.Take(50).Max(row => row.Filled);
        return rows.FindIndex(row => row.Filled * 3 >= widest * 2);
    }

    public static Table Cut(RawTable source, int headerIndex, Header[] headers)
    {
        var headerRow = source.Rows[headerIndex];
        var rows = source.Rows[(headerIndex + 1)..];
        rows.RemoveAll(row =>
            IsRemark(row) || IsTotal(row, headerRow) || row.Cells.AsSpan().SequenceEqual(headerRow.Cells)
        );

        // In a text file, cells beyond the header are a fault, which is reported later. In a sheet they are notes.
        int width =
            source.Separator is null && rows.Count > 0
                ? Math.Max(headers.Length, rows.Max(row => row.Cells.Length))
                : headers.Length;
        while (
            width > 0
            && headerRow[width - 1].Length == 0
            && (width > headers.Length || headers[width - 1].Text.Length == 0)
            && !rows.Exists(row => row[width - 1].Length > 0)
        )
        {
            width--;
        }

        headers =
        [
            .. Enumerable.Range(0, width).Select(column => column < headers.Length ? headers[column] : new Header("")),
        ];
        if (rows.Count > 0 && IsUnits(rows[0]))
        {
            headers =
            [
                .. headers.Select(
                    (header, column) =>
                        header.Unit.Length > 0 ? header : header with { Unit = CellText.Bare(rows[0][column]) }
                ),
            ];
            rows.RemoveAt(0);
        }

        return new Table(source, headerRow, WithUniqueTexts(headers), rows);
    }

    /// <summary>
    /// Lines such as "Printed on 20 August" or "Checked by: | Anna", which an empty row sets apart from the table.
    /// </summary>
    public static void DropFooter(List<RawRow> rows)
    {
        int first =
            rows.FindLastIndex(row =>
                !(row.Filled == 1 && row.Cells.Any(cell => cell.Contains(' ')))
                && !(row.Filled <= 2 && row[0].EndsWith(':'))
            ) + 1;
        if (first > 0 && first < rows.Count && rows[first].Number > rows[first - 1].Number + 1)
        {
            rows.RemoveRange(first, rows.Count - first);
        }
    }

    /// <summary>A repeated or missing header gets its column's letter, so that the user can choose it.</summary>
    public static Header[] WithUniqueTexts(Header[] headers)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. headers.Select(
                (header, column) =>
                    header.Text.Length > 0 && seen.Add(header.Text)
                        ? header
                        : header with
                        {
                            Text = $"{header.Text} ({Header.Letters(column)})".TrimStart(),
                        }
            ),
        ];
    }

    private static bool IsRemark(RawRow row) =>
        row[0] is ['`', '`', '`', ..] || (row[0] is ['#', ' ', ..] && row.Filled == 1);

    private static bool IsTotal(RawRow row, RawRow headerRow)
    {
        // Most rows start with an id or a name that is no such word, and this keeps them cheap.
        string first = Array.Find(row.Cells, cell => cell.Length > 0)!;
        return first is [_, _, _, ..] and { Length: < 16 }
            && "TtGgSsÖöOoMmIi".Contains(first[0])
            && !char.IsAsciiDigit(first[^1])
            && Array.IndexOf(TotalWords, CellText.Bare(first)) >= 0
            && (row.Filled < headerRow.Filled || row.Cells.Count(cell => cell.Any(char.IsLetter)) == 1);
    }

    private static bool IsUnits(RawRow row) =>
        Array.TrueForAll(row.Cells, cell => !cell.Any(char.IsDigit))
        && Array.TrueForAll(row.Cells, cell =>
            CellText.IsBlank(cell) || cell is ['(' or '[', .., ')' or ']'] or "°" || IsUnitWord(CellText.Bare(cell))
        );

    private static bool IsUnitWord(string bare) =>
        Header.IsUnit(bare)
        || bare.EndsWith("hhmm", StringComparison.Ordinal)
        || bare is "text" or "date" or "time" or "datetime" or "yesno" or "igennem" or "janein";
}
