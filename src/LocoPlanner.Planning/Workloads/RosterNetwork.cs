using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The paper's network with all that a real railway adds: named locomotives, optional trains, rulings, a base plan and a cap.</summary>
/// <remarks>
/// <para>A seat has a departure node and an arrival node, joined by one arc for hauling and one for towing. Hauling an
/// optional train earns a reward. Locomotives that are alike share a berth, a node which the source feeds with as many
/// units. Connections are timed arcs, except where a ruling thins them out; those of the base plan get a second, cheaper arc.</para>
/// <para>With one type to each seat and one locomotive to each optional train, the cheapest flow is the best plan.
/// Otherwise it is a relaxation: a unit may change its type along the way, and a train may get half of its locomotives.</para>
/// </remarks>
internal sealed class RosterNetwork
{
    private const int NoArc = -1;

    private readonly Workload work;
    private readonly Weights weights;
    private readonly FlowNetwork network;
    private readonly Passages passages;
    private readonly int[] startingArcs;
    private readonly List<StoredHop> hops = [];

    /// <param name="seats">In order of departure.</param>
    public RosterNetwork(Workload work, IReadOnlyList<Seat> seats, Weights weights)
    {
        this.work = work;
        this.weights = weights;
        Seats = seats;
        var types = seats.SelectMany(seat => seat.Types).ToHashSet();
        Berths =
        [
            .. work
                .Engines.Where(engine => types.Contains(engine.Type))
                .GroupBy(engine => (engine.Type, engine.Position, engine.Counts))
                .Select(berth => berth.ToArray()),
        ];
        HaulArcs = new int[seats.Count];
        TowArcs = new int[seats.Count];
        network = new FlowNetwork(Sink + 1);
        passages = new Passages(work, seats);
        startingArcs = new int[network.NodeCount];
        startingArcs[Sink] = NoArc;
        startingArcs[Source] = network.Add(new Arc(Sink, Source, 0, work.Cap ?? Arc.Unlimited));
        for (int seat = 0; seat < seats.Count; seat++)
        {
            AddSeat(seat);
        }

        for (int berth = 0; berth < Berths.Count; berth++)
        {
            AddBerth(berth);
        }

        if (work.Precedent is { } precedent && weights.Change > 0)
        {
            AddBaseConnections(precedent);
        }
    }

    public IReadOnlyList<Seat> Seats { get; }

    public IReadOnlyList<Engine[]> Berths { get; }

    /// <summary>For each seat, its arc for hauling, or −1.</summary>
    public int[] HaulArcs { get; }

    /// <summary>For each seat, its arc for towing, or −1.</summary>
    public int[] TowArcs { get; }

    private int Source => (2 * Seats.Count) + Berths.Count;

    private int Sink => Source + 1;

    /// <summary>Returns null if a train that must run cannot.</summary>
    /// <remarks>
    /// A fleet usually covers nearly every train. Joining trains that all run, and then dropping a few, takes far fewer
    /// pivots than leading one locomotive after another through the month.
    /// </remarks>
    public Routing? Solve(CancellationToken cancellation)
    {
        int[] optional =
        [
            .. Enumerable.Range(0, Seats.Count).Where(seat => Seats[seat].Optional && Seats[seat].Haul > 0),
        ];
        int[] start = [.. startingArcs];
        Array.ForEach(optional, seat => start[seat] = NoArc);
        var simplex = new NetworkSimplex(network)
        {
            TimedArcs = passages.Arcs(weights),
            StartingArcs = start,
            FullArcs = Array.ConvertAll(optional, seat => HaulArcs[seat]),
        };
        return Read(simplex.Solve(null, cancellation));
    }

    /// <summary>A solver in which the costs of hauling and towing can be changed. It takes the network over.</summary>
    public WarmSimplex Warm() => new(network, passages.Arcs(weights), startingArcs);

