using System.Text.Json;

namespace LocoPlanner.Planning.Tests;

public class ReplanTests
{
    private static readonly PlanSettings Usual = new();

    [Fact]
    public void An_undisturbed_month_comes_back_unchanged() => Seeds.Each(300, random =>
        {
            var (month, settings, _) = ExactModelTests.Make(random);
            settings = settings with { LightBufferMinutes = random.Pick<int?>(null, null, 30) };
            var basePlan = Planner.Plan(month, settings);

            var plan = Planner.Replan(month, settings, basePlan, RandomRules.AnyTime(random, month));

            Assert.Equal(JsonSerializer.Serialize(basePlan.Rosters), JsonSerializer.Serialize(plan.Rosters));
            Assert.True(plan.Changes.IsEmpty);
        });

    [Fact]
    public void A_delay_changes_only_the_connections_that_it_must_and_the_changes_say_which()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 3 A 5", "F3 A 7 B 9", "G1 C -1 B 1", "G2 B 6 C 8", "X C 30 B 31");
        month = month with { Connections = [new ConnectionChoice("F1", "F2", ConnectionRule.Keep)] };
        var basePlan = Planner.Plan(month, Usual);
        month = MonthEdits.Add(
            MonthEdits.Cancel(MonthEdits.Delay(month, "F1", 90, arrivalOnly: true), "X"),
            Written.Order("N B 20 A 21")
        );

        var plan = Planner.Replan(month, Usual, basePlan, Written.Hour(1));

