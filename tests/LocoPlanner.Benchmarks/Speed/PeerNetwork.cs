using LocoPlanner.Files;
using LocoPlanner.Flows;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// One type's orders as a minimum-cost flow with every arc stored, which is what a general solver needs.
/// </summary>
/// <remarks>A flow costs its metres of light running and <see cref="LocomotiveCost"/> for each locomotive.</remarks>
internal sealed class PeerNetwork
{
    private const long LocomotiveCost = 10_000_000_000;
    private const long Many = 1_000_000;

    private readonly Timetable timetable;
    private readonly Train[] trains;

    /// <summary>Takes the type with the most orders.</summary>
    public PeerNetwork(string folder, PlanSettings settings)
    {
        timetable = new Timetable(
            MonthReader.Read(InputFile.FromPaths([folder]), new ReadOptions()).MonthOrThrow(),
            settings
        );
        trains = [.. timetable.Trains.GroupBy(train => train.Types[0]).MaxBy(type => type.Count())!];
    }

    public string Type => trains[0].Types[0];

    public int Orders => trains.Length;

    private int Source => 2 * trains.Length;

    private int Sink => Source + 1;

    public static long CostOf(int locomotives, long metres) => (locomotives * LocomotiveCost) + metres;

    /// <summary>The paper's network: an arc for every pair of trains that can follow each other.</summary>
    public FlowNetwork Explicit()
    {
        var network = WithTrains();
        for (int before = 0; before < trains.Length; before++)
        {
            network.Add(new Arc(Source, before, 0, Many));
            network.Add(new Arc(Arrival(before), Sink, 0, Many));
            for (
                int after = before + 1;
                after < trains.Length && !(trains[after].Departure - trains[before].Arrival > timetable.WindowMinutes);
                after++
            )
            {
                if (Approach(before, trains[after].From) is { } approach && approach.Ready <= trains[after].Departure)
                {
                    network.Add(new Arc(Arrival(before), after, 0, Many, approach.Run.Length.Metres));
                }
            }
        }

        return network;
    }

    /// <summary>The explicit network as arcs from the left side of an assignment to its right.</summary>
    /// <remarks>
    /// Arrivals are assigned to departures. Each departure can have a new locomotive instead, and each arrival an end.
    /// Those that are not needed are assigned to each other, along the connections reversed.
    /// </remarks>
    public List<Arc>? Assignment(FlowNetwork explicitNetwork)
    {
        int count = trains.Length;
        var arcs = new List<Arc>();
        for (int train = 0; train < count; train++)
        {
            arcs.AddRange(new Arc(train, count + train, 0, 1), new Arc(count + train, train, 0, 1, LocomotiveCost));
        }

        foreach (var arc in explicitNetwork.Arcs)
        {
            if (arc.Tail >= count && arc.Tail < Source && arc.Head < count)
            {
                arcs.AddRange(arc with { Tail = arc.Tail - count }, new Arc(count + arc.Head, arc.Tail, 0, 1));
            }
        }

        return Array.TrueForAll(trains, train => train.Locos == 1) ? arcs : null;
    }

    /// <summary>
    /// Timelines of departures and of arrivals for each station,
    /// and a light run only where it is the last to make some departure. It knows no window.
    /// </summary>
    public FlowNetwork TimeSpace()
    {
        var network = WithTrains();
        var all = Enumerable.Range(0, trains.Length);
        int[][] leaving = [.. all.GroupBy(train => trains[train].From).Select(station => station.ToArray())];
        int[][] arriving =
        [
            .. all.OrderBy(train => trains[train].Arrival)
                .GroupBy(train => trains[train].To)
                .Select(station => station.ToArray()),
        ];
        foreach (
            int[] line in leaving
                .Select(int[] (line) => [Source, .. line])
                .Concat(arriving.Select(int[] (line) => [.. line.Select(Arrival), Sink]))
        )
        {
            foreach (var (earlier, later) in line.Zip(line.Skip(1)))
            {
                network.Add(new Arc(earlier, later, 0, Many));
            }
        }

        foreach (int[] arrivals in arriving)
        {
            Array.ForEach(leaving, departures => AddLightRuns(network, arrivals, departures));
        }

        return network;
    }

    private void AddLightRuns(FlowNetwork network, int[] arrivals, int[] departures)
    {
        int station = trains[departures[0]].From,
            ready = 0;
        foreach (int departure in departures)
        {
            int readyBefore = ready;
            while (ready < arrivals.Length && Approach(arrivals[ready], station)?.Ready <= trains[departure].Departure)
            {
                ready++;
            }

            if (ready > readyBefore)
            {
                network.Add(
                    new Arc(
                        Arrival(arrivals[ready - 1]),
                        departure,
                        0,
                        Many,
                        Approach(arrivals[ready - 1], station)!.Value.Run.Length.Metres
                    )
                );
            }
        }
    }

    private FlowNetwork WithTrains()
    {
        var network = new FlowNetwork(Sink + 1);
        network.Add(new Arc(Sink, Source, 0, Many, LocomotiveCost));
        for (int train = 0; train < trains.Length; train++)
        {
            network.Add(new Arc(train, Arrival(train), trains[train].Locos, trains[train].Locos));
        }

        return network;
    }

    private int Arrival(int train) => trains.Length + train;

    private Approach? Approach(int train, int station) =>
        timetable.Approach(timetable.RulesOf(Type).NeedsWires, Position.After(trains[train]), station);
}
