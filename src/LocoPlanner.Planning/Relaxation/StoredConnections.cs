using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>An arc between two nodes of a <see cref="NetworkLayout"/>, before it has a cost.</summary>
internal sealed record StoredConnection(int Tail, int Head, long Metres)
{
    public long Most { get; init; } = Arc.Unlimited;

    /// <summary>It is a connection of the base plan, and earns so many shares of a changed order.</summary>
    public long Earns { get; init; }

    /// <summary>The very locomotive that made it there can make it again.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>The connections that timed arcs cannot describe: under a ruling, at an outage, or of a base plan.</summary>
internal sealed class StoredConnections(RosterProblem problem, NetworkLayout layout, ChangePricing changes)
{
    private readonly IReadOnlyList<Demand> demands = layout.Demands;

    public List<StoredConnection> All { get; } = [];

    /// <summary>Adds each connection from a position to the demands from <paramref name="first"/> on.</summary>
    public void AddEach(int tail, IReadOnlyList<LocomotiveClass> classes, Position from, int first)
    {
        // In a bound for shifts, a train can arrive before it leaves.
        while (first > 0 && demands[first - 1].Train.Departure >= from.Free)
        {
            first--;
        }

        bool hasOutages = classes.Any(each => each.Rules.Outages.Length > 0);
        var deadline = hasOutages ? null : problem.Connections.Deadline(from);
        for (int head = first; head < demands.Count && !(demands[head].Train.Departure > deadline); head++)
        {
            if (demands[head].IsChanged != false && Metres(classes, from, head) is { } metres)
            {
                All.Add(new StoredConnection(tail, head, metres));
            }
        }

        if (classes.Min(each => problem.Connections.MetresToEnd(each.Rules, from)) is { } toEnd)
        {
            All.Add(new StoredConnection(tail, layout.Sink, toEnd));
        }
    }

    public void AddStopover(int index)
    {
        var (outage, leaving, _, _) = layout.Stopovers[index];
        var rules = leaving.Class.Rules with { Outages = [outage] };
        int head = layout.Stopover(index);
        long ownMetres = problem.Connections.MetresToEnd(rules, leaving.Position) ?? 0;
        All.Add(new StoredConnection(layout.Start(leaving), head, ownMetres));
        for (int tail = 0; tail < demands.Count && demands[tail].Train.Departure < outage.From; tail++)
        {
            var train = demands[tail].Train;
            bool isInTime = train.Arrival <= outage.From && demands[tail].Classes.Contains(leaving.Class);
            if (isInTime && problem.Connections.MetresToEnd(rules, Position.After(train)) is { } metres)
            {
                All.Add(new StoredConnection(layout.Arrival(tail), head, metres));
            }
        }
    }

    public void AddBaseConnections(BasePlan basePlan)
    {
        var arrivals = Enumerable.Range(0, demands.Count).ToLookup(index => (Train?)demands[index].Train);
        var starts = Enumerable.Range(0, layout.Starts.Count).ToLookup(index => layout.Starts[index][0].Previous);
        for (int head = 0; head < demands.Count; head++)
        {
            var demand = demands[head];
            if (demand.IsChanged == true || !basePlan.CanStay(demand.Train))
            {
                continue;
            }

            foreach (var same in basePlan.CrewOf(demand.Train).GroupBy(member => member.Before))
            {
                if (demand.IsChanged is null || demand.After == same.Key)
                {
                    AddBaseConnection(head, [.. same], arrivals[same.Key], starts[same.Key]);
                }
            }
        }
    }

    /// <summary>Whether a locomotive that is brought in may begin with a demand.</summary>
    public bool MayBegin(Demand demand) =>
        problem.MayAdd
        && demand.Classes is not ([] or [{ IsSingle: true }])
        && (problem.KeptOrdersMayBegin || problem.Rulings.Permit(null, demand.Train));

    /// <param name="members">The train's locomotives that came from the same order, or from nothing.</param>
    private void AddBaseConnection(
        int head,
        BasePlan.Member[] members,
        IEnumerable<int> arrivals,
        IEnumerable<int> starts
    )
    {
        var demand = demands[head];
        foreach (int tail in arrivals.Where(tail => !demands[tail].EndsDuty))
        {
            var from = Position.After(demands[tail].Train);
            Offer(layout.Arrival(tail), Metres(demands[tail].Classes, from, head), members.Length, isOwn: false);
        }

        // Where the train has room for more, several starts could each earn the reward. Only a bound may allow that.
        bool anyMay = changes.IsBound || members.Length >= demand.Haul + demand.Tow;
        foreach (int start in starts)
        {
            var alike = layout.Starts[start];
            int own = members.Count(member => alike.Any(locomotive => locomotive.Name == member.Locomotive));
            long? metres = Metres(alike[0].Class.Alone, alike[0].Position, head);
            Offer(layout.Start(start), metres, anyMay ? members.Length : own, isOwn: own > 0);
        }

        if (members[0].Before is null && anyMay && MayBegin(demand))
        {
            Offer(layout.Counted, 0, members.Length, isOwn: false);
        }

        void Offer(int tail, long? metres, int most, bool isOwn)
        {
            if (metres is not null && most > 0)
            {
                long earns = changes.OfKept(demand);
                All.Add(
                    new StoredConnection(tail, head, metres.Value)
                    {
                        Most = most,
                        Earns = earns,
                        IsOwn = isOwn,
                    }
                );
            }
        }
    }

    /// <summary>The least light run of any class that may make the connection.</summary>
    private long? Metres(IReadOnlyList<LocomotiveClass> classes, Position from, int head)
    {
        long? least = null;
        for (int index = 0; index < classes.Count; index++)
        {
            if (demands[head].Classes.Contains(classes[index]))
            {
                long? metres = problem.Connections.Metres(classes[index].Rules, from, demands[head].Train);
                least = least is null || metres < least ? metres : least;
            }
        }

        return least;
    }
}
