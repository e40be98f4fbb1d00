using System.Globalization;
using LocoPlanner.Planning;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>
/// The roster diagram for the wall: A3 pages of a week each, with a row for each locomotive and time across.
/// </summary>
internal sealed class DiagramPages(Booklet booklet)
{
    private const int MostRows = 26;
    private const double GridTop = 100;
    private const double TallestRow = 40;
    private const double AxisHeight = 26;

    private readonly PlanExcerpt excerpt = booklet.Excerpt;
    private readonly Wording wording = booklet.Wording;
    private readonly Clock clock = new(booklet.Report.Plan.Settings.TimeZone);
    private readonly DiagramRow row = new(booklet);
    private readonly Lettering hours = new(6, Palette.Muted);

    private Page Page => booklet.Page;

    public void Draw()
    {
        // Every week splits the locomotives alike, so that its pages can hang side by side.
        int pages = (excerpt.Rosters.Count + MostRows - 1) / MostRows;
        var groups = pages == 0 ? [] : excerpt.Rosters.Chunk((excerpt.Rosters.Count + pages - 1) / pages).ToList();
        PdfOutline? chapter = null;
        foreach (var (first, last) in Weeks())
        {
            var (start, end) = (clock.StartOf(first), clock.StartOf(last.AddDays(1)));
            bool Works(Roster roster) => roster.Legs.Any(leg => leg.Departure < end && leg.Arrival > start);
            foreach (var (index, rosters) in groups.Where(group => group.Any(Works)).Index())
            {
                booklet.AddPage(PageSize.A3, PageOrientation.Landscape);
                chapter ??= booklet.Bookmark(wording[$"Roster diagram"]);
                if (index == 0)
                {
                    booklet.Bookmark(Dates.Range(first, last, wording), chapter);
                }

                double names = Math.Clamp(
                    excerpt.Rosters.Max(roster => Page.WidthOf(roster.Locomotive, booklet.Strong)) + 10,
                    50,
                    120
                );
                var scale = new TimeScale(clock, first, last, Page.Margin + names, Page.Right);
                DrawHeader(first, last, rosters);
                DrawGrid(
                    first,
                    last,
                    scale,
                    rosters,
                    Math.Min(TallestRow, (Page.Bottom - GridTop - 10) / groups[0].Length)
                );
            }
        }
    }

    /// <summary>
    /// Monday to Sunday, as far as the plan reaches.
    /// A plan of up to a week is not split, and the last arrivals get no week of their own.
    /// </summary>
    private List<(DateOnly First, DateOnly Last)> Weeks()
    {
        List<Leg> legs = [.. excerpt.Rosters.SelectMany(roster => roster.Legs).Where(excerpt.Touches)];
        if (legs.Count == 0)
        {
            return [];
        }

        var (first, lastDeparture, last) = (
            clock.DayOf(legs.Min(leg => leg.Departure)),
            clock.DayOf(legs.Max(leg => leg.Departure)),
            clock.DayOf(legs.Max(leg => leg.Arrival) - 1)
        );
        first = excerpt.Scope.Days.From > first ? excerpt.Scope.Days.From.Value : first;
        last = excerpt.Scope.Days.To < last ? excerpt.Scope.Days.To.Value : last;
        var weeks = new List<(DateOnly First, DateOnly Last)>();
        for (var day = first; day <= last; day = weeks[^1].Last.AddDays(1))
        {
            var sunday = day.AddDays((7 - (int)day.DayOfWeek) % 7);
            bool isLast =
                sunday >= last
                || last.DayNumber - first.DayNumber < 7
                || (sunday >= lastDeparture && last == sunday.AddDays(1));
            weeks.Add((day, isLast ? last : sunday));
        }

        return weeks;
    }

