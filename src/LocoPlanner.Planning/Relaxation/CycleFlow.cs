using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>So many locomotives go from one demand of a cycle to another.</summary>
internal readonly record struct CycleHandover(int Before, int After, int Locomotives);

/// <summary>
/// A cycle as one minimum-cost circulation, in which each pass into the next period costs a locomotive.
/// </summary>
/// <remarks>
/// A train's repeats in later periods are heads of timed arcs too, and each leads back to the train's own departure at
/// the price of its laps. With one class to each demand the circulation is the best plan, and otherwise a bound.
/// </remarks>
internal sealed class CycleFlow
{
    private readonly CycleProblem cycle;
    private readonly TimedConnections timed;
    private readonly FlowNetwork network;
    private readonly Weights weights;
    private readonly FlowResult result;

    /// <summary>The arrivals' nodes follow those of the departures and their repeats.</summary>
    private readonly int firstArrival;
    private readonly long mostRunning;

    /// <param name="demands">In order of departure.</param>
    public CycleFlow(CycleProblem cycle, IReadOnlyList<Demand> demands, CancellationToken cancellation)
    {
        this.cycle = cycle;
        Demands = demands;
        var unrolled = cycle.Unrolled(demands);
        firstArrival = unrolled.Count;
        timed = new TimedConnections(cycle.Problem, unrolled, mayWait: false);
        network = new FlowNetwork(firstArrival + demands.Count);
        var ruled = Ruled();
        (weights, mostRunning) = Weigh(ruled);

        var start = new int[network.NodeCount];
        Array.Fill(start, RosterNetwork.NoArc);
        foreach (var (index, demand) in demands.Index())
        {
            network.Add(new Arc(index, firstArrival + index, demand.Haul, demand.Haul + demand.Tow, weights.Tie));
        }

        for (int repeat = demands.Count; repeat < firstArrival; repeat++)
        {
            long cost = repeat / demands.Count * weights.Locomotive;
            start[repeat] = network.Add(new Arc(repeat, repeat % demands.Count, 0, Arc.Unlimited, cost));
        }

        ruled.ForEach(each => network.Add(new(each.Tail, each.Head, 0, Arc.Unlimited, weights.OfRunning(each.Metres))));
        var simplex = new NetworkSimplex(network)
        {
            TimedArcs = timed.Arcs(firstArrival, weights),
            StartingArcs = start,
        };
        result = simplex.Solve(cancellation: cancellation);
        if (result is CheapestFlow flow)
        {
            var used = Used(flow).ToList();
            long laps = used.Sum(arc => arc.Head / demands.Count * arc.Amount);
            long metres = used.Sum(arc => arc.Amount * weights.MetresOf(Rise(flow, arc)));
            Score = new Score(0, 0, (int)laps, 0, metres);
            Towed = (int)used.Sum(arc => arc.Amount) - demands.Sum(demand => demand.Haul);
        }
    }

    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>Null if no rosters can close.</summary>
    public Score? Score { get; }

    public int Towed { get; }

    public long Pivots => result.Pivots;

    public long DegeneratePivots => result.DegeneratePivots;

    /// <summary>
    /// If none can close: trains that need more locomotives than all those that lead to them can bring.
    /// </summary>
    public IEnumerable<Train> Unreached
    {
        get
        {
            var nodes = (result as NoFeasibleFlow)?.Nodes.ToHashSet() ?? [];
            var all = Enumerable.Range(0, Demands.Count);
            var unreached = all.Where(index => nodes.Contains(index) && !nodes.Contains(firstArrival + index));
            return unreached.Select(index => Demands[index].Train);
        }
    }

