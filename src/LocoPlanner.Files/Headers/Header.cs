namespace LocoPlanner.Files;

/// <summary>
/// A column's heading, taken apart for comparing: "Távolság (km)" has the name "tavolsag" and the unit "km".
/// </summary>
internal sealed record Header
{
    private const int LongestKnown = 80;

    private static readonly string[] Units =
    [
        "km",
        "m",
        "metres",
        "meters",
        "meter",
        "mi",
        "miles",
        "min",
        "mins",
        "minutes",
        "minuten",
        "perc",
        "p",
        "h",
        "hours",
        "ora",
        "std",
        "stunden",
        "s",
        "sec",
        "seconds",
        "mp",
        "days",
        "nap",
        "tage",
        "db",
        "deg",
        "fok",
        "hhmm",
        "oopp",
    ];

    public Header(string text)
    {
        Text = text;
        text = text.Length > LongestKnown ? "" : text;
        Whole = CellText.Bare(text);
        int open = text.AsSpan().IndexOfAny('(', '[');
        int last = text.AsSpan().LastIndexOfAny(" _/,");
        (Name, Unit) =
            open > 0 ? (CellText.Bare(text[..open]), CellText.Bare(text[open..]))
            : last > 0 && CellText.Bare(text[last..]) is var unit && IsUnit(unit)
                ? (CellText.Bare(text[..last].Replace(" in", "", StringComparison.Ordinal)), unit)
            : (Whole, "");
    }

    /// <summary>As the user sees it, and unique in its table.</summary>
    public string Text { get; init; }

    public string Whole { get; }

    public string Name { get; }

    public string Unit { get; init; }

    public static bool IsUnit(string bare) => Array.IndexOf(Units, bare) >= 0;

    /// <summary>A spreadsheet's name for a column: A, B, … Z, AA.</summary>
    public static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));
}
