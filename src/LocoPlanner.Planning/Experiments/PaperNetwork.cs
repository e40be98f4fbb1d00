using System.Diagnostics;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>
/// The paper's network for one type (section 6) with every arc stored,
/// as a minimum-flow problem for any of its algorithms.
/// </summary>
/// <remarks>
/// The nodes are every v′, every v″, the source and the sink. The least-index rules go by the order of the arcs: the
/// task arcs, those from the source, those to the sink, then the connections by tail and head. Trains are in order of
/// departure.
/// </remarks>
internal sealed class PaperNetwork
{
    private readonly IReadOnlyList<Train> trains;
    private readonly FlowNetwork network;

    /// <param name="trains">In order of departure.</param>
    public PaperNetwork(Timetable timetable, string type, IReadOnlyList<Train> trains)
    {
        this.trains = trains;
        network = new FlowNetwork(NodeCount(trains));
        for (int train = 0; train < Count; train++)
        {
            int locos = trains[train].Locos;
            long most = timetable.Settings.UnlimitedTow ? Arc.Unlimited : locos + timetable.RoomInTow;
            network.Add(new Arc(train, Count + train, locos, most));
        }

        for (int train = 0; train < Count; train++)
        {
            network.Add(new Arc(Source, train, 0, Arc.Unlimited));
        }

        for (int train = 0; train < Count; train++)
        {
            network.Add(new Arc(Count + train, Sink, 0, Arc.Unlimited));
        }

        List<int>[] successors = [.. trains.Select(_ => new List<int>())];
        foreach (var arc in ConnectionArcs(timetable, type, trains))
        {
            successors[arc.Tail - Count].Add(arc.Head);
        }

        for (int train = 0; train < Count; train++)
        {
            foreach (int next in successors[train])
            {
                network.Add(new Arc(Count + train, next, 0, Arc.Unlimited));
            }
        }
    }

    private int Count => trains.Count;

    private int Source => 2 * Count;

    private int Sink => Source + 1;

    public static int NodeCount(IReadOnlyList<Train> trains) => (2 * trains.Count) + 2;

    /// <summary>
    /// Counts the arcs, the return arc among them, without storing any.
    /// It stops soon after it has passed <paramref name="most"/>.
    /// </summary>
    public static long ArcCount(
        Timetable timetable,
        string type,
        IReadOnlyList<Train> trains,
        long most = long.MaxValue
    )
    {
        long count = (3L * trains.Count) + 1;
        using var connections = ConnectionArcs(timetable, type, trains).GetEnumerator();
        while (count <= most && connections.MoveNext())
        {
            count++;
        }

        return count;
    }

    /// <exception cref="BadInputException">The network has more arcs than <paramref name="mostArcs"/>.</exception>
    public static void RequireRoom(
        Timetable timetable,
        string type,
        IReadOnlyList<Train> trains,
        string algorithm,
        long mostArcs
    )
    {
        // Even with every pair connected, most types are far from the limit.
        if (
            (long)trains.Count * (trains.Count + 7) / 2 > mostArcs
            && ArcCount(timetable, type, trains, mostArcs) > mostArcs
        )
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    The {trains.Count} orders of type {type} have more than {mostArcs} possible connections, too
                    many for {algorithm} to hold in this machine's memory. Use {PlanSettings.DefaultAlgorithm},
                    which stores none, or a shorter window.
                    """
                )
            );
        }
    }

    /// <summary>The least flow is the fleet.</summary>
    /// <param name="start">Null for an algorithm that takes none.</param>
    public ExtremeFlow Solve(
        FlowAlgorithm algorithm,
        string? start,
        IProgress<long>? pivots,
        CancellationToken cancellation
    )
    {
        var first = start switch
        {
            null => null,
            Methods.Trivial => FlowStart.From(LocomotiveForEveryOrder()),
            Methods.Greedy => FlowStart.From(FirstFit()),
            _ => FlowStart.Find(start),
        };
        return algorithm.Solve(new MaxFlowProblem(network, Source, Sink, Minimize: true), first, pivots, cancellation)
                as ExtremeFlow
            ?? throw new UnreachableException("A locomotive for every order is a plan, and no fleet is negative.");
    }

    /// <summary>The trains whose departure node lies on the source side of the cut.</summary>
    public IEnumerable<Train> Named(ExtremeFlow least) =>
        least.SourceSide.Where(node => node < Count).Select(node => trains[node]);

    /// <summary>The paper's problem: these trains on one type, and any number of locomotives.</summary>
    public static RosterProblem ProblemOf(Timetable timetable, string type, IReadOnlyList<Train> trains)
    {
        var only = new LocomotiveClass(type, timetable.RulesOf(type));
        var demands = trains.Select(train => new Demand(
            train,
            only.Alone,
            train.Locos,
            timetable.RoomInTow,
            Optional: false
        ));
        return new RosterProblem(timetable.Connections, [.. demands], Locomotives: [])
        {
            MayAdd = true,
            Types = new Dictionary<string, LocomotiveClass> { [type] = only },
        };
    }

    private static IEnumerable<Arc> ConnectionArcs(Timetable timetable, string type, IReadOnlyList<Train> trains)
    {
        var problem = ProblemOf(timetable, type, trains);
        var connections = new TimedConnections(problem, problem.Demands, mayWait: false);
        return connections.Arcs(firstTail: trains.Count, Weights.FleetOnly).Enumerate();
    }

    private long[] LocomotiveForEveryOrder()
    {
        var flow = new long[network.Arcs.Length];
        for (int train = 0; train < Count; train++)
        {
            flow[train] = flow[Count + train] = flow[(2 * Count) + train] = trains[train].Locos;
        }

        return flow;
    }

    /// <summary>
    /// Train by train, sends each locomotive on to the first train that it can reach and that still lacks one.
    /// </summary>
    private long[] FirstFit()
    {
        var arcs = network.Arcs;
        long[] flow = LocomotiveForEveryOrder();
        for (int arc = 3 * Count; arc < arcs.Length; arc++)
        {
            ref long ending = ref flow[Count + arcs[arc].Tail],
                starting = ref flow[Count + arcs[arc].Head];
            flow[arc] = Math.Min(ending, starting);
            ending -= flow[arc];
            starting -= flow[arc];
        }

        return flow;
    }
}
