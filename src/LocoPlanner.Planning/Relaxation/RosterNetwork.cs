using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>A problem as a minimum-cost flow, in which each unit is one locomotive's duty.</summary>
/// <remarks>
/// <para>A demand has a departure node v′ and an arrival node v″, joined by one arc for hauling and one for towing.
/// Connections run from v″ to w′. A named locomotive enters at its start, and one that is brought in at any v′.
/// All leave to the sink, which feeds them back in. Hauling an optional train earns a reward.</para>
/// <para>With one class to each demand and one locomotive to each optional train, the cheapest flow is the best plan.
/// Otherwise it is a relaxation: a unit may change its class, and a train may get half its locomotives.</para>
/// <para>Source: Illés and Molnár-Szipai, section 6, which is the case with no named locomotive and no costs.</para>
/// </remarks>
internal sealed class RosterNetwork
{
    public const int NoArc = -1;

    private readonly FlowNetwork network;
    private readonly TimedArcs timedArcs;

    /// <summary>For each node, the arc by which it hangs in the first tree.</summary>
    private readonly int[] firstTree;

    /// <param name="demands">In order of departure.</param>
    /// <param name="forBound">Prices changed orders for a true bound, rather than for a good plan.</param>
    /// <param name="weights">By default, those that hold the aims in their order.</param>
    public RosterNetwork(
        RosterProblem problem,
        IReadOnlyList<Demand> demands,
        bool forBound = false,
        Weights? weights = null
    )
    {
        Problem = problem;
        Timed = new TimedConnections(problem, demands);
        Layout = new NetworkLayout(problem, demands, Timed.Waits);
        Changes = new ChangePricing(problem, demands, forBound);
        SharesPerTrain = Shares.For(demands.Where(demand => demand.Optional).Select(demand => demand.Haul));
        var stored = FindConnections();
        Stored = stored.All;
        Weights = weights ?? Weights.For(problem, Layout, MeasureRuns(), SharesPerTrain, Changes.PerOrder);

        network = new FlowNetwork(Layout.NodeCount, expectedArcs: (4 * demands.Count) + Stored.Count);
        firstTree = new int[Layout.NodeCount];
        Array.Fill(firstTree, NoArc);
        HaulArcs = new int[demands.Count];
        TowArcs = new int[demands.Count];
        BroughtInArcs = new int[demands.Count];
        for (int index = 0; index < demands.Count; index++)
        {
            AddDemand(index, mayBegin: demands[index].IsChanged != false && stored.MayBegin(demands[index]));
        }

        long most = problem.Cap ?? Arc.Unlimited;
        CountedArc = network.Add(new Arc(Layout.Sink, Layout.Counted, 0, most, Weights.Locomotive));
        firstTree[Layout.Counted] = CountedArc;
        AddStarts();
        AddStopovers();
        FirstStoredArc = network.Arcs.Length;
        Stored.ForEach(AddStored);
        timedArcs = Timed.Arcs(Layout.Standing(0), Weights);
    }

    public RosterProblem Problem { get; }

    public NetworkLayout Layout { get; }

    /// <summary>The stored ones.</summary>
    public ReadOnlySpan<Arc> Arcs => network.Arcs;

    public TimedConnections Timed { get; }

    /// <summary>The starts, and then the arrivals with all that their window reaches, waiting or not.</summary>
    public IEnumerable<TimedTail> TimedTails =>
        Timed.Starts.Concat(Timed.ByArrival.Select(index => Timed.TailOf(index, Layout.Arrival(index))));

    /// <summary>Their arcs follow each other from <see cref="FirstStoredArc"/> on.</summary>
    public List<StoredConnection> Stored { get; }

    public ChangePricing Changes { get; }

    public Weights Weights { get; }

    /// <summary>The shares of an uncovered train.</summary>
    public long SharesPerTrain { get; }

    public int CountedArc { get; }

    public int FirstStoredArc { get; }

    /// <summary>This and the next two hold an arc for each demand, or <see cref="NoArc"/>.</summary>
    public int[] HaulArcs { get; }

    public int[] TowArcs { get; }

    public int[] BroughtInArcs { get; }

    /// <summary>Returns null if a train that must run cannot.</summary>
    /// <remarks>
    /// A fleet usually covers nearly every train. Joining trains that all run, and then dropping a few, takes far fewer
    /// pivots than leading one locomotive after another through the month.
    /// </remarks>
    public RosterFlow? Solve(CancellationToken cancellation, IProgress<long>? pivots = null)
    {
        int[] start = [.. firstTree];
        var running = new List<int>();
        for (int index = 0; index < HaulArcs.Length; index++)
        {
            if (Layout.Demands[index] is { Optional: true, Haul: > 0 })
            {
                running.Add(HaulArcs[index]);
                start[index] = NoArc;
            }
        }

        var simplex = new NetworkSimplex(network)
        {
            TimedArcs = timedArcs,
            StartingArcs = start,
            FullArcs = running,
        };
        return Read(simplex.Solve(pivots, cancellation));
    }

    /// <summary>A solver in which the costs of hauling and towing can be changed. It takes the network over.</summary>
    public WarmSimplex Warm() => new(network, timedArcs, firstTree);

    public RosterFlow? Read(FlowResult result) => result is CheapestFlow flow ? new RosterFlow(this, flow) : null;

    /// <summary>Rounding down keeps the flow's cost a lower bound, where the shares do not divide evenly.</summary>
    public long SharesPerLocomotive(Demand demand) => SharesPerTrain / demand.Haul;

