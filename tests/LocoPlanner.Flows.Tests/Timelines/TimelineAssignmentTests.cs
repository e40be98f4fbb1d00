namespace LocoPlanner.Flows.Tests;

/// <summary>Assignments solved on their timelines, held to their certificate on the arcs written out.</summary>
public class TimelineAssignmentTests
{
    private const long Dear = 1L << 40;

    [Theory]
    [InlineData(600, 1, 40, null)]
    [InlineData(4, 400, 600, null)]
    [InlineData(1500, 1, 40, 10)]
    [InlineData(100, 60, 120, 25)]
    [InlineData(6, 500, 600, 100)]
    public void It_finds_the_optimum_whether_deadlines_bind_or_not(int seeds, int fewest, int most, int? window) =>
        Seeds.Each(seeds, random =>
        {
            var arcs = Timetable(random, random.Next(fewest, most), window);
            long sourceCost = most <= 40 ? random.Pick(Dear, 20, TimelineFlow.MostSourceCost) : Dear;

            AssertCheapest(arcs, [], sourceCost, new TimelineAssignment(arcs, [], sourceCost, Counter()).TrySolve());
        });

    /// <remarks>Each head has the side arc of its own train's tail, so no source is needed.</remarks>
    [Theory]
    [InlineData(1500, 1, 40, 10)]
    [InlineData(600, 1, 40, null)]
    [InlineData(10, 300, 400, 100)]
    public void With_side_arcs_it_finds_the_optimum_with_a_source_or_without(
        int seeds,
        int fewest,
        int most,
        int? window
    ) => Seeds.Each(seeds, random =>
        {
            var arcs = Timetable(random, random.Next(fewest, most), window, starts: random.Next(20));
            long? sourceCost = random.Pick<long?>(null, Dear);
            long dropping = most <= 40 ? random.Pick(10, 1 << 20) : 1 << 20;
            SideArc?[] sideArcs = [.. arcs.Tails.Select(SideArc)];

            AssertCheapest(
                arcs,
                sideArcs,
                sourceCost,
                new TimelineAssignment(arcs, sideArcs, sourceCost, Counter()).TrySolve()
            );

            SideArc? SideArc(TimedTail tail, int row) =>
                row < arcs.Heads.Length
                    ? new(row, dropping + random.Next(3))
                    : random.Pick<SideArc?>(null, new(Matching.None, -random.Pick(5, 1 << 16)));
        });

    [Fact]
    public void With_no_source_a_head_that_nothing_reaches_is_left_to_the_general_method()
    {
        var arcs = new TimedArcs(
            [new(1, Group: 0, Time: 5, Deadline: 9)],
            0,
            [new(Group: 0, Time: 0)],
            [
                [new(0, 0)],
            ]
        );

        Assert.Null(new TimelineAssignment(arcs, [], sourceCost: null, Counter()).TrySolve());
    }

    [Fact]
    public void Where_deadlines_bind_widely_it_gives_up()
    {
        TimedTail[] tails =
        [
            .. Enumerable.Range(0, 200).Select(row => new TimedTail(200 + row, 0, row, Deadline: row)),
        ];
        var heads = Enumerable.Range(0, 200).Select(head => new TimedHead(Group: 0, 300 + head));
        var arcs = new TimedArcs(
            tails,
            firstHeadNode: 0,
            heads,
            [
                [new Passage(0, 0)],
            ]
        );

        Assert.Null(new TimelineAssignment(arcs, [], Dear, Counter()).TrySolve());
    }

    [Fact]
    public void It_suits_only_dense_traffic()
    {
        Assert.True(TimelineAssignment.Suits(Timetable(new Random(1), trains: 600, window: 300), [], Dear));
        Assert.False(TimelineAssignment.Suits(Timetable(new Random(1), trains: 600, window: 20), [], Dear));
    }

    [Fact]
    public void It_does_not_suit_slices_that_lack_the_group_of_some_head()
    {
        var heads = Enumerable.Range(0, 41).Select(head => head < 40 ? new TimedHead(0, 10 + head) : new(1, 1000));
        var arcs = TimedArcs.OfSlices([new(41, 0, 0, Deadline: 100)], 0, heads, [new(first: 0, [new Passage(0, 1)])]);

        Assert.False(TimelineAssignment.Suits(arcs, [], Dear));
    }

    [Fact]
    public void A_cancelled_solve_stops()
    {
        var counter = new StepCounter(progress: null, new CancellationToken(canceled: true));
        var assignment = new TimelineAssignment(Timetable(new Random(1), trains: 200, window: null), [], Dear, counter);

        Assert.Throws<OperationCanceledException>(assignment.TrySolve);
    }

    private static StepCounter Counter() => new(progress: null, CancellationToken.None);

    /// <summary>The pairs are arcs, no head has two, and the potentials keep complementary slackness.</summary>
    private static void AssertCheapest(TimedArcs arcs, SideArc?[] sideArcs, long? sourceCost, Matching matching)
    {
        var costs = arcs.Enumerate()
            .ToDictionary(arc => (Row: arc.Tail - arcs.Heads.Length, arc.Head), arc => arc.Cost);
        for (int row = 0; row < arcs.Tails.Length; row++)
        {
            costs[(row, Matching.None)] = 0;
            if (sideArcs.ElementAtOrDefault(row) is { } side)
            {
                costs[(row, side.Head)] = side.Cost;
            }
        }

        long[] ofTails = [.. matching.HeadOf.Select((head, row) => PotentialOf(head) - costs[(row, head)])];
        var ofSource = Enumerable.Range(0, arcs.Heads.Length).Except(matching.HeadOf);
        Assert.Distinct(matching.HeadOf.Where(head => head != Matching.None));
        Assert.DoesNotContain(matching.Potentials, potential => potential > (sourceCost ?? Dear));
        Assert.All(ofSource, head => Assert.Equal(sourceCost, PotentialOf(head)));
        Assert.DoesNotContain(costs, arc => arc.Value + ofTails[arc.Key.Row] < PotentialOf(arc.Key.Head));

        long PotentialOf(int head) => head == Matching.None ? 0 : matching.Potentials[head];
    }

    /// <summary>Tails and deadlines are in no order, groups may be empty, and staying need not be free.</summary>
    private static TimedArcs Timetable(Random random, int trains, int? window, int starts = 0)
    {
        int stations = random.Next(2, 6);
        var (scale, spread, isStayFree) = (random.Pick(0, 1, 1000), random.Pick(1, 30), random.Pick(true, true, false));
        int[] times = [.. Enumerable.Range(0, trains).Select(_ => random.Next(2 * trains)).Order()];
        var tails = times
            .Select(time => time + random.Next(1, 20))
            .Concat(Enumerable.Repeat(0, starts))
            .Select(
                (time, row) =>
                    new TimedTail(trains + row, Station(), time, (time + window + random.Next(spread)) ?? int.MaxValue)
            );
        Passage[][] passages = [.. Enumerable.Range(0, stations).Select(Row)];
        return new TimedArcs(tails, firstHeadNode: 0, times.Select(time => new TimedHead(Station(), time)), passages);

        int Station() => Math.Min(random.Next(stations), random.Next(stations + 2));

        Passage[] Row(int from) =>
            [.. Enumerable.Range(0, stations).Select(to => from == to && isStayFree ? new(2, 0) : Any())];

        Passage Any() => random.Next(8) == 0 ? Passage.None : new(random.Next(15), random.Next(30) * scale);
    }
}
