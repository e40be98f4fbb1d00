using System.Net;
using LocoPlanner.Storage;

[assembly: AssemblyFixture(typeof(PostgresServer))]

namespace LocoPlanner.App.Tests;

public class MovingTests(PostgresServer postgres)
{
    [Fact]
    public async Task A_private_database_moves_to_a_server_where_two_web_processes_share_a_sign_in()
    {
        using var folder = new ScratchFolder();
        string external = postgres.NewDatabase();
        string plan;
        string download;
        await using (var laptop = await AppProcess.ServeAsync("--data", folder["data"]))
        {
            using var owner = laptop.NewClient();
            string run = await owner.StartRunAsync(await owner.AddMonthAsync());
            await owner.EndOfAsync(run);
            plan = await owner.GetStringAsync(download = $"/api/runs/{run}/plan.json");
            await using (var database = await Database.OpenPrivateAsync(folder["data"]))
            {
                await new AccountStore(database).AddAsync("anna", OfficeServer.Password, Role.Viewer);
            }

            Assert.Equal(0, (await Invocation.OfAsync("backup", folder["all"], "--data", folder["data"])).ExitCode);

            await laptop.KillAsync();
            string pidFile = folder["data/database/cluster/postmaster.pid"];
            await Patience.UntilAsync(() => Task.FromResult(OperatingSystem.IsWindows() || !File.Exists(pidFile)));
        }

        Assert.Equal(0, (await Invocation.OfAsync("restore", folder["all"], "--database", external)).ExitCode);
        var again = await Invocation.OfAsync("restore", folder["all"], "--database", external);
        Assert.Equal(2, again.ExitCode);
        Assert.Contains("not empty", again.Error);

        var starting = new[]
        {
            AppProcess.ServeAsync("--database", external),
            AppProcess.ServeAsync("--database", external),
        };
        await using AppProcess one = await starting[0];
        await using AppProcess other = await starting[1];
        using var browser = one.NewClient();
        var elsewhere = new Uri(other.Address, download);
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync(elsewhere)).StatusCode);
        await OfficeServer.SubmitAsync(browser, "/sign-in", ("name", "anna"), ("password", OfficeServer.Password));
        Assert.Equal(plan, await browser.GetStringAsync(elsewhere));
    }

    [Theory]
    [InlineData("restore", "junk", "damaged")]
    [InlineData("restore", "absent", "cannot be read")]
    [InlineData("backup", "new", "no LocoPlanner database")]
    [InlineData("worker", null, "no LocoPlanner database")]
    public async Task A_refusal_leaves_nothing_behind(string command, string? file, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write("junk", new string('x', 200));

        var refusal = await Invocation.OfAsync([
            command,
            .. file is null ? Array.Empty<string>() : [folder[file]],
            "--data",
            folder["data"],
        ]);

        Assert.Equal(2, refusal.ExitCode);
        Assert.Contains(cause, refusal.Error);
        Assert.Equal([folder["junk"]], Directory.GetFileSystemEntries(folder.Path));
    }
}
