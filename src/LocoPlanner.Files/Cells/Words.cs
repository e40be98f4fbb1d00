namespace LocoPlanner.Files;

/// <summary>The words and phrases that mean one thing, in English, Hungarian and German.</summary>
/// <remarks>Each is listed as <see cref="CellText.Bare"/> leaves it, so "does not run" is "doesnotrun".</remarks>
internal sealed class Words
{
    private const int MostWordsInPhrase = 4;

    private readonly string list;

    public Words(string en, string hu, string de)
        : this($"{en} {hu} {de}") { }

    private Words(string list) => this.list = list;

    /// <summary>Made when first needed, as a clean table needs few of the lists.</summary>
    private HashSet<string> Phrases =>
        field ??= new(
            list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
            StringComparer.OrdinalIgnoreCase
        );

    public Words And(Words others) => new($"{list} {others.list}");

    /// <summary>Every name in a table is looked up, and most are one plain word, which needs no copy.</summary>
    public bool Has(string text) => Phrases.Contains(CellText.IsPlainWord(text) ? text : CellText.Bare(text));

    public bool IsIn(string text) => CellText.IsPlainWord(text) ? Has(text) : Around(text) is not null;

    public bool HasOneThatStarts(string bare) =>
        Phrases.Any(phrase => phrase.StartsWith(bare, StringComparison.Ordinal));

    /// <summary>The words around the first of these phrases in a text, or null if it holds none.</summary>
    public (string[] Before, string[] After)? Around(string text)
    {
        string[] words = In(text);
        for (int start = 0; start < words.Length; start++)
        {
            for (int end = Math.Min(words.Length, start + MostWordsInPhrase); end > start; end--)
            {
                if (Phrases.Contains(string.Concat(words[start..end])))
                {
                    return (words[..start], words[end..]);
                }
            }
        }

        return null;
    }

    /// <summary>The words of a text, small and without accents.</summary>
    public static string[] In(string text) =>
        [
            .. text.Split([' ', '_', '-', '–', '.', ',', ';', ':', '/', '(', '['])
                .Select(CellText.Bare)
                .Where(word => word.Length > 0),
        ];
}
