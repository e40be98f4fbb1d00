namespace LocoPlanner.App;

internal static class SuggestedNow
{
    /// <summary>
    /// The time to offer as "now" for a re-plan: the real one while the month lasts. Nothing could change in a month
    /// that is over, so that is taken as a study, and starts where its last re-plan did.
    /// </summary>
    public static WallTime For(Run run)
    {
        var real = Real(run);
        bool isOver = DateOnly.FromDateTime(real.Local) > run.Revision.LastDay;
        return isOver || run.Now?.Local > real.Local
            ? run.Now ?? new WallTime(run.Revision.FirstDay.ToDateTime(default))
            : real;
    }

    public static bool IsReal(WallTime now, Run run) => Real(run).MinutesSince(now) is 0 or 1;

    private static WallTime Real(Run run) =>
        run.Settings.TimeZone is { } zone
            ? new Clock(zone).Show(new Moment((int)(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60)))
            : new WallTime(DateTime.Today.AddMinutes((int)DateTime.Now.TimeOfDay.TotalMinutes));
}
