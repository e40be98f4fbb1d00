namespace LocoPlanner.Planning;

/// <summary>The rulings that put a train on a locomotive, or the reason why that cannot be.</summary>
/// <param name="Obstacle">Null if the locomotive can be there in time.</param>
public sealed record Reassignment(string Order, string Locomotive, Message? Obstacle)
{
    /// <summary>What the locomotive runs light to reach the train.</summary>
    public Distance Approach { get; init; }

    /// <summary>So many of its own trains cannot be worked as well.</summary>
    public int InTheWay { get; init; }

    public IReadOnlyList<Assignment> Assignments { get; init; } = [];

    /// <summary>These hold the change to the place where it was asked for.</summary>
    public IReadOnlyList<ConnectionChoice> Kept { get; init; } = [];

    /// <summary>The earlier rulings that it overrules.</summary>
    public IReadOnlyList<ConnectionChoice> Released { get; init; } = [];

    /// <summary>The month with these rulings, in place of any that contradict them.</summary>
    /// <exception cref="BadInputException">It has an obstacle, or the month no longer has its orders.</exception>
    public Month ApplyTo(Month month)
    {
        if (Obstacle is not null)
        {
            throw new BadInputException(Obstacle);
        }

        foreach (var choice in Kept)
        {
            _ = (MonthEdits.Find(month, choice.Before), MonthEdits.Find(month, choice.After));
        }

        var staying = month.Connections.Where(old => !Released.Contains(old) && !Kept.Any(kept => Clash(old, kept)));
        var ruled = month with { Connections = [.. staying, .. Kept] };
        return Assignments.Aggregate(ruled, (edited, each) => MonthEdits.Assign(edited, each.Order, each.Locomotive));
    }

    private static bool Clash(ConnectionChoice old, ConnectionChoice kept) =>
        old.Rule == ConnectionRule.Keep
            ? old.Before == kept.Before || old.After == kept.After
            : old.Before == kept.Before && old.After == kept.After;
}
