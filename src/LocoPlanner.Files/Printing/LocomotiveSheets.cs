using LocoPlanner.Planning;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>For the cab: each locomotive's legs, day by day, starting on a page of its own.</summary>
internal sealed class LocomotiveSheets(Booklet booklet, string period)
{
    private const double TableTop = 104;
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
    private readonly Clock clock = new(booklet.Report.Plan.Settings.TimeZone);
    private readonly StationNames stations = new(booklet.Report.Month.Network);

    private Page Page => booklet.Page;

    public void Draw()
    {
        PdfOutline? chapter = null;
        foreach (var roster in booklet.Report.Plan.Rosters)
        {
            StartPage(roster);
            chapter ??= booklet.Bookmark(wording[$"Locomotives"]);
            booklet.Bookmark(roster.Locomotive, chapter);

            // Rows close up where that saves a page.
            double room = Page.Bottom - TableTop;
            var lines = LinesOf(roster);
            int pages = (int)Math.Ceiling(lines.Count / Math.Floor(room / TightestRow));
            int rows = Math.Max((int)(room / RoomyRow), (int)Math.Ceiling(lines.Count / (double)Math.Max(1, pages)));
            foreach (var (index, onPage) in lines.Chunk(rows).Index())
            {
                if (index > 0)
                {
                    StartPage(roster);
                }

                DrawLines(onPage, room / rows);
            }
        }
    }

    private List<Line> LinesOf(Roster roster)
    {
        var legs = roster.Legs.Select(leg => new Line(leg.Departure, baseline => DrawLeg(leg, baseline)));
        var outages = booklet
            .Outages[roster.Locomotive]
            .Select(outage => new Line(outage.From, baseline => DrawOutage(outage, baseline)));
        return [.. legs.Concat(outages).OrderBy(line => line.Start)];
    }

    private void StartPage(Roster roster)
    {
        booklet.AddPage();
        Page.Text(roster.Locomotive, booklet.Title, Page.Margin, 58, 280);
        Page.TextBefore(period, booklet.Aside, Page.Right, 58);
        int orders = roster.Legs.Count(leg => leg.Kind == LegKind.Haul),
            runs = roster.Legs.Count(leg => leg.Kind == LegKind.Light);
        string work = wording[
            $"""
            Type {roster.Type}: {orders:# order|# orders}, {runs:# light run|# light runs},
            {roster.LightRunning.Km:#,0.0} light km
            """
        ];
        Page.Text(work, booklet.Subtitle, Page.Margin, 75, Page.Right - Page.Margin);
        const double Baseline = TableTop - 5;
        Page.Text(wording[$"Day"], booklet.Strong, DayColumn, Baseline);
        Page.Text(wording[$"Order"], booklet.Strong, WorkColumn, Baseline);
        Page.Text(wording[$"Departure"], booklet.Strong, DepartureColumn, Baseline);
        Page.Text(wording[$"Arrival"], booklet.Strong, ArrivalColumn, Baseline);
        Page.TextBefore(wording[$"km"], booklet.Strong, KmColumn, Baseline);
        Page.TextBefore(wording[$"Slack"], booklet.Strong, SlackColumn, Baseline);
    }

    private void DrawLines(Line[] lines, double height)
    {
        DateOnly? previous = null;
        foreach (var (index, line) in lines.Index())
        {
            var day = clock.DayOf(line.Start);
            double top = TableTop + (index * height),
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

        double bottom = TableTop + (lines.Length * height);
        Page.Line(Palette.Rule, 0.4, Page.Margin, bottom, Page.Right, bottom);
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

    /// <summary>Such as "02:10 +1", for the day after the start.</summary>
    private string EndOf(Moment start, Moment end)
    {
        int laterDays = clock.DayOf(end).DayNumber - clock.DayOf(start).DayNumber;
        return Dates.Clock(clock.Show(end)) + (laterDays > 0 ? $" +{laterDays}" : "");
    }

    private void DrawLeg(Leg leg, double baseline)
    {
        var lettering = leg.Kind == LegKind.Light ? booklet.Aside : booklet.Body;
        if (!leg.WorksOrder)
        {
            DiagramRow.DrawBar(Page, leg.Kind, WorkColumn, WorkColumn + Mark, baseline - 3);
            Page.Text(PlanTables.NameOf(leg.Kind, wording), lettering, WorkColumn + Mark + 4, baseline);
        }
        else
        {
            string train = OrderIdentity.NumberOf(leg.Order);
            Page.Text(
                leg.Kind == LegKind.Tow ? wording[$"In tow: {train}"] : train,
                leg.Kind == LegKind.Tow ? booklet.Body : booklet.Strong,
                WorkColumn,
                baseline,
                DepartureColumn - WorkColumn - 4
            );
        }

        Page.Text(Dates.Clock(clock.Show(leg.Departure)), lettering, DepartureColumn, baseline);
        Page.Text(stations[leg.From], lettering, FromColumn, baseline, ArrivalColumn - FromColumn - 4);
        Page.Text(EndOf(leg.Departure, leg.Arrival), lettering, ArrivalColumn, baseline);
        Page.Text(stations[leg.To], lettering, ToColumn, baseline, KmColumn - ToColumn - 32);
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
