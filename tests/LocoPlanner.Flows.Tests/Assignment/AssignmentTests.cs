namespace LocoPlanner.Flows.Tests;

/// <summary>Assignments, held to their certificate and to the general method on the arcs written out.</summary>
public class AssignmentTests
{
    private const long Dear = 1L << 45;

    [Theory]
    [InlineData(300, 1, 30, 40)]
    [InlineData(2, 500, 700, 1000)]
    public void An_assignment_is_solved_as_one_and_has_the_general_optimum(
        int seeds,
        int fewest,
        int most,
        int window
    ) => Seeds.Each(seeds, random =>
        {
            var (network, timed) = Timetable(random, random.Next(fewest, most), window, scale: random.Pick(0, 1, 1000));
            var assignment = AssignmentNetwork.Of(network, timed);

            var found = assignment.Solve(useVectors: true, Counter());
            var portable = assignment.Solve(useVectors: false, Counter());

            AssertAsExplicit(network, timed, found);
            Assert.Equal(found.TimedFlow, portable.TimedFlow);
            Assert.Equal(found.Pivots, portable.Pivots);
            Assert.Equal(found.TimedFlow.Count, found.TimedFlow.DistinctBy(arc => (arc.Tail, arc.Head)).Count());
        });

    [Theory]
    [InlineData(NarrowPotentials.MostCost / 30, Dear)]
    [InlineData(1, 100)]
    public void Sums_beyond_32_bits_or_a_cheap_return_are_left_to_the_general_method(long scale, long returnCost)
    {
        int left = 0;
        Seeds.Each(60, random =>
        {
            var (network, timed) = Timetable(random, random.Next(1, 120), window: 40, scale, returnCost);

            left += AssignmentNetwork.Of(network, timed).Solve(useVectors: true, Counter()) is null ? 1 : 0;

            AssertAsExplicit(network, timed, new NetworkSimplex(network) { TimedArcs = timed }.Solve());
        });

        Assert.InRange(left, 10, 59);
    }

    [Fact]
    public void Dense_traffic_with_a_given_fleet_is_solved_as_an_assignment() => Seeds.Each(60, random =>
        {
            var (network, timed) = WithFleet(random);

            AssertAsExplicit(network, timed, AssignmentNetwork.Of(network, timed).Solve(useVectors: true, Counter()));
        });

    [Theory]
    [InlineData(1500, false)]
    [InlineData(500, true)]
    public void A_network_that_differs_in_one_arc_or_supply_still_gets_its_own_answer(int seeds, bool hasFleet) =>
        Seeds.Each(seeds, random =>
        {
            var (plain, timed) = hasFleet
                ? WithFleet(random)
                : Timetable(random, random.Next(1, 6), window: 40, scale: 1, returnCost: 5000);
            var network = new FlowNetwork(plain.NodeCount);
            int spoiled = random.Next(plain.Arcs.Length + 1);
            for (int index = 0; index < plain.Arcs.Length; index++)
            {
                Array.ForEach(index == spoiled ? Spoil(plain.Arcs[index]) : [plain.Arcs[index]], arc =>
                    network.Add(arc)
                );
            }

            if (spoiled == plain.Arcs.Length)
            {
                network.SetSupply(Any(), 1);
                network.SetSupply(Any(), -1);
            }

            AssertAsExplicit(network, timed, new NetworkSimplex(network) { TimedArcs = timed }.Solve());

            int Any() => random.Next(plain.NodeCount);

            Arc[] Spoil(Arc arc) =>
                random.Pick<Arc[]>(
                    [],
                    [arc, arc with { Head = Any() }],
                    [arc with { Tail = Any() }],
                    [arc with { Head = Any() }],
                    [arc with { Cost = arc.Cost + random.Pick(-7, 7) }],
                    [arc with { Upper = arc.Lower + 1 }],
                    [arc with { Lower = arc.Lower == 0 ? 1 : 0 }]
                );
        });

    [Fact]
    public void A_cancelled_solve_stops()
    {
        var (network, timed) = Timetable(new Random(1), trains: 50, window: 40, scale: 1);

        Assert.Throws<OperationCanceledException>(() =>
            AssignmentNetwork
                .Of(network, timed)
                .Solve(useVectors: true, new(progress: null, new CancellationToken(canceled: true)))
        );
    }

