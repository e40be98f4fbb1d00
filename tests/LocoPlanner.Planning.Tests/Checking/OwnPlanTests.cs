using static LocoPlanner.Planning.Tests.Written;

namespace LocoPlanner.Planning.Tests;

public class OwnPlanTests
{
    private static readonly Month Crossing = Month("F1 A 0 B 2", "F2 B 0 A 2", "F3 B 6 A 8", "F4 A 6 B 8");

    [Theory]
    [InlineData("X Y X Y", true, true)]
    [InlineData("X Y Y X", true, false)]
    [InlineData("X Y X Z", false, false)]
    public void It_is_called_proven_only_as_far_as_it_meets_the_bounds(string crews, bool locomotives, bool km)
    {
        var summary = Own(crews).Summary;

        Assert.Equal((locomotives, km), (summary.LocomotivesProven, summary.LightRunningProven));
        Assert.Equal((2, locomotives, 0), (summary.LowerBound, summary.IsProvenMinimum, summary.WindowCost));
    }

    [Fact]
    public void A_re_plan_goes_on_from_it()
    {
        var replan = Planner.Replan(MonthEdits.Delay(Crossing, "F3", 30), new(), Own("X Y Y X"), Hour(1));

        Assert.Equal("X: F1 ~ F4; Y: F2 ~ F3", replan.Sketch());
    }

    [Fact]
    public void A_roster_that_breaks_a_rule_is_refused() => Assert.Throws<BadInputException>(() => Own("X X Y Y"));

    private static Plan Own(string crews)
    {
        var entries = crews.Split(' ').Zip(Crossing.Orders, (name, order) => new RosterEntry(name, order.Id));
        return OwnPlan.Of(
            Crossing,
            new(),
            RosterJudge.Judge(Crossing, new(), new GivenRoster([.. entries])),
            "own.csv"
        );
    }
}
