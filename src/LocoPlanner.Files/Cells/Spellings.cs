namespace LocoPlanner.Files;

/// <summary>
/// Gives every way of writing a name one spelling: the commonest, so that the order of rows and files plays no part.
/// </summary>
/// <remarks>Count every use first. The first look-up fixes the spellings.</remarks>
internal sealed class Spellings
{
    private readonly Dictionary<string, Use> uses = [];
    private Dictionary<string, Use>? commonest;

    /// <summary>One spelling for each name.</summary>
    public IEnumerable<string> Names => Commonest.Values.Select(use => use.Text);

    public int NameCount => Commonest.Count;

    private Dictionary<string, Use> Commonest => commonest ??= Choose();

    public string this[string name] =>
        uses.TryGetValue(name, out var use)
            ? use.Spelling ??= Commonest[CellText.NameKey(name)].Text
            : Find(name) ?? name;

    public string? Find(string name) => Commonest.GetValueOrDefault(CellText.NameKey(name))?.Text;

    public void Count(string name)
    {
        if (uses.TryGetValue(name, out var use))
        {
            use.Times++;
        }
        else if (name.Length > 0)
        {
            uses.Add(name, new Use(name));
        }
    }

    private Dictionary<string, Use> Choose()
    {
        var chosen = new Dictionary<string, Use>();
        foreach (var use in uses.Values)
        {
            string key = CellText.NameKey(use.Text);
            if (!chosen.TryGetValue(key, out var rival) || use.Beats(rival))
            {
                chosen[key] = use;
            }
        }

        return chosen;
    }

    private sealed class Use(string text)
    {
        public string Text => text;

        public int Times { get; set; } = 1;

        public string? Spelling { get; set; }

        /// <summary>Of two that are equally common, Győr beats GYŐR and győr.</summary>
        public bool Beats(Use rival) =>
            Times != rival.Times ? Times > rival.Times
            : IsMixedCase != rival.IsMixedCase ? IsMixedCase
            : string.CompareOrdinal(text, rival.Text) < 0;

        private bool IsMixedCase => text.Any(char.IsUpper) && text.Any(char.IsLower);
    }
}
