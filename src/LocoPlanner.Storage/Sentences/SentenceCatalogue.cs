namespace LocoPlanner.Storage;

/// <summary>Gives each stored sentence a key that stays when its English is reworded.</summary>
/// <param name="current">Lines of <c>key = template</c>, in today's words.</param>
/// <param name="released">The same in the words of the first release, which stored no keys.</param>
internal sealed class SentenceCatalogue(string current, string released)
{
    public static SentenceCatalogue Default { get; } = new(Resource("Catalogue.txt"), Resource("Released.txt"));

    /// <summary>By key.</summary>
    public IReadOnlyDictionary<string, string> Templates { get; } = Parse(current).ToDictionary();

    /// <summary>By today's template.</summary>
    public IReadOnlyDictionary<string, string> Keys { get; } = KeysIn(current);

    /// <summary>By the release's template.</summary>
    public IReadOnlyDictionary<string, string> ReleasedKeys { get; } = KeysIn(released);

    /// <summary>Two sentences may have been reworded into one, which is then stored under the first key.</summary>
    private static Dictionary<string, string> KeysIn(string text) =>
        Parse(text).DistinctBy(line => line.Template).ToDictionary(line => line.Template, line => line.Key);

    private static IEnumerable<(string Key, string Template)> Parse(string text) =>
        text.ReplaceLineEndings("\n")
            .Split('\n')
            .Where(line => line.Length > 0 && !line.StartsWith('#'))
            .Select(line => line.Split(" = ", 2))
            .Select(parts => (parts[0], parts[1]));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(SentenceCatalogue).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
