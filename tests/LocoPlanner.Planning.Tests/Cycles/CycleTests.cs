namespace LocoPlanner.Planning.Tests;

public class CycleTests
{
    private static readonly PlanSettings Daily = new() { CycleDays = 1 };

    [Fact]
    public void A_cycle_equals_an_exact_model_or_is_refused_where_that_has_no_solution() => Seeds.Each(200, random =>
        {
            var features = RandomMonths.Some(random, With.Choice | With.Doubles | With.Tow | With.Rulings);
            var (month, settings) = RandomMonths.Make(random, random.Next(2, 9), features);
            settings = settings with
            {
                CycleDays = 1,
                UnlimitedTow = settings.Tow == 2,
                WindowHours = random.Pick<int?>(null, 18, 30),
                SearchRounds = null,
                RobustPercent = features.HasFlag(With.Choice) ? null : random.Pick<int?>(null, 0, 40),
            };
            using var exact = new ConnectionProgram(month, settings);
            if (exact.Least(exact.Locomotives) is not { } locomotives)
            {
                Assert.Contains("close the cycle", Refusal(month, settings));
                return;
            }

            var plan = Planner.Plan(month, settings);

            double percent = (double)(settings.RobustPercent ?? 0);
            double metres = exact.Least(exact.Metres, percent)!.Value;
            Assert.Equal(locomotives, plan.Summary.Locomotives);
            Assert.InRange(plan.Summary.LightRunning.Metres, metres, metres * (100 + percent) / 100);
            Assert.True(plan.Summary.LocomotivesProven || features.HasFlag(With.Choice | With.Tow));
            Assert.Equal(exact.KnockOnOf(plan), plan.Summary.KnockOnMinutes!.Value, 0.51);
            if (settings.RobustPercent is not null && settings.Tow == 0)
            {
                Assert.Equal(exact.Least(exact.KnockOn)!.Value, exact.KnockOnOf(plan), 0.01);
            }

            Assert.Empty(RosterJudge.Judge(month, settings, Given(plan)).Violations);
        });

    [Theory]
    [InlineData(72, 22_098_200)]
    [InlineData(null, 20_815_400)]
    public void The_real_week_has_its_known_optimum(int? window, long metres)
    {
        var plan = Planner.Plan(
            ReferenceMonthTests.Read("db-cargo/week"),
            new() { CycleDays = 7, WindowHours = window }
        );

        Assert.Equal((54, metres), (plan.Summary.Locomotives, plan.Summary.LightRunning.Metres));
        Assert.True(plan.Summary is { IsProvenMinimum: true, LightRunningProven: true });
    }

    [Fact]
    public void A_train_that_takes_longer_than_the_period_leaves_a_roster_with_no_leg()
    {
        var plan = Planner.Plan(Written.Month("F1 A 0 B 30"), Daily);

        Assert.Equal("V-01: F1 ~; V-02: ", plan.Sketch());
        Assert.Equal(["V-02", "V-01"], plan.Rosters.Select(roster => roster.Next));
    }

    [Fact]
    public void A_ring_is_split_where_that_is_free_even_if_one_ring_would_pass_on_less()
    {
        var month = Written.Month("F1 A 0 A 20", "F2 A 3 A 18");

        Assert.All(Planner.Plan(month, Daily).Rosters, roster => Assert.Equal(roster.Locomotive, roster.Next));
        var robust = Planner.Plan(month, Daily with { RobustPercent = 0 });
        Assert.All(robust.Rosters, roster => Assert.NotEqual(roster.Locomotive, roster.Next));
    }

    [Fact]
    public void What_no_cycle_can_be_is_refused_by_name()
    {
        var month = Written.Month("F1 A 0 B 1", "F2 B 3 A 4");

        Assert.Contains(
            "F1 leaves at 2026-09-01 00:00 and F3",
            Refusal(Written.Month("F1 A 0 B 1", "F3 B 24 A 25"), Daily)
        );
        Assert.Contains("orders to F1 within the 10-hour", Refusal(month, Daily with { WindowHours = 10 }));
        Assert.Contains("with a limit on locomotives", Refusal(month, Daily with { Locomotives = 3 }));
        Assert.Contains("with assigned orders", Refusal(month with { Assignments = [new("F1", "L1")] }, Daily));
        Assert.Contains("between 1 and 366 days", Refusal(month, Daily with { CycleDays = 0 }));
        Assert.Contains("not -5", Refusal(month, new PlanSettings { ShiftMinutes = -5 }));
    }

    [Fact]
    public void A_fleet_plays_no_part_and_the_plan_says_so()
    {
        var month = Written.Month("F1 A 0 B 1", "F2 A 0 B 1") with { Fleet = [new Locomotive("L1", "V")] };

        var plan = Planner.Plan(month, Daily);

        Assert.Equal((2, 0), (plan.Summary.Locomotives, plan.Summary.Uncovered));
        Assert.Contains("play no part", plan.Warnings.Text());
    }

