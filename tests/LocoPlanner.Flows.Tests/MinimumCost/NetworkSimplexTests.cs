using Google.OrTools.Graph;

namespace LocoPlanner.Flows.Tests;

public class NetworkSimplexTests
{
    // Above any flow that a bounded random network needs.
    private const long Huge = 100_000;

    [Fact]
    public void Every_answer_is_proven_and_equals_OR_Tools()
    {
        var outcomes = new HashSet<Type>();
        Seeds.Each(3000, random =>
        {
            var network = AwkwardNetwork(random);
            int[] forest = random.Next(2) == 0 ? null : RandomForest(network, random);
            int[] full =
            [
                .. Enumerable
                    .Range(0, random.Pick(0, network.Arcs.Length))
                    .Except(forest ?? [])
                    .Where(arc => network.Arcs[arc].Upper != Arc.Unlimited && random.Next(2) == 0),
            ];
            var result = new NetworkSimplex(network) { StartingArcs = forest, FullArcs = full }.Solve();
            outcomes.Add(result.GetType());
            long? expected = CostByOrTools(network, Huge);
            switch (result)
            {
                case CheapestFlow cheapest:
                    Certificate.AssertCheapest(network, cheapest);
                    Assert.Equal(expected, (long)cheapest.Cost);
                    break;
                case NoFeasibleFlow none:
                    Certificate.AssertInfeasible(network, none);
                    Assert.Null(expected);
                    break;
                default:
                    Assert.True(
                        CostByOrTools(network, 2 * Huge) < expected,
                        "More room must make an unbounded network cheaper."
                    );
                    break;
            }
        });

        Assert.True(Seeds.Replaying || outcomes.Count == 3, "The networks must reach all three outcomes.");
    }

    [Fact]
    public void A_warm_solver_proves_its_answer_after_every_change_of_costs() => Seeds.Each(200, random =>
        {
            var (network, timed) = TimedNetwork(random, random.Next(1, 30));
            var simplex = new WarmSimplex(network, timed);
            for (int change = 0; change < 5; change++)
            {
                simplex.Solve();

                var flow = Assert.IsType<CheapestFlow>(simplex.Result());
                Certificate.AssertCheapest(network, flow, timed);
                Assert.Equal(flow.Flow, Enumerable.Range(0, flow.Flow.Count).Select(simplex.FlowOn));
                for (int arc = random.Next(3); arc < flow.Flow.Count; arc += random.Next(1, 4))
                {
                    simplex.SetCost(arc, random.Next(network.Arcs[arc].Upper == Arc.Unlimited ? 0 : -1000, 1000));
                }
            }
        });

    [Fact]
    public void A_warm_solver_equals_OR_Tools_at_the_costs_that_it_was_given() => Seeds.Each(200, random =>
        {
            var network = AwkwardNetwork(random);
            Arc[] arcs = [.. network.Arcs.ToArray().Select(arc => arc with { Upper = Math.Min(arc.Upper, 9) })];
            if (CostByOrTools(Copy(), Huge) is null)
            {
                return;
            }

            var simplex = new WarmSimplex(Copy(), TimedArcs.None);
            for (int arc = 0; arc < arcs.Length; arc += random.Next(1, 9))
            {
                arcs[arc] = arcs[arc] with { Cost = random.Next(-9, 9) };
                simplex.SetCost(arc, arcs[arc].Cost);
                simplex.Solve();

                var flow = Assert.IsType<CheapestFlow>(simplex.Result());
                Assert.Equal(CostByOrTools(Copy(), Huge), (long)flow.Cost);
                Assert.Equal(flow.Flow, Enumerable.Range(0, arcs.Length).Select(simplex.FlowOn));
            }

            FlowNetwork Copy()
            {
                var copy = new FlowNetwork(network.NodeCount);
                Array.ForEach(arcs, arc => copy.Add(arc));
                for (int node = 0; node < copy.NodeCount; node++)
                {
                    copy.SetSupply(node, network.Supplies[node]);
                }

                return copy;
            }
        });

