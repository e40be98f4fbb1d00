using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>A solved <see cref="RosterNetwork"/>, in the railway's terms.</summary>
internal sealed class RosterFlow
{
    private readonly RosterNetwork network;
    private readonly CheapestFlow flow;
    private readonly long missingShares;

    public RosterFlow(RosterNetwork network, CheapestFlow flow)
    {
        this.network = network;
        this.flow = flow;
        for (int index = 0; index < Demands.Count; index++)
        {
            int missing = Demands[index].Haul - Hauling(index);
            missingShares += missing > 0 ? missing * network.SharesPerLocomotive(Demands[index]) : 0;
        }
    }

    public RosterNetwork Network => network;

    public CheapestFlow Cheapest => flow;

    /// <summary>Its timed flow leaves the very arrivals that brought the locomotives, even if they wait.</summary>
    public bool IsTraced { get; init; }

    public IReadOnlyList<Demand> Demands => network.Layout.Demands;

    /// <summary>With part of a train counted as a whole one.</summary>
    public int Uncovered => Shares.Orders(missingShares, network.SharesPerTrain);

    /// <summary>Those that count.</summary>
    public int Locomotives => On(network.CountedArc);

    public long Pivots => flow.Pivots;

    public long DegeneratePivots => flow.DegeneratePivots;

    /// <summary>Whether its cost has held every aim exactly, so that its duties, if legal, are the best.</summary>
    public bool IsExact => HasWholeTrains && network.Weights.IsExact && network.Changes.IsExact;

    /// <summary>The demands that are hauled by fewer locomotives than they need, or by none.</summary>
    public IEnumerable<Demand> Lacking => Demands.Where((demand, index) => Hauling(index) < demand.Haul);

    /// <summary>The shares of one changed order in <see cref="ChangeShares"/>.</summary>
    public long SharesPerChange => network.Changes.PerOrder;

    private bool HasWholeTrains => missingShares % network.SharesPerTrain == 0;

    /// <summary>The trains that carry locomotives but are not hauled by as many as they need, by departure.</summary>
    public static List<Train> HalfCovered(params IReadOnlyList<RosterFlow> flows)
    {
        var lacking = flows.SelectMany(flow => flow.Lacking).Select(demand => demand.Train).ToHashSet();
        var carrying = flows.SelectMany(flow => flow.TrainsWhere(index => flow.Aboard(index) > 0));
        return lacking.Count == 0 ? [] : [.. carrying.Where(lacking.Contains).Distinct().OrderBy(train => train.Index)];
    }

    /// <summary>No legal duties on these demands score better.</summary>
    /// <remarks>
    /// Where an aim comes to a fraction, whole duties must pass it, and may then gain in any lower aim.
    /// </remarks>
    public Score Bound()
    {
        var problem = network.Problem;
        if (!HasWholeTrains)
        {
            return Score.AtBest(Uncovered, 0);
        }

        if (!network.Weights.IsExact || !network.Changes.IsBound)
        {
            return problem.ScoreOf(0, Uncovered, Locomotives, 0, 0);
        }

        long shares = problem.CountsChanges ? ChangeShares().Values.Sum() : 0;
        if (problem.MetresPerChange is { } price)
        {
            return problem.ScoreOf(0, Uncovered, Locomotives, 0, Metres() + (shares * price / SharesPerChange));
        }

        bool isWhole = shares >= 0 && shares % SharesPerChange == 0;
        return problem.ScoreOf(
            0,
            Uncovered,
            Locomotives,
            Shares.Orders(shares, SharesPerChange),
            isWhole ? Metres() : 0
        );
    }

    /// <summary>How much of a changed order each train has been priced at.</summary>
    public Dictionary<Train, long> ChangeShares()
    {
        var changes = network.Changes;
        var shares = new Dictionary<Train, long>();
        foreach (var (index, demand) in Demands.Index())
        {
            shares.TryAdd(demand.Train, changes.OfTrain(demand));
            shares[demand.Train] += Hauling(index) * changes.OfPlace(demand, LegKind.Haul);
        }

        foreach (var (connection, amount) in StoredInUse().Where(each => each.Connection.Earns > 0))
        {
            shares[Demands[connection.Head].Train] -= amount * connection.Earns;
        }

        return shares;
    }

    /// <summary>The trains whose departure lies on the source side of a minimum cut, if no start is named.</summary>
    public List<Train> SourceSide() => [.. TrainsWhere(index => InLocomotives(index) > 0)];

