namespace LocoPlanner.Flows.Tests;

/// <summary>Arcs that are described instead of stored, held to the same arcs written out by their rule.</summary>
/// <remarks>The heads are the nodes from 1 on, the tails follow them, and node 0 is a dear hub.</remarks>
public class DescribedArcTests
{
    private const int Stations = 3;
    private const int Period = 20;

    [Fact]
    public void Waiting_arcs_give_the_optimum_of_the_explicit_network() => Seeds.Each(200, random =>
        {
            int size = random.Next(1, 25);
            int scale = random.Pick(1, 1 << 25);
            int[] times = [0, .. Times(random, size)];
            int[] costs = [.. Enumerable.Range(0, random.Next(60)).Select(_ => random.Next(50) * scale)];
            int[] tails = [.. Enumerable.Range(size + 1, size)];
            var runs = Array.ConvertAll(tails, _ => Runs(random, times));
            var (waiting, arcs) = Waiting(tails, runs, times, costs);
            var network = WithHub(random, size, 40L * scale);

            var found = new NetworkSimplex(network) { WaitingArcs = waiting }.Solve();
            var portable = new NetworkSimplex(network) { WaitingArcs = waiting, UseVectors = false }.Solve();

            AssertAsExplicit(network, arcs, found);
            Assert.Equal(((CheapestFlow)found).TimedFlow, ((CheapestFlow)portable).TimedFlow);
        });

    /// <remarks>The start pairs tails and heads, as a tie-break's does. Costs lie about the edge of 32 bits.</remarks>
    [Fact]
    public void From_a_feasible_start_the_optimum_is_found_with_narrow_potentials_and_with_wide() =>
        Seeds.Each(300, random =>
        {
            int size = random.Next(2, 25);
            int dearest = int.MaxValue / (size * random.Next(1, 4));
            int[] times = [0, .. Times(random, size)];
            int[] costs = [.. Enumerable.Range(0, 130).Select(_ => random.Pick(0, dearest))];
            int[] tails = [.. Enumerable.Range(size + 1, size)];
            var network = new FlowNetwork((2 * size) + 1);
            int[] start = [.. Enumerable.Repeat(-1, network.NodeCount)];
            foreach (int tail in tails)
            {
                network.SetSupply(tail - size, -1);
                network.SetSupply(tail, 1);
                start[tail] = network.Add(Unlimited(tail, tail - size, random.Pick(0, dearest)));
            }

            var runs = Array.ConvertAll(tails, _ => Runs(random, times));
            var (waiting, arcs) = Waiting(tails, runs, times, costs);

            AssertAsExplicit(
                network,
                arcs,
                new NetworkSimplex(network) { WaitingArcs = waiting, StartingArcs = start }.Solve()
            );
        });

    [Theory]
    [InlineData(0, 2, 0, 2, 2)] // Its times fall.
    [InlineData(1, 3, 1, 3, 3)] // It is ready after its first head.
    [InlineData(1, 3, 0, 2, 3)] // It shares a head with the next.
    [InlineData(1, 3, 0, 3, 9)] // The next passes the last node.
    public void A_run_out_of_order_is_refused(int first, int end, int ready, int nextFirst, int nextEnd)
    {
        HeadRun[] runs = [new(first, end, ready), new(nextFirst, nextEnd, 0)];
        var waiting = new WaitingArcs([3], [0, 2], runs, [100, 0, 5, 5], [7]);

        Assert.Throws<ArgumentException>(() =>
            new NetworkSimplex(new FlowNetwork(4)) { WaitingArcs = waiting }.Solve()
        );
    }