    private static StepCounter Counter() => new(progress: null, CancellationToken.None);

    private static void AssertAsExplicit(FlowNetwork network, TimedArcs timed, FlowResult result) =>
        Certificate.AssertAsExplicit(network, [.. timed.Enumerate()], result);

    /// <summary>Any train may be dropped. The source feeds the locomotives' starts, and maybe the heads too.</summary>
    private static (FlowNetwork, TimedArcs) WithFleet(Random random)
    {
        const int Trains = 44;
        const int Starts = 4;
        const int Source = (2 * Trains) + Starts;
        const int Sink = Source + 1;
        var (isOpen, reward) = (random.Pick(false, false, true), random.Pick(50, 100_000));
        var network = new FlowNetwork(Sink + 1);
        var tails = new List<TimedTail>();
        for (int start = 2 * Trains; start < Source; start++)
        {
            tails.Add(new TimedTail(start, random.Next(2), 0, int.MaxValue));
            network.Add(new Arc(random.Pick(Source, Source, Sink), start, 0, random.Next(1, 4)));
        }

        for (int head = 0; head < Trains; head++)
        {
            int arrival = head + random.Next(1, 7);
            tails.Add(new TimedTail(Trains + head, random.Next(2), arrival, arrival + 20));
            network.Add(new Arc(head, Trains + head, 0, 1, -random.Pick(3, reward)));
            if (isOpen)
            {
                network.Add(new Arc(Source, head, 0, Arc.Unlimited));
            }
        }

        tails.ForEach(tail => network.Add(new Arc(tail.Node, Sink, 0, Arc.Unlimited)));
        network.Add(new Arc(Sink, Source, 0, Arc.Unlimited, Cost: 1000));
        var heads = Enumerable.Range(0, Trains).Select(time => new TimedHead(Group: 0, time));
        return (
            network,
            new TimedArcs(
                tails,
                firstHeadNode: 0,
                heads,
                [
                    [new(0, 0)],
                    [new(1, random.Next(9))],
                ]
            )
        );
    }

    /// <summary>Trains among a few stations. The heads are the first nodes or follow the source and the sink.</summary>
    private static (FlowNetwork, TimedArcs) Timetable(
        Random random,
        int trains,
        int window,
        long scale,
        long returnCost = Dear
    )
    {
        const int Stations = 4;
        int firstHead = random.Pick(0, 2);
        int source = firstHead == 0 ? 2 * trains : 0;
        int sink = source + 1;
        int mostUnits = random.Pick(1, 3);
        int starts = random.Pick(0, 3);
        var network = new FlowNetwork((2 * trains) + 2 + starts);
        var (heads, tails) = (new List<TimedHead>(), new List<TimedTail>());
        foreach (int time in Enumerable.Range(0, trains).Select(_ => random.Next(2 * trains)).Order())
        {
            var (head, tail) = (firstHead + heads.Count, firstHead + trains + heads.Count);
            var (units, arrival) = (random.Next(1, mostUnits + 1), time + random.Next(1, 10));
            heads.Add(new TimedHead(random.Next(Stations), time));
            tails.Add(new TimedTail(tail, random.Next(Stations), arrival, arrival + window));
            network.Add(new Arc(head, tail, units, units, random.Next(3)));
            network.Add(new Arc(source, head, 0, Arc.Unlimited));
            network.Add(new Arc(tail, sink, 0, Arc.Unlimited));
        }

        for (int start = (2 * trains) + 2; start < network.NodeCount; start++)
        {
            tails.Add(new TimedTail(start, random.Next(Stations), 0, int.MaxValue));
            network.Add(new Arc(sink, start, random.Next(2), random.Next(1, 4)));
            network.Add(new Arc(start, sink, 0, Arc.Unlimited));
        }

        network.Add(new Arc(sink, source, 0, Arc.Unlimited, returnCost));
        Passage[][] passages = [.. Enumerable.Range(0, Stations).Select(_ => Row())];
        return (network, new TimedArcs(tails.OrderBy(tail => tail.Time), firstHead, heads, passages));

        Passage[] Row() => [.. Enumerable.Range(0, Stations).Select(_ => Any())];

        Passage Any() => random.Next(8) == 0 ? Passage.None : new(random.Next(15), random.Next(30) * scale);
    }
}
