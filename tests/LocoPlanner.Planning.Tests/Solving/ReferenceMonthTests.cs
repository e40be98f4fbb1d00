using LocoPlanner.Files;

namespace LocoPlanner.Planning.Tests;

public class ReferenceMonthTests
{
    [Theory]
    [InlineData("db-cargo/booked", 60, 72, 0, null, 59, 80_717_700)]
    [InlineData("db-cargo/booked", 60, null, 0, null, 58, 76_503_600)]
    [InlineData("db-cargo/booked", 60, 24, 0, null, 92, 154_047_900)]
    [InlineData("db-cargo/booked", 30, 72, 0, null, 55, 73_082_700)]
    [InlineData("db-cargo/booked", 60, 72, 1, null, 59, 71_168_900)]
    [InlineData("romania", 60, 72, 0, null, 89, 31_579_500)]
    [InlineData("paper-size/september", 60, 72, 0, null, 139, 195_212_500)]
    [InlineData("paper-size/october", 60, 72, 0, null, 138, 191_144_800)]
    [InlineData("paper-size/october", 60, 72, 0, "Europe/Budapest", 138, 191_150_500)]
    [InlineData("paper-size/november", 60, 72, 0, null, 134, 205_876_100)]
    [InlineData("holiday", 60, 72, 0, null, 123, 67_900_800)]
    [InlineData("holiday", 60, null, 0, null, 66, 65_753_700)]
    [InlineData("double-traction", 60, 72, 0, null, 98, 65_727_200)]
    [InlineData("double-traction", 60, 72, 1, null, 98, 59_503_300)]
    public void A_reference_month_has_its_known_optimum(
        string folder,
        int turnaround,
        int? window,
        int tow,
        string? zone,
        int locomotives,
        long metres
    )
    {
        var plan = Planner.Plan(
            Read(folder),
            new PlanSettings
            {
                TurnaroundMinutes = turnaround,
                WindowHours = window,
                Tow = tow,
                TimeZone = zone,
            }
        );

        Assert.Equal((0, locomotives, metres), plan.Figures());
        Assert.True(plan.Summary.IsProvenMinimum);
    }

    [Fact]
    public void The_small_fleet_has_its_known_optimum() =>
        Assert.Equal((19, 78, 61_349_300), Planner.Plan(Read("small-fleet"), new PlanSettings()).Figures());

    [Fact]
    public void Substitutes_bring_the_real_month_to_its_proven_fleet_and_below_the_best_known_light_running()
    {
        using var enough = new CancellationTokenSource();
        var watcher = new Watcher(progress =>
        {
            if (progress.Best is { Locomotives: 44, LightRunning.Metres: < 92_796_500 })
            {
                enough.Cancel();
            }
        });

        var plan = Planner.Plan(
            Read("db-cargo/mixed"),
            new PlanSettings { SearchRounds = 20, TimeLimitSeconds = PlanSettings.MostTimeLimitSeconds },
            watcher,
            keepBest: enough.Token
        );

        Assert.True(
            plan.Summary is { Uncovered: 0, Locomotives: 44, IsProvenMinimum: true, LightRunning.Metres: < 92_796_500 },
            plan.Summary.ToString()
        );
    }

    internal static Month Read(string folder) =>
        MonthReader.Read(InputFile.FromPaths([Checkout.ReferenceData(folder)]), new()).Month;
}
