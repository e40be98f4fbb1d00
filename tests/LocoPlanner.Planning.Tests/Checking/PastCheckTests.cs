namespace LocoPlanner.Planning.Tests;

/// <summary>What a re-plan must keep of its base plan, and what it may not claim to have done.</summary>
public class PastCheckTests
{
    private const string Run = "F1 A 0 B 2, ~ B 3 C 4, F2 C 6 A 8";
    private const string Visit = "F1 A 0 B 2, wash B 3 B 4, F2 B 6 A 8";

    /// <param name="revised">The orders as they now stand.</param>
    /// <param name="made">The only past that passes.</param>
    [Theory]
    [InlineData(Run, "F1 A 0 B 2, F2 C 6 A 8", "0", "")]
    [InlineData(Run, "F1 A 0 B 2, F2 C 6 A 8", "3", "F1")]
    [InlineData(Run, "F1 A 0 B 2, F2 C 6 A 8", "3:01", "F1 ~")]
    [InlineData(Run, "F1 A 0 B 2, F2 C 6 A 8", "6:01", "F1 ~ F2")]
    [InlineData(Run, "F1 A 0 B 4, F2 C 6 A 8", "4", "F1")]
    [InlineData(Run, "F1 A 0 B 4, F2 C 6 A 8", "4:01", "F1 ~")]
    [InlineData(Run, "F1 A 5 B 7, F2 C 6 A 8", "4", "")]
    [InlineData(Run, "F2 C 6 A 8", "4", "")]
    [InlineData(Run, "F1 A 0 B 6, F2 C 6 A 8", "9", "F1 ~ F2")]
    [InlineData(Run, "F1 A 0 B 6:01, F2 C 6 A 8", "9", "F1 F2")]
    [InlineData(Visit, "F1 A 0 B 3, F2 B 6 A 8", "5", "F1 wash")]
    [InlineData(Visit, "F1 A 0 B 3:01, F2 B 6 A 8", "5", "F1")]
    [InlineData(Visit, "F1 A 0 B 5, F2 B 6 A 8", "7", "F1 wash F2")]
    [InlineData(Visit, "F1 A 0 B 5:01, F2 B 6 A 8", "7", "F1 F2")]
    [InlineData("~ B 0 A 1, F1 A 2 B 4", "F1 A 2 B 4", "1", "~")]
    [InlineData("F1 A 0 B 2, ~ B 3 C 4, F2 C 6 C 7, ~ C 7 B 8", "F1 A 0 B 6:30, F2 C 6 C 7", "7:01", "F1 F2 ~")]
    [InlineData("F1 A 0 B 2, ~ B 2 C 3, ~ C 3 A 5", "F1 A 0 B 4", "5", "F1 ~")]
    [InlineData("F1 A 0 B 1, F2 B 2 A 3, ~ A 3 B 4", "F1 A 0 B 5, F2 B 2 A 3", "4", "F1 F2")]
    public void Just_what_has_left_by_the_revised_times_is_past(string was, string revised, string now, string made)
    {
        var month = (WrittenPlan.Of($"X: {revised}") with { Now = now }).Checked;
        var roster = WrittenPlan.Of($"X: {was}").Rosters[0];
        var everyChoice = Enumerable
            .Range(0, 1 << roster.Legs.Count)
            .Select(mask => roster.Legs.Where((_, index) => (mask >> index) % 2 == 1).ToArray());

        var passing = everyChoice.Where(legs => Passes(month, roster, [.. legs.Select(LongAgo)]));

        Assert.Equal(made, string.Join(' ', Assert.Single(passing).Select(leg => leg.Order ?? leg.Service ?? "~")));

        static Leg LongAgo(Leg leg) => leg with { Departure = default };
    }

    [Theory]
    [InlineData(Run, true)]
    [InlineData("F1 A 0 B 2, ~ B 3 C 4, F3 C 5 A 8", true)]
    [InlineData("F1 A 0 B 2, ~ B 3 C 4, F3 C 4:59 A 8", false)]
    [InlineData("+F1 A 0 B 2, ~ B 3 C 4", false)]
    [InlineData("F3 A 0 B 2, ~ B 3 C 4", false)]
    [InlineData("F1 A 0 B 2, ~ B 3 A 4", false)]
    public void Only_what_leaves_from_now_on_may_differ(string legs, bool passes)
    {
        var was = WrittenPlan.Of($"X: {Run}") with { Now = "5" };

        Assert.Equal(passes, Passes(was.Checked, was.Rosters[0], WrittenPlan.Of($"X: {legs}").Rosters[0].Legs));
    }

    /// <remarks>The order is for 05:00.</remarks>
    [Theory]
    [InlineData(10, 10, "6", true)]
    [InlineData(10, 0, "6", false)]
    [InlineData(0, 10, "6", false)]
    [InlineData(0, 10, "5", true)]
    [InlineData(0, -10, "4:50", true)]
    [InlineData(0, -10, "4:51", false)]
    public void No_shift_reaches_into_the_past(int before, int after, string now, bool passes)
    {
        var plan = WrittenPlan.Of("X: F1 A 5 B 7") with { Now = now };
        var month = plan.Checked.WithShiftsOf([plan.Shifted(after)]);

        Assert.Equal(passes, Passes(month, plan.Shifted(before), plan.Shifted(after).Legs));
    }

    [Fact]
    public void A_locomotive_that_was_not_in_the_base_plan_has_no_past()
    {
        var plan = WrittenPlan.Of("X: F1 A 0 B 2; Y: ~ A 0 B 1") with { Now = "5" };

        var changed = PastCheck.Of(plan.Checked, WrittenPlan.AsPlan(plan.Rosters[0]), WrittenPlan.AsPlan(plan.Rosters));

        Assert.Equal("Y", Assert.Single(changed).Locomotive);
    }

    private static bool Passes(CheckedMonth month, Roster was, IReadOnlyList<Leg> legs) =>
        !PastCheck.Of(month, WrittenPlan.AsPlan(was), WrittenPlan.AsPlan(was with { Legs = legs })).Any();
}
