using System.Diagnostics;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The paper's network for one type (section 6), in which each unit of flow is one locomotive's roster.</summary>
/// <remarks>
/// <para>Train v has a departure node v′, an arrival node v″ and a task arc between them that carries from <c>locos</c>
/// to <c>locos + tow</c> units. Connection arcs run from v″ to w′. The source feeds every v′, every v″ feeds the sink,
/// and the arc from the sink to the source returns the flow, so what it carries is the fleet.</para>
/// <para>One cost holds the objectives in strict order. A unit of light running outweighs all the towing that a
/// simple cycle can change, and a locomotive outweighs twice all the light running and towing on any simple path.</para>
/// </remarks>
internal sealed class LocomotiveNetwork
{
    private readonly IReadOnlyList<Train> trains;
    private readonly Connections connections;
    private readonly long locomotiveCost;
    private readonly NetworkSimplex simplex;

    /// <param name="fleetOnly">Leaves light running and towing free of cost.</param>
    public LocomotiveNetwork(IReadOnlyList<Train> trains, Connections connections, int tow, bool fleetOnly = false)
    {
        this.trains = trains;
        this.connections = connections;
        long towCost = tow > 0 && !fleetOnly ? 1 : 0;
        long lightCost = fleetOnly ? 0 : (towCost * Count) + 1;
        locomotiveCost = (2 * Count * ((connections.LongestRun * lightCost) + towCost)) + 1;

        // The first tree is the paper's trivial start: a locomotive for every order.
        var network = new FlowNetwork((2 * Count) + 2, expectedArcs: ((Waits ? 4 : 3) * Count) + 1);
        var start = new int[network.NodeCount];
        for (int train = 0; train < Count; train++)
        {
            int locos = trains[train].Locos;
            network.Add(new Arc(train, Arrival(train), locos, locos + tow, towCost));
            start[train] = network.Add(new Arc(Source, train, 0, Arc.Unlimited));
            start[Arrival(train)] = network.Add(new Arc(Arrival(train), Sink, 0, Arc.Unlimited));
            if (Waits && connections.NextToArrive[train] is var next and >= 0)
            {
                network.Add(new Arc(Arrival(train), Arrival(next), 0, Arc.Unlimited));
            }
        }

        start[Source] = network.Add(new Arc(Sink, Source, 0, Arc.Unlimited, locomotiveCost));
        start[Sink] = -1;
        simplex = new NetworkSimplex(network)
        {
            TimedArcs = connections.Arcs(0, Count, lightCost, Waits),
            StartingArcs = start,
        };
    }

    private int Count => trains.Count;

    private int Source => 2 * Count;

    private int Sink => Source + 1;

    /// <summary>With no window, a locomotive that stands at a station can do all that a later arrival there can.</summary>
    private bool Waits => connections.WindowMinutes is null;

    public LocomotiveFlow Solve(IProgress<long>? pivots, CancellationToken cancellation)
    {
        var flow =
            simplex.Solve(pivots, cancellation) as CheapestFlow
            ?? throw new UnreachableException("A locomotive for every order is a plan, and no cost is negative.");
        var start = simplex.StartingArcs!;
        var starting = new int[Count];
        var sourceSide = new List<Train>();
        for (int train = 0; train < Count; train++)
        {
            starting[train] = (int)flow.Flow[start[train]];

            // Only a tree path through the return arc can raise a potential this far, so these nodes are the paper's set S.
            if (2 * (flow.Potentials[train] - flow.Potentials[Sink]) > locomotiveCost)
            {
                sourceSide.Add(trains[train]);
            }
        }

        var handovers = flow
            .TimedFlow.Select(arc => new Handover(arc.Tail - Count, arc.Head, (int)arc.Amount))
            .ToList();
        return new LocomotiveFlow(starting, Waits ? Unwait(handovers, starting) : handovers, sourceSide, flow.Pivots)
        {
            DegeneratePivots = flow.DegeneratePivots,
        };
    }

    private int Arrival(int train) => Count + train;

    /// <summary>Traces each locomotive that waited back to the train that brought it, the longest standing first.</summary>
    private List<Handover> Unwait(List<Handover> handovers, int[] starting)
    {
        int[] aboard = [.. starting];
        handovers.ForEach(handover => aboard[handover.After] += handover.Locomotives);
        var leaving = handovers.ToLookup(handover => handover.Before);
        var standing = new Dictionary<int, Queue<int>>();
        var direct = new List<Handover>(handovers.Count);
        foreach (int train in connections.ByArrival)
        {
            var queue = standing.TryGetValue(trains[train].To, out var known)
                ? known
                : standing[trains[train].To] = new Queue<int>();
            for (int unit = 0; unit < aboard[train]; unit++)
            {
                queue.Enqueue(train);
            }

            foreach (var handover in leaving[train])
            {
                direct.AddRange(
                    Enumerable
                        .Range(0, handover.Locomotives)
                        .Select(_ => new Handover(queue.Dequeue(), handover.After, 1))
                );
            }
        }

        return direct;
    }
}