    public Routing? Read(FlowResult result)
    {
        if (result is not CheapestFlow flow)
        {
            return null;
        }

        int[] hauling = Array.ConvertAll(HaulArcs, On),
            towed = Array.ConvertAll(TowArcs, On);
        var used = new List<Hop>(Seats.Count);
        long metres = 0,
            changes = 0,
            missing = 0;
        foreach (var hop in hops.Where(hop => On(hop.Arc) > 0))
        {
            Count(hop.Tail, hop.Seat, On(hop.Arc), hop.Metres);
            changes += hop.Changes * On(hop.Arc);
        }

        foreach (var arc in flow.TimedFlow)
        {
            Count(arc.Tail, arc.Head, (int)arc.Amount, passages.Metres(arc.Tail, arc.Head));
        }

        for (int seat = 0; seat < Seats.Count; seat++)
        {
            missing +=
                hauling[seat] < Seats[seat].Haul
                    ? (Seats[seat].Haul - hauling[seat]) * weights.SharesPerLocomotive(Seats[seat])
                    : 0;
            changes += (hauling[seat] * Changes(seat, towed: false)) + (towed[seat] * Changes(seat, towed: true));
        }

        int locomotives = work.Cap is not null
            ? 0
            : used.Where(hop => hop.From == Hop.BroughtIn || (hop.From < 0 && Berths[~hop.From][0].Counts))
                .Sum(hop => hop.Locomotives);
        var reached = new Score((int)((missing + weights.Shares - 1) / weights.Shares), locomotives, changes, metres);
        return new Routing(work, Seats, Berths, used, hauling, towed)
        {
            Reached = reached,
            Bound =
                missing % weights.Shares != 0 ? Score.AtBest(reached.Uncovered, 0)
                : weights.Exact ? reached
                : Score.AtBest(reached.Uncovered, locomotives),
            Potentials = flow.Potentials,
            Pivots = flow.Pivots,
        };

        int On(int arc) => arc == NoArc ? 0 : (int)flow.Flow[arc];

        void Count(int tail, int seat, int amount, long length)
        {
            used.Add(
                new Hop(
                    tail == Source ? Hop.BroughtIn
                        : tail >= Berth(0) ? ~(tail - Berth(0))
                        : tail - Seats.Count,
                    seat,
                    amount
                )
            );
            metres += amount * length;
        }
    }

    /// <summary>What a locomotive on a seat costs, apart from any reward for hauling it.</summary>
    public long CostOf(int seat, bool towed) => (Changes(seat, towed) * weights.Change) + (towed ? weights.Tie : 0);

    private int Arrival(int seat) => Seats.Count + seat;

    private int Berth(int berth) => (2 * Seats.Count) + berth;

    private int Changes(int seat, bool towed) => work.Precedent?.ChangesOn(Seats[seat].Train, towed) ?? 0;

    /// <summary>In the first tree a train that must run has locomotives of its own, and any other has none.</summary>
    private void AddSeat(int index)
    {
        var seat = Seats[index];
        long reward = seat.Optional && seat.Haul > 0 ? weights.Share * weights.SharesPerLocomotive(seat) : 0;
        HaulArcs[index] =
            seat.Haul == 0
                ? NoArc
                : network.Add(
                    new Arc(
                        index,
                        Arrival(index),
                        seat.Optional ? 0 : seat.Haul,
                        seat.Haul,
                        CostOf(index, towed: false) - reward
                    )
                );
        TowArcs[index] =
            seat.Tow == 0
                ? NoArc
                : network.Add(new Arc(index, Arrival(index), 0, seat.Tow, CostOf(index, towed: true)));
        startingArcs[Arrival(index)] = network.Add(new Arc(Arrival(index), Sink, 0, Arc.Unlimited));

        int broughtIn = MayBegin(seat) ? AddHop(Source, index, 0) : NoArc;
        startingArcs[index] =
            seat.Haul == 0 ? TowArcs[index]
            : seat.Optional ? HaulArcs[index]
            : broughtIn;
        if (seat.EndsDuty)
        {
            return;
        }

        if (work.Timetable.Rulings.Restricts(seat.Train))
        {
            AddRow(Arrival(index), seat.Types, Position.After(seat.Train), index + 1);
        }
        else
        {
            passages.AddArrival(Arrival(index), index);
        }
    }

