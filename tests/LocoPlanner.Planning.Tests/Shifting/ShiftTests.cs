using static LocoPlanner.Planning.Tests.Written;

namespace LocoPlanner.Planning.Tests;

public class ShiftTests
{
    private static readonly PlanSettings HalfAnHour = new() { ShiftMinutes = 30 };

    /// <summary>F2 leaves a quarter of an hour too soon for the locomotive of F1, and only F2 may move.</summary>
    private static readonly Month Tight = Fix(Month("F1 A 1 B 3", "F2 B 3.75 A 6"), "F1");

    [Fact]
    public void A_train_is_shifted_just_far_enough_to_save_a_locomotive()
    {
        var plan = Planner.Plan(Tight, HalfAnHour);

        Assert.Equal("V-01: F1 F2", plan.Sketch());
        Assert.Equal("F2 15", Sketch(plan));
        Assert.True(plan.Summary is { Shifted: 1, LowerBound: 1, LightRunningProven: true });
        var request = Assert.Single(Shifts.Requests(Tight, plan));
        Assert.Equal("Move 1 train to free 1 locomotive of type V", request.Gain.ToString());
    }

    [Fact]
    public void A_shift_is_to_the_minute() => Assert.All(Enumerable.Range(1, 12), minutes =>
        {
            var month = MonthEdits.Delay(Tight, "F2", minutes);
            Assert.Equal($"F2 {15 - minutes}", Sketch(Planner.Plan(month, HalfAnHour)));
        });

    [Fact]
    public void A_kept_connection_may_take_a_shift_and_is_refused_if_that_is_too_long()
    {
        var month = MonthEdits.Rule(Tight, HalfAnHour, "F1", "F2", ConnectionRule.Keep);

        var plan = Planner.Plan(month, HalfAnHour);

        Assert.Equal(("F2 15", true), (Sketch(plan), plan.Summary.LightRunningProven));
        var refusal = Assert.Throws<BadInputException>(() => Planner.Plan(month, new() { ShiftMinutes = 10 }));
        Assert.Contains("would be 15 minutes late", refusal.Message);
    }

    [Fact]
    public void All_the_locomotives_of_a_train_leave_together()
    {
        var month = Fix(Month("F1 A 1 B 3", "F2 A 1 B 3.25", "F3 B 3.75 A 6 V 2"), "F1", "F2");

        var plan = Planner.Plan(month, HalfAnHour);

        Assert.Equal([30, 30], plan.Rosters.Select(roster => roster.Legs[^1].ShiftMinutes));
        Assert.Equal(2, Assert.Single(Shifts.Requests(month, plan)).Saves);
    }

