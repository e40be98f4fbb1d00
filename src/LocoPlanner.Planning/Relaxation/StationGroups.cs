namespace LocoPlanner.Planning;

/// <summary>Numbers pairs of a station and a set of classes, in the order in which they are first met.</summary>
internal sealed class StationGroups
{
    private readonly Dictionary<long, int> known = [];

    public List<Member> Members { get; } = [];

    public int Of(int station, int kind)
    {
        long key = ((long)kind << 32) + station;
        if (!known.TryGetValue(key, out int group))
        {
            known[key] = group = Members.Count;
            Members.Add(new Member(station, kind));
        }

        return group;
    }

    internal sealed record Member(int Station, int Kind);
}
