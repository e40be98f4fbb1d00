using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>One locomotive's part of the roster diagram, with a row for each day.</summary>
internal sealed class DayRows(Booklet booklet, PageFlow flow)
{
    private const double Left = 100;
    private const double TightestRow = 20.5;
    private const double RoomyRow = 28;

    private readonly Clock clock = new(booklet.Report.Plan.Settings.TimeZone);
    private readonly DiagramRow row = new(booklet);
    private readonly Lettering hours = new(6, Palette.Muted);
    private readonly List<DateOnly> days = booklet.Excerpt.Days();

    private Page Page => booklet.Page;

    public void Draw(Roster roster)
    {
        if (days.Count == 0)
        {
            return;
        }

        flow.Top += 12;
        row.DrawLegend(Page, Page.Right, flow.Top);
        DrawHours();
        double height = Math.Clamp((Page.Bottom - flow.Top - 1) / days.Count, TightestRow, RoomyRow);
        foreach (var day in days)
        {
            if (flow.MakeRoom(height))
            {
                DrawHours();
            }

            var scale = new TimeScale(clock, day, day, Left, Page.Right);
            DrawDay(day, scale, height);
            row.Draw(Page, roster, scale, flow.Top + (height / 2));
            flow.Top += height;
        }

        flow.Top += 10;
    }

    private void DrawHours()
    {
        flow.Top += 17;
        for (int hour = 0; hour <= 24; hour += 2)
        {
            Page.TextAround($"{hour}", hours, Left + ((Page.Right - Left) * hour / 24), flow.Top - 3.5);
        }

        Page.Line(Palette.Ink, 0.8, Page.Margin, flow.Top, Page.Right, flow.Top);
    }

    private void DrawDay(DateOnly day, TimeScale scale, double height)
    {
        double bottom = flow.Top + height;
        if (Dates.IsWeekend(day))
        {
            Page.Fill(Palette.Shade, new XRect(Page.Margin, flow.Top + 0.3, flow.Width, height));
        }

        for (int hour = 0; hour <= 24; hour += 2)
        {
            if (clock.Read(new WallTime(day.ToDateTime(TimeOnly.MinValue).AddHours(hour))) is [var moment, ..])
            {
                Page.Line(
                    Palette.FaintRule,
                    hour % 6 == 0 ? 0.6 : 0.25,
                    scale.X(moment),
                    flow.Top,
                    scale.X(moment),
                    bottom
                );
            }
        }

        Page.Line(Palette.Rule, 0.3, Page.Margin, bottom, Page.Right, bottom);
        Page.Text(Dates.Day(day, booklet.Wording), booklet.Small, Page.Margin + 2, flow.Top + (height / 2) + 2.7);
    }
}