    [Fact]
    public void Where_nothing_can_flow_every_pivot_is_counted_as_degenerate()
    {
        var random = new Random(1);
        var acyclic = new FlowNetwork(20);
        for (int arc = 0; arc < 100; arc++)
        {
            int tail = random.Next(19);
            acyclic.Add(new Arc(tail, random.Next(tail + 1, 20), 0, 1, -random.Next(1, 50)));
        }

        var result = new NetworkSimplex(acyclic).Solve();

        Assert.InRange(result.Pivots, 1, 1000);
        Assert.Equal(result.Pivots, result.DegeneratePivots);
    }

    /// <remarks>Only the larger networks have bands long enough to share a stretch of heads.</remarks>
    [Theory]
    [InlineData(300, 1, 90)]
    [InlineData(6, 900, 1200)]
    public void Timed_arcs_are_priced_alike_with_and_without_vectors(int seeds, int fewestTails, int mostTails) =>
        Seeds.Each(seeds, random =>
        {
            var (network, timed) = TimedNetwork(random, random.Next(fewestTails, mostTails));

            var withVectors = Assert.IsType<CheapestFlow>(
                new NetworkSimplex(network) { TimedArcs = timed, UseVectors = true }.Solve()
            );
            var portable = Assert.IsType<CheapestFlow>(
                new NetworkSimplex(network) { TimedArcs = timed, UseVectors = false }.Solve()
            );

            Certificate.AssertCheapest(network, withVectors, timed);
            Assert.Equal(withVectors.Pivots, portable.Pivots);
            Assert.Equal(withVectors.TimedFlow, portable.TimedFlow);
        });

    [Fact]
    public void Timed_arcs_include_both_ends_of_their_interval()
    {
        var timed = new TimedArcs(
            [new(0, 0, 10, 20)],
            1,
            [new(0, 14), new(0, 15), new(1, 16), new(0, 20), new(0, 21)],
            [
                [new(5, 3), Passage.None],
            ]
        );

        Assert.Equal([2, 4], timed.Enumerate().Select(arc => arc.Head));
    }

    [Fact]
    public void A_total_cost_beyond_64_bits_is_exact()
    {
        var network = new FlowNetwork(2);
        network.Add(new Arc(0, 1, 1L << 62, 1L << 62, 1000));
        network.Add(new Arc(1, 0, 0, Arc.Unlimited, 24));

        Assert.Equal((Int128)1 << 72, Assert.IsType<CheapestFlow>(new NetworkSimplex(network).Solve()).Cost);
    }

    [Theory]
    [InlineData(long.MaxValue - 1, -1)]
    [InlineData(1, long.MinValue / 2)]
    public void Overflow_is_an_error(long capacity, long cost)
    {
        var network = new FlowNetwork(2);
        network.Add(new Arc(0, 1, 0, capacity, cost));
        network.Add(new Arc(0, 1, 0, capacity, cost));
        network.Add(new Arc(1, 0, 0, Arc.Unlimited));

        Assert.Throws<OverflowException>(() => new NetworkSimplex(network).Solve());
    }

    [Fact]
    public void A_solve_can_be_cancelled()
    {
        var (network, timed) = TimedNetwork(new Random(1), 50);

        Assert.Throws<OperationCanceledException>(() =>
            new NetworkSimplex(network) { TimedArcs = timed }.Solve(null, new CancellationToken(true))
        );
    }

