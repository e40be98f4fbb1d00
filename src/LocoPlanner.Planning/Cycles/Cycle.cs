namespace LocoPlanner.Planning;

/// <summary>What a cycle makes of a month.</summary>
internal static class Cycle
{
    /// <summary>The month without what plays no part in a cycle, if the settings ask for one.</summary>
    public static Month MonthOf(Month month, PlanSettings settings)
    {
        int dated = month.Fleet.Count + month.Outages.Count + month.History.Count + month.Closures.Count;
        if (settings.CycleDays is null || dated == 0)
        {
            return month;
        }

        var warning = Message.Of($"The fleet, outages, service history and closed days play no part in a cycle.");
        return month with
        {
            Fleet = [],
            Outages = [],
            History = [],
            Closures = [],
            Warnings = [.. month.Warnings, warning],
        };
    }

    /// <exception cref="BadInputException">The departures of a cycle span more than its period.</exception>
    public static void RequireOnePeriod(Timetable timetable)
    {
        var settings = timetable.Settings;
        if (timetable.Trains is [var first, .., var last] && last.Departure - first.Departure >= settings.CycleMinutes)
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    The departures of a cycle must lie within one period of {settings.CycleDays:# day|# days},
                    but {first.Id} leaves at {first.Order.Departure} and {last.Id} at {last.Order.Departure}.
                    """
                )
            );
        }
    }

    public static Message CannotClose(PlanSettings settings, IEnumerable<Train> unreached)
    {
        var orders = Message.Some([.. unreached.Select(train => train.Id)], 5);
        return settings.WindowHours is { } hours
            ? Message.Of(
                $"""
                No rosters can close the cycle: too few locomotives can get from other orders to {orders}
                within the {hours}-hour window. Try a longer window, or none.
                """
            )
            : Message.Of(
                $"""
                No rosters can close the cycle: too few locomotives can get from other orders to {orders}.
                Check the links and the kept and forbidden connections.
                """
            );
    }
}
