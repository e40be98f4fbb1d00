namespace LocoPlanner.Flows.Tests;

/// <summary>The method on timelines, and the start that it gives an assignment.</summary>
public class TimelineSimplexTests
{
    private const long Dear = 1L << 40;

    [Theory]
    [InlineData(600, 1, 40)]
    [InlineData(4, 400, 600)]
    public void With_no_deadlines_it_finds_the_optimum_of_the_explicit_network(int seeds, int fewest, int most) =>
        Seeds.Each(seeds, random =>
        {
            var arcs = Timetable(random, random.Next(fewest, most), window: null);
            var simplex = new TimelineSimplex(arcs, Counter());

            simplex.Solve();

            var flow = simplex.Flow;
            var working = Enumerable.Range(0, flow.Units.Length).Where(unit => flow.Landings[unit] != flow.Sink);
            Assert.Equal(Optimum(arcs), working.Sum(unit => unit < flow.SourceUnits ? Dear : flow.CostOf(unit)));
            AssertEachHeadIsSupplied(flow, [.. working]);
        });

    /// <remarks>The source's heads hang on the sink, so a few tails near them may still have to be hung anew.</remarks>
    [Fact]
    public void Where_no_deadline_binds_its_start_leaves_no_flow_to_move_and_few_pivots() => Seeds.Each(20, random =>
        {
            var arcs = Timetable(random, trains: 400, window: null);
            var counter = Counter();
            var simplex = new AssignmentSimplex(arcs, TimelineStart.Of(arcs, Counter()), useVectors: true, counter);

            Assert.True(simplex.TrySolve());

            Assert.Equal(counter.Steps, counter.DegenerateSteps);
            Assert.InRange(counter.Steps, 0, arcs.Tails.Length / 10);
        });

    [Theory]
    [InlineData(600, 1, 40, 10)]
    [InlineData(30, 100, 200, 25)]
    [InlineData(3, 500, 600, 150)]
    public void Where_deadlines_bind_its_start_still_leads_to_the_optimum(
        int seeds,
        int fewest,
        int most,
        int window
    ) => Seeds.Each(seeds, random =>
        {
            var arcs = Timetable(random, random.Next(fewest, most), window);
            var simplex = new AssignmentSimplex(arcs, TimelineStart.Of(arcs, Counter()), useVectors: true, Counter());

            Assert.True(simplex.TrySolve());

            var costs = arcs.Enumerate().ToDictionary(arc => (arc.Tail, arc.Head), arc => arc.Cost);
            Assert.Equal(Optimum(arcs), Enumerable.Range(0, arcs.Heads.Length).Sum(CostOf));

            long CostOf(int head) =>
                simplex.Basis.TailOf(head) is >= 0 and var row ? costs[(arcs.Tails[row].Node, head)] : Dear;
        });

    [Fact]
    public void Only_dense_traffic_gets_this_start()
    {
        Assert.True(TimelineStart.Suits(Timetable(new Random(1), trains: 600, window: 300)));
        Assert.False(TimelineStart.Suits(Timetable(new Random(1), trains: 600, window: 20)));
    }

    [Fact]
    public void A_cancelled_solve_stops()
    {
        var counter = new StepCounter(progress: null, new CancellationToken(canceled: true));
        var simplex = new TimelineSimplex(Timetable(new Random(1), trains: 200, window: null), counter);

        Assert.Throws<OperationCanceledException>(simplex.Solve);
    }

    private static StepCounter Counter() => new(progress: null, CancellationToken.None);

    private static void AssertEachHeadIsSupplied(TimelineFlow flow, int[] working)
    {
        var landed = working.ToLookup(unit => flow.Landings[unit]);
        for (int group = 0; group < flow.Heads.Groups; group++)
        {
            int stock = 0;
            for (int place = flow.Heads.First(group); place < flow.Heads.End(group); place++)
            {
                Assert.All(landed[place].Select(unit => flow.Units[unit]), unit =>
                    Assert.True(flow.Passages[unit.Group][group].Lead <= flow.Heads.TimeAt[place] - unit.Time)
                );
                stock += landed[place].Count() - 1;
                Assert.True(stock >= 0);
            }

            Assert.Equal(0, stock);
        }
    }

    /// <summary>By the general method, on the arcs written out.</summary>
    private static long Optimum(TimedArcs arcs)
    {
        int hub = arcs.Heads.Length + arcs.Tails.Length;
        var network = new FlowNetwork(hub + 1);
        Array.ForEach([.. arcs.Enumerate()], arc => network.Add(arc));
        network.SetSupply(hub, arcs.Heads.Length - arcs.Tails.Length);
        for (int node = 0; node < hub; node++)
        {
            bool isHead = node < arcs.Heads.Length;
            network.SetSupply(node, isHead ? -1 : 1);
            network.Add(isHead ? new Arc(hub, node, 0, 1, Dear) : new Arc(node, hub, 0, 1));
        }

        return (long)Assert.IsType<CheapestFlow>(new NetworkSimplex(network).Solve()).Cost;
    }

    /// <summary>Tails come in no order, some groups may be empty, and staying in a group need not be free.</summary>
    private static TimedArcs Timetable(Random random, int trains, int? window)
    {
        int stations = random.Next(2, 6);
        var (scale, isStayFree) = (random.Pick(0, 1, 1000), random.Pick(true, true, false));
        int[] times = [.. Enumerable.Range(0, trains).Select(_ => random.Next(2 * trains)).Order()];
        var tails = times
            .Skip(random.Next(Math.Min(3, trains)))
            .Select(time => time + random.Next(1, 20))
            .Select((time, row) => new TimedTail(trains + row, Station(), time, (time + window) ?? int.MaxValue));
        Passage[][] passages = [.. Enumerable.Range(0, stations).Select(Row)];
        return new TimedArcs(tails, firstHeadNode: 0, times.Select(time => new TimedHead(Station(), time)), passages);

        int Station() => Math.Min(random.Next(stations), random.Next(stations + 2));

        Passage[] Row(int from) =>
            [.. Enumerable.Range(0, stations).Select(to => from == to && isStayFree ? new(2, 0) : Any())];

        Passage Any() => random.Next(8) == 0 ? Passage.None : new(random.Next(15), random.Next(30) * scale);
    }
}
