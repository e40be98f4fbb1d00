namespace LocoPlanner.Planning.Tests;

/// <summary>Assigned orders and outages.</summary>
public class OwnRuleTests
{
    private static readonly PlanSettings Usual = new();

    [Fact]
    public void An_assigned_locomotive_also_takes_the_orders_before_its_own()
    {
        var month = Written.Month("F1 B 0 B 2", "F2 B 4 A 5", "F3 A 9 A 11") with
        {
            Fleet = [new("L1", "V", "B"), new("L2", "V", "B")],
            Assignments = [new("F3", "L2")],
        };

        Assert.Equal("L2: F1 F2 F3", Planner.Plan(month, Usual).Sketch());
        Assert.Equal("L2: F1 F2 F3", Planner.Plan(month, Usual with { SearchRounds = 0 }).Sketch());
        Assert.Equal("L2: F1 F2 F3", Planner.Plan(month with { Fleet = [] }, Usual).Sketch());
    }

    [Theory]
    [InlineData(4, 100, "C", "L1: F1 ~ ~ F2", 150)] // To the workshop and back, whatever the window.
    [InlineData(4, 100, "", "L1: F1 ~ F2", 50)]
    [InlineData(4, 109, "", "L1: F1 ~ F2", 50)] // It runs before the outage, as there is no time after.
    [InlineData(4, 109.5, "C", "L1: F1 ~", 50)] // No time for F2, and it must still go to the workshop.
    [InlineData(2.5, 100, "C", "L1: ~ F2", 100)] // Too late for the workshop after F1.
    public void A_locomotive_keeps_its_outage(double from, double until, string station, string sketch, int km)
    {
        var month = Written.Month("F1 A 0 B 2", "F2 A 110 A 112") with
        {
            Fleet = [new("L1", "V", "A")],
            Outages = [Outage("L1", (decimal)from, (decimal)until, station == "" ? null : station)],
        };

        var plan = Planner.Plan(month, Usual);

        Assert.Equal((sketch, km), (plan.Sketch(), plan.Summary.LightRunning.Km));
    }

    [Fact]
    public void A_train_that_is_faster_than_a_light_run_still_takes_its_locomotive_to_the_workshop_in_a_replan()
    {
        var month = Written.Month("F1 A 0 A 2", "F2 A 3 C 3.5") with
        {
            Fleet = [new("L1", "V", "A")],
            Outages = [Outage("L1", 3.5m, 9, "C")],
        };

        var plan = Planner.Replan(month, Usual, Planner.Plan(month, Usual), Written.Hour(1));

        Assert.Equal(("L1: F1 F2", ""), (plan.Sketch(), plan.Warnings.Text()));
    }

    [Fact]
    public void An_outage_that_a_delay_puts_out_of_reach_is_a_warning()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 12 A 14") with
        {
            Fleet = [new("L1", "V", "A")],
            Outages = [Outage("L1", 4, 9, "C")],
        };
        var late = MonthEdits.Delay(month, "F1", 90, arrivalOnly: true);

        var plan = Planner.Replan(late, Usual, Planner.Plan(month, Usual), Written.Hour(1));

        Assert.Equal("L1: F1 F2", plan.Sketch());
        Assert.EndsWith("L1 is not at C by 2026-09-01 04:00, when its outage begins.", plan.Warnings.Text());
    }

    [Fact]
    public void An_order_during_the_only_locomotives_outage_says_so()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 5 A 7") with
        {
            Fleet = [new("L1", "V", "A")],
            Outages = [Outage("L1", 4, 9, null)],
        };

        var reason = Planner.Plan(month, Usual).Uncovered.Single().Reason;

        Assert.Equal("Every locomotive that it allows (V) is out of service then.", reason.ToString());
    }

    [Fact]
    public void A_locomotive_whose_type_is_corrected_need_not_reach_its_outage()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 9 A 11") with
        {
            Fleet = [new("L1", "V", "A"), new("L2", "V", "A")],
            Assignments = [new("F1", "L1")],
        };
        var corrected = month with
        {
            Fleet = [new("L1", "M", "A"), month.Fleet[1]],
            Outages = [Outage("L1", 40, 50, "C")],
        };

        var plan = Planner.Replan(corrected, Usual, Planner.Plan(month, Usual), Written.Hour(1));

        Assert.Equal("L1: F1; L2: ~ F2", plan.Sketch());
    }

    [Fact]
    public void The_way_to_an_assigned_order_may_lead_over_trains_that_are_booked_for_another_type()
    {
        var month = Written.Month("Y1 A 0 A 1 Y", "X1 A 60 A 61 X|Y", "Y2 A 120 A 121 Y") with
        {
            Assignments = [new("Y1", "L1"), new("Y2", "L1")],
        };

        Assert.Equal("L1: Y1 X1 Y2", Planner.Plan(month, Usual with { SearchRounds = 0 }).Sketch());
    }

    [Fact]
    public void Next_months_fleet_waits_for_an_outage_that_outlasts_the_plan()
    {
        var month = Written.Month("F1 A 0 B 2") with
        {
            Fleet = [new("L1", "V", "A")],
            Outages = [Outage("L1", 4, 900, "C")],
        };

        Assert.Equal([new("L1", "V", "C", Written.Hour(900))], Fleets.After(month, Planner.Plan(month, Usual)));
    }

    [Fact]
    public void What_a_spare_would_buy_is_what_the_exact_model_finds() => Seeds.Each(100, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(3, 10),
                With.Fleet | RandomMonths.Some(random, With.Tow | With.Doubles)
            );
            month = RandomRules.Add(random, month, [.. month.Fleet.Select(locomotive => locomotive.Id)]);
            settings = settings with { SearchRounds = null };

            var points = Answers.FleetAgainstLightRunning(month, Planner.Plan(month, settings), spares: 2);

            Assert.All(points, point =>
            {
                var best = IntegerProgram.Fresh(month, settings, most: point.Setting);
                Assert.True(
                    !point.Proven || (best.Uncovered, best.Metres) == (point.Uncovered, point.LightRunning.Metres)
                );
                Assert.True((best.Uncovered, best.Metres).CompareTo((point.Uncovered, point.LightRunning.Metres)) <= 0);
            });
        });

    [Fact]
    public void Months_too_large_to_branch_on_keep_every_rule_fresh_and_replanned() => Seeds.Each(12, random =>
        {
            var features = RandomMonths.Some(random, With.Everything) | With.Fleet;
            var (month, settings) = RandomMonths.Make(random, 200, features);
            month = month with { Fleet = [.. month.Fleet.Take(random.Next(6, 30))] };
            string[] names = [.. month.Fleet.Select(locomotive => locomotive.Id)];
            month = RandomRules.Add(random, month, names, most: 12);
            settings = settings with { SearchRounds = 4 };

            var plan = Planner.Plan(month, settings);
            var disturbed = RandomRules.Add(random, ReplanTests.Disturb(random, month, features), names);
            var replan = Planner.Replan(disturbed, settings, plan, RandomMonths.At(-1000));

            new Rulebook(month, settings).AssertLegal(plan);
            bool keepsAllRulings = !replan.Warnings.Text().Contains("no longer be kept");
            new Rulebook(keepsAllRulings ? disturbed : disturbed with { Connections = [] }, settings).AssertLegal(
                replan
            );
        });

    private static Outage Outage(string locomotive, decimal from, decimal until, string station) =>
        new(locomotive, Written.Hour(from)) { Until = Written.Hour(until), Station = station };
}
