namespace LocoPlanner.Planning.Tests;

/// <summary>Each rule of a roster, met exactly and missed by a minute.</summary>
public class RosterLimitTests
{
    private const string Three = "X: F1 A 0 B 2, F2 B 3 A 5, F3 A 6 B 8";

    [Theory]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5", null, "")]
    [InlineData("X: F1 A 0 B 2, F2 B 2:59 A 5", null, "X has 59 minutes to turn round")]
    [InlineData("X: F1 A 0 B 2, F2 B 2:59 A 5", "2:59", "X has 59 minutes to turn round")]
    [InlineData("X: F1 A 0 B 2, F2 B 2:59 A 5", "3", "Past: X has 59 minutes to turn round")]
    [InlineData("X: F1 A 0 B 2, F2 B 74 A 76", null, "")]
    [InlineData("X: F1 A 0 B 2, F2 B 74:01 A 76", null, "X waits longer than the window")]
    [InlineData("X: F1 A 0 B 9, F2 B 1 A 2, F3 A 9:59 B 12", "5", "X has 59 minutes | Past: X is not at B")]
    [InlineData("X: ~ A 0 B 1", "0", "X has no work.")]
    [InlineData("X: ~ A 0 B 1", "0:01", "")]
    [InlineData("X: F1 A 0 B 2; Y: +F1 A 0 B 2", null, "F1 has 1 in tow, and 0 may be.")]
    public void A_connection_is_judged_to_the_minute(string rosters, string? now, string expected) =>
        (WrittenPlan.Of(rosters) with { Now = now }).AssertFinds(expected);