    private static FlowNetwork AwkwardNetwork(Random random)
    {
        var network = new FlowNetwork(random.Next(1, 14));
        long costScale = random.Pick(1, 1, 1L << 31);
        for (int arcs = random.Next(6 * network.NodeCount); arcs > 0; arcs--)
        {
            long lower = random.Next(5) == 0 ? random.Next(-3, 4) : 0;
            long upper = random.Next(6) == 0 ? Arc.Unlimited : lower + random.Next(7);
            var (tail, head) = (random.Next(network.NodeCount), random.Next(network.NodeCount));
            network.Add(new Arc(tail, head, lower, upper, random.Next(-3, 9) * costScale));
        }

        for (int transfers = random.Next(4); transfers > 0; transfers--)
        {
            int from = random.Next(network.NodeCount);
            int to = random.Next(network.NodeCount);
            int amount = random.Next(5);
            network.SetSupply(from, network.Supplies[from] + amount);
            network.SetSupply(to, network.Supplies[to] - amount + (random.Next(40) == 0 ? random.Pick(-1, 1) : 0));
        }

        return network;
    }

    private static int[] RandomForest(FlowNetwork network, Random random)
    {
        var hangsBy = Enumerable.Repeat(-1, network.NodeCount).ToArray();
        for (int index = 0; index < network.Arcs.Length; index++)
        {
            var arc = network.Arcs[index];
            if (arc.Tail != arc.Head && random.Next(2) == 0)
            {
                hangsBy[Math.Max(arc.Tail, arc.Head)] = index;
            }
        }

        return hangsBy;
    }

    /// <summary>
    /// Tails that each supply a unit, heads that each need one, and a dear hub that can always step in.
    /// </summary>
    private static (FlowNetwork, TimedArcs) TimedNetwork(Random random, int size)
    {
        int hub = 2 * size;
        int groups = random.Next(1, 6);
        int window = random.Next(size < 100 ? 50 : 500, 700);
        long costScale = random.Pick(1, 1L << 33);
        var network = new FlowNetwork(hub + 1);
        for (int index = 0; index < size; index++)
        {
            network.SetSupply(index, -1);
            network.SetSupply(size + index, 1);
            network.Add(new Arc(hub, index, 0, Arc.Unlimited, 40 * costScale));
            network.Add(new Arc(size + index, hub, 0, Arc.Unlimited));
        }

        var tails = Enumerable
            .Range(size, size)
            .Select(node => (node, time: random.Next(1000)))
            .Select(tail => new TimedTail(tail.node, random.Next(groups), tail.time, tail.time + window))
            .OrderBy(tail => size < 100 ? 0 : tail.Time);
        var heads = Enumerable
            .Range(0, size)
            .Select(_ => new TimedHead(random.Next(groups), random.Next(1000)))
            .OrderBy(head => head.Time);
        var passages = Enumerable
            .Range(0, groups)
            .Select(_ =>
                Enumerable
                    .Range(0, groups)
                    .Select(_ =>
                        random.Next(8) == 0 ? Passage.None : new Passage(random.Next(100), random.Next(30) * costScale)
                    )
                    .ToArray()
            );
        return (network, new TimedArcs(tails, 0, heads, [.. passages]));
    }

    private static long? CostByOrTools(FlowNetwork network, long unlimited)
    {
        using var peer = new MinCostFlow();
        long[] supplies = network.Supplies.ToArray();
        long fixedCost = 0;
        foreach (var arc in network.Arcs)
        {
            peer.AddArcWithCapacityAndUnitCost(
                arc.Tail,
                arc.Head,
                Math.Min(arc.Upper, unlimited) - arc.Lower,
                arc.Cost
            );
            supplies[arc.Tail] -= arc.Lower;
            supplies[arc.Head] += arc.Lower;
            fixedCost += arc.Lower * arc.Cost;
        }

        for (int node = 0; node < supplies.Length; node++)
        {
            peer.SetNodeSupply(node, supplies[node]);
        }

        var status = peer.Solve();
        Assert.Contains(
            status,
            new[]
            {
                MinCostFlowBase.Status.OPTIMAL,
                MinCostFlowBase.Status.INFEASIBLE,
                MinCostFlowBase.Status.UNBALANCED,
            }
        );
        return status == MinCostFlowBase.Status.OPTIMAL ? peer.OptimalCost() + fixedCost : null;
    }
}
