using System.Runtime.CompilerServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The connection rule as timed arcs, which the solver prices without storing them.</summary>
/// <remarks>
/// Demands at one station with the same classes form a group, and one passage holds the light run and turnaround
/// between two groups. Where they share classes that take different routes, it has the least time and the least length
/// of any, so a flow over it is a relaxation. Where the stations are so many that most pairs of them never meet within
/// the window, each demand is a group of its own, and has passages only to the departures that it can meet.
/// </remarks>
internal sealed class TimedConnections
{
    private const long MostPassages = 4_000_000;

    // With room for a second network, and for costs of 64 bits. The solver copies whole rows for its vectors.
    private const int BytesPerSlicedPassage = 24;
    private const int BytesPerPassage = 50;

    private readonly RosterProblem problem;
    private readonly IReadOnlyList<Demand> demands;
    private readonly Moment origin;
    private readonly List<IReadOnlyList<LocomotiveClass>> kinds = [];
    private readonly StationGroups headGroups;
    private readonly TimedHead[] heads;
    private readonly PassageRows passages;
    private readonly List<PassageSlice> rows = [];
    private readonly List<TimedTail> starts = [];

    /// <param name="demands">In order of departure.</param>
    /// <param name="mayWait">
    /// With no window, leaves out what a locomotive can reach by first waiting for the next arrival at its station.
    /// The caller then adds those waiting arcs, and each band of arcs stays short however long the timetable is.
    /// </param>
    public TimedConnections(RosterProblem problem, IReadOnlyList<Demand> demands, bool mayWait = true)
    {
        this.problem = problem;
        this.demands = demands;

        // In a bound for shifts, a train can arrive before it leaves.
        origin = demands.Count > 0 ? demands[0].Train.Departure : default;
        origin = demands.Aggregate(origin, (first, each) => each.Train.Arrival < first ? each.Train.Arrival : first);
        int span = demands.Count > 0 ? demands[^1].Train.Departure - origin : 0;
        int[] kindOf = FindKinds();
        var spans = ScatteredSpans(kindOf);
        Waits = mayWait && spans is null && !(problem.Connections.WindowMinutes < span);

        headGroups = new StationGroups(areApart: spans is not null);
        var tailGroups = new StationGroups(areApart: spans is not null);
        var reach = new List<Range>();
        heads = new TimedHead[demands.Count];
        GroupOfArrival = new int[demands.Count];
        for (int index = 0; index < demands.Count; index++)
        {
            var (demand, train) = (demands[index], demands[index].Train);
            int group = IsOpen(demand)
                ? headGroups.Of(train.From, kindOf[index])
                : headGroups.Of(0, PassageRows.Closed);
            heads[index] = new TimedHead(group, train.Departure - origin);
            bool isTimed = !demand.EndsDuty && Describes(problem, demand.Classes, Position.After(train));
            GroupOfArrival[index] = isTimed ? tailGroups.Of(train.To, kindOf[index]) : -1;
            if (GroupOfArrival[index] == reach.Count)
            {
                // Where the groups are apart, a head's group is its demand's index.
                reach.Add(spans?[index] ?? Range.All);
            }
        }

        // A row serves every arrival of its group, so its leads count from an arrival at the origin.
        passages = new PassageRows(problem.Timetable, origin, kinds, headGroups.Members);
        rows.AddRange(passages.Of([.. tailGroups.Members.Zip(reach, ArrivalAtOrigin)]));
        ByArrival = SortByArrival();
        NextToArrive = FindNextToArrive();

        RowRequest ArrivalAtOrigin(StationGroups.Member group, Range heads) =>
            new(kinds[group.Kind], new Position(group.Station, origin, null), heads);
    }

    /// <summary>Whether waiting arcs are needed. A window longer than the timetable forbids nothing.</summary>
    public bool Waits { get; }

    /// <summary>For each demand, the group of its arrival, or −1 if no timed arc leaves it.</summary>
    public int[] GroupOfArrival { get; }

    /// <summary>The demands that timed arcs leave, in order of arrival.</summary>
    public int[] ByArrival { get; }

    /// <summary>For each of those, the next of its group to arrive, or −1.</summary>
    public int[] NextToArrive { get; }

    /// <summary>
    /// Whether timed arcs can say where these classes may go from a position. If not, arcs are stored.
    /// </summary>
    public static bool Describes(RosterProblem problem, IReadOnlyList<LocomotiveClass> classes, Position from)
    {
        for (int index = 0; index < classes.Count; index++)
        {
            if (classes[index].Rules.Outages is [.., var outage] && !(outage.From < from.Free))
            {
                return false;
            }
        }

        return !problem.Rulings.Restrict(from.Last);
    }

    /// <summary>One for each demand.</summary>
    public TimedHead[] Heads => heads;

    public int HeadGroups => headGroups.Members.Count;

    public IReadOnlyList<TimedTail> Starts => starts;

    public PassageSlice RowOf(TimedTail tail) => rows[tail.Group];

    /// <summary>The arcs out of a demand's arrival, as far as the window reaches.</summary>
    public TimedTail TailOf(int demand, int node)
    {
        var train = demands[demand].Train;
        int deadline = (problem.Connections.Deadline(Position.After(train)) - origin) ?? int.MaxValue;
        return new TimedTail(node, GroupOfArrival[demand], train.Arrival - origin, deadline);
    }

    public void AddStart(int node, LocomotiveState locomotive)
    {
        int deadline = (problem.Connections.Deadline(locomotive.Position) - origin) ?? int.MaxValue;
        starts.Add(new TimedTail(node, rows.Count, Time: 0, deadline));
        rows.AddRange(passages.Of([new RowRequest(locomotive.Class.Alone, locomotive.Position, Range.All)]));
    }

