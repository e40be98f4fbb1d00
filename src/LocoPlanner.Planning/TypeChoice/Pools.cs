namespace LocoPlanner.Planning;

/// <summary>Numbers a workload's types so that those which can do exactly the same share a number. The most versatile come first.</summary>
internal sealed class Pools
{
    private readonly Dictionary<string, int> poolOf = [];

    public Pools(Workload work)
    {
        var trains = work
            .Seats.SelectMany(seat => seat.Types.Select(type => (type, seat.Train)))
            .GroupBy(use => use.type, use => use.Train)
            .ToDictionary(type => type.Key, type => type.ToHashSet());
        Types =
        [
            .. trains
                .Keys.OrderByDescending(type => trains[type].Count)
                .ThenByDescending(type => work.Engines.Count(engine => engine.Type == type))
                .ThenBy(type => type, StringComparer.Ordinal),
        ];

        // Two types in one pool could end up hauling the same train.
        bool mayShare = work.Seats.All(seat => seat.Haul <= 1);
        foreach (string type in Types)
        {
            int pool = First.FindIndex(other =>
                mayShare
                && work.Timetable.NeedsWires(other) == work.Timetable.NeedsWires(type)
                && trains[other].SetEquals(trains[type])
            );
            poolOf[type] = pool >= 0 ? pool : First.Count;
            if (pool < 0)
            {
                First.Add(type);
            }
        }
    }

    public IReadOnlyList<string> Types { get; }

    /// <summary>The first type of each pool.</summary>
    public List<string> First { get; } = [];

    public int Of(string type) => poolOf[type];

    /// <summary>Opens seats of one type each to the rest of its pool, so that one flow plans a whole pool.</summary>
    public List<Seat> Widen(List<Seat> typed)
    {
        string[][] members = [.. First.Select((_, pool) => Types.Where(type => Of(type) == pool).ToArray())];
        return typed.ConvertAll(seat => seat with { Types = members[Of(seat.Types[0])] });
    }
}
