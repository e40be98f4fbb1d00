namespace LocoPlanner.Planning;

/// <summary>Numbers pairs of a station and a set of classes, in the order in which they are first met.</summary>
/// <param name="areApart">Gives a pair a new number each time.</param>
internal sealed class StationGroups(bool areApart)
{
    private readonly Dictionary<long, int> known = [];

    public List<Member> Members { get; } = [];

    public int Of(int station, int kind)
    {
        long key = ((long)kind << 32) + station;
        if (areApart || !known.TryGetValue(key, out int group))
        {
            known[key] = group = Members.Count;
            Members.Add(new Member(station, kind));
        }

        return group;
    }

    internal readonly record struct Member(int Station, int Kind);
}
