namespace LocoPlanner.Planning;

/// <summary>Checks the planner's rulings against each other and against the rules.</summary>
/// <remarks>In a re-plan, a kept connection that events have made impossible is released, and is no fault.</remarks>
internal sealed class RulingReader
{
    private readonly Timetable timetable;
    private readonly Connections unruled;
    private readonly Dictionary<Train, Train> keptAfter = [];
    private readonly Dictionary<Train, Train> keptBefore = [];
    private readonly HashSet<(Train Before, Train After)> forbidden = [];

    public RulingReader(Timetable timetable, IReadOnlyList<ConnectionChoice> choices)
    {
        this.timetable = timetable;
        unruled = new Connections(timetable, Rulings.None, timetable.WindowMinutes);
        foreach (var choice in choices.OrderBy(choice => choice.Rule == ConnectionRule.Keep))
        {
            if (Add(choice) is { } fault)
            {
                Problems.Add(new Problem(fault, choice.File, choice.Row));
            }
        }

        CheckChains();
        Rulings = new Rulings(keptAfter, forbidden.ToLookup(pair => pair.Before, pair => pair.After));
    }

    public Rulings Rulings { get; }

    public List<Problem> Problems { get; } = [];

    public List<Message> Warnings { get; } = [];

    public static Message Released(Train before, Train after) =>
        Message.Of(
            $"""
            The connection from {before.Id} to {after.Id} can no longer be kept,
            so {after.Id} is planned without it.
            """
        );

    private Message? Add(ConnectionChoice choice)
    {
        if ((timetable.Find(choice.Before), timetable.Find(choice.After)) is not ({ } before, { } after))
        {
            string unknown = timetable.Find(choice.Before) is null ? choice.Before : choice.After;
            return Message.Of(
                $"The connection from {choice.Before} to {choice.After} names {unknown}, which is not among the orders."
            );
        }

        if (choice.Rule == ConnectionRule.Forbid)
        {
            forbidden.Add((before, after));
            return null;
        }

        // What has departed is fact, so a connection into it binds nothing any more.
        return timetable.HasDeparted(after) ? null : Contradiction(before, after) ?? Keep(before, after);
    }

    private Message? Keep(Train before, Train after)
    {
        var obstacle = Obstacle(before, after);
        if (obstacle is null)
        {
            keptAfter[before] = after;
            keptBefore[after] = before;
        }
        else if (timetable.Now is not null)
        {
            Warnings.Add(Released(before, after));
            return null;
        }

        return obstacle;
    }

    private Message? Contradiction(Train before, Train after)
    {
        if (forbidden.Contains((before, after)))
        {
            return Message.Of($"The connection from {before.Id} to {after.Id} is both kept and forbidden.");
        }

        if (keptAfter.TryGetValue(before, out var next) && next != after)
        {
            return Message.Of(
                $"{before.Id} is kept before both {next.Id} and {after.Id}, and its locomotive can go on to only one."
            );
        }

        if (keptBefore.TryGetValue(after, out var last) && last != before)
        {
            return Message.Of(
                $"{after.Id} is kept after both {last.Id} and {before.Id}, and its locomotive can come from only one."
            );
        }

        return null;
    }

    private Message? Obstacle(Train before, Train after)
    {
        var (first, second) = (before.Id, after.Id);
        if (before.Locos + after.Locos > 2)
        {
            return Message.Of(
                $"""
                The connection from {first} to {second} cannot be kept:
                only orders with one locomotive can be kept together.
                """
            );
        }

        // Then it depends on the locomotive, which only the base plan knows.
        if (timetable.HasDeparted(before))
        {
            return null;
        }

        List<Connection> byType =
        [
            .. before
                .Types.Intersect(after.Types)
                .Select(type => unruled.Between(timetable.RulesOf(type), Position.After(before), after)),
        ];
        if (byType.Count == 0)
        {
            return Message.Of($"The connection from {first} to {second} cannot be kept: they allow no type in common.");
        }

        var soonest = byType.MinBy(connection => connection.Ready ?? TimedOutage.Never);
        if (soonest.Obstacles.HasFlag(Obstacles.NoRoute))
        {
            return Message.Of(
                $"""
                The connection from {first} to {second} cannot be kept:
                there is no route from {before.Order.To} to {after.Order.From}.
                """
            );
        }

        if (soonest.Obstacles.HasFlag(Obstacles.Late))
        {
            return Message.Of(
                $"""
                The connection from {first} to {second} cannot be kept:
                the locomotive would be {soonest.Ready - after.Departure:# minute|# minutes} late.
                """
            );
        }

        if (soonest.Obstacles.HasFlag(Obstacles.Window))
        {
            return Message.Of(
                $"""
                The connection from {first} to {second} cannot be kept:
                the wait is longer than the {timetable.Settings.WindowHours}-hour window.
                """
            );
        }

        return null;
    }

    /// <summary>Each link of a chain may be possible, and still no one type can work them all.</summary>
    private void CheckChains()
    {
        var firsts = keptAfter.Keys.Where(IsAhead).Where(train => !IsAhead(keptBefore.GetValueOrDefault(train)));
        foreach (var first in firsts.ToList())
        {
            List<Train> chain = [first];
            while (keptAfter.TryGetValue(chain[^1], out var next))
            {
                chain.Add(next);
                if (timetable.Now is not null && !HasType(chain))
                {
                    Warnings.Add(Released(chain[^2], next));
                    keptAfter.Remove(chain[^2]);
                    chain = [next];
                }
            }

            if (!HasType(chain))
            {
                var orders = Message.Some([.. chain.Select(train => train.Id)], 10);
                var cause = Message.Of(
                    $"These orders are kept on one locomotive, but no type can work them all: {orders}."
                );
                Problems.Add(new Problem(cause));
            }
        }
    }

    private bool IsAhead(Train? train) => train is not null && !timetable.HasDeparted(train);

    private bool HasType(List<Train> chain) => chain[0].Types.Any(type => unruled.CanWork(type, chain));
}
