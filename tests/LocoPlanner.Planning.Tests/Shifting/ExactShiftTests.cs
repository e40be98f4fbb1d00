using Xunit.Sdk;

namespace LocoPlanner.Planning.Tests;

/// <summary>Holds plans with shifts, and every other rule in use, to an independent exact model.</summary>
public class ExactShiftTests
{
    private const int Step = 15;

    [Fact]
    public void A_plan_is_the_optimum_and_shifts_no_further_than_it_must() => Seeds.Each(Seeds.Campaign(50), random =>
        {
            var (month, settings) = Make(random);

            var plan = Planner.Plan(month, settings);

            var best = IntegerProgram.WithShifts(month, settings, Step);
            Assert.Equal(best, Aims.Of(month, plan) with { Changed = plan.Summary.Shifted ?? 0 });
            Assert.True(best.Uncovered > 0 || plan.Summary.LowerBound <= best.Locomotives);
            Assert.True(plan.Summary is { LocomotivesProven: true, LightRunningProven: true });
            AssertLegalAndTight(month, plan);
        });

    [Fact]
    public void A_search_that_is_cut_short_claims_only_what_holds_for_all_shifts() => Seeds.Each(30, random =>
        {
            var (month, settings) = Make(random);

            var plan = Planner.Plan(month, settings with { SearchRounds = random.Next(2) });

            var (summary, best) = (plan.Summary, IntegerProgram.WithShifts(month, settings, Step));
            var found = Aims.Of(month, plan) with { Changed = summary.Shifted ?? 0 };
            bool hasBestFleet = (found.Uncovered, found.Locomotives) == (best.Uncovered, best.Locomotives);
            Assert.True(best.Uncovered > 0 || summary.LowerBound <= best.Locomotives);
            Assert.True(hasBestFleet || found.Unheeded != best.Unheeded || !summary.LocomotivesProven);
            Assert.True(found == best || !summary.LightRunningProven);
            Assert.False(summary.LightRunningBound?.Metres > best.Metres);
        });

    [Fact]
    public void A_replan_keeps_the_past_and_is_never_worse_than_with_no_new_shift() =>
        Seeds.Each(Seeds.Campaign(50), random =>
        {
            var (month, settings) = Make(random);
            var basePlan = Planner.Plan(month, settings with { SearchRounds = 3 });
            var now = RandomRules.AnyTime(random, month);
            month = ReplanTests.Disturb(random, month, With.Nothing);

            var plan = Planner.Replan(month, settings, basePlan, now);

            var (was, shifts) = (OrderShift.Of(basePlan.Rosters), OrderShift.Of(plan.Rosters));
            var from = plan.Changes.Now.Value;
            Assert.All(shifts.Except(was), shift => Assert.True(shift.Departure >= from));
            var asked = Shifts.Requests(month, plan).SelectMany(request => request.Shifts);
            Assert.Equal(shifts.Where(shift => shift.Departure >= from).ToHashSet(), asked.ToHashSet());
            var unsearched = Planner.Replan(month, settings with { SearchRounds = 0 }, basePlan, now);
            Assert.True(Fleet(plan).CompareTo(Fleet(unsearched)) <= 0);

            (int, int, int) Fleet(Plan each) =>
                (Aims.Of(month, each).Unheeded, each.Summary.Uncovered, each.Changes.AddedLocomotives);
        });

    /// <summary>The month as if it had been ordered with some shifts.</summary>
    internal static Month At(Month month, IEnumerable<OrderShift> shifts)
    {
        var minutes = shifts.ToDictionary(shift => shift.Order, shift => shift.Minutes);
        return month with
        {
            Orders = [.. month.Orders.Select(order => order.Later(minutes.GetValueOrDefault(order.Id)))],
        };
    }

    private static void AssertLegalAndTight(Month month, Plan plan)
    {
        var shifts = OrderShift.Of(plan.Rosters);
        new Rulebook(At(month, shifts), plan.Settings).AssertLegal(plan);
        foreach (var shift in shifts)
        {
            var lesser = shifts.Select(each =>
                each == shift ? each with { Minutes = each.Minutes - Math.Sign(each.Minutes) } : each
            );
            Assert.ThrowsAny<XunitException>(() => new Rulebook(At(month, lesser), plan.Settings).AssertLegal(plan));
        }
    }

    private static (Month Month, PlanSettings Settings) Make(Random random)
    {
        var (month, settings, _) = ExactModelTests.Make(random);
        var orders = month.Orders.Select(order => order with { EarlierMinutes = Own(), LaterMinutes = Own() });
        return (month with { Orders = [.. orders] }, settings with { ShiftMinutes = Step * random.Next(3) });

        int? Own() => random.Pick<int?>(null, null, null, 0, Step, 2 * Step);
    }
}
