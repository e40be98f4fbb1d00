using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace LocoPlanner.Files;

/// <summary>A size, weight and colour of text.</summary>
internal sealed class Lettering(double size, XColor colour, bool bold = false)
{
    /// <summary>Printed in place of a letter that the font lacks. Every font has it.</summary>
    public const char StandIn = '?';

    private readonly Dictionary<Rune, double?> widths = [];

    public double Size => size;

    public XFont Font { get; } = Typeface.Of(size, bold);

    public XBrush Brush { get; } = new XSolidBrush(colour);

    public bool Has(Rune letter, XGraphics graphics) => WidthOf(letter, graphics) is not null;

    /// <summary>PDFsharp does not kern, so a text is as wide as its letters, and each is measured once.</summary>
    public double WidthOf(string text, XGraphics graphics)
    {
        double total = 0;
        foreach (var letter in text.EnumerateRunes())
        {
            total += WidthOf(letter, graphics) ?? WidthOf(new Rune(StandIn), graphics) ?? 0;
        }

        return total;
    }

    /// <summary>Null for a letter that the font lacks.</summary>
    private double? WidthOf(Rune letter, XGraphics graphics)
    {
        if (!widths.TryGetValue(letter, out double? width))
        {
            bool exists = GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Font) != 0;
            widths[letter] = width = exists ? graphics.MeasureString($"{letter}", Font).Width : null;
        }

        return width;
    }
}