    private void AddBerth(int berth)
    {
        var engine = Berths[berth][0];
        network.Add(new Arc(Source, Berth(berth), 0, Berths[berth].Length, engine.Counts ? weights.Locomotive : 0));

        // Standing idle gains nothing. The arc only gives the berth a place in the first tree.
        startingArcs[Berth(berth)] = network.Add(new Arc(Berth(berth), Sink, 0, Arc.Unlimited));
        if (engine.Position.Last is { } last && work.Timetable.Rulings.Restricts(last))
        {
            AddRow(Berth(berth), [engine.Type], engine.Position, 0);
        }
        else
        {
            passages.AddPosition(Berth(berth), engine.Type, engine.Position);
        }
    }

    private void AddRow(int tail, IReadOnlyList<string> types, Position from, int firstSeat)
    {
        var latest = work.Timetable.Rulings.KeptAfter(from.Last!)?.Departure ?? from.Last!.Arrival + work.WindowMinutes;
        for (int seat = firstSeat; seat < Seats.Count && !(Seats[seat].Train.Departure > latest); seat++)
        {
            if (Metres(types, from, seat) is { } metres)
            {
                AddHop(tail, seat, metres);
            }
        }
    }

    private void AddBaseConnections(Precedent precedent)
    {
        var seatsOf = Enumerable.Range(0, Seats.Count).ToLookup(seat => Seats[seat].Train);
        var berthsAfter = Enumerable.Range(0, Berths.Count).ToLookup(berth => Berths[berth][0].Position.Last);
        for (int seat = 0; seat < Seats.Count; seat++)
        {
            var train = Seats[seat].Train;
            foreach (var (before, count) in precedent.Before(train))
            {
                foreach (int earlier in before is null ? [] : seatsOf[before].Where(each => !Seats[each].EndsDuty))
                {
                    Offer(Arrival(earlier), Metres(Seats[earlier].Types, Position.After(before!), seat), count);
                }

                // Where the train has room for more, several berths could each earn the reward. Then only its own locomotives do.
                bool anyMay = count >= train.Locos + work.Timetable.Rulings.RoomInTow(train);
                foreach (int berth in berthsAfter[before])
                {
                    var engines = Berths[berth];
                    int own = engines.Count(engine => precedent.Made(engine.Name, before, train));
                    Offer(
                        Berth(berth),
                        Metres([engines[0].Type], engines[0].Position, seat),
                        anyMay ? count : own,
                        own > 0 ? -weights.Tie : 0
                    );
                }

                Offer(Source, before is null && anyMay && MayBegin(Seats[seat]) ? 0 : null, count);

                void Offer(int tail, long? metres, int most, long tie = 0)
                {
                    if (metres is not null && most > 0)
                    {
                        AddHop(tail, seat, metres.Value, most, -Precedent.Kept, tie);
                    }
                }
            }
        }
    }

    private bool MayBegin(Seat seat) =>
        work.MayAdd
        && seat.Types.Count > 0
        && (work.KeptOrdersMayBegin || work.Timetable.Rulings.Permits(null, seat.Train));

    private long? Metres(IReadOnlyList<string> types, Position from, int seat)
    {
        long? least = null;
        foreach (string type in types)
        {
            if (
                Seats[seat].Types.Contains(type)
                && work.Metres(type, from, Seats[seat].Train) is { } metres
                && !(metres >= least)
            )
            {
                least = metres;
            }
        }

        return least;
    }

    private int AddHop(int tail, int seat, long metres, long most = Arc.Unlimited, int changes = 0, long tie = 0)
    {
        long cost =
            (tail == Source ? weights.Locomotive : 0) + (changes * weights.Change) + weights.OfRunning(metres) + tie;
        hops.Add(new StoredHop(network.Add(new Arc(tail, seat, 0, most, cost)), tail, seat, metres, changes));
        return hops[^1].Arc;
    }

    private readonly record struct StoredHop(int Arc, int Tail, int Seat, long Metres, int Changes);
}
