namespace LocoPlanner.Planning;

/// <summary>How boldly a locomotive is led to its next rule.</summary>
/// <param name="Stranding">What it costs to leave a train with no locomotive in reach, in swaps.</param>
/// <param name="UseAll">
/// Each locomotive with an outage ahead works before it. If not, those that may stay out do.
/// </param>
/// <param name="Noise">Adds to the cost of each swap at random, if given.</param>
internal sealed record RoutingStyle(int Stranding, bool UseAll, Random? Noise = null)
{
    /// <summary>Takes no train that needs others as well, so that the rest can always be planned.</summary>
    public bool Alone { get; init; }
}

/// <summary>
/// Leads a class of one to its next rule over the paths of a flow, by swapping tails with others (2-opt*).
/// </summary>
/// <remarks>
/// A step from a train on one path to a train on another costs what the swap does: the other locomotive crosses the
/// opposite way. The cheapest steps are a shortest path over the trains in order of departure. They are only a
/// proposal, as the flow then plans all the others again.
/// </remarks>
internal sealed class TailExchanges
{
    private const int LeastTrainsScanned = 100;
    private const int MostTrainsScanned = 400;

    private readonly RosterProblem problem;
    private readonly LocomotiveClass common;
    private readonly RoutingStyle style;
    private readonly List<Stop> trains;
    private readonly List<Stop> stopovers = [];
    private readonly Dictionary<(string Name, TimedOutage? After), Stop> starts = [];
    private readonly Dictionary<string, Stop> reached = [];
    private readonly HashSet<Train> assigned;
    private readonly int scanned;
    private readonly long swapCost;

    /// <param name="problem">The whole problem, of whose remainder this is the flow.</param>
    public TailExchanges(RosterProblem problem, LocomotiveClass common, RosterFlow flow, RoutingStyle style)
    {
        this.problem = problem;
        this.common = common;
        this.style = style;
        long longest = problem.Timetable.LongestRun;
        swapCost = problem.CountsChanges ? problem.MetresPerChange ?? (4 * longest) : longest / 8;
        var paths = flow.Paths()
            .FindAll(path => (path.Start?.Class ?? flow.Demands[path.Demands[0]].Classes[0]) == common);
        scanned = Math.Clamp(3 * paths.Count, LeastTrainsScanned, MostTrainsScanned);
        assigned = problem.Assignments.SelectMany(each => problem.Rulings.ChainOf(each.Train)).ToHashSet();
        var lacking = flow.Demands.Where(
            (demand, index) => demand.Classes[0] == common && flow.Hauling(index) < demand.Haul
        );
        var uncovered = lacking
            .Where(demand => assigned.Contains(demand.Train))
            .Select(demand => StopAt(new(LegKind.Haul, demand.Train)));
        trains = [.. paths.SelectMany(path => Link(path, paths)).Concat(uncovered).OrderBy(stop => stop.Train!.Index)];
    }

    /// <summary>Whether the swaps have left the paths illegal, so that the flow had better be solved again.</summary>
    public bool IsStale { get; private set; }

    /// <summary>The prefix up to and past its next rule. An assigned order that it cannot reach is left out.</summary>
    public DutyPrefix? Extend(DutyPrefix prefix)
    {
        string name = prefix.Locomotive.Name;
        var from = reached.GetValueOrDefault(name) ?? starts.GetValueOrDefault((name, null)) ?? new Stop();
        (from.Position, from.Worked) = (prefix.Position, prefix.Previous);
        var way = CheapestWay(prefix, from);
        if (way is null)
        {
            return prefix.NextAssigned is null ? null : prefix.WithoutNextAssigned();
        }

        foreach (var stop in way)
        {
            Swap(from, stop);
            (from, stop.IsTaken) = (stop, true);
        }

        var longer = prefix.Then(way.Where(stop => stop.Train is not null).Select(stop => stop.Activity));
        if (from.Outage is not { } outage)
        {
            reached[name] = from;
            return longer;
        }

        // The flow took it that the locomotive could return anywhere.
        reached[name] = starts.GetValueOrDefault((name, outage)) ?? new Stop();
        IsStale |= outage is { Station: null, IsForGood: false };
        return longer.PastOutage();
    }

