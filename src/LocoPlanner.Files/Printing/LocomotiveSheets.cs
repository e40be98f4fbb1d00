using LocoPlanner.Planning;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>For the cab: each locomotive's legs, day by day, starting on a page of its own.</summary>
/// <remarks>For a span of days with no locomotive chosen, they share pages.</remarks>
internal sealed class LocomotiveSheets(Booklet booklet)
{
    /// <summary>So many lines are kept together with their header.</summary>
    private const int FewLines = 12;

    private const double HeaderHeight = 18;
    private const double RoomyRow = 14;
    private const double TightestRow = 10.6;
    private const double Mark = 14;

    // The left edges of the columns, then the right edges of the two with numbers.
    private const double DayColumn = 40,
        WorkColumn = 116,
        DepartureColumn = 214,
        FromColumn = 244,
        ArrivalColumn = 342,
        ToColumn = 384,
        KmColumn = 514,
        SlackColumn = 555;

    private readonly Wording wording = booklet.Wording;
    private readonly PlanExcerpt excerpt = booklet.Excerpt;
    private readonly PageFlow flow = new(booklet);
    private readonly Clock clock = new(booklet.Report.Plan.Settings.TimeZone);
    private readonly StationNames stations = new(booklet.Report.Month.Network);

    private Page Page => booklet.Page;

    public void Draw()
    {
        var scope = excerpt.Scope;
        bool sharePages = scope.Locomotives.Count == 0 && !scope.IsWhole;
        var days = scope.Locomotives.Count > 0 ? new DayRows(booklet, flow) : null;
        string period = excerpt.Period();
        PdfOutline? chapter = null;
        foreach (var roster in excerpt.Rosters)
        {
            var lines = LinesOf(roster);
            if (!sharePages)
            {
                flow.Begin(roster.Locomotive, WorkOf(roster), period);
            }
            else if (lines.Count > 0)
            {
                BeginBelow(roster, lines.Count, chapter is null ? period : null);
            }
            else
            {
                continue;
            }

            chapter ??= booklet.Bookmark(wording[$"Locomotives"]);
            booklet.Bookmark(roster.Locomotive, chapter);
            days?.Draw(roster);
            DrawTable(lines);
        }
    }

    /// <param name="period">Given for the first locomotive, which starts the page.</param>
    private void BeginBelow(Roster roster, int lines, string? period)
    {
        if (period is not null)
        {
            flow.Begin(wording[$"Locomotives"], period);
        }

        flow.Heading(roster.Locomotive, HeaderHeight + (Math.Min(lines, FewLines) * RoomyRow));
        Page.TextBefore(WorkOf(roster), booklet.Aside, Page.Right, flow.Top - 6);
        flow.Top -= 6;
    }

    private void DrawTable(List<Line> lines)
    {
        if (lines.Count == 0)
        {
            flow.Paragraph(wording[$"Nothing is planned on these days."]);
            return;
        }

        for (int done = 0; done < lines.Count; )
        {
            int left = lines.Count - done;
            flow.MakeRoom(HeaderHeight + (Math.Min(left, FewLines) * RoomyRow));
            DrawHeader();

            // Rows close up where that saves a page.
            double room = Page.Bottom - flow.Top;
            int pages = (int)Math.Ceiling(left / Math.Floor(room / TightestRow));
            int rows = Math.Max((int)(room / RoomyRow), (int)Math.Ceiling(left / (double)pages));
            DrawLines([.. lines.Skip(done).Take(rows)], Math.Min(RoomyRow, room / rows));
            done += rows;
        }
    }

    private List<Line> LinesOf(Roster roster)
    {
        var legs = roster
            .Legs.Where(excerpt.Touches)
            .Select(leg => new Line(leg.Departure, baseline => DrawLeg(leg, baseline)));
        var outages = booklet
            .Outages[roster.Locomotive]
            .Where(outage => outage.Overlaps(excerpt.Start, excerpt.End))
            .Select(outage => new Line(outage.From, baseline => DrawOutage(outage, baseline)));
        return [.. legs.Concat(outages).OrderBy(line => line.Start)];
    }

