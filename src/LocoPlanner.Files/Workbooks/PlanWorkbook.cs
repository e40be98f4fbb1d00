using ClosedXML.Excel;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan as an Excel workbook.</summary>
internal static class PlanWorkbook
{
    private const int SummaryColumns = 8;

    public static void Write(PlanReport report, Stream output)
    {
        var (overview, excerpt) = (new PlanOverview(report), new PlanExcerpt(report));
        var (tables, places) = (new PlanTables(report, excerpt), new PlaceTables(report, excerpt));
        using var workbook = new WorkbookOutput(report.Wording) { Stamp = StampOf(report) };
        AddSummary(workbook, report, overview, excerpt);
        if (report.Plan.Changes is { } changes)
        {
            workbook.AddSheet(tables.Changes(changes));
        }

        if (report.Scope.Stations.Count > 0)
        {
            workbook.AddSheet(places.Movements(report.Scope.Stations));
        }

        AddRosters(workbook, tables.Rosters(), report.Wording);
        new DayGrid(report, excerpt).AddTo(workbook);
        workbook.AddSheet(tables.Orders());
        workbook.AddSheet(tables.LightRuns());
        if (places.Visits() is var visits && (visits.Rows.Count > 0 || report.Month.Network.Services.Count > 0))
        {
            workbook.AddSheet(visits);
        }

        if (report.Scope.IsWhole)
        {
            workbook.AddSheet(overview.Locomotives());
        }

        ReportTable[] optional = [tables.Uncovered(), tables.Shifts(), tables.Substitutes(), tables.Outages()];
        foreach (var table in optional.Where(table => table.Rows.Count > 0))
        {
            workbook.AddSheet(table);
        }

        workbook.Save(report.Title, output);
    }

    private static string StampOf(PlanReport report) =>
        ReportIssue.Stamp(report.Title, report.Issue?.Describe(report.Wording, report.Plan.Settings.TimeZone));

    /// <summary>As rules of the sheet, the marks of light runs and visits survive sorting.</summary>
    private static void AddRosters(WorkbookOutput workbook, ReportTable table, Wording wording)
    {
        var sheet = workbook.AddSheet(table);
        if (table.Rows.Count > 0)
        {
            Mark(LegKind.Light).Font.SetItalic().Fill.SetBackgroundColor(XLColor.FromArgb(0xFD, 0xF0, 0xDC));
            Mark(LegKind.Service).Font.SetBold().Fill.SetBackgroundColor(XLColor.FromArgb(0xDD, 0xEE, 0xE3));
        }

        IXLStyle Mark(LegKind kind) =>
            sheet
                .Range(2, 1, table.Rows.Count + 1, table.Headers.Length)
                .AddConditionalFormat()
                .WhenIsTrue($"$C2=\"{PlanTables.NameOf(kind, wording)}\"");
    }

    private static void AddSummary(
        WorkbookOutput workbook,
        PlanReport report,
        PlanOverview overview,
        PlanExcerpt excerpt
    )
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
        workbook.Put(sheet, 2, 1, excerpt.Describe()).Font.SetFontColor(WorkbookOutput.Grey);
        string? issue = report.Issue?.Describe(wording, report.Plan.Settings.TimeZone);
        workbook.Put(sheet, 3, 1, issue ?? "").Font.SetFontColor(WorkbookOutput.Grey);
        sheet.Row(1).Height = 27;
        int row = 4;

        // The figures and warnings are those of the whole plan, which a part must not pass for.
        if (report.Scope.IsWhole)
        {
            foreach (var (label, value, remark) in overview.Headlines())
            {
                workbook.Put(sheet, ++row, 1, label);
                workbook.Put(sheet, row, 2, value).Font.SetBold();
                workbook.Put(sheet, row, 3, remark).Font.SetFontColor(WorkbookOutput.Grey);
            }

            var types = overview.Types();
            workbook.AddTable(sheet, row + 2, types);
            row += types.Rows.Count + 3;
            Section(wording[$"Warnings"], [.. report.Plan.Warnings.Select(warning => wording[warning])]);
        }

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
