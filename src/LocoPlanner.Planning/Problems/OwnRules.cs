namespace LocoPlanner.Planning;

/// <summary>Makes a class of one of each locomotive that has an assigned order or an outage ahead.</summary>
/// <param name="trains">Those that are still to be planned.</param>
internal sealed class OwnRules(Timetable timetable, IReadOnlyList<Train> trains, BasePlan? basePlan = null)
{
    private readonly ILookup<string, string> assigned = timetable.Month.Assignments.ToLookup(
        assignment => assignment.Locomotive,
        assignment => assignment.Order
    );

    /// <summary>Those that the locomotive could haul at all. The checker warns of the others.</summary>
    public List<AssignedTrain> Assignments { get; } = [];

    /// <summary>The locomotive in its class, or null if it is out of service for good.</summary>
    public LocomotiveState? Apply(LocomotiveState locomotive)
    {
        if (!timetable.Outages.Contains(locomotive.Name) && !assigned.Contains(locomotive.Name))
        {
            return locomotive;
        }

        var lastDeparture = locomotive.Done is [.., var leg] ? leg.Departure : (Moment?)null;
        var all = timetable.Outages[locomotive.Name].OrderBy(outage => (outage.From, outage.Until)).ToList();
        var position = all.Where(outage => outage.From <= lastDeparture).Aggregate(locomotive.Position, AfterEarlier);
        var outages = ThatMatter(all.Where(outage => !(outage.From <= lastDeparture)));
        while (outages.Count > 0 && CanDoNothingBefore(outages, locomotive with { Position = position }))
        {
            position = position.BackFrom(outages[0]);
            outages.RemoveAt(0);
        }

        if (position.Free == TimedOutage.Never)
        {
            return null;
        }

        var rules = locomotive.Class.Rules with { Outages = [.. outages] };
        var orders = assigned[locomotive.Name].Select(timetable.Find).OfType<Train>().ToHashSet();
        List<Train> own = [.. InReach(locomotive.Type, rules, position, orders).Where(orders.Contains)];
        var worker = outages.Count + own.Count > 0 ? new LocomotiveClass(locomotive.Class, [.. outages]) : null;
        Assignments.AddRange(own.Select(train => new AssignedTrain(train, worker!)));
        return locomotive with { Class = worker ?? locomotive.Class, Position = position };
    }

    /// <summary>
    /// The trains that a locomotive could get to, light or on others, up to the last of those wanted.
    /// </summary>
    private List<Train> InReach(string type, LocomotiveRules rules, Position start, HashSet<Train> wanted)
    {
        // Events may release a kept connection, so only the forbidden ones count here.
        var connections = timetable.Connections with { Rulings = timetable.Connections.Rulings.OnlyForbidden() };
        int last = wanted.Max(train => (int?)train.Index) ?? -1;
        var reached = new List<Train>();
        foreach (var train in trains.TakeWhile(train => train.Index <= last).Where(train => train.Types.Contains(type)))
        {
            if (Reaches(start) || reached.FindLast(before => Reaches(Position.After(before))) is not null)
            {
                reached.Add(train);
            }

            bool Reaches(Position from) => connections.Metres(rules, from, train) is not null;
        }

        return reached;
    }

    /// <summary>An outage that began before the last leg does not move the locomotive, but may not be over.</summary>
    private static Position AfterEarlier(Position position, TimedOutage outage) =>
        position.BackFrom(outage) with
        {
            Station = position.Station,
            Last = position.Last?.Departure < outage.From ? null : position.Last,
        };

    private List<TimedOutage> ThatMatter(IEnumerable<TimedOutage> ahead)
    {
        var outages = new List<TimedOutage>();
        foreach (var outage in ahead.TakeWhile(_ => outages is not [.., { IsForGood: true }]))
        {
            outages.Add(outage);
        }

        // After the last train, only an outage with a station still asks anything, unless there are visits to make.
        var end = timetable.Services.Exist ? TimedOutage.Never : trains.Max(train => (Moment?)train.Arrival);
        int lastThatMatters = outages.FindLastIndex(outage => outage.Station is not null || outage.From < end);
        return outages[..(lastThatMatters + 1)];
    }

    /// <summary>
    /// Whether the locomotive can do nothing before its first outage, so that its month begins after.
    /// </summary>
    private bool CanDoNothingBefore(List<TimedOutage> outages, LocomotiveState locomotive)
    {
        var position = locomotive.Position;
        var first = outages[0];
        if (first.From <= position.EarliestRun)
        {
            return true;
        }

        if (position.HasWorked)
        {
            // An outage that it can no longer reach, light or as planned, is a fact of which the checker warns.
            var rules = locomotive.Class.Rules with { Outages = [.. outages] };
            return basePlan!.WayToOutages(timetable.Connections, locomotive, rules) is null;
        }

        bool mayRunBefore = first is { Station: null, IsForGood: false } && position.Station is not null;
        return !mayRunBefore && !trains.Any(train => train.Arrival <= first.From);
    }
}
