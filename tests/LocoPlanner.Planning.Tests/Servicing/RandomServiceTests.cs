namespace LocoPlanner.Planning.Tests;

/// <summary>Seeded months with services. Every plan that the planner returns has passed the checker.</summary>
public class RandomServiceTests
{
    [Fact]
    public void Small_months_equal_the_exact_model() =>
        Seeds.Each(
            Seeds.Campaign(15),
            random =>
            {
                // The model's work grows quickly with the ways to crew a train, so only plain months have ten.
                var features = RandomMonths.Some(random, With.Everything);
                int orders = random.Next(3, (features & (With.Tow | With.Choice | With.Fleet)) == 0 ? 11 : 6);
                var drawn = Enumerable
                    .Range(0, 100)
                    .Select(_ => RandomServices.Make(random, orders, features, mostServices: 2));
                int leastVisits = random.Pick(0, 1, 1, 1, 2);
                var (month, settings) = drawn.FirstOrDefault(
                    each =>
                        Planner.Plan(each.Month, each.Settings with { SearchRounds = 0 }).Summary.Visits >= leastVisits,
                    drawn.First()
                );
                month = month with
                {
                    Fleet =
                    [
                        .. month.Fleet.Select(each =>
                            each with
                            {
                                AvailableFrom = each.AvailableFrom ?? RandomMonths.At(-120),
                            }
                        ),
                    ],
                };

                var summary = Planner.Plan(month, settings with { SearchRounds = null }).Summary;

                var exact = new ServiceModel(month, settings).Solve();
                Assert.Equal(
                    exact,
                    (summary.Uncovered, summary.Locomotives, summary.LightRunning.Metres, summary.Visits.Value)
                );
                Assert.False(summary.LightRunningBound?.Metres > exact.Metres);
                Assert.False(exact.Uncovered == 0 && summary.LowerBound > exact.Locomotives);
            },
            alsoSeed: 246
        );

    [Fact]
    public void Awkward_months_get_legal_plans_with_true_bounds_and_legal_replans() =>
        Seeds.Each(
            Seeds.Campaign(15),
            random =>
            {
                var features = RandomMonths.Some(random, With.Everything);
                var (month, settings) = RandomServices.Make(
                    random,
                    random.Next(1, 25),
                    features,
                    random.Pick(1, 2, 2, 4)
                );
                month = RandomRules.Add(random, month, [.. month.Fleet.Select(each => each.Id)]);
                settings = settings with
                {
                    SearchRounds = random.Pick(0, 3, 4),
                    LightBufferMinutes = random.Pick<int?>(null, null, 30),
                };

                var plan = Planner.Plan(month, settings);

                // The summary never shows a bound above its own km, so the search's own figure is asked for.
                var search = new Optimiser(settings, CancellationToken.None)
                    .Solve(ProblemStatement.Of(new Timetable(month, settings)))
                    .Servicing;
                Assert.True(
                    search.Bound <= search.Best.Score,
                    $"The bound {search.Bound} is beaten by {search.Best.Score}."
                );
                Assert.False(search.MetresBound > search.Best.Score.Metres);

                var now = RandomRules.AnyTime(random, month);
                var same = Planner.Replan(month, settings, plan, now);
                Assert.DoesNotContain("A rule was broken", same.Warnings.Text());

                month = MonthEdits.Delay(month, random.Pick([.. month.Orders]).Id, 15 * random.Next(1, 20));
                month = RandomRules.Add(random, month, [.. plan.Rosters.Select(each => each.Locomotive)], most: 1);
                var replan = Planner.Replan(month, settings, plan, now);
                Planner.Replan(month, settings, replan, new WallTime(now.Local.AddMinutes(15 * random.Next(30))));
            },
            alsoSeed: 518
        );

    [Fact]
    public void A_month_that_nothing_has_disturbed_keeps_every_leg() => Seeds.Each(4, random =>
        {
            var (month, settings) = RandomServices.Make(random, 60, With.Nothing, mostServices: 2);
            settings = settings with { SearchRounds = 1 };
            var plan = Planner.Plan(month, settings);
            var covered = month with
            {
                Orders = [.. month.Orders.Where(order => plan.Uncovered.All(each => each.Order != order.Id))],
            };

            var replan = Planner.Replan(covered, settings, plan, RandomRules.AnyTime(random, month));

            Assert.Empty(replan.Changes.Locomotives);
        });

    [Fact]
    public void The_same_rounds_give_the_same_plan()
    {
        var (month, settings) = RandomServices.Make(new Random(1), 80, With.Choice, mostServices: 2);
        settings = settings with { SearchRounds = 4 };

        Assert.Equal(Planner.Plan(month, settings).Stops(), Planner.Plan(month, settings).Stops());
    }
}
