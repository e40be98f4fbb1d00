namespace LocoPlanner.App;

/// <summary>How the pages write times, lengths and settings. Date patterns are translated like sentences.</summary>
internal static class Phrases
{
    public static string Day(this Wording wording, DateOnly day) =>
        day.ToString(wording[$"ddd d MMM"], wording.Culture);

    public static string When(this Wording wording, WallTime time) =>
        time.Local.ToString(wording[$"ddd d MMM HH:mm"], wording.Culture);

    public static string TimeOfDay(this Wording wording, WallTime time) =>
        time.Local.ToString("HH:mm", wording.Culture);

    public static string Period(this Wording wording, Revision revision)
    {
        return $"{Unbroken(revision.FirstDay)}\u00A0– {Unbroken(revision.LastDay)}";

        string Unbroken(DateOnly day) => day.ToString(wording[$"d MMM yyyy"], wording.Culture).Replace(' ', '\u00A0');
    }

    /// <summary>When something was done, on the server's clock, and by whom if there are accounts.</summary>
    public static string Stamp(this Wording wording, DateTimeOffset at, string? by) =>
        at.ToLocalTime().ToString(wording[$"d MMM yyyy HH:mm"], wording.Culture) + (by is null ? "" : $", {by}");

    public static string Km(this Wording wording, Distance length) => wording[$"{length.Km:N1}"];

    public static string Signed(this Wording wording, decimal km) => wording[$"{km:+#,0.0;−#,0.0;0.0}"];

    public static string Duration(this Wording wording, int minutes) =>
        Math.Abs(minutes) < 60
            ? wording[$"{minutes} min"]
            : wording[$"{minutes / 60} h {Math.Abs(minutes % 60):00} min"];

    public static string Rules(this Wording wording, PlanSettings settings) =>
        string.Join(
            " · ",
            new[]
            {
                wording[$"Turnaround {settings.TurnaroundMinutes} min"],
                settings.WindowHours is { } hours ? wording[$"window {hours} h"] : wording[$"no window"],
                settings.UnlimitedTow ? wording[$"any number in tow"]
                : settings.Tow > 0 ? wording[$"{settings.Tow} in tow"]
                : null,
                settings.TieRule is { } rule ? wording[$"tie rule {rule}"] : null,
                settings.Locomotives is { } most ? wording[$"at most {most:# locomotive|# locomotives}"] : null,
                settings.LightBufferMinutes is { } slack ? wording[$"{slack} min slack after light runs"] : null,
                settings.ChangeKm is { } km ? wording[$"a change is worth {km} km"] : null,
                settings.RobustPercent is { } more ? wording[$"up to {more}% more light km against delays"] : null,
                settings.ShiftMinutes > 0 ? wording[$"shifts of up to {settings.ShiftMinutes} min"] : null,
                settings.CycleDays is { } days ? wording[$"repeats every {days:# day|# days}"] : null,
                settings.TimeZone,
                settings.Algorithm == PlanSettings.DefaultAlgorithm ? null : settings.Algorithm,
                settings.Start,
            }.OfType<string>()
        );

    /// <summary>The rules that a run was made by, after the time from which it re-plans, if it does.</summary>
    /// <param name="keepsToCycle">It is a cycle laid over the month, for which that time means nothing.</param>
    public static string Rules(this Wording wording, Run run, bool keepsToCycle)
    {
        string rules = wording.Rules(run.SettingsInForce);
        return (run.Terms?.TidyFrom, run.Now) switch
        {
            _ when keepsToCycle => $"{wording[$"Keeps to a standard week"]} · {rules}",
            ({ } from, _) => $"{wording[$"Tidied from {wording.When(from)}"]} · {rules}",
            (_, { } now) => $"{wording[$"Re-plan from {wording.When(now)}"]} · {rules}",
            _ => rules,
        };
    }

    /// <summary>Enough to pick a finished run from a list, where a desk leaves several to the minute.</summary>
    public static string Name(this Wording wording, Run run) =>
        string.Join(
            " · ",
            run.Name ?? wording.Stamp(run.CreatedAt, run.CreatedBy),
            wording[$"revision {run.Revision.Number}"],
            wording[$"{run.Summary!.Locomotives:# locomotive|# locomotives}"],
            $"{wording.Km(run.Summary.LightRunning)} km"
        );

    public static string Standing(this Wording wording, Standing standing) =>
        standing switch
        {
            Files.Standing.Published => wording[$"published"],
            Files.Standing.Superseded => wording[$"superseded"],
            _ => wording[$"draft"],
        };

    /// <summary>How far a train is retimed: by its departure, or else by its arrival.</summary>
    public static string Shift(this Wording wording, Leg before, Leg after) =>
        after.Departure != before.Departure
            ? wording[$"{after.Departure - before.Departure:+#,0;−#,0} min"]
            : wording[$"arrives {after.Arrival - before.Arrival:+#,0;−#,0} min"];

    public static string Change(this Wording wording, VisitChange visit) =>
        visit.Before is null ? wording[$"visit added"]
        : visit.After is null ? wording[$"visit dropped"]
        : wording[$"visit moved"];

    public static string Kind(this Wording wording, LegKind kind) =>
        kind switch
        {
            LegKind.Haul => wording[$"Train"],
            LegKind.Tow => wording[$"In tow"],
            LegKind.Light => wording[$"Light run"],
            LegKind.Service => wording[$"Visit"],
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
