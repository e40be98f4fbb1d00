using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>A size, weight and colour of text.</summary>
internal sealed class Lettering(double size, XColor colour, bool bold = false)
{
    private readonly Dictionary<char, double> widths = [];

    public double Size => size;

    public XFont Font { get; } = Typeface.Of(size, bold);

    public XBrush Brush { get; } = new XSolidBrush(colour);

    /// <summary>PDFsharp does not kern, so a text is as wide as its letters, and each is measured once.</summary>
    public double WidthOf(string text, XGraphics graphics)
    {
        double total = 0;
        foreach (char letter in text)
        {
            total += widths.TryGetValue(letter, out double width)
                ? width
                : widths[letter] = char.IsSurrogate(letter)
                    ? size / 2
                    : graphics.MeasureString($"{letter}", Font).Width;
        }

        return total;
    }
}
