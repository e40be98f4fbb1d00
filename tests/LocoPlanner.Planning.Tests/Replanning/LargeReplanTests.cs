namespace LocoPlanner.Planning.Tests;

/// <summary>Months with a choice of types and too many orders ahead to branch on them all.</summary>
public class LargeReplanTests
{
    private static readonly PlanSettings Patient = new() { TimeLimitSeconds = PlanSettings.MostTimeLimitSeconds };
    private static readonly PlanSettings Unsearched = Patient with { SearchRounds = 0 };
    private static readonly Month Shuttles = Written.Month([
        "V0 A 0 A 10 V",
        "M0 A 0 A 10 M",
        "V81 A 1944 A 1954 V",
        "M81 A 1944 A 1954 M",
        .. Enumerable
            .Range(1, 80)
            .SelectMany(day =>
                new[]
                {
                    $"V{day} A {24 * day} A {(24 * day) + 10} V|M",
                    $"M{day} A {(24 * day) + 12} A {(24 * day) + 14} M",
                }
            ),
    ]);

    [Fact]
    public void An_uncovered_order_that_is_delayed_as_its_reason_advises_is_covered_by_the_substitute()
    {
        var month = MonthEdits.Add(
            Shuttles with
            {
                Fleet = [new("LV", "V"), new("LM", "M")],
            },
            Written.Order("X A 10.5 A 26 V|M")
        );
        var basePlan = Planner.Plan(month, Unsearched);

        var plan = Planner.Replan(MonthEdits.Delay(month, "X", 30), Patient, basePlan, Written.Hour(1));

        Assert.EndsWith("LM could haul it if it left 30 minutes later.", basePlan.Uncovered.Single().Reason.ToString());
        Assert.Equal([new Substitute("X", "V", "M")], plan.Substitutes);
        Assert.True(Planner.Replan(month, Patient, basePlan, Written.Hour(1)).Changes.IsEmpty);
    }

    [Fact]
    public void A_substitute_saves_the_locomotive_that_a_delay_would_add_and_the_rest_of_the_month_stays()
    {
        var basePlan = Planner.Plan(Shuttles, Unsearched);
        var month = MonthEdits.Delay(Shuttles, "V5", 15 * 60, arrivalOnly: true);

        var (fixedTypes, plan) = (
            Planner.Replan(month, Unsearched, basePlan, Written.Hour(1)),
            Planner.Replan(month, Patient, basePlan, Written.Hour(1))
        );

        Assert.Equal((1, 0), (fixedTypes.Changes.AddedLocomotives, plan.Changes.AddedLocomotives));
        Assert.Equal(["V6", "M6", "V7"], plan.Changes.Changed.Select(change => change.Order));
        Assert.Equal([new Substitute("V6", "V", "M")], plan.Substitutes);
    }

    [Fact]
    public void The_search_keeps_every_rule_and_changes_an_undisturbed_month_only_to_cover_more()
    {
        int gained = 0;
        Seeds.Each(4, random =>
        {
            var features = With.Choice | RandomMonths.Some(random, With.Everything);
            var (month, settings) = RandomMonths.Make(random, 170, features);
            month = month with { Fleet = [.. month.Fleet.Take(random.Next(6, 30))] };
            var basePlan = Planner.Plan(month, settings with { SearchRounds = 0 });
            var now = RandomMonths.At(-1000);
            var disturbed = ReplanTests.Disturb(random, month, features);

            var plan = Planner.Replan(disturbed, settings with { SearchRounds = 3 }, basePlan, now);

            new Rulebook(disturbed, settings).AssertLegal(plan);
            gained +=
                plan.Figures() != Planner.Replan(disturbed, settings with { SearchRounds = 0 }, basePlan, now).Figures()
                    ? 1
                    : 0;
            var again = Planner.Replan(month, settings with { SearchRounds = 2 }, basePlan, now);
            Assert.True(again.Changes.IsEmpty || again.Summary.Uncovered < basePlan.Summary.Uncovered);
        });

        Assert.True(gained > 0 || Seeds.Replaying, $"Only {gained} re-plans gained by the search.");
    }
}
