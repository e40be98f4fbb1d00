namespace LocoPlanner.Files.Tests;

public class RealMonthTests
{
    [Fact]
    public void The_sample_month_reads_without_a_warning_and_is_of_realistic_size()
    {
        var month = MonthReader.Read(SampleMonth.Files(), new ReadOptions()).MonthOrThrow();

        Assert.Empty(month.Warnings);
        Assert.InRange(month.Orders.Count, 2300, 2700);
        Assert.Equal(
            ["M62", "V43", "V63"],
            month.Orders.Select(order => Assert.Single(order.Types)).Distinct().Order()
        );
        Assert.All(month.Network.Stations, station => Assert.InRange(station.Latitude.Value, 45.7m, 48.6m));
        Assert.Equal(SampleMonth.Files()[0].Content, SampleMonth.Files()[0].Content);
    }

    [Fact]
    public void The_samples_folder_plans_without_a_warning()
    {
        var plan = Given.Report(Given.Sample).Plan;

        Assert.Equal((16, 4, 219.4m), (plan.Summary.Orders, plan.Summary.Locomotives, plan.Summary.LightRunning.Km));
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void The_published_trains_of_db_cargo_give_the_known_optimum()
    {
        var files = InputFile.FromPaths([
            Checkout.ReferenceData("db-cargo/as-published/trains.csv"),
            Checkout.ReferenceData("db-cargo/booked/links.csv"),
        ]);
        var options = new ReadOptions
        {
            Columns = new Dictionary<string, string>
            {
                ["order_id"] = "train_id",
                ["to"] = "arrival_id",
                ["types"] = "loco_req",
            },
        };

        var month = MonthReader.Read(files, options).MonthOrThrow();

        var summary = Planner.Plan(month, new PlanSettings()).Summary;
        Assert.Equal((59, 80_717.7m), (summary.Locomotives, summary.LightRunning.Km));
    }
}