    private string WorkOf(Roster roster)
    {
        var shown = roster with { Legs = [.. roster.Legs.Where(excerpt.Touches)] };
        var legs = shown.Legs.ToLookup(leg => leg.Kind);
        var (orders, runs, visits) = (
            legs[LegKind.Haul].Count(),
            legs[LegKind.Light].Count(),
            legs[LegKind.Service].Count()
        );
        string work = wording[
            $"""
            Type {roster.Type}: {orders:# order|# orders}, {runs:# light run|# light runs},
            {shown.LightRunning.Km:#,0.0} light km
            """
        ];
        work = visits == 0 ? work : $"{work}, {wording[$"{visits:# visit|# visits}"]}";
        return roster.Next is null ? work : $"{work}. {wording[$"Next roster"]}: {roster.Next}";
    }

    private void DrawHeader()
    {
        flow.Top += HeaderHeight;
        double baseline = flow.Top - 5;
        Page.Text(wording[$"Day"], booklet.Strong, DayColumn, baseline);
        Page.Text(wording[$"Order"], booklet.Strong, WorkColumn, baseline);
        Page.Text(wording[$"Departure"], booklet.Strong, DepartureColumn, baseline);
        Page.Text(wording[$"Arrival"], booklet.Strong, ArrivalColumn, baseline);
        Page.TextBefore(wording[$"km"], booklet.Strong, KmColumn, baseline);
        Page.TextBefore(wording[$"Slack"], booklet.Strong, SlackColumn, baseline);
    }

    private void DrawLines(Line[] lines, double height)
    {
        DateOnly? previous = null;
        foreach (var (index, line) in lines.Index())
        {
            var day = clock.DayOf(line.Start);
            double top = flow.Top + (index * height),
                baseline = top + (height / 2) + 3;
            if (Dates.IsWeekend(day))
            {
                Page.Fill(Palette.Shade, new XRect(Page.Margin, top + 0.2, Page.Right - Page.Margin, height));
            }

            if (day != previous)
            {
                Page.Line(
                    index == 0 ? Palette.Ink : Palette.Rule,
                    index == 0 ? 0.8 : 0.4,
                    Page.Margin,
                    top,
                    Page.Right,
                    top
                );
                Page.Text(Dates.Day(day, wording), booklet.Body, DayColumn, baseline, WorkColumn - DayColumn - 3);
            }

            line.Draw(baseline);
            previous = day;
        }

        flow.Top += lines.Length * height;
        Page.Line(Palette.Rule, 0.4, Page.Margin, flow.Top, Page.Right, flow.Top);
    }

    private void DrawOutage(OutageBand band, double baseline)
    {
        DiagramRow.DrawBand(Page, WorkColumn, WorkColumn + Mark, baseline - 3, height: 8);
        Page.Text(wording[$"Out of service"], booklet.Strong, WorkColumn + Mark + 4, baseline);
        Page.Text(Dates.Clock(clock.Show(band.From)), booklet.Body, DepartureColumn, baseline);
        string place = band.Outage.Station is { } station ? stations[station] : "";
        Page.Text(place, booklet.Body, FromColumn, baseline, ArrivalColumn - FromColumn - 4);
        string end = band.Until is { } until ? EndOf(band.From, until) : "–";
        Page.Text(end, booklet.Body, ArrivalColumn, baseline);
        double left = Math.Max(ToColumn, ArrivalColumn + Page.WidthOf(end, booklet.Body) + 3);
        Page.Text(band.Outage.Reason ?? "", booklet.Aside, left, baseline, Page.Right - left);
    }

    private string EndOf(Moment start, Moment end) => Dates.ClockAfter(clock.Show(start), clock.Show(end));

    private void DrawLeg(Leg leg, double baseline)
    {
        var lettering = leg.Kind == LegKind.Light ? booklet.Aside : booklet.Body;
        double left = WorkColumn;
        if (!leg.WorksOrder)
        {
            DiagramRow.DrawBar(Page, leg.Kind, left, left + Mark, baseline - 3, height: 8);
            left += Mark + 4;
        }

        var work = leg.Kind == LegKind.Haul ? booklet.Strong : lettering;
        string ordered = leg.ShiftMinutes == 0 ? "" : $"({Dates.Clock(clock.Show(leg.Departure - leg.ShiftMinutes))})";
        double room = DepartureColumn - left - 4 - Page.WidthOf(ordered, booklet.Aside);
        Page.Text(PlanTables.WorkOf(leg, wording), work, left, baseline, room);
        Page.TextBefore(ordered, booklet.Aside, DepartureColumn - 3, baseline);
        Page.Text(Dates.Clock(clock.Show(leg.Departure)), lettering, DepartureColumn, baseline);
        Page.Text(stations[leg.From], lettering, FromColumn, baseline, ArrivalColumn - FromColumn - 4);
        Page.Text(EndOf(leg.Departure, leg.Arrival), lettering, ArrivalColumn, baseline);
        Page.Text(leg.IsVisit ? "" : stations[leg.To], lettering, ToColumn, baseline, KmColumn - ToColumn - 32);
        string km = PlanTables.LengthOf(leg)?.Km.ToString("#,0.0", wording.Culture) ?? "";
        Page.TextBefore(km, lettering, KmColumn, baseline);
        if (leg.SlackMinutes is { } slack)
        {
            string hours = $"{(slack < 0 ? "−" : "")}{Math.Abs(slack) / 60}:{Math.Abs(slack) % 60:00}";
            Page.TextBefore(hours, booklet.Aside, SlackColumn, baseline);
        }
    }

    /// <summary>A leg or an outage.</summary>
    /// <param name="Draw">Takes the baseline.</param>
    private sealed record Line(Moment Start, Action<double> Draw);
}
