using System.Text.Json.Nodes;
using Npgsql;

namespace LocoPlanner.App.Tests;

/// <summary>The benchmarks' drills, short and untimed. Each drill makes its own checks.</summary>
public class DrillTests
{
    [Fact]
    public async Task An_upgrade_that_is_killed_half_way_is_finished_by_the_next_start()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs signals.");
        await using var postgres = new PostgresServer();

        Assert.InRange(await new UpgradeDrill(postgres).RunAsync(kills: 1, new Random(1)), 10, 1000);
    }

    [Fact]
    public async Task An_office_serves_a_rush_and_a_crowd_and_loses_nothing_when_its_processes_are_killed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs signals.");
        const int Orders = 200;
        await using var office = await Office.OpenAsync();

        var outcome = await new KillDrill(office, Orders).RunAsync(
            [
                new(Blow.Target.Worker),
                new(Blow.Target.App, Blow.Step.EditWritten),
                new(Blow.Target.Postmaster, Blow.Step.Publishing),
            ],
            planners: 2,
            new Random(1)
        );
        Assert.True(outcome.Uploads > 1, "The planners did nothing while processes were killed.");

        HttpClient[] planners =
        [
            await office.AddPlannerAsync(),
            await office.AddPlannerAsync(),
            await office.AddPlannerAsync(),
            await office.AddPlannerAsync(),
        ];
        var timings = await new RushHour(planners, Orders).RunAsync(rounds: 1);
        Assert.Equal(planners.Length, timings.Count(timing => timing.What == RushHour.Run));

        await AssertACrowdIsServedAsync(office, planners[0]);

        // A crash is when a connection string or a request is likeliest to be logged.
        Assert.DoesNotContain(
            new NpgsqlConnectionStringBuilder(PostgresServer.ConnectionTo(office.DataFolder)).Password,
            office.Console
        );
        Assert.DoesNotMatch("lp_[0-9a-f]{64}", office.Console);
        var done = office
            .Console.Split('\n')
            .Where(line => line.Contains("is done"))
            .Select(line => JsonNode.Parse(line))
            .ToList();
        Assert.NotEmpty(done);
        Assert.All(done, entry => Assert.True(Guid.TryParse((string)entry["State"]["RunId"], out _)));
    }

    private static async Task AssertACrowdIsServedAsync(Office office, HttpClient script)
    {
        await using var crowd = new Crowd(office, glance: TimeSpan.Zero);
        var month = await crowd.AddTeamAsync(Checkout.PathOf("samples/three-days"), day: 0);

        await crowd.WorkAsync(steps: 3, meanPause: TimeSpan.Zero, Timeout.InfiniteTimeSpan);
        await crowd.LeaveAsync();

        var stored = await script.GetAsync($"/api{month.Address}").JsonAsync();
        Assert.Equal(4, (int)stored["revision"]);
        Assert.NotEqual(month.Run, (string)stored["publishedRun"]);
    }
}