    private static Stop StopAt(Activity activity) =>
        new()
        {
            Activity = activity,
            Position = Position.After(activity.Train),
            Worked = activity.Train,
        };

    /// <summary>Makes a list of the path's stops, and returns those that are trains.</summary>
    private List<Stop> Link(FlowPath path, List<FlowPath> all)
    {
        var start = new Stop
        {
            Position = path.Start?.Position ?? default,
            Worked = path.Start?.Previous,
            Counts = path.Start?.Counts ?? true,
        };
        if (path.Start is { } named)
        {
            var returnsFrom = all.Find(other => ReferenceEquals(other.End?.Returning, named))?.End!.Outage;
            starts[(named.Name, returnsFrom)] = start;
        }

        var stops = path.Activities.ConvertAll(StopAt);
        List<Stop> ends = path.End is { } end ? [new Stop { Outage = end.Outage }] : [];
        stopovers.AddRange(ends);
        var last = start;
        foreach (var stop in stops.Concat(ends))
        {
            (last.Next, stop.Previous, last) = (stop, last, stop);
        }

        return stops;
    }

    private List<Stop>? CheapestWay(DutyPrefix prefix, Stop from)
    {
        var target = prefix.NextAssigned;
        var until = target?.Arrival ?? prefix.Outages[0].From;
        List<Stop> stops = [from, .. trains.Where(stop => IsOnTheWay(stop, from, target, until))];
        trains.ForEach(stop => stop.Cost = null);
        (from.Cost, from.Via) = (0, null);
        for (int index = 1; index < stops.Count; index++)
        {
            var stop = stops[index];
            bool isTarget = stop.Train == target;
            Relax(stop.Previous is { Train: not null } before ? before : from, stop);
            Relax(from, stop);
            for (int earlier = isTarget ? 1 : Math.Max(1, index - scanned); earlier < index; earlier++)
            {
                Relax(stops[earlier], stop);
            }
        }

        var end = target is null ? WayToOutage(prefix, stops) : stops.Skip(1).Where(IsEnd).MinBy(stop => stop.Cost);
        var way = new List<Stop>();
        for (var stop = end; stop is not null && stop != from; stop = stop.Via)
        {
            way.Insert(0, stop);
        }

        return end is null ? null : way;

        bool IsEnd(Stop stop) =>
            stop.Cost is not null && stop.Activity == new Activity(LegKind.Haul, target) && CanEnd(prefix, stop);
    }

    private bool IsOnTheWay(Stop stop, Stop from, Train? target, Moment until)
    {
        var train = stop.Train!;
        bool isShared = train.Locos > 1 || stop.Activity.Kind == LegKind.Tow;
        return !stop.IsTaken
            && train.Arrival <= until
            && !(train.Departure < from.Position.Free)
            && !(style.Alone && isShared)
            && (target is null || train.Index <= target.Index);
    }

    private Stop? WayToOutage(DutyPrefix prefix, List<Stop> stops)
    {
        var end = stopovers.Find(stop => ReferenceEquals(stop.Outage, prefix.Outages[0]))
            ?? new Stop { Outage = prefix.Outages[0] };
        end.Cost = null;
        var single = prefix.Locomotive;
        bool mayIdle = problem.Metres(single.Class, single.Position, prefix.Activities.Select(each => each.Train)) >= 0;
        foreach (var stop in stops.Where(stop => stop == stops[0] ? mayIdle : CanEnd(prefix, stop)))
        {
            // Where every train must run, a kept connection cannot be left half done.
            if (!problem.MayAdd || stop.Position.Last is not { } last || problem.Rulings.KeptAfter(last) is null)
            {
                Relax(stop, end, mayStayAway: stop == stops[0]);
            }
        }

        return end.Cost is null ? null : end;
    }

