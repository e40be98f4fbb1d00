using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Whether the depots work by a plan.</summary>
public enum Standing
{
    /// <summary>It has never been published.</summary>
    Draft,

    Published,

    /// <summary>Another plan has been published since.</summary>
    Superseded,
}

/// <summary>Which issue of a month's plan a report shows. Every page and every sheet says so.</summary>
/// <param name="Revision">Null for a month that is not stored.</param>
/// <param name="At">When the plan was published, or else made.</param>
/// <param name="Standing">Null for a command's plan, which is not kept.</param>
internal sealed record ReportIssue(int? Revision, DateTimeOffset At, Standing? Standing)
{
    /// <summary>The line on a workbook's sheets. The name is cut short, as a header holds 255 characters.</summary>
    public static string Stamp(string title, string? issue) =>
        CellText.Excerpt(CellText.Clean(title)) + (issue is null ? "" : $" · {issue}");

    /// <summary>Null for the plan that holds.</summary>
    public string? Caution(Wording wording) =>
        Standing switch
        {
            Files.Standing.Draft => wording[$"draft"],
            Files.Standing.Superseded => wording[$"superseded"],
            _ => null,
        };

    /// <summary>Such as "revision 14 · issued 14 Sept 2026 06:10 · draft".</summary>
    /// <param name="timeZone">The plan's. With none, the time is on this machine's clock.</param>
    public string Describe(Wording wording, string? timeZone)
    {
        string time = Local(timeZone).ToString(wording[$"d MMM yyyy HH:mm"], wording.Culture);
        return string.Join(" · ", Parts(wording, wording[$"issued {time}"]));
    }

    /// <summary>For a file's name, such as "(revision 14, 2026-09-14 06.10, draft)".</summary>
    public string Brief(Wording wording, string? timeZone)
    {
        string time = Local(timeZone).ToString("yyyy-MM-dd HH.mm", CultureInfo.InvariantCulture);
        return $"({string.Join(", ", Parts(wording, time))})";
    }

    private DateTime Local(string? timeZone) =>
        timeZone is null
            ? At.LocalDateTime
            : new Clock(timeZone).Show(new Moment((int)(At.ToUnixTimeSeconds() / 60))).Local;

    private IEnumerable<string> Parts(Wording wording, string time) =>
        new[] { Revision is null ? null : wording[$"revision {Revision}"], time, Caution(wording) }.OfType<string>();
}
