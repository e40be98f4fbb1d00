namespace LocoPlanner.Planning.Tests;

public class AnswerTests
{
    [Fact]
    public void Each_order_that_would_free_a_locomotive_does_when_tried_and_with_fixed_types_no_other_does() =>
        Seeds.Each(120, random =>
        {
            var features = RandomMonths.Some(random, With.Everything);
            var (month, settings) = RandomMonths.Make(random, random.Next(2, 12), features);
            var plan = Planner.Plan(month, settings);

            var claimed = Answers.WhyThisMany(month, plan).WouldFree;

            bool complete = (features & (With.Fleet | With.Choice | With.Rulings)) == 0;
            Assert.All(month.Orders.Where(order => complete || claimed.Contains(order.Id)), order =>
            {
                var without = Planner.Plan(MonthEdits.Cancel(month, order.Id), settings).Summary;
                Assert.Equal(
                    claimed.Contains(order.Id),
                    (without.Uncovered, without.Locomotives).CompareTo(
                        (plan.Summary.Uncovered, plan.Summary.Locomotives)
                    ) < 0
                );
            });
        });

    [Fact]
    public void The_bottleneck_is_told_in_plain_words()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 2.5 A 4", "F3 A 30 B 32");

        var bottleneck = Answers.WhyThisMany(month, Planner.Plan(month, new PlanSettings())).Bottlenecks.Single();

        Assert.Equal(["F1", "F2"], bottleneck.Orders);
        Assert.Equal(
            "V: no locomotive can work two of these 2 orders between 2026-09-01 00:00 and 2026-09-01 04:00, "
                + "so they need 2 locomotives.\n"
                + "At most 1 of these locomotives is hauling one of those orders at any time, as at 2026-09-01 "
                + "00:00. The others are turning round, or are too far away to take over.",
            bottleneck.Explanation.Text()
        );
    }

    [Fact]
    public void Each_point_of_a_chart_is_what_planning_with_its_setting_gives() => Seeds.Each(40, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(4, 20),
                random.Next(3) == 0 ? With.Fleet : RandomMonths.Some(random, With.Doubles | With.Tow | With.Rulings)
            );
            var plan = Planner.Plan(month, settings);

            var (bySpares, byTurnaround) = (
                Answers.FleetAgainstLightRunning(month, plan, spares: 4),
                Answers.FleetAgainstTurnaround(month, plan, [0, settings.TurnaroundMinutes, 75])
            );

            Assert.Equal(plan.Summary.Locomotives, bySpares[0].Setting);
            Assert.Contains(byTurnaround, point => point.Setting == settings.TurnaroundMinutes);
            Assert.All(bySpares, point => AssertGives(point, settings with { Locomotives = point.Setting }));
            Assert.All(byTurnaround, point => AssertGives(point, settings with { TurnaroundMinutes = point.Setting }));

            void AssertGives(TradeOff point, PlanSettings changed) =>
                Assert.Equal(
                    (Planner.Plan(month, changed).Figures(), true),
                    ((point.Uncovered, point.Locomotives, point.LightRunning.Metres), point.Proven)
                );
        });

    [Fact]
    public void A_delay_runs_along_the_rosters_until_the_slack_has_taken_it_up()
    {
        var month = Written.Month(
            "F1 A 0 B 2",
            "G1 A 0 B 1",
            "D B 3.25 C 5 V 2",
            "F2 B 7.5 A 9",
            "G2 C 6 B 8",
            "F3 A 20 B 21"
        );
        var plan = Planner.Plan(month, new PlanSettings());

        Assert.Equal(
            [("D", 45), ("G2", 45), ("F2", 15)],
            Answers.KnockOn(plan, "F1", 60).Select(each => (each.Order, each.Minutes))
        );
        Assert.Empty(Answers.KnockOn(plan, "F1", 15));
        Assert.Equal(
            [("D", "G2", 0, 2), ("F1", "D", 15, 3)],
            Answers
                .TightestConnections(plan, delayMinutes: 60, most: 2)
                .Select(each => (each.Before, each.After, each.SlackMinutes, each.TrainsHit))
        );
    }

    [Fact]
    public void Two_plans_are_compared_in_figures_settings_and_orders()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 4 A 6");

        var comparison = Answers.Compare(
            Planner.Plan(month, new PlanSettings()),
            Planner.Plan(month, new PlanSettings { TurnaroundMinutes = 61, WindowHours = null })
        );

        Assert.Equal(new Consequence(0, 1, -50, 1), comparison.Difference);
        Assert.Equal([new TypeComparison("V", 1, 2, Distance.FromKm(50), default)], comparison.Types);
        Assert.Equal(
            "Turnaround in minutes: 60 against 61.\nWindow in hours: 72 against none.",
            comparison.Settings.Text()
        );
    }
}
