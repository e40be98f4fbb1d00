using Google.OrTools.Graph;

namespace LocoPlanner.Planning.Tests;

/// <summary>
/// The solver stores no connection arcs. Here the paper's network is written out from the rules, arc by arc.
/// </summary>
public class ExplicitNetworkTests
{
    private const long LocomotiveCost = 10_000_000_000;
    private const long UncoveredCost = 100 * LocomotiveCost;
    private const long Many = 100_000;

    [Fact]
    public void The_arcs_that_are_priced_are_exactly_the_papers_connections() => Seeds.Each(100, random =>
        {
            var (month, settings) = OneType(random, random.Next(1, 80));
            var timetable = new Timetable(month, settings);
            Order[] orders = [.. timetable.Trains.Select(train => train.Order)];
            var problem = PaperNetwork.ProblemOf(timetable, "E", timetable.Trains);
            var connections = new TimedConnections(problem, problem.Demands, mayWait: false);

            var priced = connections.Arcs(firstTail: orders.Length, Weights.FleetOnly with { Light = 1 }).Enumerate();

            Assert.Equal(
                Allowed(orders, new Rulebook(month, settings)),
                priced.Select(arc => (arc.Tail - orders.Length, arc.Head, arc.Cost)).Order()
            );
        });

    /// <remarks>
    /// The larger months are packed into few days, so that their bands are long enough for every path of the pricing.
    /// </remarks>
    [Theory]
    [InlineData(100, 1, 120)]
    [InlineData(2, 700, 900)]
    public void The_plan_is_the_cheapest_flow_in_the_papers_network(int seeds, int fewestOrders, int mostOrders) =>
        Seeds.Each(seeds, random =>
        {
            var (month, settings) = OneType(random, random.Next(fewestOrders, mostOrders));
            settings = fewestOrders > 1 ? settings with { WindowHours = 72 } : settings;

            var summary = Planner.Plan(month, settings).Summary;

            Assert.Equal(
                CheapestFlow(month, settings),
                (summary.Locomotives * LocomotiveCost) + summary.LightRunning.Metres
            );
            Assert.Equal(summary.Locomotives, summary.LowerBound);
        });

    /// <remarks>So many leave each station within the window that the month is solved on its timelines.</remarks>
    [Fact]
    public void With_a_fleet_in_dense_traffic_the_plan_is_the_cheapest_flow_too() => Seeds.Each(12, random =>
        {
            var (month, settings) = RandomMonths.Make(random, orders: 30, With.Fleet);
            var orders = Enumerable
                .Range(1, 400)
                .Select(number => RandomMonths.Order(random, $"F{number}", ["E"], span: 400));
            month = month with
            {
                Orders = [.. orders],
                Fleet = [.. month.Fleet.Select(each => each with { Type = "E" })],
            };
            settings = settings with { WindowHours = 24 };

            var summary = Planner.Plan(month, settings).Summary;

            Assert.Equal(
                CheapestFlowOfFleet(month, settings),
                (summary.Uncovered * UncoveredCost)
                    + (summary.Locomotives * LocomotiveCost)
                    + summary.LightRunning.Metres
            );
        });

    private static (Month, PlanSettings) OneType(Random random, int orders)
    {
        var features = RandomMonths.Some(random, With.Doubles | With.Tow);
        var (month, settings) = RandomMonths.Make(random, 1, features);
        int quarterHours = random.Next(300, 400);
        return (
            month with
            {
                Orders =
                [
                    .. Enumerable
                        .Range(1, orders)
                        .Select(number => RandomMonths.Order(random, $"F{number}", ["E"], quarterHours, features)),
                ],
            },
            settings
        );
    }

    private static IEnumerable<(int Before, int After, long Metres)> Allowed(
        IReadOnlyList<Order> orders,
        Rulebook rules
    ) =>
        from before in Enumerable.Range(0, orders.Count)
        from after in Enumerable.Range(0, orders.Count)
        let metres = rules.Metres(Rulebook.After("E", orders[before]), orders[after])
        where metres is not null
        select (before, after, metres.Value);

    /// <summary>OR-Tools knows no lower bounds, so each task arc's is sent beforehand.</summary>
    private static long CheapestFlow(Month month, PlanSettings settings)
    {
        using var peer = new MinCostFlow();
        int count = month.Orders.Count,
            source = 2 * count,
            sink = source + 1;
        peer.AddArcWithCapacityAndUnitCost(sink, source, Many, LocomotiveCost);
        foreach (var (index, order) in month.Orders.Index())
        {
            peer.SetNodeSupply(index, -order.Locos);
            peer.SetNodeSupply(count + index, order.Locos);
            peer.AddArcWithCapacityAndUnitCost(index, count + index, settings.Tow, 0);
            peer.AddArcWithCapacityAndUnitCost(source, index, Many, 0);
            peer.AddArcWithCapacityAndUnitCost(count + index, sink, Many, 0);
        }

        foreach (var (before, after, metres) in Allowed(month.Orders, new Rulebook(month, settings)))
        {
            peer.AddArcWithCapacityAndUnitCost(count + before, after, Many, metres);
        }

        Assert.Equal(MinCostFlowBase.Status.OPTIMAL, peer.Solve());
        return peer.OptimalCost();
    }

    /// <summary>Every order runs at first. An arc back from its arrival takes it out.</summary>
    private static long CheapestFlowOfFleet(Month month, PlanSettings settings)
    {
        using var peer = new MinCostFlow();
        var rules = new Rulebook(month, settings);
        var (count, sink) = (month.Orders.Count, 2 * month.Orders.Count);
        foreach (var (index, order) in month.Orders.Index())
        {
            peer.SetNodeSupply(index, -1);
            peer.SetNodeSupply(count + index, 1);
            peer.AddArcWithCapacityAndUnitCost(count + index, index, 1, UncoveredCost);
            peer.AddArcWithCapacityAndUnitCost(count + index, sink, 1, 0);
        }

        foreach (var (number, locomotive) in rules.Fleet.Index())
        {
            peer.AddArcWithCapacityAndUnitCost(sink, sink + 1 + number, 1, LocomotiveCost);
            foreach (var (index, order) in month.Orders.Index())
            {
                if (rules.Metres(locomotive, order) is { } metres)
                {
                    peer.AddArcWithCapacityAndUnitCost(sink + 1 + number, index, 1, metres);
                }
            }
        }

        foreach (var (before, after, metres) in Allowed(month.Orders, rules))
        {
            peer.AddArcWithCapacityAndUnitCost(count + before, after, 1, metres);
        }

        Assert.Equal(MinCostFlowBase.Status.OPTIMAL, peer.Solve());
        return peer.OptimalCost();
    }
}
