using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The <see cref="Planning.Face"/> of a <see cref="RosterFlow"/>, and the duties of any flow on it.</summary>
/// <remarks>
/// Each connection is an arc of its own here, also where the flow lets locomotives wait for later arrivals: it stands
/// for a path of that network, so the potentials hold for it.
/// </remarks>
internal sealed class RosterFace
{
    private const int NotStored = -1;

    private readonly RosterFlow flow;
    private readonly RosterNetwork network;
    private readonly NetworkLayout layout;
    private readonly KnockOnMeasure measure;
    private readonly IReadOnlyList<long> potentials;
    private readonly long tolerance;

    /// <summary>For each of the face's first arcs, the stored arc that it is. The rest are timed.</summary>
    private readonly List<int> stored = [];

    /// <param name="spareMetres">
    /// With none, the face is the optimal one. Otherwise the same trains run, with no more locomotives.
    /// </param>
    public RosterFace(RosterFlow flow, KnockOnMeasure measure, long spareMetres = 0)
    {
        this.flow = flow;
        this.measure = measure;
        network = flow.Network;
        layout = network.Layout;
        potentials = flow.Cheapest.Potentials;
        tolerance = spareMetres == 0 ? 0 : network.Weights.OfRunning(spareMetres) + network.Weights.Light;
        Face = new Face(layout.NodeCount);

        var handovers = flow.Handovers();
        for (int index = 0; index < layout.Demands.Count; index++)
        {
            AddDemand(index, ending: flow.Aboard(index) - handovers.From(layout.Arrival(index)).Length);
        }

        for (int arc = network.CountedArc; arc < network.FirstStoredArc; arc++)
        {
            AddStored(arc, mayRise: arc != network.CountedArc || spareMetres == 0);
        }

        var onStored = AddStoredConnections();
        new TimedFaceArcs(flow, measure, tolerance, handovers, onStored).AddTo(Face);
    }

    public Face Face { get; }

    public IEnumerable<Duty> Duties(ReadOnlySpan<int> onArcs)
    {
        long[] amounts = [.. flow.Cheapest.Flow];
        var timed = new List<TimedFlow>(flow.Cheapest.TimedFlow.Count);
        for (int index = 0; index < onArcs.Length; index++)
        {
            if (index >= stored.Count && onArcs[index] > 0)
            {
                timed.Add(new TimedFlow(Face.Arcs[index].Tail, Face.Arcs[index].Head, onArcs[index]));
            }
            else if (index < stored.Count && stored[index] != NotStored)
            {
                amounts[stored[index]] = onArcs[index];
            }
        }

        var changed = flow.Cheapest with { Flow = amounts, TimedFlow = timed };
        return new RosterFlow(network, changed) { IsTraced = true }.Duties();
    }

    /// <param name="ending">The locomotives that work nothing after it.</param>
    private void AddDemand(int index, int ending)
    {
        var demand = layout.Demands[index];

        // A train with several locomotives could be left half covered.
        if (demand is { Optional: true, Haul: 1 } && tolerance == 0)
        {
            AddStored(network.HaulArcs[index]);
        }

        // The least unit of knock-on keeps a needless tow out.
        AddStored(network.TowArcs[index], knockOn: 1);
        AddStored(network.BroughtInArcs[index]);

        int arrival = layout.Arrival(index);
        bool mayEnd = demand.EndsDuty || network.Timed.GroupOfArrival[index] >= 0;
        if (mayEnd && potentials[arrival] - potentials[layout.Sink] <= tolerance)
        {
            Face.Arcs.Add(new FaceArc(arrival, layout.Sink, ending, 0, 0));
            stored.Add(NotStored);
        }
    }

    /// <returns>The handovers that they make.</returns>
    private Handovers AddStoredConnections()
    {
        var handovers = new Handovers(layout.NodeCount);
        for (int index = 0; index < network.Stored.Count; index++)
        {
            var connection = network.Stored[index];
            int arc = network.FirstStoredArc + index;
            AddStored(arc, layout.KnockOnOf(measure, connection.Tail, connection.Head), connection.Metres);
            handovers.Add(connection.Tail, connection.Head, (int)flow.Cheapest.Flow[arc]);
        }

        return handovers;
    }

    private void AddStored(int index, int knockOn = 0, long metres = 0, bool mayRise = true)
    {
        if (index == RosterNetwork.NoArc)
        {
            return;
        }

        var arc = network.Arcs[index];
        int amount = (int)flow.Cheapest.Flow[index];
        if (Math.Abs(arc.Cost + potentials[arc.Tail] - potentials[arc.Head]) <= tolerance)
        {
            int upper = mayRise ? (int)Math.Min(arc.Upper, FaceArc.Unlimited) : amount;
            Face.Arcs.Add(new(arc.Tail, arc.Head, amount, knockOn, metres) { Lower = (int)arc.Lower, Upper = upper });
            stored.Add(index);
        }
    }
}
