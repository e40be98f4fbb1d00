namespace LocoPlanner.Planning;

/// <summary>Everything that is planned together. It may span any number of days.</summary>
public sealed record Month
{
    public required IReadOnlyList<Order> Orders { get; init; }

    public RailNetwork Network { get; init; } = new();

    /// <summary>If there are any, only these locomotives exist.</summary>
    public IReadOnlyList<Locomotive> Fleet { get; init; } = [];

    /// <summary>The connections that the planner has ruled on.</summary>
    public IReadOnlyList<ConnectionChoice> Connections { get; init; } = [];

    /// <summary>The locomotives taken out of service. With no fleet, the names are those of the base plan.</summary>
    public IReadOnlyList<Outage> Outages { get; init; } = [];

    /// <summary>The orders given to a particular locomotive. With no fleet, a new name brings one in.</summary>
    public IReadOnlyList<Assignment> Assignments { get; init; } = [];

    /// <summary>When the fleet's locomotives last had their services.</summary>
    public IReadOnlyList<LastService> History { get; init; } = [];

    /// <summary>With no fleet, the names are those of the base plan.</summary>
    public IReadOnlyList<FixedVisit> FixedVisits { get; init; } = [];

    public IReadOnlyList<DepotClosure> Closures { get; init; } = [];

    public IReadOnlyList<LightRunTime> LightRunTimes { get; init; } = [];

    /// <summary>What was noticed while reading it. Every plan repeats these.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>Whether any order may leave at another time than was ordered.</summary>
    public bool AllowsShifts(PlanSettings settings) =>
        Orders.Any(order =>
            (order.EarlierMinutes ?? settings.ShiftMinutes) > 0 || (order.LaterMinutes ?? settings.ShiftMinutes) > 0
        );

    /// <summary>What an order allows if it names no type: any that the orders name, or else <c>LOCO</c>.</summary>
    internal string[] AnyType()
    {
        string[] named = [.. Orders.SelectMany(order => order.Types).Distinct().Order(StringComparer.Ordinal)];
        return named.Length > 0 ? named : ["LOCO"];
    }
}
