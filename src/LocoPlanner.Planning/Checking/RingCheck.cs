namespace LocoPlanner.Planning;

/// <summary>Where a roster of a cycle leaves its locomotive, in the time of the following period.</summary>
internal sealed record RosterStart(string Station, Moment? Free, CheckedOrder? Previous);

/// <summary>Checks that the rosters of a cycle form rings, and says how each finds its locomotive.</summary>
internal sealed class RingCheck(CheckedMonth month, IReadOnlyList<Roster> rosters)
{
    private readonly Dictionary<string, Roster> before = rosters.ToDictionary(roster => roster.Next!);

    /// <summary>Only rosters with none of these may be followed round.</summary>
    public static List<Violation> Faults(IReadOnlyList<Roster> rosters)
    {
        if (rosters.Count > 0 && rosters.All(roster => roster.Next is null))
        {
            return [new(Message.Of($"In a cycle each roster names the next, which only a plan as JSON can do."))];
        }

        var byName = rosters.ToLookup(roster => roster.Locomotive);
        var leading = rosters.ToLookup(roster => roster.Next);
        List<Violation> faults = [.. rosters.Select(FaultOf).OfType<Violation>()];
        var idle = faults.Count > 0 ? [] : Rings(rosters).Where(ring => !ring.SelectMany(each => each.Legs).Any(leg => leg.WorksOrder));
        return [.. faults, .. idle.Select(ring => new Violation(Message.Of($"{ring[0].Locomotive} has no work."), ring[0].Locomotive))];

        Violation? FaultOf(Roster roster)
        {
            string name = roster.Locomotive;
            int count = leading[name].Count();
            var cause =
                byName[name].Count() > 1 ? Message.Of($"{name} has more than one roster.")
                : byName[roster.Next ?? ""].FirstOrDefault() is not { } next ? Message.Of($"{name} has no next roster among those of the cycle.")
                : next.Type != roster.Type ? Message.Of($"{name} is a {roster.Type}, but its next roster, {next.Locomotive}, is for a {next.Type}.")
                : count != 1 ? Message.Of($"{name} is the next of {count:# roster|# rosters}, and must be of exactly one.")
                : null;
            return cause is null ? null : new Violation(cause, name);
        }
    }

    public static IEnumerable<List<Roster>> Rings(IReadOnlyList<Roster> rosters)
    {
        var left = rosters.ToDictionary(roster => roster.Locomotive);
        foreach (var first in rosters.Where(roster => left.Remove(roster.Locomotive)))
        {
            List<Roster> ring = [first];
            while (ring[^1].Next is { } name && left.Remove(name, out var next))
            {
                ring.Add(next);
            }

            yield return ring;
        }
    }

    public RosterStart StartOf(Roster roster)
    {
        RosterStart? start = null;
        for (int earlier = month.Settings.CycleMinutes!.Value; ; earlier += month.Settings.CycleMinutes.Value)
        {
            roster = before[roster.Locomotive];
            if (roster.Legs is [.., var last])
            {
                start ??= new RosterStart(last.To, roster.Legs.Max(leg => leg.Arrival) - earlier, null);
            }

            if (roster.Legs.LastOrDefault(leg => leg.WorksOrder) is { } worked)
            {
                return start! with { Previous = month.Find(worked.Order!)?.Earlier(earlier) };
            }
        }
    }
}
