namespace LocoPlanner.Planning;

/// <summary>The connections that the planner keeps or forbids, checked against each other and against the rules.</summary>
internal sealed class Rulings
{
    private readonly Timetable timetable;
    private readonly Dictionary<Train, Train> keptAfter = [];
    private readonly Dictionary<Train, Train> keptBefore = [];
    private readonly Dictionary<Train, Train> keptInThePast = [];
    private readonly Dictionary<Train, HashSet<Train>> forbidden = [];
    private readonly Dictionary<Train, string[]> chainTypes = [];

    /// <exception cref="BadInputException">A ruling names an unknown order, cannot be followed, or contradicts another.</exception>
    public Rulings(Timetable timetable, IReadOnlyList<ConnectionChoice> choices)
        : this(timetable, choices, out var problems) => BadInputException.ThrowIfAny(problems);

    private Rulings(Timetable timetable, IReadOnlyList<ConnectionChoice> choices, out List<Problem> problems)
    {
        this.timetable = timetable;
        problems = [];
        foreach (var choice in choices.OrderBy(choice => choice.Rule == ConnectionRule.Keep))
        {
            if (Add(choice) is { } fault)
            {
                problems.Add(new Problem(fault, choice.File, choice.Row));
            }
        }

        problems.AddRange(FindChainTypes());
    }

    public bool IsEmpty => keptAfter.Count + forbidden.Count == 0;

    public IReadOnlyList<(Train Before, Train After)> Kept =>
        [.. keptAfter.Select(pair => (pair.Key, pair.Value)).OrderBy(pair => pair.Key.Index)];

    public static List<Problem> Problems(Timetable timetable, IReadOnlyList<ConnectionChoice> choices)
    {
        _ = new Rulings(timetable, choices, out var problems);
        return problems;
    }

    /// <summary>What a train that has departed was to follow. It binds nothing any more.</summary>
    public Train? WasKeptBefore(Train train) => keptInThePast.GetValueOrDefault(train);

    public Train? KeptAfter(Train train) => keptAfter.GetValueOrDefault(train);

    public Train? KeptBefore(Train train) => keptBefore.GetValueOrDefault(train);

    /// <summary>Whether a ruling removes some connection out of this train.</summary>
    public bool Restricts(Train train) => keptAfter.ContainsKey(train) || forbidden.ContainsKey(train);

    /// <param name="before">Null for the start of a roster.</param>
    public bool Permits(Train? before, Train after) =>
        (KeptBefore(after) ?? before) == before
        && (
            before is null
            || ((KeptAfter(before) ?? after) == after && forbidden.GetValueOrDefault(before)?.Contains(after) != true)
        );

    public int RoomInTow(Train train) =>
        keptAfter.ContainsKey(train) || keptBefore.ContainsKey(train) ? 0 : timetable.Settings.Tow;

    /// <summary>The types that can work a train and all that is kept with it, the booked one first.</summary>
    public IReadOnlyList<string> TypesOf(Train train) => chainTypes.GetValueOrDefault(train) ?? train.Types;

    /// <summary>Gives up a kept connection that the facts have overtaken.</summary>
    public void Release(Train before)
    {
        keptBefore.Remove(keptAfter[before]);
        keptAfter.Remove(before);
    }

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
            forbidden.TryAdd(before, []);
            forbidden[before].Add(after);
            return null;
        }

        // What has departed is fact, and the past decides whether a connection out of it can still be kept.
        if (timetable.HasDeparted(after))
        {
            keptInThePast[after] = before;
            return null;
        }

        var fault = Contradiction(before, after) ?? (timetable.HasDeparted(before) ? null : Obstacle(before, after));
        if (fault is null)
        {
            (keptAfter[before], keptBefore[after]) = (after, before);
        }

        return fault;
    }

    private Message? Contradiction(Train before, Train after) =>
        forbidden.GetValueOrDefault(before)?.Contains(after) == true
            ? Message.Of($"The connection from {before.Id} to {after.Id} is both kept and forbidden.")
        : KeptAfter(before) is { } next && next != after
            ? Message.Of(
                $"{before.Id} is kept before both {next.Id} and {after.Id}, and its locomotive can go on to only one."
            )
        : KeptBefore(after) is { } last && last != before
            ? Message.Of(
                $"{after.Id} is kept after both {last.Id} and {before.Id}, and its locomotive can come from only one."
            )
        : before.Locos + after.Locos > 2
            ? Message.Of(
                $"The connection from {before.Id} to {after.Id} cannot be kept: only orders with one locomotive can be kept together."
            )
        : null;

    private Message? Obstacle(Train before, Train after)
    {
        string[] common = [.. before.Types.Intersect(after.Types)];
        var ready = common.Min(type => timetable.Approach(type, Position.After(before), after.From)?.Ready);
        return common.Length == 0
                ? Message.Of(
                    $"The connection from {before.Id} to {after.Id} cannot be kept: they allow no type in common."
                )
            : ready is not { } time
                ? Message.Of(
                    $"The connection from {before.Id} to {after.Id} cannot be kept: there is no route from {before.Order.To} to {after.Order.From}."
                )
            : time > after.Departure
                ? Message.Of(
                    $"The connection from {before.Id} to {after.Id} cannot be kept: the locomotive would be {time - after.Departure:# minute|# minutes} late."
                )
            : after.Departure - before.Arrival > timetable.WindowMinutes
                ? Message.Of(
                    $"The connection from {before.Id} to {after.Id} cannot be kept: the wait is longer than the {timetable.Settings.WindowHours}-hour window."
                )
            : null;
    }

    private List<Problem> FindChainTypes()
    {
        var problems = new List<Problem>();
        foreach (
            var first in keptAfter.Keys.Where(train =>
                !timetable.HasDeparted(train) && (KeptBefore(train) is not { } last || timetable.HasDeparted(last))
            )
        )
        {
            List<Train> chain = [first];
            var types = first.Types.ToHashSet();
            while (KeptAfter(chain[^1]) is { } next)
            {
                types.RemoveWhere(type =>
                    !next.Types.Contains(type)
                    || !(timetable.Approach(type, Position.After(chain[^1]), next.From)?.Ready <= next.Departure)
                );
                chain.Add(next);
            }

            chain.ForEach(train => chainTypes[train] = [.. train.Types.Where(types.Contains)]);
            if (types.Count == 0)
            {
                problems.Add(
                    new Problem(
                        Message.Of(
                            $"These orders are kept on one locomotive, but no type can work them all: {Message.Some([.. chain.Select(train => train.Id)], 10)}."
                        )
                    )
                );
            }
        }

        return problems;
    }
}
