namespace LocoPlanner.Planning.Tests;

/// <summary>The checker's short cuts, held to the rules as they are written.</summary>
public class ProofCheckTests
{
    [Fact]
    public void Any_set_of_orders_shows_just_the_bound_of_the_formula() => Seeds.Each(300, random =>
        {
            var features = RandomMonths.Some(random, With.Doubles | With.Tow | With.Rulings);
            var (month, settings) = RandomMonths.Make(random, random.Next(2, 12), features);
            var proof = new Proof([.. month.Orders.Where(_ => random.Next(4) > 0).Select(order => order.Id)], [], []);
            var read = new CheckedMonth(month, settings);

            Assert.True(ProofCheck.Applies(read));
            Assert.Equal(
                Math.Max(0, new Rulebook(month, settings).Bound(proof)),
                new ProofCheck(read, CheckedRulings.All(read), proof).Bound()
            );
        });

    [Theory]
    [InlineData("F2 B 74 A 76", false, 1)]
    [InlineData("F2 B 74:01 A 76", false, 2)]
    [InlineData("F2 B 3 A 5", true, 1)]
    [InlineData("F2 B 2:59 A 5", true, 2)]
    public void An_order_feeds_only_what_it_can_reach(string second, bool isKept, int bound)
    {
        ConnectionChoice[] kept = isKept ? [new("F1", "F2", ConnectionRule.Keep)] : [];
        var read = WrittenPlan.Of($"X: F1 A 0 B 2, {second}").With(month => month with { Connections = kept }).Checked;

        Assert.Equal(bound, new ProofCheck(read, CheckedRulings.All(read), new(["F1", "F2"], [], [])).Bound());
    }

    [Fact]
    public void A_light_run_that_fills_the_whole_window_still_feeds()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 3 A 5");
        var read = new CheckedMonth(month, new() { WindowHours = 1, TurnaroundMinutes = 0 });

        Assert.Equal(1, new ProofCheck(read, CheckedRulings.All(read), new(["F1", "F2"], [], [])).Bound());
    }

    [Fact]
    public void A_cut_is_no_measure_of_a_month_that_can_need_more()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 3 A 5");
        CheckedMonth[] others =
        [
            new(month with { Fleet = [new("X", "V")] }, new()),
            new(month, new() { CycleDays = 1 }),
            new(month, new() { ShiftMinutes = 1 }),
            new(Written.Month("F1 A 0 B 2", "F2 B 3 A 5 V|W"), new()),
            new CheckedMonth(month, new()).WithShiftsOf([WrittenPlan.Of("X: F1 A 0 B 2").Shifted(1)]),
        ];

        Assert.All(others, other => Assert.False(ProofCheck.Applies(other)));
    }

    /// <remarks>Sections of no minutes make many routes equally fast, and the shorter is often found later.</remarks>
    [Fact]
    public void Routes_prepared_on_a_large_network_are_those_of_Floyd_and_Warshall() => Seeds.Each(2, random =>
        {
            const int Stations = 220;
            Link[] links = [.. Enumerable.Range(0, 2 * Stations).Select(AnyLink)];
            var runs = Enumerable
                .Range(0, 1500)
                .Select(_ => new Leg(LegKind.Light, null, Any(), default, Any(), default, default))
                .Where(run => run.From != run.To)
                .ToList();
            var routes = new PlainRoutes(links);
            var expected = FloydWarshall.Routes(links, electric: true);

            routes.Prepare(electric: true, runs);

            Assert.All(runs, run =>
                Assert.Equal(
                    expected.TryGetValue((run.From, run.To), out var route)
                        ? new PlainRoute(route.Minutes, route.Metres)
                        : null,
                    routes.Find(electric: true, run.From, run.To)
                )
            );

            string Any() => $"S{random.Next(Stations)}";

            Link AnyLink(int index) =>
                new(
                    $"S{index % Stations}",
                    Any(),
                    random.Next(3),
                    new Distance(random.Next(1, 900)),
                    random.Next(5) > 0
                );
        });

    [Fact]
    public void Its_routes_are_those_of_Floyd_and_Warshall() => Seeds.Each(100, random =>
        {
            var links = RandomMonths.Make(random, orders: 1).Month.Network.Links;
            var routes = new PlainRoutes(links);

            foreach (bool electric in (bool[])[false, true])
            {
                foreach (var ((from, to), (minutes, metres)) in FloydWarshall.Routes(links, electric))
                {
                    Assert.Equal(new PlainRoute(minutes, metres), routes.Find(electric, from, to));
                }
            }
        });
}
