using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>One locomotive's row of the diagram: the train's number inside its bar, stations in the gaps, and light runs hatched.</summary>
/// <remarks>A number that does not fit in its bar goes above it, and a station that does not fit in its gap goes below. What would overlap there is left out.</remarks>
internal sealed class DiagramRow
{
    private const double BarHeight = 10.5;
    private const double LightHeight = 6.5;
    private const int ShortestName = 3;

    private readonly Booklet booklet;
    private readonly StationNames names;
    private readonly Dictionary<string, int> tellingLengths = [];
    private readonly Lettering number = new(6.5, Palette.Text, bold: true);
    private readonly Lettering small = new(5.5, Palette.Text);

    public DiagramRow(Booklet booklet)
    {
        this.booklet = booklet;
        names = new StationNames(booklet.Report.Month.Network);

        // A name may be cut short only as far as it still differs from its neighbours in the alphabet.
        var legs = booklet.Report.Plan.Rosters.SelectMany(roster => roster.Legs);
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
        for (int index = 0; index <= roster.Legs.Count && roster.Legs.Count > 0; index++)
        {
            var (previous, leg) = (
                index > 0 ? roster.Legs[index - 1] : null,
                index < roster.Legs.Count ? roster.Legs[index] : null
            );
            var (from, until) = (previous?.Arrival ?? leg!.Departure, leg?.Departure ?? previous!.Arrival);
            if (until >= scale.Start && from <= scale.End)
            {
                DrawStay(
                    page,
                    names[previous?.To ?? leg!.From],
                    previous is null ? null : scale.X(from),
                    leg is null ? null : scale.X(until),
                    middle,
                    scale,
                    below
                );
            }

            if (leg is not null && leg.Departure < scale.End && leg.Arrival > scale.Start)
            {
                DrawLeg(page, leg, scale.X(leg.Departure), scale.X(leg.Arrival), middle, scale, above);
            }
        }
    }

    /// <returns>Where it starts.</returns>
    public double DrawLegend(Page page, double right, double baseline)
    {
        const double Sample = 24;
        bool tows = booklet.Report.Plan.Rosters.Any(roster => roster.Legs.Any(leg => leg.Kind == LegKind.Tow));
        foreach (
            var kind in tows ? [LegKind.Light, LegKind.Tow, LegKind.Haul] : (LegKind[])[LegKind.Light, LegKind.Haul]
        )
        {
            string name = PlanTables.NameOf(kind, booklet.Wording);
            page.TextBefore(name, booklet.Body, right, baseline);
            right -= page.WidthOf(name, booklet.Body) + 5 + Sample;
            DrawBar(page, kind, right, right + Sample, baseline - 3);
            right -= 16;
        }

        return right;
    }

    public static void DrawBar(Page page, LegKind kind, double left, double right, double middle)
    {
        double width = Math.Max(0.6, right - left);
        if (kind == LegKind.Light)
        {
            page.Hatch(Palette.LightRun, new XRect(left, middle - (LightHeight / 2), width, LightHeight));
        }
        else
        {
            page.Box(
                Palette.Ink,
                kind == LegKind.Haul ? Palette.Train : Palette.Paper,
                new XRect(left, middle - (BarHeight / 2), width, BarHeight),
                dashed: kind == LegKind.Tow
            );
        }
    }

    private void DrawLeg(Page page, Leg leg, double left, double right, double middle, TimeScale scale, LabelLine above)
    {
        DrawBar(page, leg.Kind, left, right, middle);
        if (!leg.WorksOrder)
        {
            return;
        }

        string train = page.Fit(OrderIdentity.NumberOf(leg.Order), small, Math.Max(60, right - left - 2));
        if (
            Array.Find([number, small], lettering => page.WidthOf(train, lettering) + 1.5 <= right - left) is { } inside
        )
        {
            page.TextAround(train, inside, (left + right) / 2, middle + (inside.Size * 0.36));
        }
        else if (above.Take((left + right) / 2, page.WidthOf(train, small)) is { } start)
        {
            Label(page, train, start, middle - (BarHeight / 2) - 1.6, scale);
        }
    }

    /// <param name="arrives">Null before the roster's first leg.</param>
    /// <param name="leaves">Null after its last.</param>
    private void DrawStay(
        Page page,
        string name,
        double? arrives,
        double? leaves,
        double middle,
        TimeScale scale,
        LabelLine below
    )
    {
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
            && below.Take(centre, page.WidthOf(brief, small)) is { } start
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
