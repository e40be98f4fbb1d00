namespace LocoPlanner.Planning.Tests;

public class KnockOnTests
{
    private const double Rounding = 0.01;

    /// <summary>Two locomotives stand at B, and either can take either train from there.</summary>
    private static readonly Month Crossing = Written.Month("F1 A 0 B 1", "F2 A 1 B 3", "F3 B 4 A 5", "F4 B 6 A 7");

    [Fact]
    public void Of_equal_plans_the_one_that_passes_on_least_is_taken()
    {
        var plan = Planner.Plan(Crossing, new PlanSettings());

        Assert.Equal("V-01: F1 F3; V-02: F2 F4", plan.Sketch());
        Assert.Equal((int)Math.Round(2 * 60 * Math.Exp(-2)), plan.Summary.KnockOnMinutes);
    }

    [Fact]
    public void The_tie_break_equals_an_exact_model() => Seeds.Each(150, random =>
        {
            var (month, settings) = Make(random, With.Fleet | With.Doubles | With.Tow | With.Rulings);
            using var exact = new ConnectionProgram(month, settings);

            var plan = Planner.Plan(month, settings);

            Assert.Equal(exact.Least(exact.Covered), plan.Summary.Uncovered - month.Orders.Count);
            Assert.Equal(exact.Least(exact.Locomotives), plan.Summary.Locomotives);
            Assert.Equal(exact.Least(exact.Metres), plan.Summary.LightRunning.Metres);
            exact.Least(exact.Tows);
            Assert.Equal(exact.Least(exact.KnockOn)!.Value, exact.KnockOnOf(plan), Rounding);
            Assert.Equal(exact.KnockOnOf(plan), plan.Summary.KnockOnMinutes!.Value, 0.5 + Rounding);
        });

    [Fact]
    public void A_robust_plan_equals_an_exact_model() => Seeds.Each(150, random =>
        {
            var (month, settings) = Make(random, With.Doubles | With.Tow | With.Rulings);
            int percent = random.Pick(5, 30, 100, 400);
            using var exact = new ConnectionProgram(month, settings);

            var plan = Planner.Plan(month, settings with { RobustPercent = percent });

            Assert.Equal(exact.Least(exact.Locomotives), plan.Summary.Locomotives);
            double least = exact.Least(exact.Metres, percent)!.Value;
            Assert.InRange(plan.Summary.LightRunning.Metres, least, least * (100 + percent) / 100);
            Assert.Equal(plan.Summary.LightRunning.Metres == least, plan.Summary.LightRunningProven);
            Assert.Equal(exact.Least(exact.KnockOn)!.Value, exact.KnockOnOf(plan), Rounding);
        });

    [Fact]
    public void With_every_other_rule_a_robust_plan_keeps_its_limits() => Seeds.Each(150, random =>
        {
            var (month, settings, _) = ExactModelTests.Make(random);
            var best = Planner.Plan(month, settings).Summary;

            var plan = Planner.Plan(month, settings with { RobustPercent = 50 });

            new Rulebook(month, settings).AssertLegal(plan);
            Assert.Equal((best.Uncovered, best.Locomotives), (plan.Summary.Uncovered, plan.Summary.Locomotives));
            Assert.InRange(plan.Summary.LightRunning.Metres, 0, best.LightRunning.Metres * 3 / 2);
            Assert.InRange(plan.Summary.KnockOnMinutes!.Value, 0, best.KnockOnMinutes!.Value);
        });

    [Fact]
    public void With_shifts_a_robust_plan_keeps_them_and_its_limits() => Seeds.Each(30, random =>
        {
            var (month, settings) = Make(random, With.Fleet | With.Doubles | With.Tow);
            settings = settings with { ShiftMinutes = 60, UnlimitedTow = random.Next(3) == 0 };
            var best = Planner.Plan(month, settings).Summary;

            var plan = Planner.Plan(month, settings with { RobustPercent = 50 });

            new Rulebook(ExactShiftTests.At(month, OrderShift.Of(plan.Rosters)), settings).AssertLegal(plan);
            Assert.Equal((best.Uncovered, best.Locomotives), (plan.Summary.Uncovered, plan.Summary.Locomotives));
            Assert.InRange(plan.Summary.Shifted ?? 0, 0, best.Shifted ?? 0);
            Assert.InRange(plan.Summary.LightRunning.Metres, 0, best.LightRunning.Metres * 3 / 2);
        });

