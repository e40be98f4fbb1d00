using System.Buffers;
using System.Globalization;
using System.Text;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Writes CSV that Excel opens correctly where the reader's language is spoken, and in which no text can be a formula.
/// </summary>
internal sealed class CsvOutput(Stream output, CultureInfo culture) : IDisposable
{
    private const string FormulaStarts = "=+-@\t\r";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    // Without the byte-order mark, Excel reads UTF-8 as a Windows code page.
    private readonly StreamWriter writer = new(
        output,
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true),
        1 << 16,
        leaveOpen: true
    );
    private readonly char separator = culture.NumberFormat.NumberDecimalSeparator == "," ? ';' : ',';

    /// <summary>Takes off the apostrophe that kept a text from being a formula.</summary>
    public static string Unguard(string cell) =>
        cell is ['\'', var first, ..] && FormulaStarts.Contains(first) ? cell[1..] : cell;

    /// <param name="cells">Text, whole numbers, distances, times or nulls.</param>
    public void Row(params ReadOnlySpan<object?> cells)
    {
        for (int index = 0; index < cells.Length; index++)
        {
            if (index > 0)
            {
                writer.Write(separator);
            }

            writer.Write(
                cells[index] switch
                {
                    string text => Quote(text is [var first, ..] && FormulaStarts.Contains(first) ? $"'{text}" : text),
                    Distance distance => distance.Km.ToString("0.###", culture),
                    var other => Convert.ToString(other, CultureInfo.InvariantCulture),
                }
            );
        }

        writer.Write("\r\n");
    }

    public void Dispose() => writer.Dispose();

    /// <summary>Quotes every usual separator, as an Excel set to another language may split at any of them.</summary>
    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
