using System.Globalization;
using System.Text;

namespace LocoPlanner.Files;

/// <summary>Takes out of a cell's text the differences that nobody can see, or that nobody means.</summary>
internal static class CellText
{
    /// <summary>Stands for a formula whose result was never saved.</summary>
    public const string NotCalculated = "#CALC!";

    /// <summary>Trims, composes accents, turns every run of white space into one space, and drops invisible characters.</summary>
    public static string Clean(string cell)
    {
        // ="0123" is how exports make Excel keep leading zeros.
        cell = cell is ['=', '"', _, .., '"'] && !cell.AsSpan(2, cell.Length - 3).Contains('"') ? cell[2..^1] : cell;
        if (IsPlain(cell))
        {
            return cell;
        }

        var text = new StringBuilder(cell.Length);
        bool gap = false;
        foreach (var rune in cell.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune))
            {
                gap = text.Length > 0;
            }
            else if (!IsInvisible(rune))
            {
                text.Append(gap ? " " : "").Append(rune.Value is >= 0xFF01 and <= 0xFF5E ? new Rune(rune.Value - 0xFEE0) : rune);
                gap = false;
            }
        }

        return text.ToString().Normalize();
    }

    /// <summary>Equal for clean names that differ only in case, spacing, the kind of dash or Unicode form.</summary>
    public static string NameKey(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in Ascii.IsValid(name) ? name : name.Normalize(NormalizationForm.FormKC))
        {
            if (letter != ' ')
            {
                key.Append(char.GetUnicodeCategory(letter) == UnicodeCategory.DashPunctuation ? '-' : char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>Only the letters and digits, small and without accents: how headers and keywords are compared.</summary>
    public static string Bare(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char letter in Ascii.IsValid(text) ? text : Clean(text).Normalize(NormalizationForm.FormKD).Replace("ß", "ss", StringComparison.Ordinal))
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>Short enough to quote in a message.</summary>
    public static string Excerpt(string text) => text.Length <= 60 ? text : text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)] + "…";

    /// <summary>What a spreadsheet shows for a formula that failed.</summary>
    public static bool IsSpreadsheetError(string cell) => cell is ['#', _, _, .., '!' or '?'] or "#N/A" or "#NV" or "#HIÁNYZIK" or ['#', '#', '#', ..];

    /// <summary>What people type to say that there is nothing.</summary>
    public static bool IsBlank(string cell) => cell is "" or "-" or "–" or "—" or "NULL";

    private static bool IsPlain(string cell)
    {
        char previous = ' ';
        foreach (char letter in cell)
        {
            if (letter is < ' ' or (> '~' and < 'À') or > 'ž' || (letter == ' ' && previous == ' '))
            {
                return false;
            }

            previous = letter;
        }

        return previous != ' ' || cell.Length == 0;
    }

    /// <summary>The joiners stay, as some scripts and emoji need them.</summary>
    private static bool IsInvisible(Rune rune) => (rune.Value & 0xFFFE) == 0xFFFE || rune.Value is >= 0xFDD0 and <= 0xFDEF
        || (Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format && rune.Value is not (0x200C or 0x200D));
}
