using static LocoPlanner.Planning.Tests.Written;

namespace LocoPlanner.Planning.Tests;

public class LightRunTimeTests
{
    /// <summary>The run from B back to A fits between 2:00 and 8:00.</summary>
    private static readonly Month ThereTwice = Month("F1 A 0 B 2", "F2 A 10 B 12");

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(8)]
    public void A_run_leaves_at_its_own_time_whoever_makes_it(int hour)
    {
        var plan = Planner.Plan(Timed(hour), new() { LightBufferMinutes = 30 });

        Assert.Equal(Hour(hour), DepartureOfRun(plan));
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void A_time_that_a_delay_has_overtaken_is_a_warning()
    {
        var plan = Planner.Plan(Timed(3), new());

        var replan = Planner.Replan(MonthEdits.Delay(Timed(3), "F1", 120, arrivalOnly: true), new(), plan, Hour(1));

        Assert.Equal(Hour(4), DepartureOfRun(replan));
        Assert.Contains("cannot leave at its own time", replan.Warnings.Text());
    }

    [Fact]
    public void A_time_for_a_run_that_is_not_made_is_a_warning()
    {
        var month = MonthEdits.Replace(Timed(3), Order("F2 B 10 A 12"));

        Assert.Contains("no use for the light run from B to A", Planner.Plan(month, new()).Warnings.Text());
    }

    [Fact]
    public void A_time_goes_with_its_order_and_outlasts_a_changed_file()
    {
        Assert.Empty(MonthEdits.Cancel(Timed(3), "F2").LightRunTimes);
        Assert.Single(MonthRevisions.Succeed(Timed(3), ThereTwice).LightRunTimes);
        Assert.Empty(MonthRevisions.Succeed(Timed(3), Month("F1 A 0 B 2")).LightRunTimes);
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(8, 2)]
    public void A_run_to_a_depot_waits_for_its_time_only_within_the_limits(int wished, int expected)
    {
        var serviced = ThereTwice with
        {
            Orders = [Order("F1 A 0 B 2"), Order("F2 A 14 B 16")],
            Network = Line with
            {
                Services = [new("check", 60) { EveryMinutes = 8 * 60 }],
                Depots = [new("A") { Opens = new(10, 0), Closes = new(11, 0) }],
            },
            Fleet = [new("L1", "V")],
        };

        var plan = Planner.Plan(LightRunEdits.Time(serviced, new("L1", "B", "A", Hour(wished))), new());

        Assert.Equal(Hour(expected), DepartureOfRun(plan));
        Assert.Equal(wished != expected, plan.Warnings.Text().Contains("cannot leave at its own time"));
    }

    private static Month Timed(int hour) =>
        LightRunEdits.Time(ThereTwice, new LightRunTime("V-07", "B", "A", Hour(hour)) { Order = "F2" });

    private static WallTime DepartureOfRun(Plan plan) => new Clock(null).Show(plan.Rosters[0].Legs[1].Departure);
}
