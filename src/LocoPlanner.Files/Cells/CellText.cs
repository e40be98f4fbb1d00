using System.Text;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Takes out of a cell's text the differences that nobody can see, or that nobody means.</summary>
internal static class CellText
{
    /// <summary>Stands for a formula whose result was never saved.</summary>
    public const string NotCalculated = "#CALC!";

    /// <summary>Also unwraps ="0123", which is how exports make Excel keep leading zeros.</summary>
    public static string Clean(string cell) =>
        NameText.Clean(
            cell is ['=', '"', _, .., '"'] && !cell.AsSpan(2, cell.Length - 3).Contains('"') ? cell[2..^1] : cell
        );

    public static string NameKey(string name) => NameText.Key(name);

    /// <summary>
    /// Only the letters and digits, small and without accents: how headers and keywords are compared.
    /// </summary>
    public static string Bare(string text)
    {
        var key = new StringBuilder(text.Length);
        string decomposed = Ascii.IsValid(text)
            ? text
            : Accents.Detach(Clean(text)).Replace("ß", "ss", StringComparison.Ordinal);
        foreach (char letter in decomposed)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>Only digits and letters without accents.</summary>
    public static bool IsPlainWord(string text)
    {
        foreach (char letter in text)
        {
            if (!char.IsAsciiLetterOrDigit(letter))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Short enough to quote in a message.</summary>
    public static string Excerpt(string text) =>
        text.Length <= 60 ? text : text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)] + "…";

    /// <summary>What a spreadsheet shows for a formula that failed.</summary>
    public static bool IsSpreadsheetError(string cell) =>
        cell is ['#', _, _, .., '!' or '?'] or "#N/A" or "#NV" or "#HIÁNYZIK" or ['#', '#', '#', ..];

    /// <summary>What people type to say that there is nothing.</summary>
    public static bool IsBlank(string cell) => cell is "" or "-" or "–" or "—" or "NULL" || IsUnknown(cell);

    /// <summary>What people type to say that they do not know, such as n/a.</summary>
    public static bool IsUnknown(string cell) =>
        cell switch
        {
            "?" or "??" or "???" => true,
            [] or { Length: > 14 } or [>= '0' and <= '9', ..] or [.., >= '0' and <= '9'] => false,
            [_, '/' or '.', ..] => Vocabulary.ShortUnknown.Has(cell),
            _ => Vocabulary.Unknown.Has(cell),
        };
}