    [Theory]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "2 5", "")]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "1:59 5", "X is out of service")]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "2 5:01", "X has 59 minutes")]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "3 4, 2 5:01", "X has 59 minutes")]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "8", "")]
    [InlineData("F1 A 0 B 2, F2 B 6 A 8", "7:59", "X is out of service")]
    [InlineData("F1 A 6 B 8", "0 5:01", "X has 59 minutes")]
    [InlineData("F1 A 0 B 2, ~ B 4 C 5", "2 4", "")]
    [InlineData("F1 A 0 B 2, ~ B 4 C 5", "2 4:01", "X is out of service")]
    [InlineData("F1 A 0 B 2, F2 B 99 A 101", "3 4", "")]
    [InlineData("F1 A 0 B 2, ~ B 2 C 3", "3 9 C", "")]
    [InlineData("F1 A 0 B 2", "2 3, 3 9 C", "X is not at C")]
    [InlineData("F1 A 0 B 2", "2 4 B, 4:59 9 C", "")]
    [InlineData("F1 A 0 B 2", "2 3 B, 3 4, 4:59 9 C", "")]
    [InlineData("F1 A 0 B 2", "2 3 B, 3 4 C, 4 9 A", "")]
    [InlineData("F1 A 0 B 2", "2 4 B, 5 9 C", "X is not at C")]
    [InlineData("F1 A 0 B 2, F2 B 5 B 6", "2 4 B, 6 9 C", "X is not at C")]
    [InlineData("F1 A 0 B 2", "2, 5 9 C, 20", "")]
    [InlineData("F1 A 0 B 2", "5, 5 9 C", "X is not at C")]
    public void An_outage_is_judged_to_the_minute(string legs, string outages, string expected) =>
        WrittenPlan.Of($"X: {legs}").WithOutages(outages).AssertFinds(expected);

    [Theory]
    [InlineData("3 9 C", "1", "X is not at C")]
    [InlineData("2:59 9 C", "1", "Past: X is not at C")]
    [InlineData("2:59 9 C", "0", "X is not at C")]
    [InlineData("4 9 C", "3", "X is not at C")]
    [InlineData("4 9 C", "3:01", "Past: X is not at C")]
    public void A_missed_workshop_is_a_fact_only_once_no_run_can_reach_it(
        string outage,
        string? now,
        string expected
    ) => (WrittenPlan.Of("X: F1 A 0 B 2").WithOutages(outage) with { Now = now }).AssertFinds(expected);

    [Theory]
    [InlineData(Three, null, "")]
    [InlineData("X: F1 A 0 B 2; Y: F2 B 3 A 5, F3 A 6 B 8", "0", "F2 is kept after F1")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 A 6 B 8", "0", "F3 is kept after F2")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 A 6 B 8", "0:01", "")]
    [InlineData("X: F1 A 0 B 2; Y: F2 B 3 A 5, F3 A 6 B 8", "4", "Past: F2 is kept after F1")]
    [InlineData("X: F1 A 0 B 2; Y: F2 B 3 A 5; Z: F3 A 5:59 B 8", "0", "")]
    [InlineData("X: F1 A 0 B 2; Y: F2 B 3 A 5; Z: F3 A 5:59 B 8", null, "F2 is kept after F1 | F3 is kept after F2")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 B 6:59 C 8", "0", "")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 B 7 C 8", "0", "F3 is kept after F2")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 A 77 B 79", "0", "F3 is kept after F2")]
    [InlineData("X: F1 A 0 B 2, F2 B 3 A 5; Y: F3 A 77:01 B 79", "0", "")]
    public void A_kept_chain_binds_until_it_has_begun_or_become_impossible(string rosters, string? now, string expected)
    {
        ConnectionChoice[] kept = [new("F1", "F2", ConnectionRule.Keep), new("F2", "F3", ConnectionRule.Keep)];
        var plan = WrittenPlan.Of(rosters).With(month => month with { Connections = kept });

        (plan with { Now = now }).AssertFinds(expected);
    }

    [Theory]
    [InlineData("+F1 A 0 B 2", "F1 has 1 in tow, and 0 may be.")]
    [InlineData("+F3 A 6 B 8", "")]
    public void A_train_with_a_kept_connection_tows_nothing(string towed, string expected)
    {
        var plan = WrittenPlan
            .Of($"{Three}; Y: {towed}")
            .With(month => month with { Connections = [new("F1", "F2", ConnectionRule.Keep)] });

        (plan with { Settings = new() { Tow = 1 } }).AssertFinds(expected);
    }

    [Theory]
    [InlineData("X: F1 A 0 B 2", null, "")]
    [InlineData("Y: F1 A 0 B 2", "0", "Unheeded: F1 was given to X")]
    [InlineData("Y: F1 A 0 B 2", "0:01", "")]
    [InlineData("Y: F1 A 0 B 2; X: +F1 A 0 B 2", null, "Unheeded: F1 was given to X")]
    public void An_assigned_locomotive_must_haul_until_the_train_has_left(string rosters, string? now, string expected)
    {
        var plan = WrittenPlan.Of(rosters).With(month => month with { Assignments = [new("F1", "X")] });

        (
            plan with
            {
                Now = now,
                Settings = new() { Tow = 1 },
            }
        ).AssertFinds(expected);
    }

    [Theory]
    [InlineData("F1", "0", "F1 is uncovered, although")]
    [InlineData("F1", "0:01", "")]
    [InlineData("F9", null, "F9 is listed as uncovered, but is not among the orders. | No locomotive hauls F1.")]
    public void With_no_fleet_only_what_has_left_may_be_uncovered(string order, string? now, string expected) =>
        (WrittenPlan.Of("X: F1 A 0 B 2") with { Rosters = [], Uncovered = [order], Now = now }).AssertFinds(expected);

    [Theory]
    [InlineData("X: F1 C 0 B 2")]
    [InlineData("X: F1 A 0:01 B 2")]
    [InlineData("X: F1 A 0 C 2")]
    [InlineData("X: F1 A 0 B 1:59")]
    public void An_order_is_worked_as_it_was_ordered(string roster) =>
        WrittenPlan.Of(roster).With(_ => Written.Month("F1 A 0 B 2")).AssertFinds("X works F1 at other times");

    [Theory]
    [InlineData("X>X: F1 A 0 B 2, F2 B 20 A 23", "")]
    [InlineData("X>X: F1 A 0 B 2, F2 B 20 A 23:01", "X has 59 minutes to turn round before F1")]
    [InlineData("X>X: F1 A 0 B 2", "X is not at A")]
    [InlineData("X>X: F1 A 0 B 2, ~ B 22 A 23", "")]
    [InlineData("X>Y: F1 A 0 A 47; Y>X: ", "")]
    [InlineData("X>Y: F1 A 0 A 47:01; Y>X: ", "X has 59 minutes")]
    [InlineData("X>Y: F1 A 0 B 2; Y>X: ~ B 0 A 1", "")]
    [InlineData("X>Y: F1 A 0 A 1; Y>Z: ; Z>W: ; W>X: ", "X waits longer than the window")]
    [InlineData("X>X: F1 A 0 A 2; Y>Y: ", "Y has no work.")]
    [InlineData("X>Y: F1 A 0 A 2; Y>X: ; Z>W: F2 A 0 A 2", "Z has no next roster")]
    [InlineData("X>X: F1 A 0 A 2; Y: F2 A 0 A 2", "Y has no next roster")]
    [InlineData("X: F1 A 0 A 2", "In a cycle each roster names the next")]
    [InlineData("X>X: F1 A 0 A 2; X>X: F2 A 0 A 2", "X has more than one roster.")]
    public void A_cycle_is_judged_across_its_join(string rosters, string expected) =>
        (WrittenPlan.Of(rosters) with { Settings = new() { CycleDays = 1 } }).AssertFinds(expected);

    [Fact]
    public void Any_number_may_be_in_tow_where_that_is_unlimited() =>
        (WrittenPlan.Of("X: F1 A 0 B 2; Y: +F1 A 0 B 2") with { Settings = new() { UnlimitedTow = true } }).AssertFinds(
            ""
        );

    [Fact]
    public void A_ring_is_of_one_type()
    {
        var plan = WrittenPlan.Of("X>Y: F1 A 0 A 2; Y>X: ") with { Settings = new() { CycleDays = 1 } };

        (plan with { Rosters = [plan.Rosters[0], plan.Rosters[1] with { Type = "W" }] }).AssertFinds(
            "X is a V, but its next roster | Y is a W, but its next roster"
        );
    }

    [Theory]
    [InlineData("V", "F2 is kept after F1")]
    [InlineData("U", "")]
    public void A_kept_connection_binds_if_any_one_type_can_make_it(string second, string expected)
    {
        var plan = WrittenPlan.Of("X: F1 A 0 B 2; Y: F2 B 3 A 5");
        var month = Written.Month("F1 A 0 B 2 W|V", $"F2 B 3 A 5 {second}") with
        {
            Connections = [new("F1", "F2", ConnectionRule.Keep)],
        };

        new WrittenPlan(month, [plan.Rosters[0], plan.Rosters[1] with { Type = second }]) { Now = "0" }.AssertFinds(
            expected
        );
    }

    [Theory]
    [InlineData(-10, true)]
    [InlineData(-11, false)]
    [InlineData(40, true)]
    [InlineData(41, false)]
    public void An_orders_own_limits_of_shift_go_before_the_setting(int minutes, bool passes)
    {
        var plan = Flexible();

        Assert.Equal(passes, PlanChecker.Passes(plan.Checked, plan.Shifted(minutes)));
    }

    /// <remarks>The order is for 05:00, and may leave 40 minutes later.</remarks>
    [Theory]
    [InlineData(40, "0", 40)]
    [InlineData(50, "5:50", 0)]
    [InlineData(50, "5:51", 50)]
    public void An_uncovered_order_keeps_a_shift_that_is_allowed_or_made(int minutes, string? now, int kept)
    {
        var plan = Flexible() with { Now = now };
        var basePlan = WrittenPlan.AsPlan(plan.Shifted(minutes));

        Assert.Equal(kept, plan.Checked.WithShiftsOf([], basePlan).Orders[0].Shift);
    }

    private static WrittenPlan Flexible()
    {
        var plan = WrittenPlan.Of("X: F1 A 5 B 7") with { Settings = new() { ShiftMinutes = 30 } };
        return plan.With(month =>
            month with
            {
                Orders = [month.Orders[0] with { EarlierMinutes = 10, LaterMinutes = 40 }],
            }
        );
    }
}
