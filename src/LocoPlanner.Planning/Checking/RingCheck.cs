namespace LocoPlanner.Planning;

/// <summary>Where a roster of a cycle leaves its locomotive, in the time of the following period.</summary>
internal sealed record RosterStart(string Station, Moment? Free, CheckedOrder? Previous);

/// <summary>Checks that the rosters of a cycle form rings, and says how each finds its locomotive.</summary>
internal sealed class RingCheck(CheckedMonth month, IReadOnlyList<Roster> rosters)
{
    private readonly Dictionary<string, Roster> before = rosters.ToDictionary(roster => roster.Next!);

    private int Period => month.Settings.CycleMinutes!.Value;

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
        var idle =
            faults.Count > 0
                ? []
                : Rings(rosters).Where(ring => !ring.SelectMany(each => each.Legs).Any(leg => leg.WorksOrder));
        return
        [
            .. faults,
            .. idle.Select(ring => new Violation(Message.Of($"{ring[0].Locomotive} has no work."), ring[0].Locomotive)),
        ];

        Violation? FaultOf(Roster roster)
        {
            string name = roster.Locomotive;
            int count = leading[name].Count();
            var cause =
                byName[name].Count() > 1 ? Message.Of($"{name} has more than one roster.")
                : byName[roster.Next ?? ""].FirstOrDefault() is not { } next
                    ? Message.Of($"{name} has no next roster among those of the cycle.")
                : next.Type != roster.Type
                    ? Message.Of(
                        $"{name} is a {roster.Type}, but its next roster, {next.Locomotive}, is for a {next.Type}."
                    )
                : count != 1
                    ? Message.Of($"{name} is the next of {count:# roster|# rosters}, and must be of exactly one.")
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

    /// <summary>
    /// Each ring as one roster. It goes round twice, as only the second time starts from a true state.
    /// </summary>
    public IEnumerable<Roster> TwiceRound() =>
        from ring in Rings(rosters)
        let legs = ring.Concat(ring).SelectMany((roster, lap) => roster.Legs.Select(leg => Later(leg, lap)))
        select ring[0] with
        {
            Legs = [.. legs],
        };

    /// <summary>A leg in the period that begins with the first departure, and in the one after.</summary>
    public IEnumerable<Leg> Repeats(Leg leg)
    {
        int since = leg.Departure - month.Orders.Min(order => order.Departure);
        int laps = (int)Math.Floor((decimal)since / Period);
        return [Later(leg, -laps), Later(leg, 1 - laps)];
    }

    public RosterStart StartOf(Roster roster)
    {
        RosterStart? start = null;
        for (int earlier = Period; ; earlier += Period)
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

    private Leg Later(Leg leg, int laps) =>
        leg with
        {
            Departure = leg.Departure + (laps * Period),
            Arrival = leg.Arrival + (laps * Period),
        };
}