    /// <summary>With any budget the arcs are listed one by one, and here it is too small to buy anything.</summary>
    [Theory]
    [InlineData(72)]
    [InlineData(10)]
    [InlineData(null)]
    public void In_a_month_of_many_ties_the_runs_of_arcs_give_what_listed_ones_do(int? window) =>
        Seeds.Each(5, random =>
        {
            var (month, _) = RandomMonths.Make(random, 150, With.Nothing);
            var settings = new PlanSettings { WindowHours = window };

            var tied = Planner.Plan(month, settings).Summary;

            var listed = Planner.Plan(month, settings with { RobustPercent = 0.01m }).Summary;
            Assert.Equal((tied.LightRunning, tied.KnockOnMinutes), (listed.LightRunning, listed.KnockOnMinutes));
        });

    [Fact]
    public void A_re_plan_changes_no_order_for_the_sake_of_knock_on()
    {
        var kept = MonthEdits.Rule(Crossing, new PlanSettings(), "F2", "F3", ConnectionRule.Keep);
        var tight = Planner.Plan(kept, new PlanSettings());
        var month = Crossing with { Orders = [.. Crossing.Orders, Written.Order("F5 A 9 B 10")] };

        var plan = Planner.Replan(month, tight.Settings, tight, Written.Hour(-1));

        Assert.Equal("V-01: F1 F4; V-02: F2 F3 F5", plan.Sketch());
    }

    [Theory]
    [InlineData(null, 11_841)]
    [InlineData(2, 9_795)]
    [InlineData(5, 8_845)]
    public void The_real_month_reaches_the_known_figures(int? percent, int most)
    {
        var plan = Planner.Plan(ReferenceMonthTests.Read("db-cargo/booked"), new() { RobustPercent = percent });

        Assert.Equal(59, plan.Summary.Locomotives);
        Assert.InRange(plan.Summary.LightRunning.Km, 80_717.7m, 80_717.7m * (100 + (percent ?? 0)) / 100);
        Assert.InRange(plan.Summary.KnockOnMinutes!.Value, most - 50, most);
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, null)]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    public void A_share_whose_search_was_stopped_is_marked(bool isStopped, int? cycleDays)
    {
        var month = Written.Month("F1 A 0 B 1", "F2 A 6 B 7");
        var settings = new PlanSettings { RobustPercent = 20, CycleDays = cycleDays };

        var plan = Planner.Plan(month, settings, keepBest: new CancellationToken(isStopped));

        Assert.Equal(isStopped, DelayAnswers.Replay(month, plan).MayBeCutShort);
    }

    [Fact]
    public void Where_no_delay_runs_further_the_replay_agrees_with_the_measure()
    {
        var month = Written.Month([
            .. Enumerable.Range(0, 40).SelectMany(pair => new[] { $"F{pair} A 0 B 1", $"G{pair} B 3 A 4" }),
        ]);
        var plan = Planner.Plan(month, new PlanSettings());

        var replayed = DelayAnswers.Replay(month, plan).Replayed;

        Assert.Equal(40 * 60 / Math.E, (double)replayed.LateMinutes, tolerance: 30);
        Assert.Equal(40 / Math.E, (double)replayed.LateTrains, tolerance: 0.5);
        Assert.Equal(replayed, DelayAnswers.Replay(month, plan).Replayed);
    }

    [Fact]
    public void In_the_replay_delays_add_up_along_a_roster()
    {
        var month = Written.Month("F1 A 0 B 1", "F2 B 2 A 3", "F3 A 4 B 5");

        var point = DelayAnswers.Replay(month, Planner.Plan(month, new PlanSettings()));

        Assert.Equal(120, point.KnockOnMinutes);
        Assert.Equal(60 + 120, (double)point.Replayed.LateMinutes, tolerance: 12);
    }

    /// <summary>A short fleet is one flow only where no train has several locomotives.</summary>
    private static (Month, PlanSettings) Make(Random random, With allowed)
    {
        var features = RandomMonths.Some(random, allowed);
        features &= features.HasFlag(With.Fleet) ? ~With.Doubles & ~With.Tow : With.Everything;
        var (month, settings) = RandomMonths.Make(random, random.Next(6, 16), features);
        return (month, settings with { MeanDelayMinutes = random.Pick(20, 60, 120), SearchRounds = null });
    }
}
