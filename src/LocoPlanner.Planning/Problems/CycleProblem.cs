namespace LocoPlanner.Planning;

/// <summary>How a locomotive gets from one order of a cycle to another, as soon as it can.</summary>
/// <param name="Laps">The periods from the first order to the second. Each takes a locomotive.</param>
internal readonly record struct Join(int Laps, Route Run, int Slack);

/// <summary>A problem whose trains repeat for ever.</summary>
/// <param name="Period">In minutes.</param>
internal sealed record CycleProblem(RosterProblem Problem, int Period)
{
    public Timetable Timetable => Problem.Timetable;

    /// <summary>
    /// The connection rule, for the first period in which the locomotive is ready. Null if it forbids.
    /// </summary>
    /// <param name="spareLaps">Has it wait so many periods more.</param>
    public Join? Between(LocomotiveRules rules, Train before, Train after, int spareLaps = 0)
    {
        var from = Position.After(before);
        if (Timetable.Approach(rules.NeedsWires, from, after.From) is not { Ready: { } ready } approach)
        {
            return null;
        }

        int laps = spareLaps + (Math.Max(0, ready - after.Departure + Period - 1) / Period);
        var later = laps == 0 ? after : after.Delayed(laps * Period);
        return Problem.Connections.Allow(rules, from, later) ? new(laps, approach.Run, later.Departure - ready) : null;
    }

    /// <summary>
    /// The demands, and then their repeats for as long as a locomotive of the first period could wait.
    /// </summary>
    public List<Demand> Unrolled(IReadOnlyList<Demand> demands)
    {
        int longestLead = 0;
        foreach (var (station, worker) in demands.SelectMany(each => each.Classes, Arriving).Distinct())
        {
            longestLead = Math.Max(longestLead, Timetable.LightRuns(worker, station).Max(run => run?.Minutes ?? 0));
        }

        longestLead += demands.Max(demand => Timetable.Turnaround(demand.Train.From));
        int longestWait = Math.Min(Problem.Connections.WindowMinutes ?? int.MaxValue, longestLead + Period);
        var horizon = demands.Max(demand => demand.Train.Arrival) + longestWait;
        var repeats = Enumerable
            .Range(1, (horizon - demands[0].Train.Departure) / Period)
            .SelectMany(
                _ => demands,
                (lap, each) => each with { Train = each.Train.Delayed(lap * Period), EndsDuty = true }
            );
        return [.. demands, .. repeats.TakeWhile(repeat => repeat.Train.Departure <= horizon)];

        static (int, bool) Arriving(Demand demand, LocomotiveClass worker) =>
            (demand.Train.To, worker.Rules.NeedsWires);
    }
}
