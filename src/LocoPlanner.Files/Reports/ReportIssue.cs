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
        var moment = new Moment((int)(At.ToUnixTimeSeconds() / 60));
        var local = timeZone is null ? At.LocalDateTime : new Clock(timeZone).Show(moment).Local;
        string time = local.ToString(wording[$"d MMM yyyy HH:mm"], wording.Culture);
        string?[] parts =
        [
            Revision is null ? null : wording[$"revision {Revision}"],
            wording[$"issued {time}"],
            Caution(wording),
        ];
        return string.Join(" · ", parts.OfType<string>());
    }
}
