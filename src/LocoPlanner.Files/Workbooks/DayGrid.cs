using ClosedXML.Excel;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A sheet with a row for each locomotive and a column for each day. A cell has a line for each leg.</summary>
internal sealed class DayGrid(PlanReport report, PlanExcerpt excerpt)
{
    /// <summary>A plan that is longer has no grid.</summary>
    private const int MostDays = 1000;
    private const int HeaderRow = 2;
    private const double LineHeight = 12.5;
    private const double TallestRow = 409;

    private readonly Wording wording = report.Wording;
    private readonly Clock clock = new(report.Plan.Settings.TimeZone);
    private readonly StationNames stations = new(report.Month.Network);
    private readonly ILookup<string, OutageBand> outages = OutageBand.ByLocomotive(report.Month, report.Plan);

    public void AddTo(WorkbookOutput workbook)
    {
        var days = excerpt.Days();
        if (days.Count is 0 or > MostDays)
        {
            return;
        }

        var sheet = workbook.AddPage(wording[$"By day"]);
        var rosters = excerpt
            .Rosters.Where(roster => excerpt.Scope.Stations.Count == 0 || roster.Legs.Any(excerpt.Holds))
            .ToList();
        var cells = rosters.ConvertAll(roster => LinesOf(roster, days));
        var body = sheet.Range(HeaderRow, 1, HeaderRow + rosters.Count, days.Count + 1).Style;
        body.Font.SetFontSize(9).Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        body.Border.SetInsideBorder(XLBorderStyleValues.Thin).Border.SetInsideBorderColor(XLColor.LightGray);
        body.NumberFormat.Format = "@";
        workbook.Put(sheet, 1, 1, workbook.Stamp).Font.SetFontColor(WorkbookOutput.Grey);
        workbook.Put(sheet, HeaderRow, 1, wording[$"Locomotive"]);
        sheet.Column(1).Width = Math.Clamp(
            rosters.Select(roster => roster.Locomotive.Length).DefaultIfEmpty().Max() + 2,
            13,
            40
        );
        int longest = cells
            .SelectMany(row => row)
            .SelectMany(lines => lines)
            .Select(line => line.Length)
            .DefaultIfEmpty()
            .Max();
        foreach (var (index, day) in days.Index())
        {
            sheet.Column(index + 2).Width = Math.Clamp((longest * 0.85) + 2, 16, 60);
            workbook.Put(sheet, HeaderRow, index + 2, Dates.Day(day, wording));
            if (Dates.IsWeekend(day))
            {
                var column = sheet.Range(HeaderRow, index + 2, HeaderRow + rosters.Count, index + 2);
                column.Style.Fill.SetBackgroundColor(XLColor.FromArgb(0xF0, 0xF1, 0xF3));
            }
        }

        foreach (var (index, roster) in rosters.Index())
        {
            int row = HeaderRow + 1 + index;
            workbook.Put(sheet, row, 1, roster.Locomotive).Font.SetBold();
            for (int day = 0; day < days.Count; day++)
            {
                workbook.Put(sheet, row, day + 2, string.Join('\n', cells[index][day]));
            }

            sheet.Row(row).Height = Math.Min(
                TallestRow,
                4 + (LineHeight * Math.Max(1, cells[index].Max(lines => lines.Count)))
            );
        }

        WorkbookOutput.StyleHeader(sheet.Range(HeaderRow, 1, HeaderRow, days.Count + 1).Style);
        sheet.Row(HeaderRow).Height = 21;
        sheet.SheetView.Freeze(HeaderRow, 1);

        // The names and the days are repeated on every page, which is three days wide.
        sheet.PageSetup.PrintAreas.Add(HeaderRow, 1, HeaderRow + rosters.Count, days.Count + 1);
        sheet.PageSetup.FitToPages((days.Count + 2) / 3, 0);
        sheet.DefinedNames.Add("_xlnm.Print_Titles", $"'{sheet.Name}'!$A:$A,'{sheet.Name}'!${HeaderRow}:${HeaderRow}");
    }

    private List<List<string>> LinesOf(Roster roster, List<DateOnly> days)
    {
        var legs = roster.Legs.Where(excerpt.Holds).ToLookup(leg => clock.DayOf(leg.Departure));
        List<OutageBand> own = [.. outages[roster.Locomotive].Where(band => excerpt.Holds(band.Outage))];
        List<Stay> stays = excerpt.Scope.Stations.Count == 0 ? [.. Stay.Between(roster.Legs, own)] : [];
        return days.ConvertAll(Lines);

        List<string> Lines(DateOnly day)
        {
            var (start, end) = (clock.StartOf(day), clock.StartOf(day.AddDays(1)));
            var absences = own.Where(band => band.Overlaps(start, end))
                .Select(band => (Start: band.From, Text: Line(band, start)));
            var entries = legs[day].Select(leg => (Start: leg.Departure, Text: Line(leg))).Concat(absences);
            List<string> lines = [.. entries.OrderBy(entry => entry.Start).Select(entry => entry.Text)];
            return lines.Count == 0 && stays.Find(stay => !(stay.From >= end) && !(stay.Until < end)) is { } idle
                ? [$"({stations[idle.Station]})"]
                : lines;
        }
    }

    private string Line(Leg leg)
    {
        string way = leg.IsVisit ? stations[leg.From] : $"{stations[leg.From]} → {stations[leg.To]}";
        return $"{Dates.Clock(clock.Show(leg.Departure))}  {PlanTables.WorkOf(leg, wording)}  {way}";
    }

    private string Line(OutageBand band, Moment dayStart) =>
        (band.From >= dayStart ? $"{Dates.Clock(clock.Show(band.From))}  " : "") + wording[$"Out of service"];
}
