namespace LocoPlanner.Planning;

internal static class PlanClock
{
    /// <summary>A plan on another clock. Each time reads as it did on the wall if either clock has no zone.</summary>
    public static Plan OnClock(this Plan plan, string? timeZone)
    {
        if ((plan.Settings.TimeZone is null) == (timeZone is null))
        {
            return plan;
        }

        var from = new Clock(plan.Settings.TimeZone);
        var to = new Clock(timeZone);
        var rosters = plan.Rosters.Select(roster => roster with { Legs = [.. roster.Legs.Select(MoveLeg)] });
        return plan with { Rosters = [.. rosters] };

        Leg MoveLeg(Leg leg) => leg with { Departure = Move(leg.Departure), Arrival = Move(leg.Arrival) };

        // A time in a skipped hour moves on to just after it.
        Moment Move(Moment moment) => to.Read(from.Show(moment)) is [var first, ..] ? first : Move(moment + 1);
    }
}
