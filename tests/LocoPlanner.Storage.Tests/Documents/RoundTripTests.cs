using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

public class RoundTripTests(PostgresServer server) : StoreTests(server)
{
    private static IEnumerable<FilledRecords> EveryVariant =>
        Enumerable.Range(0, FilledRecords.Variants).Select(variant => new FilledRecords(variant));

    [Fact]
    public async Task Every_property_of_a_month_is_kept()
    {
        foreach (var month in EveryVariant.Select(records => records.Make<Month>()))
        {
            FilledRecords.AssertSame(month, await Months.LoadAsync(await Months.AddAsync(month)));
        }
    }

    [Fact]
    public async Task Every_property_of_a_run_and_its_plan_is_kept()
    {
        var revision = await Months.AddAsync(SmallMonth.Of());
        foreach (var records in EveryVariant)
        {
            var plan = records.Make<Plan>();
            var run = SmallMonth.RunOf(revision) with
            {
                Settings = records.Make<PlanSettings>(),
                Now = records.Make<WallTime>(),
                Progress = records.Make<PlanProgress>(),
                Failure = records.Make<Message>(),
            };

            await Runs.AddAsync(run);
            await Ledger.FinishAsync(run.Id, plan, TimeSpan.Zero);

            var read = await Runs.FindAsync(run.Id);
            FilledRecords.AssertSame(plan, await Runs.PlanAsync(run.Id));
            FilledRecords.AssertSame(plan.Summary, read.Summary);
            FilledRecords.AssertSame(run.Settings, read.Settings);
            FilledRecords.AssertSame(run.Now, read.Now);
            FilledRecords.AssertSame(run.Progress, read.Progress);
            FilledRecords.AssertSame(run.Failure, read.Failure);
        }
    }

    [Fact]
    public async Task Every_property_of_a_trial_is_kept()
    {
        var run = SmallMonth.RunOf(await Months.AddAsync(SmallMonth.Of()));
        await Runs.AddAsync(run);
        var trials = EveryVariant.Select(records => records.Make<TrialResult>()).ToList();

        await Ledger.KeepTrialsAsync(run.Id, trials, complete: true, TimeSpan.Zero);

        FilledRecords.AssertSame(trials, await Runs.ResultAsync<List<TrialResult>>(run.Id));
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "version 2")]
    [InlineData("\"tow\":0", "\"tow\":0,\"shiftWeeks\":2", "shiftWeeks")]
    [InlineData("\"kind\":\"Haul\"", "\"kind\":\"Ferry\"", "Ferry")]
    public async Task A_plan_of_a_later_version_is_refused(string known, string later, string named)
    {
        var run = await AddDoneRunAsync(await Months.AddAsync(SmallMonth.Of()));
        await using var db = Database.Open();
        var result = db.RunResults.Single();
        db.Update(RunResult.Of(result.RunId, result.Read().Replace(known, later)));
        await db.SaveChangesAsync();

        var refusal = await Assert.ThrowsAsync<DatabaseException>(() => Runs.PlanAsync(run.Id));

        Assert.Contains($"later version of LocoPlanner (it has “{named}”)", refusal.Message);
    }

    [Fact]
    public async Task Settings_of_a_later_version_are_refused()
    {
        var run = await AddDoneRunAsync(await Months.AddAsync(SmallMonth.Of()));
        await Database.ExecuteAsync("""UPDATE runs SET settings = '{"version":2,"data":[]}'""");

        var refusal = await Assert.ThrowsAsync<DatabaseException>(() => Runs.FindAsync(run.Id));

        Assert.Contains("later version", refusal.Message);
    }
}
