using System.Text.RegularExpressions;

namespace LocoPlanner.Files;

/// <summary>Finds the UTC or UTC+1 in a header such as "Departure (UTC)".</summary>
internal static partial class HeaderZone
{
    public static int? OffsetMinutes(string header) =>
        Pattern().Match(header) is { Success: true } match
            ? new TimeScanner(match.Groups[1].Value).Offset() ?? 0
            : null;

    public static string Without(string header) => Pattern().Replace(header, "");

    [GeneratedRegex(
        @"(?:\bin )?[ _(\[]*(?<!\p{L})" + @"((?:UTC|GMT)(?:[+-][0-9:]{1,5})?|Zulu|(?<=[(\[])Z(?=[)\]]))(?!\p{L})[)\]]?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pattern();
}
