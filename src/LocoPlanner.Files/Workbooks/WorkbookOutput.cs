using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Writes sheets as a planner would set them up: real dates and numbers, frozen headers, filters and widths.
/// Text is always stored as text.
/// </summary>
internal sealed class WorkbookOutput(Wording wording) : IDisposable
{
    private const int MostCellLength = 32_000;
    private const int WidestColumn = 60;

    private readonly XLWorkbook workbook = new();
    private readonly string timeFormat = Dates.ExcelFormat(wording);

    public static XLColor Ink { get; } = XLColor.FromArgb(0x1F, 0x3A, 0x5F);

    public static XLColor Grey { get; } = XLColor.FromArgb(0x59, 0x63, 0x6E);

    /// <summary>Which month and issue this is. It stands on every sheet and every printed page.</summary>
    public string? Stamp { get; init; }

    /// <summary>A sheet to be laid out freely, which prints one page wide.</summary>
    public IXLWorksheet AddPage(string name)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet
            .PageSetup.SetPageOrientation(XLPageOrientation.Landscape)
            .SetPaperSize(XLPaperSize.A4Paper)
            .FitToPages(1, 0);
        sheet.PageSetup.Footer.Right.AddText(XLHFPredefinedText.PageNumber);
        if (Stamp is not null)
        {
            // In a page's header, a single & begins a code.
            string text = Storable(Stamp).Replace("&", "&&", StringComparison.Ordinal);
            sheet.PageSetup.Header.Left.AddText(text, XLHFOccurrence.AllPages);
        }

        return sheet;
    }

    /// <param name="examples">A value of each column's kind, for columns that may have none yet.</param>
    public IXLWorksheet AddSheet(ReportTable table, object?[]? examples = null)
    {
        var sheet = AddPage(table.Name);
        object?[] kinds = KindsOf(table, examples);
        foreach (var (index, header) in table.Headers.Index())
        {
            // Formatting the whole column is quick, and holds for the rows that the user adds.
            var column = sheet.Column(index + 1);
            Format(column.Style, kinds[index]);
            int widest =
                kinds[index] is WallTime
                    ? 18
                    : table.Rows.Select(row => row[index] is string text ? text.Length : 8).DefaultIfEmpty(12).Max();
            column.Width = Math.Min(WidestColumn, Math.Max(header.Length + 5, widest + 2));
        }

        Fill(sheet, 1, table, kinds);
        sheet.Row(1).Height = 21;
        sheet.SheetView.Freeze(1, 1);
        sheet.Range(1, 1, table.Rows.Count + 1, table.Headers.Length).SetAutoFilter();

        if (Stamp is not null)
        {
            Put(sheet, 1, table.Headers.Length + 2, Stamp)
                .Font.SetFontColor(Grey)
                .Alignment.SetVertical(XLAlignmentVerticalValues.Center);
            sheet.PageSetup.PrintAreas.Add(1, 1, table.Rows.Count + 1, table.Headers.Length);
        }

        // The library's own way writes the row as a relative reference, which LibreOffice ignores.
        sheet.DefinedNames.Add("_xlnm.Print_Titles", $"'{sheet.Name}'!$1:$1");
        return sheet;
    }

    /// <summary>Puts a small table on a page, with its header in the given row.</summary>
    public void AddTable(IXLWorksheet sheet, int top, ReportTable table)
    {
        object?[] kinds = KindsOf(table, null);
        foreach (var (index, kind) in kinds.Index())
        {
            Format(sheet.Range(top, index + 1, top + table.Rows.Count, index + 1).Style, kind);
        }

        Fill(sheet, top, table, kinds);
    }

    public static void StyleHeader(IXLStyle style) =>
        style
            .Font.SetBold()
            .Font.SetFontColor(XLColor.White)
            .Fill.SetBackgroundColor(Ink)
            .Alignment.SetVertical(XLAlignmentVerticalValues.Center);

    public IXLStyle Put(IXLWorksheet sheet, int row, int column, object? value)
    {
        var cell = sheet.Cell(row, column);
        cell.Value = ValueOf(value);
        if (value is not string)
        {
            Format(cell.Style, value);
        }

        return cell.Style;
    }

    /// <summary>The library needs a stream that it can seek in, which a download is not.</summary>
    public void Save(string title, Stream output)
    {
        workbook.Properties.Title = Storable(title);
        workbook.Properties.Author = "LocoPlanner";
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(output);
    }

    public void Dispose() => workbook.Dispose();

    private static object?[] KindsOf(ReportTable table, object?[]? examples) =>
        [
            .. table.Headers.Select(
                (_, index) =>
                    examples?.ElementAtOrDefault(index)
                    ?? table.Rows.Select(row => row[index]).FirstOrDefault(value => value is not null)
            ),
        ];

    private static void Fill(IXLWorksheet sheet, int top, ReportTable table, object?[] kinds)
    {
        foreach (var (index, header) in table.Headers.Index())
        {
            var cell = sheet.Cell(top, index + 1);
            cell.Value = ValueOf(header);
            StyleHeader(cell.Style);
            if (kinds[index] is not (null or string or WallTime))
            {
                cell.Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right).Alignment.SetIndent(2);
            }
        }

        foreach (var (row, values) in table.Rows.Index())
        {
            for (int column = 0; column < values.Length; column++)
            {
                if (values[column] is not (null or ""))
                {
                    sheet.Cell(top + 1 + row, column + 1).Value = ValueOf(values[column]);
                }
            }
        }
    }

    private void Format(IXLStyle style, object? kind)
    {
        style.NumberFormat.Format = kind switch
        {
            WallTime => timeFormat,
            Distance => "#,##0.0",
            Share => "0.0%",
            int => "#,##0",
            decimal => "General",
            _ => "@",
        };

        // The indent keeps numbers under their header, which makes room for the filter's button.
        if (kind is Distance or Share or int or decimal)
        {
            style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right).Alignment.SetIndent(2);
        }
        else
        {
            style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        }
    }

    private static XLCellValue ValueOf(object? value) =>
        value switch
        {
            null => Blank.Value,

            // The library takes a first apostrophe for Excel's mark of text, and drops it.
            string text => text.StartsWith('\'') ? $"'{Storable(text)}" : Storable(text),
            WallTime time => time.Local,
            Distance distance => distance.Km,
            Share share => share.Fraction,
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        };

    private static string Storable(string text) =>
        text.Length <= MostCellLength && text.All(XmlConvert.IsXmlChar)
            ? text
            : string.Concat(
                text[..Math.Min(text.Length, MostCellLength)]
                    .EnumerateRunes()
                    .Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value))
            );
}