    /// <summary>A node's potential over the sink's, rounded to whole locomotives.</summary>
    /// <remarks>The lower aims on a tree path come to less than half of one. Under a cap it means nothing.</remarks>
    public long InLocomotives(int node)
    {
        long potential = flow.Potentials[node] - flow.Potentials[network.Layout.Sink];
        long each = network.Weights.Locomotive;
        return (potential + (Math.Sign(potential) * (each / 2))) / each;
    }

    /// <summary>By duality, only a demand with a positive price can save anything by being left out.</summary>
    public bool HasPrice(int demand) => flow.Potentials[demand] > flow.Potentials[network.Layout.Arrival(demand)];

    /// <summary>The dual price of hauling a demand, in metres.</summary>
    public double PriceOf(int demand) => MetresBetween(network.Layout.Arrival(demand), demand);

    /// <summary>What a duty has cost when it has hauled a demand, less the prices of its trains.</summary>
    public double CostAfter(int demand) => MetresBetween(network.Layout.Sink, network.Layout.Arrival(demand));

    /// <summary>The dual price of a locomotive that counts.</summary>
    public double LocomotivePrice => MetresBetween(network.Layout.Sink, network.Layout.Counted);

    public int Hauling(int demand) => On(network.HaulArcs[demand]);

    public int Aboard(int demand) => Hauling(demand) + On(network.TowArcs[demand]);

    public List<FlowPath> Paths() => new FlowDecomposition(network, this, Handovers()).Paths;

    /// <summary>Only where each demand has one class, or each path a named locomotive.</summary>
    public IEnumerable<Duty> Duties() => Paths().Select(path => path.As(ClassOf(path)));

    /// <inheritdoc cref="Duties"/>
    public LocomotiveClass ClassOf(FlowPath path) => path.Start?.Class ?? Demands[path.Demands[0]].Classes[0];

    private double MetresBetween(int tail, int head) =>
        (double)(flow.Potentials[head] - flow.Potentials[tail]) * network.Weights.Unit / network.Weights.Light;

    private int On(int arc) => arc == RosterNetwork.NoArc ? 0 : (int)flow.Flow[arc];

    private IEnumerable<Train> TrainsWhere(Func<int, bool> holds) =>
        Enumerable.Range(0, Demands.Count).Where(holds).Select(index => Demands[index].Train);

    private IEnumerable<(StoredConnection Connection, int Amount)> StoredInUse()
    {
        for (int index = 0; index < network.Stored.Count; index++)
        {
            if (On(network.FirstStoredArc + index) is var amount and > 0)
            {
                yield return (network.Stored[index], amount);
            }
        }
    }

    /// <summary>A timed arc is in the tree, so its cost is the difference of its potentials.</summary>
    private long Metres()
    {
        long timed = flow.TimedFlow.Sum(arc =>
            arc.Amount * network.Weights.MetresOf(flow.Potentials[arc.Head] - flow.Potentials[arc.Tail])
        );
        return timed + StoredInUse().Sum(each => each.Amount * each.Connection.Metres);
    }

    public Handovers Handovers()
    {
        var layout = network.Layout;
        var handovers = new Handovers(layout.NodeCount);
        for (int index = 0; index < Demands.Count; index++)
        {
            handovers.Add(layout.Counted, index, On(network.BroughtInArcs[index]));
        }

        if (network.Stored.Count > 0)
        {
            foreach (var (connection, amount) in StoredInUse().Where(each => each.Connection.Head != layout.Sink))
            {
                handovers.Add(connection.Tail, connection.Head, amount);
            }
        }

        var timed = network.Timed.Waits && !IsTraced ? new Handovers(layout.NodeCount) : handovers;
        foreach (var arc in flow.TimedFlow)
        {
            (arc.Tail >= layout.Start(0) ? handovers : timed).Add(arc.Tail, arc.Head, (int)arc.Amount);
        }

        if (timed != handovers)
        {
            TraceWaiting(timed, handovers);
        }

        return handovers;
    }

    /// <summary>
    /// Traces each locomotive that waited back to the train that brought it, the longest standing first.
    /// </summary>
    private void TraceWaiting(Handovers fromStanding, Handovers direct)
    {
        var layout = network.Layout;
        var standing = new Dictionary<int, Queue<int>>();
        foreach (int index in network.Timed.ByArrival)
        {
            int group = network.Timed.GroupOfArrival[index];
            var queue = standing.TryGetValue(group, out var known) ? known : standing[group] = new Queue<int>();
            for (int unit = direct.From(layout.Arrival(index)).Length; unit < Aboard(index); unit++)
            {
                queue.Enqueue(layout.Arrival(index));
            }

            foreach (int head in fromStanding.From(layout.Standing(index)))
            {
                direct.Add(queue.Dequeue(), head, 1);
            }
        }
    }
}
