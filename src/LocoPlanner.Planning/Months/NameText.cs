using System.Globalization;
using System.Text;

namespace LocoPlanner.Planning;

/// <summary>
/// When two ways of writing an id, a station or a type mean the same, whether they come from a file or were typed.
/// </summary>
public static class NameText
{
    public const int MostLength = 200;

    /// <summary>
    /// Trims, composes accents, turns every run of white space into one space, and drops invisible characters.
    /// </summary>
    public static string Clean(string written)
    {
        if (IsPlain(written))
        {
            return written;
        }

        var text = new StringBuilder(written.Length);
        bool gap = false;
        foreach (var rune in written.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune))
            {
                gap = text.Length > 0;
            }
            else if (!IsInvisible(rune))
            {
                text.Append(gap ? " " : "")
                    .Append(rune.Value is >= 0xFF01 and <= 0xFF5E ? new Rune(rune.Value - 0xFEE0) : rune);
                gap = false;
            }
        }

        return text.ToString().Normalize();
    }

    /// <summary>Equal for clean names that differ only in case, spacing, the kind of dash or Unicode form.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in Ascii.IsValid(name) ? name : name.Normalize(NormalizationForm.FormKC))
        {
            if (letter != ' ')
            {
                key.Append(
                    char.GetUnicodeCategory(letter) == UnicodeCategory.DashPunctuation
                        ? '-'
                        : char.ToLowerInvariant(letter)
                );
            }
        }

        return key.ToString();
    }

    private static bool IsPlain(string written)
    {
        char previous = ' ';
        foreach (char letter in written)
        {
            if (letter is < ' ' or (> '~' and < 'À') or > 'ž' || (letter == ' ' && previous == ' '))
            {
                return false;
            }

            previous = letter;
        }

        return previous != ' ' || written.Length == 0;
    }

    /// <summary>The joiners stay, as some scripts and emoji need them.</summary>
    private static bool IsInvisible(Rune rune) =>
        (rune.Value & 0xFFFE) == 0xFFFE
        || rune.Value is >= 0xFDD0 and <= 0xFDEF
        || (
            Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
            && rune.Value is not (0x200C or 0x200D)
        );
}
