namespace LocoPlanner.Planning;

/// <summary>Gives light runs their own times.</summary>
public static class LightRunEdits
{
    /// <summary>It takes the place of an earlier time for the run to the same order.</summary>
    /// <exception cref="BadInputException">It names what the month does not have.</exception>
    public static Month Time(Month month, LightRunTime time)
    {
        MonthEdits.RequireYear(time.Departure);
        time = time with
        {
            Locomotive = MonthEdits.NameOf(month, time.Locomotive),
            Order = time.Order is null ? null : MonthEdits.Find(month, time.Order).Id,
        };
        return month with { LightRunTimes = [.. month.LightRunTimes.Where(other => !IsReplaced(other)), time] };

        bool IsReplaced(LightRunTime other) =>
            other == time || (time.Order is not null && other.IsFor(time.Locomotive, time.From, time.To, time.Order));
    }

    /// <summary>Leaves the run's time to the plan again.</summary>
    public static Month Free(Month month, LightRunTime time) =>
        month with
        {
            LightRunTimes = Rows.Without(month.LightRunTimes, time),
        };
}
