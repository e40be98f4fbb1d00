using System.Text.RegularExpressions;

namespace LocoPlanner.Files;

/// <summary>A time of day written like a number: 4.10 or 4,10, which a spreadsheet shortens to 4.1.</summary>
/// <param name="Rest">What follows it, such as +1.</param>
internal sealed partial record DottedClock(string Hour, string Minute, string Rest)
{
    public static DottedClock? Parse(string cell) =>
        cell is [_, '.' or ',', ..] or [_, _, '.' or ',', ..] && Pattern().Match(cell) is { Success: true } match
            ? new DottedClock(match.Groups[1].Value, match.Groups[2].Value.PadRight(2, '0'), match.Groups[3].Value)
            : null;

    /// <summary>0.25 is also how a spreadsheet stores six o'clock.</summary>
    public bool MayBeFraction => Hour == "0" && Rest.Length == 0;

    public override string ToString() => $"{Hour}:{Minute}{Rest}";

    [GeneratedRegex(@"^([0-9]{1,2})[.,]([0-5][0-9]?)( ?[+(\p{L}].*)?$")]
    private static partial Regex Pattern();
}
