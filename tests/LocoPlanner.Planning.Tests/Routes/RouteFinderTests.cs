namespace LocoPlanner.Planning.Tests;

public class RouteFinderTests
{
    [Fact]
    public void A_month_with_too_many_stations_for_its_routes_is_refused()
    {
        var order = Experiments.SmallMonths.Trap.Orders[0];
        var orders = Enumerable
            .Range(0, 100_000)
            .Select(number =>
                order.Later(number / 30) with
                {
                    Id = $"F{number}",
                    From = $"A{number}",
                    To = $"B{number}",
                }
            );

        var refusal = Assert.Throws<BadInputException>(() =>
            Planner.Plan(new Month { Orders = [.. orders] }, new PlanSettings())
        );

        Assert.Matches("start or end at 200,000 stations", refusal.Message);
    }

    /// <summary>Stations with no train change nothing but the way in which routes and passages are kept.</summary>
    [Fact]
    public void Among_many_stations_a_plan_is_as_good_as_among_few() => Seeds.Each(150, random =>
        {
            var features = RandomMonths.Some(random, With.Rulings | random.Pick(With.Fleet, With.Doubles | With.Tow));
            var (month, settings) = RandomMonths.Make(random, random.Next(4, 12), features);
            var others = Enumerable.Range(0, RouteFinder.MostTerminalsTabulated).Select(number => $"X{number}");
            var problem = ProblemStatement.Of(new Timetable(month, settings, otherStations: others));

            var outcome = new Optimiser(settings, default).Solve(problem);

            var few = Planner.Plan(month, settings).Summary;
            int knockOn = KnockOnMeasure.Minutes(new KnockOnMeasure(problem.Timetable).Of(outcome.Duties));
            Assert.Equal(
                (few.Locomotives, few.LightRunning, few.KnockOnMinutes),
                (outcome.Locomotives, outcome.LightRunning, knockOn)
            );
        });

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
            var labelled = new RouteFinder(terminals, links, mostTabulated: 0);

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
                Assert.Equal(
                    finder.From(from, electric),
                    terminals.Select((_, to) => labelled.Between(from, to, electric))
                );
            }

            // Twice, as the second call must not see the first one's sources.
            for (int call = 0; call < 2; call++)
            {
                int[] all = [.. Enumerable.Range(0, terminals.Length)];
                int[] sources = random.GetItems(all, random.Next(1, HubLabels.MostSources + 1));
                var routes = new Route?[sources.Length * all.Length];
                labelled.Between(sources, all, electric, routes);
                Assert.Equal(sources.SelectMany(from => finder.From(from, electric)), routes);
            }
        });
}
