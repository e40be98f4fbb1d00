using System.Text.RegularExpressions;

namespace LocoPlanner.Files;

/// <summary>The days of the week on which a train runs. The default is none.</summary>
/// <param name="Bits">Monday is the lowest.</param>
internal readonly partial record struct RunningDays(int Bits)
{
    private const int Week = 0b1111111;
    private const string Gaps = ".-_·– 0";

    private static readonly (Words Words, int Bits)[] Names =
    [
        .. Vocabulary.Weekdays.Select((words, day) => (words, 1 << day)),
        (Vocabulary.EveryDay, Week),
        (Vocabulary.MondayToFriday, 0b0011111),
        (Vocabulary.MondayToSaturday, 0b0111111),
        (Vocabulary.Weekend, 0b1100000),
    ];

    public static RunningDays Daily => new(Week);

    public bool AreSeveral => int.PopCount(Bits) > 1;

    public bool Include(DateTime day) => (Bits & (1 << (((int)day.DayOfWeek + 6) % 7))) != 0;

    /// <summary>Reads 12345, 1-5, 1.3.5.., 1111100, MTWTF--, Mo-Fr, "H, Sze, P" and "daily except Sunday".</summary>
    /// <returns>Null for anything else.</returns>
    public static RunningDays? Parse(string cell) =>
        (ByPosition(cell) ?? ByCode(cell) ?? ByName(ExceptInFront(cell))) is { } bits ? new(bits) : null;

    /// <summary>Whether a sign can stand for a day where its place among the seven already says which.</summary>
    public static bool MayStandFor(string sign, int day) =>
        sign == $"{day + 1}" || (sign.Length > 0 && Vocabulary.Weekdays[day].HasOneThatStarts(sign));

    private static int? ByPosition(string cell)
    {
        // In 1-3-5 the dashes are days without a train, as no range has three ends.
        bool isWhole = cell.Length == 7 || cell is "1-3-5" or "1-3-5-";
        bool isBinary = !cell.AsSpan().ContainsAnyExcept('0', '1');
        int bits = 0;
        for (int day = 0; isWhole && day < cell.Length; day++)
        {
            string sign = CellText.Bare(cell[day..(day + 1)]);
            if (sign == "x" || (isBinary && sign == "1") || MayStandFor(sign, day))
            {
                bits |= 1 << day;
            }
            else if (!Gaps.Contains(cell[day]))
            {
                return null;
            }
        }

        // 1-3 5-7 has each digit in its place too, but is two ranges.
        bool mixesGaps = cell.Where(Gaps.Contains).Distinct().Count() > 1;
        return isWhole && !mixesGaps ? bits : null;
    }

    /// <summary>The German W(Sa), and British codes such as MWFO for "only" and SX for "excepted".</summary>
    private static int? ByCode(string cell)
    {
        if (cell.Replace(" ", "", StringComparison.Ordinal) is "W(Sa)" or "W[Sa]")
        {
            return 0b0011111;
        }

        // MO is Monday either way. SO may be Saturday in Britain and Sunday in Germany.
        if (cell == "SO" || BritishCode().Match(cell) is not { Success: true } code)
        {
            return null;
        }

        string[] letters = ["M", "T", "W", "Th", "F", "S", "Su"];
        int days = code.Groups[1].Captures.Aggregate(0, (bits, day) => bits | (1 << Array.IndexOf(letters, day.Value)));
        return cell[^1] == 'O' ? days : 0b0111111 & ~days;
    }

    /// <summary>Turns "szombat kivételével naponta" into "naponta except szombat".</summary>
    private static string ExceptInFront(string cell)
    {
        string[] words = cell.Split(' ');
        int at = Array.FindIndex(words, Vocabulary.ExceptBehind.Has);
        if (at < 1)
        {
            return cell;
        }

        // In "täglich, ausgenommen Sonntag" the word stands in front after all, and it is the part that is wider.
        var (before, after) = (string.Join(' ', words[..at]), string.Join(' ', words[(at + 1)..]));
        bool leads = int.PopCount(ByName(before) ?? 0) > int.PopCount(ByName(after) ?? Week);
        return leads ? $"{before} except {after}" : $"{after} except {before}";
    }

    private static int? ByName(string cell)
    {
        string[] tokens = [.. Token().Matches(cell).Select(match => match.Value)];
        int kept = 0;
        int excepted = 0;
        int previous = 0;
        bool isExcepting = false;
        bool isRange = false;
        for (int index = 0; index < tokens.Length; index++)
        {
            string token = tokens[index];
            if (DaysNamed(tokens, ref index) is > 0 and var days)
            {
                // "hétfőtől péntekig" marks the end of its range with a suffix.
                isRange |= previous > 0 && token.EndsWith("ig", StringComparison.OrdinalIgnoreCase);
                if (isRange ? int.PopCount(previous) != 1 || int.PopCount(days) != 1 : days == previous)
                {
                    return null;
                }

                days = isRange ? Range(previous, days) : days;
                kept |= isExcepting ? 0 : days;
                excepted |= isExcepting ? days : 0;
                (previous, isRange) = (days, false);
            }
            else if (token is "-" or "–" || Vocabulary.Through.Has(token))
            {
                isRange = true;
            }
            else if (Vocabulary.Except.Has(token))
            {
                (isExcepting, previous) = (true, 0);
            }
            else if (!Vocabulary.And.Has(token) && !Vocabulary.DayFiller.Has(token))
            {
                return null;
            }
        }

        return isRange || (isExcepting ? excepted : kept) == 0 ? null : (kept == 0 ? Week : kept) & ~excepted;
    }

    /// <summary>Zero for no name. One of two words, such as "every day", moves the index on.</summary>
    private static int DaysNamed(string[] tokens, ref int index)
    {
        if (tokens[index] is [>= '1' and <= '7' and var digit])
        {
            return 1 << (digit - '1');
        }

        string next = index + 1 < tokens.Length ? tokens[index + 1] : "";
        if (char.IsLetter(tokens[index][0]) && next.Length > 2 && BitsOf(tokens[index] + next) is > 0 and var both)
        {
            index++;
            return both;
        }

        // Before Thursday or Friday, Sz can only be Wednesday.
        bool isWednesday = CellText.Bare(tokens[index]) == "sz" && BitsOf(next) is 0b1000 or 0b10000;
        return isWednesday ? 0b100 : BitsOf(tokens[index]);
    }

    private static int BitsOf(string name) => Array.Find(Names, entry => entry.Words.Has(name)).Bits;

    /// <summary>It may run over the end of the week, as Fri-Mon does.</summary>
    private static int Range(int first, int last) => first <= last ? (2 * last) - first : Week & ~(first - (2 * last));

    [GeneratedRegex("^(Th|Su|[MTWFS])+[OX]$")]
    private static partial Regex BritishCode();

    /// <summary>A capital starts a new word, as in MoMiFr.</summary>
    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}(?=\p{Lu}\p{Ll})|(?<=\p{Ll})\p{Lu}|\p{Lu}+|[^\s,;.+&/|()_·]")]
    private static partial Regex Token();
}