    [Theory]
    [InlineData(15, 1)]
    [InlineData(0, 2)]
    public void An_answer_fixes_the_order_and_the_plan_follows(int agreed, int locomotives)
    {
        var plan = Planner.Plan(Tight, HalfAnHour);
        var answered = Shifts.Settle(Tight, "F2", agreed, timeZone: null);

        Plan[] plans = [Planner.Plan(answered, HalfAnHour), Planner.Replan(answered, HalfAnHour, plan, Hour(0))];

        Assert.All(plans, each => Assert.Equal((locomotives, ""), (each.Summary.Locomotives, Sketch(each))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3.9)]
    [InlineData(5)]
    public void An_undisturbed_month_keeps_its_shifts(decimal now)
    {
        var next = Planner.Replan(Tight, HalfAnHour, Planner.Plan(Tight, HalfAnHour), Hour(now));

        Assert.True(next.Changes.IsEmpty);
        Assert.Equal("F2 15", Sketch(next));
    }

    [Fact]
    public void A_replan_shifts_a_train_to_wait_for_a_late_one_and_does_not_hurry_that()
    {
        var month = Month("F1 A 1 B 3", "F2 B 4 A 6");

        var next = Planner.Replan(
            MonthEdits.Delay(month, "F1", 20),
            HalfAnHour,
            Planner.Plan(month, HalfAnHour),
            Hour(0)
        );

        Assert.Equal((1, "F2 20"), (next.Summary.Locomotives, Sketch(next)));
    }

    [Theory]
    [InlineData(20, "F2 20, F3 5")]
    [InlineData(40, null)]
    public void A_replan_offers_the_small_shift_that_saves_a_connection(int delay, string? offered)
    {
        var month = Month("F1 A 1 B 3", "F2 B 4 A 6", "F3 A 7.25 B 9");
        var (plan, late) = (Planner.Plan(month, new()), MonthEdits.Delay(month, "F1", delay));

        var offers = Shifts.ThatSaveConnections(late, plan, Planner.Replan(late, new(), plan, Hour(0)));

        Assert.Equal(offered, offers.Select(offer => Sketch(offer.Shifts)).SingleOrDefault());
        Assert.All(offers, offer =>
            Assert.Equal(("F1", "F2", -1), (offer.Before, offer.After, offer.Cost.Locomotives))
        );
    }

    [Fact]
    public void Each_request_saves_what_it_says_once_those_before_it_are_granted() => Seeds.Each(2, random =>
        {
            var (month, settings) = RandomMonths.Make(random, orders: 150, With.Doubles);
            var plan = Planner.Plan(month, settings with { ShiftMinutes = 30, SearchRounds = 6 });

            var requests = Shifts.Requests(month, plan);

            Assert.NotEmpty(requests);
            int locomotives = Planner.Plan(month, settings).Summary.Locomotives;
            foreach (var (index, request) in requests.Index())
            {
                var granted = ExactShiftTests.At(month, requests.Take(index + 1).SelectMany(each => each.Shifts));
                Assert.Equal(locomotives -= request.Saves, Planner.Plan(granted, settings).Summary.Locomotives);
            }

            Assert.Equal(plan.Summary.Locomotives, locomotives);
        });

    [Fact]
    public void Shifts_save_a_locomotive_that_has_visits_to_make()
    {
        var month = Fix(Month("F1 A 1 B 3", "F2 B 3.75 A 6", "F3 A 12 B 14", "F4 B 16 A 18"), "F1");
        var network = Line with
        {
            Services = [new Service("check", 120) { EveryMinutes = 11 * 60 }],
            Depots = [new Depot("A")],
        };

        var plan = Planner.Plan(month with { Network = network }, HalfAnHour);

        Assert.Equal((1, "F2 15"), (plan.Summary.Locomotives, Sketch(plan)));
        Assert.True(plan.Summary.Visits > 0);
    }

    [Fact]
    public void The_checker_finds_a_shift_that_is_too_long_and_locomotives_that_leave_apart()
    {
        var month = Month("F1 A 1 B 3 V 2");
        var plan = Planner.Plan(month, HalfAnHour);

        Assert.Empty(Faults(30, 30));
        Assert.Contains("F1 is shifted by 31 minutes, and may be by 30.", Faults(-31, -31));
        Assert.Equal(["The locomotives of F1 do not leave together."], Faults(10, 0));

        IEnumerable<string> Faults(params int[] shifts)
        {
            List<Roster> rosters =
            [
                .. plan.Rosters.Zip(shifts, (roster, shift) => roster with { Legs = [Moved(roster.Legs[0], shift)] }),
            ];
            var checker = new PlanChecker(new CheckedMonth(month, HalfAnHour).WithShiftsOf(rosters), rosters, []);
            return checker.Violations.Select(violation => violation.ToString());
        }

        static Leg Moved(Leg leg, int shift) =>
            leg with
            {
                Departure = leg.Departure + shift,
                Arrival = leg.Arrival + shift,
                ShiftMinutes = shift,
            };
    }

    [Theory]
    [InlineData(30, true)]
    [InlineData(10, false)]
    public void A_hand_made_roster_may_shift_as_far_as_is_allowed(int allowed, bool isLegal)
    {
        var given = new GivenRoster([new("X", "F1"), new("X", "F2") { Departure = Hour(4), Arrival = Hour(6.25m) }]);

        Assert.Equal(isLegal, RosterJudge.Judge(Tight, new() { ShiftMinutes = allowed }, given).IsLegal);
    }

    [Fact]
    public void A_negative_shift_and_what_does_not_combine_are_refused_by_name()
    {
        var negative = Tight with { Orders = [Tight.Orders[0] with { LaterMinutes = -5 }] };
        var own = Tight with { Orders = [Tight.Orders[0] with { LaterMinutes = 5 }] };

        Assert.Contains("Order F1 may be shifted by 0 to 1,440 minutes, not -5.", Refusal(negative, new()));
        Assert.Contains(
            "Shifts cannot be combined with a limit on locomotives.",
            Refusal(own, new() { Locomotives = 2 })
        );
        Assert.Contains("A cycle cannot be combined with shifts.", Refusal(own, new() { CycleDays = 7 }));

        static string Refusal(Month month, PlanSettings settings) =>
            Assert.Throws<BadInputException>(() => Planner.Plan(month, settings)).Message;
    }

    private static Month Fix(Month month, params string[] orders) =>
        orders.Aggregate(month, (settled, order) => Shifts.Settle(settled, order, 0, timeZone: null));

    private static string Sketch(Plan plan) => Sketch(OrderShift.Of(plan.Rosters));

    private static string Sketch(IEnumerable<OrderShift> shifts) =>
        string.Join(", ", shifts.Select(shift => $"{shift.Order} {shift.Minutes}"));
}