    /// <remarks>A group is a station in one period, so a tail needs only the groups of the periods ahead.</remarks>
    [Theory]
    [InlineData(150, 1, 30)]
    [InlineData(2, 300, 400)]
    public void Slices_of_passages_give_the_optimum_of_the_explicit_network(int seeds, int fewest, int most) =>
        Seeds.Each(seeds, random =>
        {
            int size = random.Next(fewest, most);
            int window = random.Next(10, 100);
            long scale = random.Pick(1, 1L << 33);
            TimedHead[] heads = [.. Times(random, size).Select(time => new TimedHead(Group(time), time))];
            TimedTail[] tails =
            [
                .. Times(random, size)
                    .Select((time, row) => new TimedTail(size + 1 + row, Group(time), time, time + window)),
            ];
            Passage[][] written = [.. Enumerable.Range(0, tails.Max(tail => tail.Group) + 1).Select(Row)];
            var rows = written.Select((row, group) => new PassageSlice(FirstOf(group), row));
            Arc[] arcs =
            [
                .. from tail in tails
                from head in heads.Index()
                where tail.Time <= head.Item.Time && head.Item.Time <= tail.Deadline
                let passage = written[tail.Group][head.Item.Group - FirstOf(tail.Group)]
                where passage.Lead <= head.Item.Time - tail.Time
                select Unlimited(tail.Node, 1 + head.Index, passage.Cost),
            ];
            var timed = TimedArcs.OfSlices(tails, firstHeadNode: 1, heads, rows);
            var network = WithHub(random, size, 40 * scale);

            Assert.Equal(arcs, timed.Enumerate());
            AssertAsExplicit(network, arcs, new NetworkSimplex(network) { TimedArcs = timed }.Solve());

            int Group(int time) => (time / Period * Stations) + random.Next(Stations);

            int FirstOf(int group) => group / Stations * Stations;

            Passage[] Row(int _) => [.. Enumerable.Range(0, ((window / Period) + 2) * Stations).Select(Any)];

            Passage Any(int _) => random.Next(8) == 0 ? Passage.None : new(random.Next(15), random.Next(30) * scale);
        });

