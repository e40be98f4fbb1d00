namespace LocoPlanner.Flows.Tests;

/// <summary>Assignments of waiting arcs, held to their certificate and to the general method.</summary>
public class WaitingAssignmentTests
{
    [Theory]
    [InlineData(300, 1, 30)]
    [InlineData(3, 300, 500)]
    public void An_assignment_is_solved_as_one_and_has_the_general_optimum(int seeds, int fewest, int most) =>
        Seeds.Each(seeds, random =>
        {
            var (network, waiting) = Paired(random, random.Next(fewest, most), scale: random.Pick(0, 1, 1000));

            var found = WaitingAssignment.TrySolve(network, waiting, useVectors: true, Counter());
            var portable = WaitingAssignment.TrySolve(network, waiting, useVectors: false, Counter());

            Certificate.AssertAsExplicit(network, WrittenOut(waiting), found);
            Assert.Equal(found.TimedFlow, portable.TimedFlow);
        });

    [Theory]
    [InlineData(NarrowPotentials.MostCost / 50, 10, 59)]
    [InlineData(int.MaxValue / 50, 60, 60)]
    public void Costs_or_sums_beyond_32_bits_are_left_to_the_general_method(int scale, int fewestLeft, int mostLeft)
    {
        int left = 0;
        Seeds.Each(60, random =>
        {
            var (network, waiting) = Paired(random, random.Next(1, 100), scale);

            left += WaitingAssignment.TrySolve(network, waiting, useVectors: true, Counter()) is null ? 1 : 0;

            AssertAsExplicit(network, waiting);
        });

        Assert.InRange(left, fewestLeft, mostLeft);
    }

    [Fact]
    public void A_network_that_differs_in_one_arc_or_supply_still_gets_its_own_answer() => Seeds.Each(1500, random =>
        {
            var (plain, waiting) = Paired(random, random.Next(1, 6), scale: 1);
            var network = new FlowNetwork(plain.NodeCount);
            int spoiled = random.Next(plain.Arcs.Length + 1);
            for (int node = 0; node < plain.NodeCount; node++)
            {
                network.SetSupply(node, plain.Supplies[node]);
            }

            for (int index = 0; index < plain.Arcs.Length; index++)
            {
                network.Add(index == spoiled ? Spoil(plain.Arcs[index]) : plain.Arcs[index]);
            }

            if (spoiled == plain.Arcs.Length)
            {
                network.SetSupply(Any(), random.Pick(0, 2));
                network.SetSupply(Any(), random.Pick(0, -2));
            }

            AssertAsExplicit(network, waiting);

            int Any() => random.Next(plain.NodeCount);

            Arc Spoil(Arc arc) =>
                random.Pick(
                    arc with
                    {
                        Tail = Any(),
                    },
                    arc with
                    {
                        Head = Any(),
                    },
                    arc with
                    {
                        Cost = arc.Cost + random.Pick(-7, 7),
                    },
                    arc with
                    {
                        Lower = 1,
                    },
                    arc with
                    {
                        Upper = 0,
                    }
                );
        });

    private static StepCounter Counter() => new(progress: null, CancellationToken.None);

    private static void AssertAsExplicit(FlowNetwork network, WaitingArcs waiting) =>
        Certificate.AssertAsExplicit(
            network,
            WrittenOut(waiting),
            new NetworkSimplex(network) { WaitingArcs = waiting }.Solve()
        );

    private static Arc[] WrittenOut(WaitingArcs waiting) =>
        [
            .. from row in Enumerable.Range(0, waiting.Tails.Length)
            from run in waiting.Runs[waiting.FirstRuns[row]..waiting.FirstRuns[row + 1]]
            from head in Enumerable.Range(run.First, run.End - run.First)
            let cost = waiting.CostByWait.ElementAtOrDefault(waiting.Times[head] - run.Ready)
            select new Arc(waiting.Tails[row], head, 0, Arc.Unlimited, cost),
        ];

    /// <summary>Each tail has a run around its own head, and a later one that may be empty.</summary>
    private static (FlowNetwork, WaitingArcs) Paired(Random random, int size, int scale)
    {
        int[] times = [.. Enumerable.Range(0, size).Select(_ => random.Next(3 * size)).Order()];
        int[] costs = [49 * scale, .. Enumerable.Range(0, 30).Select(_ => random.Next(50) * scale)];
        int[] tails = [.. Enumerable.Range(size, size).OrderBy(_ => random.Next())];
        var network = new FlowNetwork(2 * size);
        var runs = new List<HeadRun>();
        for (int head = 0; head < size; head++)
        {
            var own = Run(Math.Max(0, head - random.Next(6)), head + 1 + random.Next(6));
            runs.AddRange(own, Run(own.End + random.Next(5), own.End + 4 + random.Next(20)));
            network.SetSupply(head, -1);
            network.SetSupply(tails[head], 1);
            network.Add(
                new Arc(tails[head], head, 0, Arc.Unlimited, costs.ElementAtOrDefault(times[head] - own.Ready))
            );
        }

        return (
            network,
            new(tails, [.. Enumerable.Range(0, size + 1).Select(row => 2 * row)], [.. runs], times, costs)
        );

        HeadRun Run(int first, int end) =>
            new(Math.Min(first, size), Math.Min(end, size), times.ElementAtOrDefault(first) - random.Next(10));
    }
}
