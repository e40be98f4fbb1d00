using System.Text;
using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>
/// One locomotive's row of the diagram: the train's number inside its bar, stations in the
/// gaps, light runs hatched, and visits solid.
/// </summary>
/// <remarks>
/// A number that does not fit in its bar goes above it, and a station that does not fit in its gap goes below.
/// What would overlap there is left out.
/// </remarks>
internal sealed class DiagramRow
{
    private const double BarHeight = 10.5;
    private const double LightHeight = 6.5;
    private const int ShortestName = 3;
    private const int MostServicesInLegend = 4;

    private readonly Booklet booklet;
    private readonly StationNames names;
    private readonly Clock clock;
    private readonly Dictionary<string, int> tellingLengths = [];
    private readonly Lettering number = new(6.5, Palette.Text, bold: true);
    private readonly Lettering small = new(5.5, Palette.Text);
    private readonly Lettering onVisit = new(5.5, Palette.Paper, bold: true);
    private readonly Lettering byVisit = new(5.5, Palette.Visit, bold: true);
    private readonly Dictionary<string, string> marks;

    public DiagramRow(Booklet booklet)
    {
        this.booklet = booklet;
        names = new StationNames(booklet.Report.Month.Network);
        clock = new Clock(booklet.Report.Plan.Settings.TimeZone);

        // A name may be cut short only as far as it still differs from its neighbours in the alphabet.
        var legs = booklet.Report.Plan.Rosters.SelectMany(roster => roster.Legs);
        marks = MarksOf([.. legs.Select(leg => leg.Service).OfType<string>().Distinct().Order(StringComparer.Ordinal)]);
        string[] sorted =
        [
            .. legs.SelectMany(leg => new[] { leg.From, leg.To })
                .Distinct()
                .Select(id => names[id])
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        foreach (var (index, name) in sorted.Index())
        {
            int shared = Math.Max(
                name.AsSpan().CommonPrefixLength(sorted.ElementAtOrDefault(index - 1)),
                name.AsSpan().CommonPrefixLength(sorted.ElementAtOrDefault(index + 1))
            );
            tellingLengths[name] = Math.Max(ShortestName, shared + 1);
        }
    }

    public void Draw(Page page, Roster roster, TimeScale scale, double middle)
    {
        var (above, below) = (new LabelLine(scale), new LabelLine(scale));
        List<OutageBand> outages = [.. booklet.Outages[roster.Locomotive]];
        foreach (var outage in outages.Where(outage => outage.Overlaps(scale.Start, scale.End)))
        {
            DrawOutage(page, outage, scale, middle);
        }

        HashSet<Moment?> visitEnds = [.. roster.Legs.Where(leg => leg.IsVisit).Select(leg => (Moment?)leg.Arrival)];
        foreach (var stay in Stay.Between(roster.Legs, outages))
        {
            if ((stay.Until ?? stay.From) >= scale.Start && (stay.From ?? stay.Until) <= scale.End)
            {
                // The stay before a visit has named the depot already.
                bool followsVisit = visitEnds.Contains(stay.From);
                DrawStay(page, stay, middle, scale, followsVisit ? null : below);
            }
        }

        foreach (var leg in roster.Legs.Where(leg => leg.Departure < scale.End && leg.Arrival > scale.Start))
        {
            DrawLeg(page, leg, scale.X(leg.Departure), scale.X(leg.Arrival), middle, scale, above);
        }
    }

    /// <returns>Where it starts.</returns>
    public double DrawLegend(Page page, double right, double baseline)
    {
        const double Sample = 18;
        var rosters = booklet.Excerpt.Rosters;
        if (rosters.Any(roster => booklet.Outages.Contains(roster.Locomotive)))
        {
            double left = Entry(booklet.Wording[$"Out of service"]);
            DrawBand(page, left, left + Sample, baseline - 3);
        }

        var services = rosters
            .SelectMany(roster => roster.Legs)
            .Select(leg => leg.Service)
            .OfType<string>()
            .ToHashSet();
        bool areFew = services.Count <= MostServicesInLegend;
        foreach (string service in services.OrderDescending(StringComparer.Ordinal).Take(areFew ? services.Count : 1))
        {
            double left = Entry(areFew ? page.Fit(service, booklet.Body, 60) : booklet.Wording[$"Service"]);
            DrawBar(page, LegKind.Service, left, left + Sample, baseline - 3);
            page.TextAround(areFew ? marks[service] : "", onVisit, left + (Sample / 2), baseline - 1);
        }

        if (rosters.Any(roster => roster.Legs.Any(leg => leg.ShiftMinutes != 0)))
        {
            double left = Entry(booklet.Wording[$"Ordered time of a shifted train"]);
            DrawBar(page, LegKind.Haul, left + 5, left + Sample, baseline - 3);
            DrawPointer(page, left + 2, left + 5, baseline - 3);
        }

        bool tows = rosters.Any(roster => roster.Legs.Any(leg => leg.Kind == LegKind.Tow));
        LegKind[] kinds = tows ? [LegKind.Light, LegKind.Tow, LegKind.Haul] : [LegKind.Light, LegKind.Haul];
        foreach (var kind in kinds)
        {
            double left = Entry(PlanTables.NameOf(kind, booklet.Wording));
            DrawBar(page, kind, left, left + Sample, baseline - 3);
        }

        return right;

        // Writes a name, and returns where its sample starts.
        double Entry(string name)
        {
            page.TextBefore(name, booklet.Body, right, baseline);
            double left = right - page.WidthOf(name, booklet.Body) - 5 - Sample;
            right = left - 11;
            return left;
        }
    }

    public static void DrawBand(Page page, double left, double right, double middle, double height = BarHeight) =>
        page.CrossHatch(Palette.Outage, new XRect(left, middle - (height / 2), Math.Max(0.6, right - left), height));

    public static void DrawBar(
        Page page,
        LegKind kind,
        double left,
        double right,
        double middle,
        double height = BarHeight
    )
    {
        double width = Math.Max(0.6, right - left);
        if (kind == LegKind.Light)
        {
            page.Hatch(Palette.LightRun, new XRect(left, middle - (LightHeight / 2), width, LightHeight));
        }
        else if (kind == LegKind.Service)
        {
            // A hair of white parts two visits in a row.
            page.Fill(Palette.Visit, new XRect(left + 0.3, middle - (height / 2), Math.Max(1.5, width - 0.6), height));
        }
        else
        {
            page.Box(
                Palette.Ink,
                kind == LegKind.Haul ? Palette.Train : Palette.Paper,
                new XRect(left, middle - (height / 2), width, height),
                dashed: kind == LegKind.Tow
            );
        }
    }

    /// <summary>It stands on the ordered time, and a line leads from it to the bar's start.</summary>
    private static void DrawPointer(Page page, double ordered, double departure, double middle)
    {
        double top = middle - (BarHeight / 2);
        page.Line(Palette.Ink, 0.9, ordered, top, departure, top);
        page.Triangle(Palette.Ink, new XPoint(ordered, top + 3), size: 4);
    }

    /// <summary>A service's initial, with a number where several share it.</summary>
    private static Dictionary<string, string> MarksOf(List<string> services) =>
        services
            .GroupBy(service => Rune.ToUpperInvariant(service.EnumerateRunes().FirstOrDefault()))
            .SelectMany(alike =>
                alike.Select((service, index) => (service, $"{alike.Key}{(alike.Count() > 1 ? index + 1 : null)}"))
            )
            .ToDictionary();

    private void DrawVisitLabel(Page page, string service, double left, double right, double middle, LabelLine above)
    {
        double centre = (left + right) / 2;
        if (
            Array.Find([service, marks[service]], text => page.WidthOf(text, onVisit) + 1.5 <= right - left) is
            { } inside
        )
        {
            page.TextAround(inside, onVisit, centre, middle + 2);
        }
        else if (above.Take(centre, page.WidthOf(marks[service], byVisit)) is { } start)
        {
            page.Text(marks[service], byVisit, start, middle - (BarHeight / 2) - 1.6);
        }
    }

    private void DrawOutage(Page page, OutageBand outage, TimeScale scale, double middle)
    {
        var (left, right) = (scale.X(outage.From), scale.X(outage.Until ?? scale.End));
        DrawBand(page, left, right, middle);

        // Some of the hatching stays in view on both sides of the label.
        double room = right - left - 14;
        var labels = outage.Labels(booklet.Wording, names);
        if (labels.FirstOrDefault(text => page.WidthOf(text, small) <= room) is { } label)
        {
            double width = page.WidthOf(label, small) + 4;
            page.Fill(Palette.Paper, new XRect((left + right - width) / 2, middle - 3.8, width, 7.6));
            page.TextAround(label, small, (left + right) / 2, middle + 2);
        }
    }

    private void DrawLeg(Page page, Leg leg, double left, double right, double middle, TimeScale scale, LabelLine above)
    {
        DrawBar(page, leg.Kind, left, right, middle);
        if (leg.IsVisit)
        {
            DrawVisitLabel(page, leg.Service, left, right, middle, above);
        }

        if (!leg.WorksOrder)
        {
            return;
        }

        var ordered = leg.Departure - leg.ShiftMinutes;
        bool showsShift = leg.ShiftMinutes != 0 && leg.Departure >= scale.Start;
        if (showsShift)
        {
            DrawPointer(page, scale.X(ordered), left, middle);
        }

        string train = page.Fit(OrderIdentity.NumberOf(leg.Order), small, Math.Max(60, right - left - 2));
        var inside = Array.Find([number, small], lettering => page.WidthOf(train, lettering) + 1.5 <= right - left);
        if (inside is not null)
        {
            page.TextAround(train, inside, (left + right) / 2, middle + (inside.Size * 0.36));
        }

        string time = showsShift ? $"({Dates.Clock(clock.Show(ordered))})" : "";
        string label = (inside is null ? $"{train} {time}" : time).Trim();
        double centre = inside is null ? (left + right) / 2 : left;
        if (label.Length > 0 && above.Take(centre, page.WidthOf(label, small)) is { } start)
        {
            Label(page, label, start, middle - (BarHeight / 2) - 1.6, scale);
        }
    }

    private void DrawStay(Page page, Stay stay, double middle, TimeScale scale, LabelLine? below)
    {
        string name = names[stay.Station];
        double? arrives = stay.From is { } from ? scale.X(from) : null;
        double? leaves = stay.Until is { } until ? scale.X(until) : null;
        double whole = page.WidthOf(name, small) + 4;
        var (left, right) = (
            arrives ?? Math.Max(scale.Left, leaves!.Value - whole),
            leaves ?? Math.Min(scale.Right, arrives!.Value + whole)
        );
        double centre = (left + right) / 2;
        string? inGap = Shorten(page, name, right - left - 2);
        if (arrives is not null && leaves is not null)
        {
            // A thin line joins the legs, and parts for the name.
            double clear = inGap is null ? 0 : (page.WidthOf(inGap, small) / 2) + 1.5;
            if (centre - clear - left > 1)
            {
                page.Line(Palette.Muted, 0.3, left, middle, centre - clear, middle);
                page.Line(Palette.Muted, 0.3, centre + clear, middle, right, middle);
            }
        }

        if (inGap is not null)
        {
            Label(page, inGap, centre - (page.WidthOf(inGap, small) / 2), middle + 2, scale);
        }
        else if (
            (Shorten(page, name, 19) ?? Shorten(page, name, 45)) is { } brief
            && below?.Take(centre, page.WidthOf(brief, small)) is { } start
        )
        {
            Label(page, brief, start, middle + (BarHeight / 2) + 5.6, scale);
        }
    }

    /// <summary>The line at midnight parts for a label, which it would otherwise strike through.</summary>
    private void Label(Page page, string text, double left, double baseline, TimeScale scale)
    {
        double width = page.WidthOf(text, small);
        if (scale.DayAt(left) is var day && scale.DayAt(left + width) is var next && next != day)
        {
            page.Fill(
                Dates.IsWeekend(day) && Dates.IsWeekend(next) ? Palette.Shade : Palette.Paper,
                new XRect(left, baseline - 5, width, 6.2)
            );
        }

        page.Text(text, small, left, baseline);
    }

    /// <summary>As much of the name as fits, or null if that would not tell it from another.</summary>
    private string? Shorten(Page page, string name, double room)
    {
        if (page.WidthOf(name, small) <= room)
        {
            return name;
        }

        for (int length = Math.Min(name.Length - 2, (int)room); length >= tellingLengths[name]; length--)
        {
            if (char.IsLetterOrDigit(name[length - 1]) && page.WidthOf(name[..length] + ".", small) <= room)
            {
                return name[..length] + ".";
            }
        }

        return null;
    }

    /// <summary>A line of labels beside the bars, filled from left to right.</summary>
    private sealed class LabelLine(TimeScale scale)
    {
        private double free = scale.Left + 1;

        /// <summary>Where a label starts, or null if it would be pushed clear of the point that it names.</summary>
        public double? Take(double centre, double width)
        {
            double start = Math.Max(free, Math.Min(centre - (width / 2), scale.Right - width - 1));
            if (start > centre + 1 || start + width > scale.Right)
            {
                return null;
            }

            free = start + width + 2;
            return start;
        }
    }
}
