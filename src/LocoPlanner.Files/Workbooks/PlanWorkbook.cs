using ClosedXML.Excel;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan as an Excel workbook.</summary>
internal static class PlanWorkbook
{
    private const int SummaryColumns = 8;

    public static void Write(PlanReport report, Stream output)
    {
        var (overview, tables) = (new PlanOverview(report), new PlanTables(report));
        using var workbook = new WorkbookOutput(report.Wording);
        AddSummary(workbook, report, overview);
        if (report.Plan.Changes is { } changes)
        {
            workbook.AddSheet(tables.Changes(changes));
        }

        MarkLightRuns(workbook.AddSheet(tables.Rosters()), report);
        workbook.AddSheet(tables.Orders());
        workbook.AddSheet(tables.LightRuns());
        workbook.AddSheet(overview.Locomotives());
        ReportTable[] optional = [tables.Uncovered(), tables.Substitutes(), tables.Outages()];
        foreach (var table in optional.Where(table => table.Rows.Count > 0))
        {
            workbook.AddSheet(table);
        }

        workbook.Save(report.Title, output);
    }

    /// <summary>As a rule of the sheet, the mark survives sorting.</summary>
    private static void MarkLightRuns(IXLWorksheet rosters, PlanReport report)
    {
        if (report.Plan.Rosters.Sum(roster => roster.Legs.Count) is var legs and > 0)
        {
            rosters
                .Range(2, 1, legs + 1, 10)
                .AddConditionalFormat()
                .WhenIsTrue($"$C2=\"{PlanTables.NameOf(LegKind.Light, report.Wording)}\"")
                .Font.SetItalic()
                .Fill.SetBackgroundColor(XLColor.FromArgb(0xFD, 0xF0, 0xDC));
        }
    }

    private static void AddSummary(WorkbookOutput workbook, PlanReport report, PlanOverview overview)
    {
        var wording = report.Wording;
        var sheet = workbook.AddPage(wording[$"Summary"]);
        sheet.ShowGridLines = false;
        sheet.Columns(1, SummaryColumns + 2).Width = 16;
        workbook
            .Put(sheet, 1, 1, report.Title)
            .Font.SetBold()
            .Font.SetFontSize(18)
            .Font.SetFontColor(WorkbookOutput.Ink);
        workbook.Put(sheet, 2, 1, overview.Period).Font.SetFontColor(WorkbookOutput.Grey);
        sheet.Row(1).Height = 27;
        int row = 4;
        foreach (var (label, value, remark) in overview.Headlines())
        {
            workbook.Put(sheet, row, 1, label);
            workbook.Put(sheet, row, 2, value).Font.SetBold();
            workbook.Put(sheet, row++, 3, remark).Font.SetFontColor(WorkbookOutput.Grey);
        }

        var types = overview.Types();
        workbook.AddTable(sheet, ++row, types);
        row += types.Rows.Count + 1;
        Section(wording[$"Warnings"], [.. report.Plan.Warnings.Select(warning => wording[warning])]);
        Section(wording[$"Rules"], [.. overview.Rules()]);

        void Section(string heading, List<string> lines)
        {
            if (lines.Count > 0)
            {
                workbook
                    .Put(sheet, ++row, 1, heading)
                    .Font.SetBold()
                    .Font.SetFontSize(12)
                    .Font.SetFontColor(WorkbookOutput.Ink);
                foreach (string line in lines)
                {
                    // Excel does not fit a row's height to merged cells.
                    workbook
                        .Put(sheet, ++row, 1, line)
                        .Alignment.SetWrapText()
                        .Alignment.SetVertical(XLAlignmentVerticalValues.Top);
                    sheet.Range(row, 1, row, SummaryColumns).Merge();
                    sheet.Row(row).Height = Math.Min(400, 15 * (1 + (line.Length / 130)));
                }

                row++;
            }
        }
    }
}