    public void AddTo(RunScale scale) => Array.ForEach(OverRows(RunScale.Of), scale.Add);

    /// <summary>May be called once, as the passages' metres become costs in place.</summary>
    /// <param name="firstTail">The node that the first demand's arcs leave. The others follow it.</param>
    public TimedArcs Arcs(int firstTail, Weights weights)
    {
        int[] longestLead = OverRows(row => Price(row, weights));
        var tails = new List<TimedTail>(starts.Count + ByArrival.Length);
        tails.AddRange(starts);
        foreach (int index in ByArrival)
        {
            int group = GroupOfArrival[index];
            var train = demands[index].Train;
            var deadline =
                Waits && NextToArrive[index] is var next and >= 0
                    ? demands[next].Train.Arrival + longestLead[group]
                    : problem.Connections.Deadline(Position.After(train));
            tails.Add(
                new TimedTail(firstTail + index, group, train.Arrival - origin, (deadline - origin) ?? int.MaxValue)
            );
        }

        return TimedArcs.OfSlices(tails, firstHeadNode: 0, heads, rows);
    }

    /// <returns>The longest lead in the row.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Price(PassageSlice row, Weights weights)
    {
        int longestLead = 0;
        for (int group = row.First; group < row.End; group++)
        {
            if (row[group] is { Exists: true } passage)
            {
                row[group] = new Passage(passage.Lead, weights.OfRunning(passage.Cost));
                longestLead = Math.Max(longestLead, passage.Lead);
            }
        }

        return longestLead;
    }

    private T[] OverRows<T>(Func<PassageSlice, T> work) =>
        Cores.MapIf((long)rows.Count * HeadGroups >= PassageRows.WorthSharingOut, rows, work);

    private bool IsOpen(Demand demand) => demand.IsChanged != false && problem.Rulings.KeptBefore(demand.Train) is null;

    /// <summary>Numbers the different sets of classes.</summary>
    private int[] FindKinds()
    {
        var kindOf = new int[demands.Count];
        for (int index = 0; index < demands.Count; index++)
        {
            var classes = demands[index].Classes;
            kindOf[index] = index > 0 && classes == demands[index - 1].Classes ? kindOf[index - 1] : KindOf(classes);
        }

        // Where there are too many to tabulate, all are taken as one, which is also a relaxation.
        if (kinds.Exists(kind => kind.Count > 1) && PairsOfGroups(kindOf) > MostPassages)
        {
            LocomotiveClass[] all = [.. kinds.SelectMany(kind => kind).Distinct()];
            kinds.Clear();
            kinds.Add(all);
            Array.Clear(kindOf);
        }

        return kindOf;
    }

    private long PairsOfGroups(int[] kindOf)
    {
        return GroupsAt(each => each.From) * GroupsAt(each => each.To);

        long GroupsAt(Func<Train, int> station) =>
            demands.Select((demand, index) => (station(demand.Train), kindOf[index])).Distinct().Count();
    }

    /// <summary>
    /// For each demand, the departures that its arrival can meet. Null if groups take fewer passages.
    /// </summary>
    /// <exception cref="BadInputException">Either would take too much memory.</exception>
    private Range[]? ScatteredSpans(int[] kindOf)
    {
        int stations = problem.Timetable.Stations.Count;
        if (!problem.Timetable.HasManyStations)
        {
            return null;
        }

        int[] times = [.. demands.Select(demand => demand.Train.Departure - origin)];
        Range[] spans = [.. demands.Select(demand => SpanAfter(demand.Train))];
        long inSpans = spans.Sum(span => (long)span.End.Value - span.Start.Value);
        long pairs = PairsOfGroups(kindOf);
        bool isScattered = inSpans * BytesPerSlicedPassage < pairs * BytesPerPassage;
        RouteFinder.RequireRoom(stations, Math.Min(inSpans * BytesPerSlicedPassage, pairs * BytesPerPassage));
        return isScattered ? spans : null;

        Range SpanAfter(Train train)
        {
            long deadline = (problem.Connections.Deadline(Position.After(train)) - origin) ?? int.MaxValue;
            int first = Sorted.CountBelow(times, train.Arrival - origin);
            return first..Math.Max(first, Sorted.CountBelow(times, deadline + 1));
        }
    }

    private int KindOf(IReadOnlyList<LocomotiveClass> classes)
    {
        int known = kinds.FindIndex(kind =>
            kind == classes || (kind.Count == classes.Count && kind.All(classes.Contains))
        );
        if (known < 0)
        {
            kinds.Add(classes);
        }

        return known < 0 ? kinds.Count - 1 : known;
    }

    private int[] SortByArrival()
    {
        var timed = new List<int>(demands.Count);
        var arrivals = new int[demands.Count];
        for (int index = 0; index < demands.Count; index++)
        {
            if (GroupOfArrival[index] >= 0)
            {
                timed.Add(index);
                arrivals[index] = demands[index].Train.Arrival - origin;
            }
        }

        return Sorted.ByKey([.. timed], arrivals);
    }

    private int[] FindNextToArrive()
    {
        var next = new int[demands.Count];
        var upcoming = new int[rows.Count];
        Array.Fill(upcoming, -1);
        for (int rank = ByArrival.Length - 1; rank >= 0; rank--)
        {
            int index = ByArrival[rank];
            next[index] = upcoming[GroupOfArrival[index]];
            upcoming[GroupOfArrival[index]] = index;
        }

        return next;
    }
}