    /// <summary>The optimal face, or the one that so many more metres open with no more locomotives.</summary>
    public Face Face(KnockOnMeasure measure, long spareMetres)
    {
        var flow = (CheapestFlow)result;
        long[] potentials = [.. flow.Potentials];
        long tolerance = spareMetres == 0 ? 0 : Math.Min(mostRunning, weights.OfRunning(spareMetres) + weights.Light);
        var face = new Face(network.NodeCount);
        foreach (var (index, arc) in network.Arcs.ToArray().Index())
        {
            if (Math.Abs(arc.Cost + potentials[arc.Tail] - potentials[arc.Head]) > tolerance)
            {
                continue;
            }

            var free = new FaceArc(arc.Tail, arc.Head, (int)flow.Flow[index], 0, 0);
            face.Arcs.Add(
                index < Demands.Count ? free with { KnockOn = 1, Lower = (int)arc.Lower, Upper = (int)arc.Upper }
                : arc.Tail < firstArrival ? free
                : free with
                {
                    KnockOn = measure.OfSlack(Join(arc.Tail, arc.Head)!.Value.Slack),
                    Metres = weights.MetresOf(arc.Cost),
                }
            );
        }

        var arcs = new TimedFace(timed, potentials, tolerance);
        var used = flow.TimedFlow.ToLookup(arc => arc.Tail);
        foreach (var tail in timed.ByArrival.Select(index => timed.TailOf(index, firstArrival + index)))
        {
            foreach (int head in arcs.HeadsOf(tail).Union(used[tail.Node].Select(arc => arc.Head)))
            {
                int amount = (int)used[tail.Node].Sum(arc => arc.Head == head ? arc.Amount : 0);
                long metres = weights.MetresOf(arcs.Between(tail, head).Cost);
                face.Arcs.Add(new(tail.Node, head, amount, measure.OfSlack(arcs.Slack(tail, head)), metres));
            }
        }

        return face;
    }

    /// <summary>Every connection of one of its faces, also those that the flow on it leaves empty.</summary>
    public List<CycleHandover> Handovers(Face face, int[] flow) =>
        [
            .. from arc in face.Arcs.Index()
            where arc.Item.Tail >= firstArrival
            select new CycleHandover(arc.Item.Tail - firstArrival, arc.Item.Head % Demands.Count, flow[arc.Index]),
        ];

    public IEnumerable<CycleHandover> Handovers() =>
        Used((CheapestFlow)result)
            .Select(arc => new CycleHandover(arc.Tail - firstArrival, arc.Head % Demands.Count, (int)arc.Amount));

    /// <summary>An unlimited arc that carries anything costs what its potentials rise.</summary>
    private static long Rise(CheapestFlow flow, TimedFlow arc) => flow.Potentials[arc.Head] - flow.Potentials[arc.Tail];

    private IEnumerable<TimedFlow> Used(CheapestFlow flow) =>
        network
            .Arcs.ToArray()
            .Select((arc, index) => new TimedFlow(arc.Tail, arc.Head, flow.Flow[index]))
            .Where(arc => arc.Tail >= firstArrival && arc.Amount > 0)
            .Concat(flow.TimedFlow);

    private Join? Join(int tail, int head) =>
        Joins(Demands[tail - firstArrival], Demands[head % Demands.Count]).Cast<Join?>().FirstOrDefault();

    private IEnumerable<Join> Joins(Demand before, Demand after) =>
        before
            .Classes.Intersect(after.Classes)
            .Select(worker => cycle.Between(worker.Rules, before.Train, after.Train))
            .OfType<Join>();

    /// <summary>The connections out of the trains that a ruling restricts, which timed arcs cannot describe.</summary>
    private List<StoredConnection> Ruled() =>
        [
            .. from before in Enumerable.Range(0, Demands.Count)
            where timed.GroupOfArrival[before] < 0
            from after in Enumerable.Range(0, Demands.Count)
            from joined in Joins(Demands[before], Demands[after])
            select new StoredConnection(
                firstArrival + before,
                after + (joined.Laps * Demands.Count),
                joined.Run.Length.Metres
            ),
        ];

    /// <summary>
    /// A locomotive outweighs all light running four times, so an arc that adds one is on no face. Where that would
    /// not fit in 64 bits, needless tows are left to the face.
    /// </summary>
    private (Weights Weights, long MostRunning) Weigh(List<StoredConnection> ruled)
    {
        var runs = new RunScale();
        timed.AddTo(runs);
        ruled.ForEach(connection => runs.Add(connection.Metres));
        long ties = Demands.Count(demand => demand.Tow > 0);
        long units = (2L * Demands.Count * (runs.Longest / runs.Unit)) + 2;
        Int128 laps = (Int128)firstArrival * (1 + (firstArrival / Demands.Count));
        long light = 16 * laps * units * (ties + 1) < long.MaxValue ? ties + 1 : 1;
        return (
            new Weights(0, Locomotive: 4 * units * light, 0, light, runs.Unit, Tie: light > 1 ? 1 : 0),
            units * light
        );
    }
}