    private void DrawHeader(DateOnly first, DateOnly last, Roster[] rosters)
    {
        var (firstWeek, lastWeek) = (
            ISOWeek.GetWeekOfYear(first),
            ISOWeek.GetWeekOfYear(last.AddDays(first == last ? 0 : -1))
        );
        string week =
            firstWeek == lastWeek ? wording[$"Week {firstWeek}"] : wording[$"Weeks {firstWeek} and {lastWeek}"];
        Page.Text(week, booklet.Title, Page.Margin, 56);
        double left = Page.Margin + Page.WidthOf(week, booklet.Title) + 14;
        string locomotives =
            rosters.Length == 1 ? rosters[0].Locomotive : $"{rosters[0].Locomotive} – {rosters[^1].Locomotive}";
        double legend = row.DrawLegend(Page, Page.Right, 56);
        Page.Text(
            $"{Dates.Range(first, last, wording)}  ·  {locomotives}  ·  {booklet.Name}",
            booklet.Subtitle,
            left,
            56,
            legend - left - 20
        );
    }

    private void DrawGrid(DateOnly first, DateOnly last, TimeScale scale, Roster[] rosters, double rowHeight)
    {
        double bottom = GridTop + (rosters.Length * rowHeight);
        for (var day = first; day <= last; day = day.AddDays(1))
        {
            DrawDay(day, scale, bottom);
        }

        Page.Line(Palette.Muted, 0.7, scale.Right, GridTop - AxisHeight, scale.Right, bottom);
        foreach (var (index, roster) in rosters.Index())
        {
            double top = GridTop + (index * rowHeight),
                middle = top + (rowHeight / 2);
            bool startsType = index == 0 || rosters[index - 1].Type != roster.Type;
            bool startsRing = roster.Next is not null && !startsType && rosters[index - 1].Next != roster.Locomotive;
            var colour = startsType || startsRing ? Palette.Ink : Palette.Rule;
            Page.Line(colour, startsType ? 1 : 0.3, Page.Margin, top, Page.Right, top);
            string note =
                roster.Next is { } next ? $"→ {next}"
                : roster.Locomotive.StartsWith(roster.Type, StringComparison.Ordinal) ? ""
                : roster.Type;
            Page.Text(
                roster.Locomotive,
                booklet.Strong,
                Page.Margin,
                middle + (note.Length == 0 ? 3 : 0),
                scale.Left - Page.Margin - 4
            );
            Page.Text(note, hours, Page.Margin, middle + 8, scale.Left - Page.Margin - 4);
            row.Draw(Page, roster, scale, middle);
        }

        Page.Line(Palette.Ink, 1, Page.Margin, bottom, Page.Right, bottom);
    }

    private void DrawDay(DateOnly day, TimeScale scale, double bottom)
    {
        var (left, right) = (scale.X(clock.StartOf(day)), scale.X(clock.StartOf(day.AddDays(1))));
        if (Dates.IsWeekend(day))
        {
            Page.Fill(
                Palette.Shade,
                new XRect(left, GridTop - AxisHeight, right - left, bottom - GridTop + AxisHeight)
            );
        }

        Page.TextAround(Dates.Day(day, wording), booklet.Strong, (left + right) / 2, GridTop - 15);
        int step =
            right - left > 400 ? 1
            : right - left > 240 ? 2
            : 3;
        for (int hour = step; hour < 24; hour += step)
        {
            if (clock.Read(new WallTime(day.ToDateTime(new TimeOnly(hour, 0)))) is [var moment, ..])
            {
                Page.Line(
                    Palette.FaintRule,
                    hour % 6 == 0 ? 0.6 : 0.25,
                    scale.X(moment),
                    GridTop,
                    scale.X(moment),
                    bottom
                );
                Page.TextAround($"{hour}", hours, scale.X(moment), GridTop - 3.5);
                Page.TextAround($"{hour}", hours, scale.X(moment), bottom + 8);
            }
        }

        Page.Line(Palette.Muted, 0.7, left, GridTop - AxisHeight, left, bottom);
    }
}
