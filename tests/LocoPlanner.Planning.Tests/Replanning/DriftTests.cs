namespace LocoPlanner.Planning.Tests;

/// <summary>What keeps a month good while it is lived: a price on a change, late light runs, and the offers.</summary>
public class DriftTests
{
    private static readonly PlanSettings Usual = new();

    /// <summary>
    /// In the plan below, each locomotive runs 100 km to a train that the other could take where it stands.
    /// </summary>
    private static readonly Month Crossed = Written.Month("F1 A 0 A 1", "G1 C 0 C 1", "F2 C 20 C 21", "G2 A 20 A 21");

    private static readonly Plan CrossedPlan = Planner.Plan(
        Crossed with
        {
            Connections = [new("F1", "F2", ConnectionRule.Keep), new("G1", "G2", ConnectionRule.Keep)],
        },
        Usual
    );

    [Theory]
    [InlineData(101, 0, 200)]
    [InlineData(100, 0, 200)] // At a tie, nothing changes.
    [InlineData(99, 2, 0)]
    public void A_change_is_made_where_it_saves_more_than_its_price(int changeKm, int changed, int lightKm)
    {
        var plan = Planner.Replan(Crossed, Usual with { ChangeKm = changeKm }, CrossedPlan, Written.Hour(0.5m));

        Assert.Equal((changed, lightKm), (plan.Changes.Changed.Count, plan.Summary.LightRunning.Km));
    }

    [Fact]
    public void A_review_and_a_month_say_what_more_changes_would_save()
    {
        var replan = Planner.Replan(Crossed, Usual, CrossedPlan, Written.Hour(0.5m));

        var choice = Assert.Single(Replans.OtherChoices(Crossed, CrossedPlan, replan));
        var drift = Replans.Drift(Crossed, replan, Written.Hour(0.5m));

        Assert.Equal(new ReplanChoice(25, new Consequence(0, 0, -200, 2), OnOtherLocomotives: 2), choice);
        Assert.Equal((200, 0, true), (drift.LightRunning.Km, drift.Least.Km, drift.Proven));
        Assert.Equal([choice], drift.Tidyings);
        Assert.Empty(Replans.Drift(Crossed, replan, Written.Hour(19)).Tidyings);
    }

    [Theory]
    [InlineData(null, 2, 100)]
    [InlineData(180, 25, 0)]
    [InlineData(10_000, 2, 100)]
    public void A_light_run_that_waits_is_saved_when_its_order_is_cancelled(int? buffer, int leaves, int lightKm)
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 30 B 31", "F3 B 40 A 42");
        var settings = Usual with { LightBufferMinutes = buffer };
        var basePlan = Planner.Plan(month, settings);

        var plan = Planner.Replan(MonthEdits.Cancel(month, "F2"), settings, basePlan, Written.Hour(10));

        Assert.Equal(Rulebook.Minute(Written.Hour(leaves)), basePlan.Rosters[0].Legs[1].Departure.Minutes);
        Assert.Equal(lightKm, plan.Summary.LightRunning.Km);
    }

    [Fact]
    public void Swapped_locomotives_that_meet_again_are_offered_a_swap_back_which_does_what_it_says()
    {
        var (month, basePlan) = Swapped("F3 A 20 A 21", "G3 A 20 A 21");
        var replan = Planner.Replan(month, Usual, basePlan, Written.Hour(0.5m));

        var offer = Assert.Single(Replans.SwapsBack(month, basePlan, replan));
        var accepted = Planner.Replan(
            month with
            {
                Connections = offer.Connections,
            },
            Usual,
            basePlan,
            Written.Hour(0.5m)
        );

        Assert.Equal((2, 6), (replan.Changes.Changed.Count, replan.Changes.OnOtherLocomotives));
        Assert.Equal((new Consequence(0, 0, 0, 2), 4), (offer.Cost, offer.Returned));
        Assert.Equal((4, 2), (accepted.Changes.Changed.Count, accepted.Changes.OnOtherLocomotives));
    }

    [Fact]
    public void They_swap_back_unasked_where_the_orders_change_anyway() =>
        Assert.All(new[] { "F3 A 20 A 21", "F3 A 20.5 A 21" }, first =>
        {
            var (month, basePlan) = Swapped(first, "G3 A 20.25 A 21");
            month = MonthEdits.Cancel(MonthEdits.Cancel(month, "F3"), "G3");

            var replan = Planner.Replan(month, Usual, basePlan, Written.Hour(0.5m));

            Assert.Equal((4, 2), (replan.Changes.Changed.Count, replan.Changes.OnOtherLocomotives));
        });

    /// <summary>F1 comes in too late for F2, so its locomotive and G1's swap.</summary>
    private static (Month Month, Plan BasePlan) Swapped(string thirdOfF, string thirdOfG)
    {
        var month = Written.Month(
            "F1 A 0 A 1",
            "G1 A 0 A 1",
            "F2 A 3 A 9",
            "G2 A 6 A 9",
            thirdOfF,
            thirdOfG,
            "F4 A 30 A 31",
            "G4 A 30 A 31"
        );
        var kept =
            from name in "FG"
            from step in Enumerable.Range(1, 3)
            select new ConnectionChoice($"{name}{step}", $"{name}{step + 1}", ConnectionRule.Keep);
        return (
            MonthEdits.Delay(month, "F1", 180, arrivalOnly: true),
            Planner.Plan(month with { Connections = [.. kept] }, Usual)
        );
    }
}
