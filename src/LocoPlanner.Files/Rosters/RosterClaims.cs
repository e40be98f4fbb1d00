using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What a roster's file says of itself. It can be read before the month is.</summary>
public sealed record RosterClaims
{
    /// <summary>For <see cref="ReadOptions.KnownOrders"/>.</summary>
    public IReadOnlyList<KnownOrder> Orders { get; init; } = [];

    /// <summary>Null for a table, and for a plan that has none.</summary>
    public PlanSettings? Settings { get; init; }

    /// <summary>The figures of a plan's summary, by their names in JSON.</summary>
    public IReadOnlyDictionary<string, decimal> Summary { get; init; } = new Dictionary<string, decimal>();

    public bool IsReplan { get; init; }

    /// <summary>False for a table with no list of the orders that it leaves uncovered, such as our CSV.</summary>
    public bool ListsUncovered { get; init; }
}
