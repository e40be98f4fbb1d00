using System.Text.RegularExpressions;

namespace LocoPlanner.Files;

/// <summary>What an order's type cell says: "V43|V63", "V43 or V63", "2xV43" or "V43+V43".</summary>
/// <param name="Locos">Null where it gives no number.</param>
/// <param name="IsMixed">It asks for two types at once, or for a number that depends on the type.</param>
internal sealed partial record TypeCell(string[] Names, int? Locos, bool IsMixed)
{
    private static readonly char[] Separators = ['|', ',', ';'];

    /// <param name="isListed">Whether the fleet or the types have a name, which is then taken as it stands.</param>
    public static TypeCell Parse(string cell, Func<string, bool> isListed)
    {
        // One plain name is most of what is read, and is spared setting the patterns up.
        if (CellText.IsPlainWord(cell) && !cell.Contains('x', StringComparison.OrdinalIgnoreCase))
        {
            return new TypeCell(CellText.IsBlank(cell) ? [] : [cell], null, false);
        }

        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] parts = CellText.IsBlank(cell)
            ? []
            : cell.Split(cell.Contains('|') ? Separators[..1] : Separators, Tidy);
        var choices = parts
            .SelectMany(part => isListed(part) ? [part] : SplitAt(Unbracketed(part), IsOr))
            .Select(choice => isListed(choice) ? new TypeCell([choice], null, false) : Coupled(choice))
            .ToList();
        bool numbersDiffer = choices.DistinctBy(choice => choice.Locos ?? 1).Count() > 1;
        return new TypeCell(
            [.. choices.SelectMany(choice => choice.Names)],
            choices.Max(choice => choice.Locos),
            numbersDiffer || choices.Exists(choice => choice.IsMixed)
        );
    }

    private static bool IsOr(string word) =>
        Vocabulary.Or.Has(word) || (word.EndsWith('.') && Vocabulary.ShortOr.Has(word));

    /// <summary>"V43 (or V63)" without its brackets.</summary>
    private static string Unbracketed(string text) =>
        text.Split(" (") is [var first, [.. var rest, ')']] && IsOr(rest.Split(' ')[0]) ? $"{first} {rest}" : text;

    private static TypeCell Coupled(string text)
    {
        var members = SplitAt(Plus().Replace(text, " + "), word => word == "+" || Vocabulary.And.Has(word))
            .ConvertAll(Counted);
        string[] names = [.. members.Select(member => member.Name).DistinctBy(CellText.NameKey)];
        int? locos = members is [var only] ? only.Locos : members.Sum(member => member.Locos ?? 1);
        return new TypeCell(names, locos, names.Length > 1);
    }

    private static (string Name, int? Locos) Counted(string text)
    {
        if (Count().Match(text) is { Success: true } match)
        {
            return (match.Groups["name"].Value, match.Groups["count"].Value[0] - '0');
        }

        string[] words = text.Split(' ');
        string[] name = Array.FindAll(words, word =>
            !Vocabulary.TwoLocomotives.Has(word) && !Vocabulary.TypeFiller.Has(word)
        );
        int? locos = Array.Exists(words, Vocabulary.TwoLocomotives.Has) ? 2 : null;
        return name.Length > 0 ? (string.Join(' ', name), locos) : (text, null);
    }

    /// <summary>A word at either end parts nothing, so it stays in the name.</summary>
    private static List<string> SplitAt(string text, Func<string, bool> isJoint)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var parts = new List<string>();
        int start = 0;
        for (int index = 1; index < words.Length - 1; index++)
        {
            if (index > start && isJoint(words[index]))
            {
                parts.Add(string.Join(' ', words[start..index]));
                start = index + 1;
            }
        }

        parts.Add(string.Join(' ', words[start..]));
        return parts;
    }

    [GeneratedRegex(@"(?<=.)[+&](?=.)")]
    private static partial Regex Plus();

    [GeneratedRegex(
        @"^(?<count>[1-9])(?: ?[x×*] ?| db\.? | (?=\p{L}+ ?[0-9]))(?<name>.+)$"
            + @"|^(?<name>.+?)(?:(?: \(?|\(|(?<=[0-9]))[x×*] ?(?<count>[1-9])"
            + @"|(?: \(?|\()(?<count>[1-9]) ?(?:[x×]|db))\)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Count();
}
