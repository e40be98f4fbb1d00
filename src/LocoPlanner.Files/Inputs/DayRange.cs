using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The days whose departures are wanted, both ends included. The default is every day.</summary>
internal readonly record struct DayRange(DateOnly? From, DateOnly? To)
{
    public bool IsEveryDay => From is null && To is null;

    public bool Admits(WallTime departure)
    {
        var day = DateOnly.FromDateTime(departure.Local);
        return day >= (From ?? DateOnly.MinValue) && day <= (To ?? DateOnly.MaxValue);
    }

    /// <summary>The orders keep their ids. What is said about the other orders goes with them.</summary>
    public Month Keep(Month month)
    {
        var days = this;
        var dropped = month.Orders.Where(order => !days.Admits(order.Departure)).Select(order => order.Id).ToHashSet();
        return month with
        {
            Orders = [.. month.Orders.Where(order => !dropped.Contains(order.Id))],
            Assignments = [.. month.Assignments.Where(assignment => !dropped.Contains(assignment.Order))],
            Connections =
            [
                .. month.Connections.Where(choice =>
                    !dropped.Contains(choice.Before) && !dropped.Contains(choice.After)
                ),
            ],
        };
    }
}
