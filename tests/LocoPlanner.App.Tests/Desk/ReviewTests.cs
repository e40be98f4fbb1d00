using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.App.Tests;

public class ReviewTests
{
    private static readonly WallTime Dawn = new(new DateTime(2026, 9, 1, 3, 0, 0));

    private static readonly Month Three = MonthReader
        .Read([FileOf("orders.csv", ApiCalls.Orders), FileOf("links.csv", ApiCalls.Links)], new())
        .MonthOrThrow() with
    {
        Fleet = [new("L1", "V43"), new("L2", "V43")],
    };

    private static readonly Plan First = Planner.Plan(Three, new PlanSettings());

    [Fact]
    public void A_train_that_is_only_retimed_is_listed()
    {
        var changes = Replan(MonthEdits.Delay(Three, "A3", 30), First).Changes;

        Assert.Equal([("A3", ChangeKind.Retimed)], KindsIn(changes));
        Assert.Equal(
            "1 order is only retimed. The work of 1 locomotive changes. No train goes to another locomotive.",
            Headline.Of(changes).ToString()
        );
    }

    [Fact]
    public void A_train_that_loses_or_gains_its_locomotive_has_no_new_connection()
    {
        var worse = Replan(MonthEdits.Delay(Three, "A3", -240), First);
        string lost = Assert.Single(worse.Uncovered).Order;

        Assert.Contains((lost, ChangeKind.Uncovered), KindsIn(worse.Changes));
        Assert.StartsWith("1 order loses its locomotive.", Headline.Of(worse.Changes).ToString());
        Assert.Contains((lost, ChangeKind.Covered), KindsIn(Replan(Three, worse).Changes));
    }

    [Theory]
    [InlineData("06:10", false)]
    [InlineData("06:45", true)]
    public void A_draft_is_overtaken_once_what_it_alters_has_departed(string clock, bool isOvertaken)
    {
        // The light run after A1 moves from 06:00 to 06:30.
        var late = Replan(MonthEdits.Delay(Three, "A1", 30, arrivalOnly: true), First);
        var changes = late.Changes with { Now = At("05:00") };

        Assert.Equal(isOvertaken, Drafts.AltersThePast(changes, At(clock)));

        static Moment At(string time) => new Clock(null).Read(TimeText.Parse($"2026-09-01T{time}"))[0];
    }

    private static InputFile FileOf(string name, string text) => new(name, System.Text.Encoding.UTF8.GetBytes(text));

    private static Plan Replan(Month month, Plan plan) => Planner.Replan(month, plan.Settings, plan, Dawn);

    private static List<(string, ChangeKind)> KindsIn(PlanChanges changes) =>
        ChangeLine.In(changes).ConvertAll(line => (line.Order, line.Kind));
}
