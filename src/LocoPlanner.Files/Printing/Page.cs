using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>One page being drawn, measured in points from its top left corner. Text stands on its baseline.</summary>
internal sealed class Page(PdfPage page) : IDisposable
{
    public const double Margin = 36;

    private readonly XGraphics graphics = XGraphics.FromPdfPage(page);

    public double Right { get; } = page.Width.Point - Margin;

    /// <summary>Where the content must end, above the footer.</summary>
    public double Bottom { get; } = page.Height.Point - Margin - 10;

    /// <summary>The letters that were written on it, but that the font lacks.</summary>
    public SortedSet<Rune> Lacking { get; } = [];

    public double WidthOf(string text, Lettering lettering) => lettering.WidthOf(text, graphics);

    public void Text(string text, Lettering lettering, double left, double baseline, double room = double.MaxValue)
    {
        if (text.Length > 0)
        {
            string shown = Printable(Fit(text, lettering, room), lettering);
            graphics.DrawString(shown, lettering.Font, lettering.Brush, left, baseline);
        }
    }

    public void TextBefore(string text, Lettering lettering, double right, double baseline) =>
        Text(text, lettering, right - WidthOf(text, lettering), baseline);

    public void TextAround(string text, Lettering lettering, double middle, double baseline) =>
        Text(text, lettering, middle - (WidthOf(text, lettering) / 2), baseline);

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public string Fit(string text, Lettering lettering, double room)
    {
        if (room == double.MaxValue || WidthOf(text, lettering) <= room)
        {
            return text;
        }

        int length = 0;
        double used = WidthOf("…", lettering);
        while (length < text.Length && (used += WidthOf(text[length..(length + 1)], lettering)) <= room)
        {
            length++;
        }

        return text[..(length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)].TrimEnd() + "…";
    }

    public List<string> Wrap(string text, Lettering lettering, double room)
    {
        var lines = new List<string>();
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && WidthOf($"{lines[^1]} {word}", lettering) <= room)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(Fit(word, lettering, room));
            }
        }

        return lines;
    }

    public void Line(XColor colour, double weight, double x1, double y1, double x2, double y2) =>
        graphics.DrawLine(new XPen(colour, weight), x1, y1, x2, y2);

    public void Fill(XColor colour, XRect box) => graphics.DrawRectangle(new XSolidBrush(colour), box);

    /// <summary>It points down.</summary>
    public void Triangle(XColor colour, XPoint tip, double size) =>
        graphics.DrawPolygon(
            new XSolidBrush(colour),
            [tip, new(tip.X - (size / 2), tip.Y - size), new(tip.X + (size / 2), tip.Y - size)],
            XFillMode.Winding
        );

    public void Box(XColor outline, XColor fill, XRect box, bool dashed = false) =>
        graphics.DrawRectangle(
            new XPen(outline, 0.5) { DashStyle = dashed ? XDashStyle.Dash : XDashStyle.Solid },
            new XSolidBrush(fill),
            box
        );

    public void Hatch(XColor colour, XRect box)
    {
        const double Pitch = 2.6;
        Box(colour, Palette.Paper, box);
        var pen = new XPen(colour, 0.7);
        for (double start = Pitch - box.Height; start < box.Width; start += Pitch)
        {
            // Each stroke rises at 45 degrees, and is cut where it leaves the box.
            var (from, to) = (Math.Max(0, -start), Math.Min(box.Height, box.Width - start));
            graphics.DrawLine(pen, box.Left + start + from, box.Bottom - from, box.Left + start + to, box.Bottom - to);
        }
    }

    /// <summary>Strokes both ways on grey, which no light run has.</summary>
    public void CrossHatch(XColor colour, XRect box)
    {
        const double Pitch = 4.5;
        Fill(Palette.FaintRule, box);
        var pen = new XPen(colour, 0.3);
        for (double start = Pitch - box.Height; start < box.Width; start += Pitch)
        {
            var (from, to) = (Math.Max(0, -start), Math.Min(box.Height, box.Width - start));
            var (left, right) = (box.Left + start + from, box.Left + start + to);
            graphics.DrawLine(pen, left, box.Bottom - from, right, box.Bottom - to);
            graphics.DrawLine(pen, left, box.Top + from, right, box.Top + to);
        }

        graphics.DrawRectangle(new XPen(colour, 0.6), box);
    }

    public void Dispose() => graphics.Dispose();

    private string Printable(string text, Lettering lettering)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var shown = new StringBuilder();
        foreach (var letter in text.EnumerateRunes())
        {
            if (lettering.Has(letter, graphics))
            {
                shown.Append(letter.ToString());
            }
            else if (Rune.IsWhiteSpace(letter))
            {
                shown.Append(' ');
            }
            else
            {
                Lacking.Add(letter);
                shown.Append(Lettering.StandIn);
            }
        }

        return shown.ToString();
    }
}