    public long CostOfHauling(Demand demand) =>
        (Changes.OfPlace(demand, LegKind.Haul) * Weights.Change)
        - (demand.Optional ? Weights.Uncovered * SharesPerLocomotive(demand) : 0);

    private StoredConnections FindConnections()
    {
        var stored = new StoredConnections(Problem, Layout, Changes);
        for (int index = 0; index < Layout.Demands.Count; index++)
        {
            var demand = Layout.Demands[index];
            if (Timed.GroupOfArrival[index] < 0 && !demand.EndsDuty)
            {
                stored.AddEach(Layout.Arrival(index), demand.Classes, Position.After(demand.Train), first: index + 1);
            }
        }

        for (int index = 0; index < Layout.Starts.Count; index++)
        {
            var locomotive = Layout.Starts[index][0];
            if (IsTimed(locomotive))
            {
                Timed.AddStart(Layout.Start(index), locomotive);
            }
            else
            {
                stored.AddEach(Layout.Start(index), locomotive.Class.Alone, locomotive.Position, first: 0);
            }
        }

        for (int index = 0; index < Layout.Stopovers.Count; index++)
        {
            stored.AddStopover(index);
        }

        if (Problem.CountsChanges)
        {
            stored.AddBaseConnections(Problem.BasePlan!);
        }

        return stored;
    }

    private bool IsTimed(LocomotiveState locomotive) =>
        TimedConnections.Describes(Problem, locomotive.Class.Alone, locomotive.Position);

    private RunScale MeasureRuns()
    {
        var runs = new RunScale();
        if (!Problem.FleetOnly)
        {
            Timed.AddTo(runs);
            Stored.ForEach(connection => runs.Add(connection.Metres));
            runs.Add(Problem.MetresPerChange ?? 0);
        }

        return runs;
    }

    /// <summary>
    /// The first tree is the paper's trivial start: a train that must run has locomotives of its own.
    /// </summary>
    private void AddDemand(int index, bool mayBegin)
    {
        var demand = Layout.Demands[index];
        int arrival = Layout.Arrival(index);
        int leastHaul = demand.Optional ? 0 : demand.Haul;
        long towCost = (Changes.OfPlace(demand, LegKind.Tow) * Weights.Change) + Weights.Tie;
        HaulArcs[index] =
            demand.Haul == 0
                ? NoArc
                : network.Add(new Arc(index, arrival, leastHaul, demand.Haul, CostOfHauling(demand)));
        TowArcs[index] =
            demand.Tow == 0 ? NoArc : network.Add(new Arc(index, arrival, demand.LeastTow, demand.Tow, towCost));
        BroughtInArcs[index] = mayBegin ? Add(Layout.Counted, index) : NoArc;
        firstTree[index] =
            demand.Haul == 0 ? TowArcs[index]
            : demand.Optional ? HaulArcs[index]
            : BroughtInArcs[index];

        if (demand.EndsDuty)
        {
            firstTree[arrival] = Add(arrival, Layout.Sink);
        }
        else if (Timed.GroupOfArrival[index] >= 0)
        {
            AddStanding(index);
        }
    }

    private void AddStanding(int index)
    {
        int standing = Layout.Standing(index);
        if (standing != Layout.Arrival(index))
        {
            firstTree[Layout.Arrival(index)] = Add(Layout.Arrival(index), standing);
        }

        firstTree[standing] = Add(standing, Layout.Sink);

        // With no window, a locomotive that stands at a station can do all that a later arrival there can.
        if (Timed.Waits && Timed.NextToArrive[index] is var next and >= 0)
        {
            Add(standing, Layout.Standing(next));
        }
    }

    private void AddStarts()
    {
        for (int index = 0; index < Layout.Starts.Count; index++)
        {
            var alike = Layout.Starts[index];
            int start = Layout.Start(index);
            if (index < Layout.FirstReturn)
            {
                int feeder = alike[0].Counts ? Layout.Counted : Layout.Sink;
                network.Add(new Arc(feeder, start, MustEnter(alike[0]) ? 1 : 0, alike.Length));
            }

            if (IsTimed(alike[0]))
            {
                firstTree[start] = Add(start, Layout.Sink);
            }
        }
    }

    /// <summary>
    /// A class of one is in the flow if it has a train, or may have to run to an outage even without.
    /// </summary>
    private bool MustEnter(LocomotiveState locomotive) =>
        locomotive.Class.IsSingle
        && (
            !locomotive.Counts
            || Layout.Demands.Any(demand =>
                demand.Classes == locomotive.Class.Alone
                && (demand is { Optional: false, Haul: > 0 } || demand.LeastTow > 0)
            )
        );

    private void AddStopovers()
    {
        for (int index = 0; index < Layout.Stopovers.Count; index++)
        {
            var stopover = Layout.Stopovers[index];
            int next = stopover.Returning is { } returning ? Layout.Start(returning) : Layout.Sink;
            network.Add(new Arc(Layout.Stopover(index), next, stopover.Required ? 1 : 0, 1));
        }
    }

    private void AddStored(StoredConnection connection)
    {
        long cost = Weights.OfRunning(connection.Metres) - (connection.Earns * Weights.Change);
        cost -= connection.IsOwn ? Weights.Tie : 0;
        int arc = network.Add(new Arc(connection.Tail, connection.Head, 0, connection.Most, cost));
        if (connection.Head == Layout.Sink)
        {
            firstTree[connection.Tail] = arc;
        }
    }

    private int Add(int tail, int head) => network.Add(new Arc(tail, head, 0, Arc.Unlimited));
}
