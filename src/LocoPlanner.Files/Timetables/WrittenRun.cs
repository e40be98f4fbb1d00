using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A train's times as its row gives them, before an arrival with no date is given its day.</summary>
/// <param name="Day">The day that the row is listed under. A departure at 24:30 is on the next.</param>
/// <param name="Arrival">Null if it could not be read.</param>
/// <param name="MayRoll">Nothing says on which day the arrival falls.</param>
internal readonly record struct WrittenRun(DateTime Day, WallTime Departure, WallTime? Arrival, bool MayRoll)
{
    /// <summary>The month's zone is set only when it is planned, so these stand for the zones of Europe.</summary>
    private static readonly string[] Zones = ["Europe/Budapest", "Europe/London", "Europe/Bucharest"];

    /// <summary>
    /// The train leaves before the clocks go back and arrives after, at an earlier time on the clock.
    /// </summary>
    public bool IsInRepeatedHour
    {
        get
        {
            var start = Departure;
            return Arrival is { } end
                && end.MinutesSince(start) is > -60 and <= 0
                && start.Local is { Month: 10, DayOfWeek: DayOfWeek.Sunday }
                && Zones
                    .Select(zone => new Clock(zone))
                    .Any(clock => clock.Read(start).Count > 1 && clock.Read(end).Count > 1);
        }
    }

    /// <summary>Its running time on the clock is not its true one, in a zone that changes its clocks.</summary>
    public bool SpansClockChange
    {
        get
        {
            if (Arrival is not { OffsetMinutes: null } end || Departure.Local is not { Month: 3 or 10, Day: > 20 })
            {
                return false;
            }

            var clock = new Clock(Zones[0]);
            return clock.Read(Departure) is not [var left]
                || clock.Read(end) is not [var arrived]
                || arrived.Minutes - left.Minutes != end.MinutesSince(Departure);
        }
    }

    /// <summary>The arrival after the same running time in true minutes, where that is another on the clock.</summary>
    public WrittenRun WithTrueDuration(Clock clock)
    {
        if (Arrival is not { OffsetMinutes: null } end || clock.Read(Departure) is not [var left, ..])
        {
            return this;
        }

        var arrived = left + end.MinutesSince(Departure);
        return clock.Read(end) is [var only] && only == arrived ? this : this with { Arrival = clock.Show(arrived) };
    }

    public WrittenRun On(DateTime day)
    {
        int days = (day - Day).Days;
        return new WrittenRun(day, Later(Departure, days), Arrival is { } end ? Later(end, days) : null, MayRoll);
    }

    /// <summary>An arrival that is earlier in the day than the departure falls on the next day.</summary>
    public WrittenRun Rolled()
    {
        var run = this;
        while (run is { MayRoll: true, Arrival: { } end } && end.MinutesSince(Departure) < 0 && !run.IsInRepeatedHour)
        {
            run = run with { Arrival = Later(end, 1) };
        }

        return run;
    }

    public static WallTime Later(WallTime time, int days) => new(time.Local.AddDays(days), time.OffsetMinutes);
}