    [Theory]
    [InlineData("V-02", "V-01", 72, "has 0 minutes to turn round before F1")]
    [InlineData("V-01", "V-02", 5, "waits longer than the window between F1 and F1")]
    [InlineData("V-01", "V-01", 72, "V-02 is the next of 0 rosters")]
    [InlineData("V-01", "V-09", 72, "V-02 has no next roster")]
    public void The_judge_holds_the_rules_across_the_join(string afterOne, string afterTwo, int window, string expected)
    {
        var month = Written.Month("F1 A 0 A 18", "F2 A 4 A 24");
        var given = new GivenRoster([new("V-01", "F1"), new("V-02", "F2")])
        {
            Next = new Dictionary<string, string> { ["V-01"] = afterOne, ["V-02"] = afterTwo },
        };
        var settings = Daily with { WindowHours = window };

        var checker = new PlanChecker(
            new CheckedMonth(month, settings),
            [.. RosterJudge.Judge(month, Daily, given).Rosters],
            []
        );

        Assert.Contains(expected, checker.Violations.Select(violation => violation.Cause).Text());
    }

    [Fact]
    public void A_month_keeps_to_a_cycle_that_is_laid_over_it_wherever_its_orders_allow()
    {
        // Left to itself, the month would give F3 to the locomotive of F1, which passes on less.
        var day = Written.Month("F1 A 0 B 1", "F2 A 1 B 3", "F3 B 4 A 5", "F4 B 6 A 7");
        var cycle = Planner.Plan(MonthEdits.Rule(day, Daily, "F2", "F3", ConnectionRule.Keep), Daily);
        var month = Written.Month(
            "G1 A 48 B 49",
            "G2 A 49 B 51",
            "G3 B 52.5 A 53",
            "G4 B 54 A 55",
            "H1 A 72 B 73",
            "H2 A 73 B 75",
            "H3 B 76 A 77",
            "X B 85 C 86",
            "K1 A 96 B 97"
        );

        var plan = Planner.Replan(month, new PlanSettings(), cycle, Planner.BeforeAnything(month));

        Assert.Equal(2, plan.Summary.Locomotives);
        Assert.All(["G1 G4", "G2 G3", "H2 H3"], pair => Assert.Contains(pair, plan.Sketch()));
        Assert.Equal(["F4@2026-09-04"], plan.Changes!.Cancelled.Select(change => change.Order));
        Assert.Equal(["X"], plan.Changes.New.Select(change => change.Order));
        Assert.Throws<BadInputException>(() => Planner.Replan(month, new PlanSettings(), cycle, Written.Hour(60)));
    }

    [Fact]
    public void A_service_that_fits_no_gap_takes_a_second_locomotive_round_the_ring()
    {
        var month = Serviced(Written.Month("F1 A 0 B 10", "F2 B 11 A 22"), minutes: 180, everyHours: 60);

        var plan = Planner.Plan(month, Daily);

        Assert.Equal((2, 1, 0m), (plan.Summary.Locomotives, plan.Summary.Visits, plan.Summary.LightRunning.Km));
        Assert.Equal((1, false), (plan.Summary.LowerBound, plan.Summary.LocomotivesProven));
    }

    [Fact]
    public void The_checker_follows_services_and_places_round_the_ring()
    {
        var month = Serviced(Written.Month("F1 A 0 A 10", "F2 A 0 A 10"), minutes: 60, everyHours: 30);
        var rosters = Planner.Plan(month, Daily).Rosters;
        var visit = rosters[0].Legs[1];

        Assert.Contains("has no check", Faults(Serviced(month, minutes: 60, everyHours: 90), rosters[1].Legs[0]));
        Assert.Contains("none is free", Faults(month, rosters[1].Legs[0], visit));
        Assert.Contains("overdue", Faults(Serviced(month, minutes: 60, everyHours: 10), [.. rosters[1].Legs]));

        string Faults(Month judged, params Leg[] second) =>
            new PlanChecker(new CheckedMonth(judged, Daily), [rosters[0], rosters[1] with { Legs = second }], [])
                .Violations.Select(violation => violation.Cause)
                .Text();
    }

    [Fact]
    public void Seeded_cycles_with_services_pass_the_checker_and_keep_to_their_bound()
    {
        int planned = 0;
        Seeds.Each(25, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(2, 8),
                RandomMonths.Some(random, With.Choice | With.Doubles)
            );
            month = Serviced(
                month with
                {
                    Network = Written.Line with { Links = [.. Written.Line.Links, new("C", "D", 30, new(20_000))] },
                },
                90,
                random.Pick(30, 72)
            );
            settings = settings with { CycleDays = 1, WindowHours = 72, SearchRounds = 2 };
            using var exact = new ConnectionProgram(month, settings);

            var summary = Planner.Plan(month, settings).Summary;

            Assert.InRange(summary.LowerBound, 1, exact.Least(exact.Locomotives)!.Value);
            planned += summary.LocomotivesProven ? 1 : 0;
        });
        Assert.True(Seeds.Replaying || planned >= 20);
    }

    private static Month Serviced(Month month, int minutes, int everyHours) =>
        month with
        {
            Network = month.Network with
            {
                Services = [new Service("check", minutes) { EveryMinutes = everyHours * 60 }],
                Depots = [new Depot("A") { Places = 1 }],
            },
        };

    private static string Refusal(Month month, PlanSettings settings) =>
        Assert.Throws<BadInputException>(() => Planner.Plan(month, settings)).Message;

    private static GivenRoster Given(Plan plan) =>
        plan.AsGiven() with
        {
            Next = plan.Rosters.ToDictionary(roster => roster.Locomotive, roster => roster.Next!),
        };
}
