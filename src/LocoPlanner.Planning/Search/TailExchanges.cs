namespace LocoPlanner.Planning;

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
    private readonly RoutingStyle style;
    private readonly List<Stop> stopovers = [];
    private readonly Dictionary<(string Name, TimedOutage? After), Stop> starts = [];
    private readonly Dictionary<string, Stop> reached = [];
    private readonly HashSet<Train> assigned;
    private readonly int scanned;
    private readonly SwapCosts costs;
    private List<Stop> trains;

    /// <param name="problem">The whole problem, of whose remainder this is the flow.</param>
    public TailExchanges(RosterProblem problem, LocomotiveClass common, RosterFlow flow, RoutingStyle style)
    {
        this.problem = problem;
        this.style = style;
        costs = new SwapCosts(problem, common, style);
        var paths = flow.Paths().FindAll(path => flow.ClassOf(path) == common);
        scanned = Math.Clamp(3 * paths.Count, LeastTrainsScanned, MostTrainsScanned);
        assigned = problem.Assignments.SelectMany(each => problem.Rulings.ChainOf(each.Train)).ToHashSet();

        // An assigned order that the flow leaves uncovered lies on no path, and may still be reached.
        var lacking = flow.Lacking.Where(demand => demand.Classes[0] == common && assigned.Contains(demand.Train));
        var uncovered = lacking.Select(demand => Stop.At(new Activity(LegKind.Haul, demand.Train)));
        trains = [.. paths.SelectMany(path => Link(path, paths)).Concat(uncovered).OrderBy(stop => stop.Train!.Index)];
    }

    /// <summary>Whether the swaps have left the paths illegal, so that the flow had better be solved again.</summary>
    public bool IsStale { get; private set; }

    /// <summary>The prefix up to and past its next rule. An assigned order that it cannot reach is left out.</summary>
    /// <param name="taken">The trains of all prefixes.</param>
    public DutyPrefix? Extend(DutyPrefix prefix, IEnumerable<Train> taken)
    {
        string name = prefix.Locomotive.Name;
        var from = reached.GetValueOrDefault(name) ?? starts.GetValueOrDefault((name, null)) ?? new Stop();
        (from.Position, from.Worked) = (prefix.Position, prefix.Previous);
        var way = CheapestWay(prefix, from);
        if (way is null && prefix.NextAssigned is not null)
        {
            AddOtherTrains(prefix.Locomotive.Class, taken);
            way = CheapestWay(prefix, from);
        }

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

    /// <summary>The window may leave no way but over trains that another type hauls, or nobody.</summary>
    private void AddOtherTrains(LocomotiveClass single, IEnumerable<Train> taken)
    {
        var allowed = problem.Demands.Where(demand => demand.Haul == 1 && demand.Classes.Contains(single));
        var free = allowed.Select(demand => demand.Train).Where(train => !problem.Rulings.IsKept(train));
        var others = free.Except(trains.Select(stop => stop.Train!).Concat(taken).Concat(assigned));
        trains =
        [
            .. trains
                .Concat(others.Select(train => Stop.At(new Activity(LegKind.Haul, train))))
                .OrderBy(stop => stop.Train!.Index),
        ];
    }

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

        var stops = path.Activities.ConvertAll(Stop.At);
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
            && !(style.AvoidsSharedTrains && isShared)
            && (target is null || train.Index <= target.Index);
    }

    private Stop? WayToOutage(DutyPrefix prefix, List<Stop> stops)
    {
        var end = stopovers.Find(stop => ReferenceEquals(stop.Outage, prefix.Outages[0]))
            ?? new Stop { Outage = prefix.Outages[0] };
        end.Cost = null;
        var single = prefix.Locomotive;
        bool mayIdle = problem.Allows(single.Class, single.Position, prefix.Activities.Select(each => each.Train));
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
        var keptAfter = chain.Where(each => each.Index > stop.Train!.Index);
        return problem.Allows(prefix.Locomotive.Class, stop.Position, keptAfter);
    }

    /// <param name="mayStayAway">A locomotive that does nothing more is known to keep its outages somehow.</param>
    private void Relax(Stop from, Stop to, bool mayStayAway = false)
    {
        if (from.Cost is not { } before)
        {
            return;
        }

        long? direct = costs.OfConnection(from, to);
        if (direct is null && !mayStayAway)
        {
            return;
        }

        long cost = before + (from.Next == to ? 0 : costs.OfSwap(from, to, direct ?? 0));
        cost += to.Train is { } train && assigned.Contains(train) ? costs.OfAssignedTrain : 0;
        if (to.Cost is null || cost < to.Cost)
        {
            (to.Cost, to.Via) = (cost, from);
        }
    }

    private void Swap(Stop from, Stop to)
    {
        var (left, other) = (from.Next, to.Previous);
        if (left == to)
        {
            return;
        }

        IsStale |= other is null || (left is not null && costs.OfConnection(other, left) is null);
        (from.Next, to.Previous) = (to, from);
        other?.Next = left;
        left?.Previous = other;
    }
}