    /// <summary>Whether the locomotive could keep all its outages if this were its last train.</summary>
    private bool CanEnd(DutyPrefix prefix, Stop stop)
    {
        var chain = problem.MayAdd ? problem.Rulings.ChainOf(stop.Train!) : [];
        return problem.Metres(
                prefix.Locomotive.Class,
                stop.Position,
                chain.Where(each => each.Index > stop.Train!.Index)
            ) >= 0;
    }

    /// <param name="mayStayAway">A locomotive that does nothing more is known to keep its outages somehow.</param>
    private void Relax(Stop from, Stop to, bool mayStayAway = false)
    {
        if (from.Cost is not { } before || (CostOf(from, to) ?? (mayStayAway ? 0 : null)) is not { } direct)
        {
            return;
        }

        long cost = before + (from.Next == to ? 0 : CostOfSwap(from, to, direct));

        // Another's assigned order is the last resort. Its own costs the same on every way.
        cost += to.Train is { } train && assigned.Contains(train) ? 1000 * problem.Timetable.LongestRun : 0;
        if (!(to.Cost <= cost))
        {
            (to.Cost, to.Via) = (cost, from);
        }
    }

    private long CostOfSwap(Stop from, Stop to, long direct)
    {
        long stranding = (style.Stranding * swapCost) + problem.Timetable.LongestRun;
        long crossing = from.Next is null
            ? 0
            : (to.Previous is { } other ? CostOf(other, from.Next) : null) ?? stranding;
        long own = from.Next is null ? 0 : CostOf(from, from.Next) ?? stranding;
        long others = to.Previous is null ? 0 : CostOf(to.Previous, to) ?? stranding;
        return direct + crossing - own - others + 1 + (style.Noise?.NextInt64(1 + (swapCost / 2)) ?? 0);
    }

    /// <summary>What one connection costs in all the aims, in metres. Null if it is not allowed.</summary>
    private long? CostOf(Stop from, Stop to)
    {
        if (to.Train is not { } train)
        {
            bool isInTime = !(from.Position.Free > to.Outage!.From);
            return isInTime
                ? problem.Connections.MetresToEnd(common.Rules with { Outages = [to.Outage] }, from.Position)
                : null;
        }

        if (
            from.Position.Free > train.Departure
            || problem.Connections.Metres(common.Rules, from.Position, train) is not { } metres
        )
        {
            return null;
        }

        bool isChanged =
            problem.CountsChanges
            && problem.BasePlan!.CanStay(train)
            && !problem.BasePlan.Connected(from.Worked, train);
        return metres + (isChanged ? swapCost : 0) + (from.Counts ? 100 * problem.Timetable.LongestRun : 0);
    }

    private void Swap(Stop from, Stop to)
    {
        var (left, other) = (from.Next, to.Previous);
        if (left == to)
        {
            return;
        }

        IsStale |= other is null || (left is not null && CostOf(other, left) is null);
        (from.Next, to.Previous) = (to, from);
        other?.Next = left;
        left?.Previous = other;
    }

    /// <summary>A start, a train or an outage on a path.</summary>
    private sealed class Stop
    {
        public Activity Activity { get; init; }

        public TimedOutage? Outage { get; init; }

        public Train? Train => Activity.Train;

        /// <summary>Of a locomotive that leaves this stop.</summary>
        public Position Position { get; set; }

        /// <summary>The order that such a locomotive has worked last.</summary>
        public Train? Worked { get; set; }

        /// <summary>A start whose locomotive is saved if it has no train.</summary>
        public bool Counts { get; init; }

        public Stop? Previous { get; set; }

        public Stop? Next { get; set; }

        /// <summary>It is part of a prefix.</summary>
        public bool IsTaken { get; set; }

        /// <summary>Of the cheapest way found to it, which comes through <see cref="Via"/>.</summary>
        public long? Cost { get; set; }

        public Stop? Via { get; set; }
    }
}
