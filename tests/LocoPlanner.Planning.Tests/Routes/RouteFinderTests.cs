namespace LocoPlanner.Planning.Tests;

public class RouteFinderTests
{
    [Fact]
    public void A_month_with_too_many_stations_for_its_routes_is_refused()
    {
        var order = Experiments.SmallMonths.Trap.Orders[0];
        var orders = Enumerable
            .Range(0, 100_000)
            .Select(number => order with { Id = $"F{number}", From = $"A{number}", To = $"B{number}" });

        var refusal = Assert.Throws<BadInputException>(() =>
            Planner.Plan(new Month { Orders = [.. orders] }, new PlanSettings())
        );

        Assert.Matches("start or end at 200,000 stations", refusal.Message);
    }

    [Fact]
    public void A_route_is_the_fastest_and_the_shortest_among_equally_fast_ones() => Seeds.Each(200, random =>
        {
            string[] stations = [.. Enumerable.Range(0, random.Next(2, 10)).Select(number => $"S{number}")];
            Link[] links =
            [
                .. Enumerable
                    .Range(0, random.Next(20))
                    .Select(_ => new Link(
                        random.Pick(stations),
                        random.Pick(stations),
                        10 * random.Next(4),
                        new Distance(random.Next(9000)),
                        random.Next(4) > 0
                    )),
            ];
            string[] terminals = stations[..random.Next(1, stations.Length + 1)];
            bool electric = random.Next(2) == 0;

            var finder = new RouteFinder(terminals, links);

            var expected = FloydWarshall.Routes(links, electric);
            for (int from = 0; from < terminals.Length; from++)
            {
                Assert.Equal(
                    terminals.Select(to =>
                        to == terminals[from] ? default(Route)
                        : expected.TryGetValue((terminals[from], to), out var route)
                            ? new Route(route.Minutes, new Distance(route.Metres))
                        : (Route?)null
                    ),
                    finder.From(from, electric)
                );
            }
        });
}
