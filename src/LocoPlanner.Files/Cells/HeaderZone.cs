using System.Text.RegularExpressions;

namespace LocoPlanner.Files;

/// <summary>Finds the UTC or UTC+1 in a header such as "Departure (UTC)".</summary>
internal static partial class HeaderZone
{
    public static int? OffsetMinutes(string header) =>
        MayHaveOne(header) && Pattern().Match(header) is { Success: true } match
            ? new TimeScanner(match.Groups[1].Value).Offset() ?? 0
            : null;

    /// <summary>"All times are UTC" has one. "Printed at 10:15 UTC" and "Local times, not UTC" have none.</summary>
    public static int? OfTitle(string title) =>
        Words.In(Without(title)) is var words
        && Array.Exists(words, Vocabulary.Times.Has)
        && !Array.Exists(words, word => Vocabulary.Local.Has(word) || Vocabulary.Except.Has(word))
            ? OffsetMinutes(title)
            : null;

    public static string Without(string header) => MayHaveOne(header) ? Pattern().Replace(header, "") : header;

    /// <summary>Most tables have no zone, and are spared setting the pattern up.</summary>
    private static bool MayHaveOne(string header) =>
        Array.Exists(["utc", "gmt", "zulu", "z)", "z]"], mark =>
            header.Contains(mark, StringComparison.OrdinalIgnoreCase)
        );

    [GeneratedRegex(
        @"(?:\bin )?[ _(\[]*(?<!\p{L})" + @"((?:UTC|GMT)(?:[+-][0-9:]{1,5})?|Zulu|(?<=[(\[])Z(?=[)\]]))(?!\p{L})[)\]]?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pattern();
}