    /// <remarks>The scales give potentials of 32 bits, of either width, of 64, and passages of 64 too.</remarks>
    [Theory]
    [InlineData(1)]
    [InlineData(1L << 19)]
    [InlineData(1L << 26)]
    [InlineData(1L << 33)]
    public void Slices_with_a_group_for_each_head_give_the_same_pivots_with_vectors_and_without(long scale) =>
        Seeds.Each(150, random =>
        {
            int size = random.Next(1, 70);
            int window = random.Next(10, 100);
            TimedHead[] heads = [.. Times(random, size).Select((time, head) => new TimedHead(head, time))];
            TimedTail[] tails =
            [
                .. Times(random, size).Select((time, row) => new TimedTail(size + 1 + row, row, time, time + window)),
            ];
            var timed = TimedArcs.OfSlices(tails, firstHeadNode: 1, heads, [.. tails.Select(Slice)]);
            var network = WithHub(random, size, 40 * scale);

            var portable = new NetworkSimplex(network) { TimedArcs = timed, UseVectors = false }.Solve();
            var byVectors = new NetworkSimplex(network) { TimedArcs = timed, UseVectors = true }.Solve();

            Assert.Equal(portable.Pivots, byVectors.Pivots);
            Assert.Equal(((CheapestFlow)portable).TimedFlow, ((CheapestFlow)byVectors).TimedFlow);
            AssertAsExplicit(network, [.. timed.Enumerate()], byVectors);

            PassageSlice Slice(TimedTail tail) =>
                new(
                    heads.Count(head => head.Time < tail.Time),
                    [.. heads.Where(head => head.Time >= tail.Time && head.Time <= tail.Deadline).Select(Any)]
                );

            Passage Any(TimedHead _) =>
                random.Next(8) == 0 ? Passage.None : new(random.Next(15), random.Next(30) * scale);
        });

    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue)]
    [InlineData(uint.MaxValue)]
    [InlineData(1L << 32)]
    [InlineData(long.MaxValue)]
    public void A_slice_keeps_a_cost_of_any_width_beside_and_in_place_of_others(long cost)
    {
        var slice = new PassageSlice(first: 5, [new(1, 7), new(2, cost), new(3, cost), Passage.None]);

        slice[7] = new Passage(4, 9);

        Assert.Equal(
            [new(1, 7), new(2, cost), new(4, 9), Passage.None],
            Enumerable.Range(5, 4).Select(group => slice[group])
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => slice[slice.First - 1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => slice[slice.End]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(ushort.MaxValue - 1)]
    [InlineData(ushort.MaxValue)]
    [InlineData(int.MaxValue - 1)]
    public void A_lead_of_any_width_is_kept_and_heeded(int lead)
    {
        var slice = new PassageSlice(first: 0, [Passage.None, new(lead, 1), new(lead, 2)]);
        TimedHead[] heads = [new(0, Math.Max(0, lead - 1)), new(1, Math.Max(0, lead - 1)), new(2, lead)];
        var timed = TimedArcs.OfSlices([new(4, Group: 0, Time: 0, int.MaxValue)], firstHeadNode: 1, heads, [slice]);
        var network = WithHub(new Random(1), size: 3, cost: 40);

        Assert.Equal([Passage.None, new(lead, 1), new(lead, 2)], Enumerable.Range(0, 3).Select(group => slice[group]));
        AssertAsExplicit(network, [.. timed.Enumerate()], new NetworkSimplex(network) { TimedArcs = timed }.Solve());
    }

    [Fact]
    public void A_head_so_late_that_a_missing_passage_would_reach_it_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new TimedArcs(
                [],
                0,
                [new(0, int.MaxValue)],
                [
                    [Passage.None],
                ]
            )
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_dear_described_arc_is_taken_where_nothing_else_leads(bool waits)
    {
        var network = new FlowNetwork(3);
        network.SetSupply(1, -1);
        network.SetSupply(2, 1);

        var result = OneArc(network, waits).Solve();

        Assert.Equal(int.MaxValue, Assert.IsType<CheapestFlow>(result).Cost);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_network_that_needs_a_described_arc_can_be_unbounded(bool waits)
    {
        var network = new FlowNetwork(3);
        network.SetSupply(1, -1);
        network.SetSupply(2, 1);
        network.Add(Unlimited(0, 0, cost: -1));

        Assert.IsType<UnboundedFlow>(OneArc(network, waits).Solve());
    }

    private static (WaitingArcs Described, Arc[] WrittenOut) Waiting(
        int[] tails,
        HeadRun[][] runs,
        int[] times,
        int[] costs
    )
    {
        int[] firstRuns = [.. Enumerable.Range(0, runs.Length + 1).Select(row => runs[..row].Sum(own => own.Length))];
        var arcs =
            from row in Enumerable.Range(0, runs.Length)
            from run in runs[row]
            from head in Enumerable.Range(run.First, run.End - run.First)
            select Unlimited(tails[row], head, costs.ElementAtOrDefault(times[head] - run.Ready));
        return (new WaitingArcs(tails, firstRuns, [.. runs.SelectMany(own => own)], times, costs), [.. arcs]);
    }

    /// <summary>With one arc from node 2 to node 1.</summary>
    private static NetworkSimplex OneArc(FlowNetwork network, bool waits)
    {
        Passage[] dear = [new(0, int.MaxValue)];
        return waits
            ? new(network) { WaitingArcs = new([2], [0, 1], [new(1, 2, 0)], [0, 0, 0], [int.MaxValue]) }
            : new(network) { TimedArcs = new([new(2, 0, 0, 0)], 1, [new(0, 0)], [dear]) };
    }

    private static void AssertAsExplicit(FlowNetwork network, Arc[] described, FlowResult result) =>
        Certificate.AssertAsExplicit(network, described, Assert.IsType<CheapestFlow>(result));

    private static FlowNetwork WithHub(Random random, int size, long cost)
    {
        var network = new FlowNetwork((2 * size) + 1);
        for (int head = 1; head <= size; head++)
        {
            var (need, supply) = (random.Next(1, 4), random.Next(1, 4));
            network.SetSupply(head, -need);
            network.SetSupply(size + head, supply);
            network.SetSupply(0, network.Supplies[0] + need - supply);
            network.Add(Unlimited(0, head, cost));
            network.Add(Unlimited(size + head, 0, 0));
        }

        return network;
    }

    /// <summary>Up to three runs that share no head. A run may be empty.</summary>
    private static HeadRun[] Runs(Random random, int[] times) =>
        [
            .. Enumerable
                .Range(0, 2 * random.Next(4))
                .Select(_ => random.Next(1, times.Length + 1))
                .Order()
                .Chunk(2)
                .Select(ends => new HeadRun(ends[0], ends[1], times.ElementAtOrDefault(ends[0]) - random.Next(10))),
        ];

    private static int[] Times(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(120)).Order()];

    private static Arc Unlimited(int tail, int head, long cost) => new(tail, head, 0, Arc.Unlimited, cost);
}