        Assert.Equal("V-01: G1 G2 X; V-02: F1 F2 F3", basePlan.Sketch());
        Assert.Equal("V-01: G1 F2 F3 N; V-02: F1 G2", plan.Sketch());
        var changes = plan.Changes;
        Assert.Equal(
            "F2 G2 | F3 | N | X",
            string.Join(
                " | ",
                new[] { changes.Changed, changes.Moved, changes.New, changes.Cancelled }.Select(list =>
                    string.Join(' ', list.Select(each => each.Order))
                )
            )
        );
        Assert.Equal(
            (new Posting("V-02", "F1"), new Posting("V-01", "G1")),
            (changes.Changed[0].Before.Single(), changes.Changed[0].After.Single())
        );
        Assert.Equal([1, 0], changes.Locomotives.Select(each => each.Unchanged));
        Assert.Contains("from F1 to F2 can no longer be kept", plan.Warnings.Text());
    }

    [Fact]
    public void A_locomotive_with_an_outage_ahead_takes_anothers_order_to_free_it()
    {
        var month = Written.Month("F1 A 0 B 1", "F2 B 5 C 8", "G1 C 0 A 1", "G2 A 4 B 5");
        var basePlan = Planner.Plan(month, Usual);

        var plan = Planner.Replan(
            MonthEdits.TakeOutOfService(month, "V-01", Written.Hour(6)),
            Usual,
            basePlan,
            Written.Hour(0.5m)
        );

        Assert.Equal(("V-01: F1 F2; V-02: G1 G2", "V-01: F1 ~ G2; V-02: G1 ~ F2"), (basePlan.Sketch(), plan.Sketch()));
    }

    [Theory]
    [InlineData(240, false, 3, 6)] // Held at its origin past its booked arrival.
    [InlineData(120, true, 3, 4)] // Still under way.
    [InlineData(30, true, 3, 2.5)] // Came in late, and the light run has left since.
    public void A_light_run_waits_for_the_order_before_it(int delay, bool arrivalOnly, int now, double leaves)
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 9 A 12") with { Fleet = [new("L1", "V", "A")] };
        var late = MonthEdits.Delay(month, "F1", delay, arrivalOnly: arrivalOnly);

        var plan = Planner.Replan(late, Usual, Planner.Plan(month, Usual), Written.Hour(now));

        Assert.Equal("L1: F1 ~ F2", plan.Sketch());
        Assert.Equal(Rulebook.Minute(Written.Hour((decimal)leaves)), plan.Rosters[0].Legs[1].Departure.Minutes);
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void What_went_wrong_before_now_is_a_warning()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 3 A 5", "F3 A 7 B 9", "F4 B 20 A 22");
        var basePlan = Planner.Plan(month, Usual);
        month = MonthEdits.Add(MonthEdits.Cancel(MonthEdits.Delay(month, "F1", 30), "F3"), Written.Order("N C 1 B 2"));

        var plan = Planner.Replan(month, Usual, basePlan, Written.Hour(10));

        Assert.Equal("V-01: F1 F2 ~ F4", plan.Sketch());
        Assert.Equal(Rulebook.Minute(Written.Hour(10)), plan.Rosters[0].Legs[2].Departure.Minutes);
        Assert.Equal("N", plan.Uncovered.Single().Order);
        Assert.Collection(
            plan.Warnings.Select(warning => warning.ToString()),
            warning => Assert.EndsWith("never ran: F3.", warning),
            warning => Assert.EndsWith("get no locomotive: N.", warning),
            warning => Assert.EndsWith("V-01 has 30 minutes to turn round before F2, and needs 60.", warning)
        );
    }

    [Theory]
    [InlineData(90, -2, "can no longer be kept")]
    [InlineData(90, 1, "can no longer be kept")]
    [InlineData(90, 4, "is not at B")]
    [InlineData(600, 4, "F2 is kept after F1, but V-01 does not come to it from there")]
    public void A_kept_connection_that_the_past_has_overtaken_stops_neither_a_replan_nor_a_new_ruling(
        int delay,
        int now,
        string warning
    )
    {
        var month = MonthEdits.Rule(
            Written.Month("F1 A -1 B 2", "F2 B 3 A 5", "F3 A 27 B 29", "F4 B 40 A 42"),
            Usual,
            "F1",
            "F2",
            ConnectionRule.Keep
        );
        var basePlan = Planner.Plan(month, Usual);
        month = MonthEdits.Rule(MonthEdits.Delay(month, "F1", delay), Usual, "F3", "F4", ConnectionRule.Forbid);

        Planner.Validate(month, Usual, Written.Hour(now));

        Assert.Contains(warning, Planner.Replan(month, Usual, basePlan, Written.Hour(now)).Warnings.Text());
        Assert.Throws<BadInputException>(() => Planner.Validate(month, Usual));
    }

    [Fact]
    public void A_ruling_that_an_edit_has_overtaken_stops_no_question()
    {
        var month = MonthEdits.Rule(Written.Month("F1 A 0 B 2", "F2 B 4 A 6"), Usual, "F1", "F2", ConnectionRule.Keep);
        var heavier = MonthEdits.Replace(month, month.Orders[1] with { Locos = 2 });

        var plan = Planner.Replan(heavier, Usual, Planner.Plan(month, Usual), Written.Hour(-1));

        Assert.Equal(2, Answers.FleetAgainstLightRunning(heavier, plan)[0].Locomotives);
    }

    [Fact]
    public void A_connection_kept_after_a_train_has_left_with_a_tow_is_released()
    {
        var month = Written.Month("F1 A 0 A 1", "G1 A 0 A 1", "X A 3 C 5", "F2 C 7 C 8", "G2 C 7 C 8");
        var towing = Usual with { Tow = 1 };
        var kept = month with { Connections = [new("X", "F2", ConnectionRule.Keep)] };

        var plan = Planner.Replan(kept, towing, Planner.Plan(month, towing), Written.Hour(4));

        Assert.True(plan.Changes.IsEmpty);
        Assert.Contains("from X to F2 can no longer be kept", plan.Warnings.Text());
    }

    [Fact]
    public void A_locomotive_works_up_to_its_outage_and_its_name_is_not_used_again()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 4 A 6", "F3 A 8 B 10", "F4 B 12 A 14");
        var basePlan = Planner.Plan(month, Usual);

        var plan = Planner.Replan(
            MonthEdits.TakeOutOfService(month, "V-01", Written.Hour(9)),
            Usual,
            basePlan,
            Written.Hour(1)
        );

        Assert.Equal("V-01: F1 F2; V-02: F3 F4", plan.Sketch());
        Assert.Equal(
            "V-02: F1 F2 F3 F4",
            Planner
                .Replan(MonthEdits.TakeOutOfService(month, "V-01", Written.Hour(-2)), Usual, basePlan, Written.Hour(-1))
                .Sketch()
        );
        Assert.Equal(
            plan.Sketch(),
            Planner
                .Replan(MonthEdits.TakeOutOfService(month, "v–01", Written.Hour(9)), Usual, basePlan, Written.Hour(1))
                .Sketch()
        );
        Assert.EndsWith(
            "anyway: V-10.",
            Planner
                .Replan(MonthEdits.TakeOutOfService(month, "V-10", Written.Hour(9)), Usual, basePlan, Written.Hour(1))
                .Warnings.Text()
        );
    }

    [Fact]
    public void A_base_plan_made_without_a_time_zone_is_read_on_the_wall_clock()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 8 A 10");
        var zoned = Usual with { TimeZone = "Europe/Budapest" };

        var plan = Planner.Replan(month, zoned, Planner.Plan(month, Usual), Written.Hour(2.5m));

        Assert.Equal(Planner.Plan(month, zoned).Rosters[0].Legs, plan.Rosters[0].Legs);
        Assert.True(plan.Changes.IsEmpty);
    }

    internal static Month Disturb(Random random, Month month, With features)
    {
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            string id = random.Pick([.. month.Orders]).Id;
            month = random.Next(5) switch
            {
                0 when month.Orders.Count > 1 => MonthEdits.Cancel(month, id),
                1 => MonthEdits.Add(
                    month,
                    RandomMonths.Order(
                        random,
                        $"N{random.Next()}",
                        [.. month.Orders.SelectMany(order => order.Types).Distinct()],
                        40,
                        features
                    )
                ),
                2 => MonthEdits.Delay(month, id, 15 * random.Next(1, 12), arrivalOnly: true),
                _ => MonthEdits.Delay(month, id, 15 * random.Next(-3, 12)),
            };
        }

        return month;
    }
}
