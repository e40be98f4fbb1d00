using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>How full one row of the depots is: a line for each day, with the places in use in each hour.</summary>
internal sealed class OccupancyChart(Booklet booklet, PageFlow flow, DepotUse use)
{
    private const double RowHeight = 8.8;
    private const double Baseline = 6.8;
    private const double Left = 96;
    private const double HourWidth = 16.5;

    private readonly Wording wording = booklet.Wording;
    private readonly Clock clock = new(booklet.Report.Plan.Settings.TimeZone);
    private readonly Lettering plain = new(6.5, Palette.Text);
    private readonly Lettering weekend = new(6.5, Palette.Text, bold: true);
    private readonly Lettering full = new(6.5, Palette.Paper, bold: true);

    private Page Page => booklet.Page;

    public void Draw(List<DateOnly> days)
    {
        var depot = use.Depot;
        string offer = depot.Services.Count == 0 ? wording[$"All services"] : string.Join(", ", depot.Services);
        string types = depot.Types.Count == 0 ? "" : $" ({string.Join(", ", depot.Types)})";
        flow.Heading(offer + types, 46 + (Math.Min(days.Count, 33) * RowHeight));
        flow.Paragraph(Terms());
        DrawHours();
        foreach (var day in days)
        {
            if (flow.MakeRoom(RowHeight))
            {
                DrawHours();
            }

            DrawDay(day);
        }

        DrawLegend();
    }

    private string Terms()
    {
        var depot = use.Depot;
        var weekdays = depot.Days.Select(wording.Culture.DateTimeFormat.GetAbbreviatedDayName);
        string closes = depot.Closes == TimeOnly.MinValue ? "24:00" : $"{depot.Closes:HH':'mm}";
        return string.Join(
            " · ",
            depot.Places is { } places ? wording[$"{places:# place|# places}"] : wording[$"Any number of places"],
            $"{depot.Opens:HH':'mm}–{closes}",
            depot.Days.Count is 0 or 7 ? wording[$"every day"] : string.Join(", ", weekdays)
        );
    }

    private void DrawHours()
    {
        flow.Top += 16;
        for (int hour = 0; hour < 24; hour++)
        {
            Page.TextAround($"{hour}", booklet.Small, Left + ((hour + 0.5) * HourWidth), flow.Top - 3);
        }

        Page.TextBefore(wording[$"Visits"], booklet.Small, Page.Right, flow.Top - 3);
    }

    private void DrawDay(DateOnly day)
    {
        double baseline = flow.Top + Baseline;
        bool isClosed = booklet.Report.Month.Closures.Any(each => each.Station == use.Depot.Station && each.Day == day);
        Page.Text(Dates.Day(day, wording), Dates.IsWeekend(day) ? weekend : plain, Page.Margin, baseline);
        for (int hour = 0; hour < 24; hour++)
        {
            var time = day.ToDateTime(new TimeOnly(hour, 0));
            var starts = clock.Read(new WallTime(time));
            int peak = starts.Count == 0 ? 0 : use.Peak(starts[0], starts[^1] + 60);
            DrawCell(Left + (hour * HourWidth), flow.Top, peak, isClosed || !use.OpensWithin(time));
        }

        int visits = use.Visits.Count(visit => clock.DayOf(visit.Leg.Departure) == day);
        Page.TextBefore(isClosed && visits == 0 ? wording[$"Closed"] : $"{visits}", plain, Page.Right, baseline);
        flow.Top += RowHeight;
    }

    private void DrawCell(double left, double top, int inUse, bool isClosed)
    {
        var box = new XRect(left, top, HourWidth, RowHeight);
        bool isFull = inUse >= use.Depot.Places;
        Page.Box(
            Palette.Rule,
            isFull ? Palette.Visit
                : inUse > 0 ? Palette.FaintRule
                : Palette.Paper,
            box
        );
        if (inUse > 0)
        {
            Page.TextAround($"{inUse}", isFull ? full : plain, left + (HourWidth / 2), top + Baseline);
        }
        else if (isClosed)
        {
            Page.Line(Palette.Rule, 0.5, box.Left, box.Bottom, box.Right, box.Top);
            Page.Line(Palette.Rule, 0.5, box.Left, box.Top, box.Right, box.Bottom);
        }
    }

    private void DrawLegend()
    {
        flow.MakeRoom(RowHeight + 6);
        flow.Top += 6;
        double left = Left;
        if (use.Depot.Places != 1)
        {
            Entry(1, isClosed: false, wording[$"The most places in use in that hour"]);
        }

        if (use.Depot.Places is { } places)
        {
            Entry(places, isClosed: false, wording[$"Full"]);
        }

        Entry(0, isClosed: true, wording[$"Closed"]);
        flow.Top += RowHeight;

        void Entry(int inUse, bool isClosed, string meaning)
        {
            DrawCell(left, flow.Top, inUse, isClosed);
            Page.Text(meaning, booklet.Small, left + HourWidth + 4, flow.Top + Baseline);
            left += HourWidth + 18 + Page.WidthOf(meaning, booklet.Small);
        }
    }
}
