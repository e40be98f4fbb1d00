using LocoPlanner.Storage;
using Microsoft.Extensions.Hosting;

namespace LocoPlanner.Jobs.Tests;

public class RecoveryTests(PostgresServer server)
{
    private readonly string connection = server.NewDatabase();

    [Fact]
    public async Task A_run_with_many_jobs_on_two_workers_is_worked_once()
    {
        await using JobProcess one = await JobProcess.OpenAsync(connection, workers: 2);
        await using JobProcess other = await JobProcess.OpenAsync(connection, workers: 2);
        var id = await one.QueueAsync(RunKind.Plan, SmallMonth.Of());
        for (int job = 0; job < 7; job++)
        {
            await one.Get<RunStarter>().EnqueueAsync(await one.Runs.FindAsync(id));
        }

        await Task.WhenAll(one.StartAsync(), other.StartAsync());
        await Patience.UntilAsync(async () =>
            await one.Database.CountAsync("hangfire.job WHERE statename = 'Succeeded'") >= 8
        );

        var run = await one.EndOfAsync(id);
        Assert.Equal((RunStatus.Done, 1, 1), (run.Status, run.Attempts, run.Summary.Locomotives));
    }

    [Fact]
    public async Task The_sweeper_queues_only_the_runs_that_have_neither_job_nor_worker()
    {
        await using var process = await JobProcess.OpenAsync(connection);
        var waiting = await process.Runs.FindAsync(await process.QueueAsync(RunKind.Plan, SmallMonth.Of()));
        Run[] others = [.. Enumerable.Range(0, 3).Select(_ => SmallMonth.RunOf(waiting.Revision))];
        await Task.WhenAll(others.Select(process.Runs.AddAsync));
        var (neverQueued, abandoned, atWork) = (others[0].Id, others[1].Id, others[2].Id);
        await process.Database.ExecuteAsync(
            $"""
            UPDATE runs SET status = 'Running', seen_at = now() - interval '1 hour' WHERE id = '{abandoned}';
            UPDATE runs SET status = 'Running', seen_at = now() + interval '1 hour' WHERE id = '{atWork}';
            """
        );

        var sweeper = process.Get<IEnumerable<IHostedService>>().OfType<Sweeper>().Single();
        for (int sweep = 0; sweep < 5; sweep++)
        {
            await sweeper.SweepAsync();
        }

        Assert.Equal(3, await process.Database.CountAsync("hangfire.jobqueue"));
        var queued = await process.Database.ValueAsync<Guid[]>(
            "SELECT array_agg(id) FROM runs WHERE job_id IS NOT NULL"
        );
        Assert.Equal(new[] { waiting.Id, neverQueued, abandoned }.Order(), queued.Order());
    }

    [Theory, InlineData("now() + interval '1 hour'", 1), InlineData("now() - interval '16 seconds'", 2)]
    public async Task A_worker_that_has_taken_a_job_is_given_time_to_claim_its_run(string lastSeen, int jobs)
    {
        await using var process = await JobProcess.OpenAsync(connection);
        await process.QueueAsync(RunKind.Plan, SmallMonth.Of());
        await process.Database.ExecuteAsync($"UPDATE hangfire.jobqueue SET fetchedat = {lastSeen}");

        var sweeper = process.Get<IEnumerable<IHostedService>>().OfType<Sweeper>().Single();
        await sweeper.SweepAsync();
        await sweeper.SweepAsync();

        Assert.Equal(jobs, await process.Database.CountAsync("hangfire.jobqueue"));
    }

    [Fact]
    public async Task A_run_that_has_outlived_five_workers_fails_with_the_reason()
    {
        await using var process = await JobProcess.OpenAsync(connection);
        Guid lucky = await AfterDeathsAsync(RunJob.MostAttempts - 1);
        Guid deadly = await AfterDeathsAsync(RunJob.MostAttempts);

        await process.Get<RunJob>().PerformAsync(lucky, CancellationToken.None);
        await process.Get<RunJob>().PerformAsync(deadly, CancellationToken.None);

        Assert.Equal(RunStatus.Done, (await process.Runs.FindAsync(lucky)).Status);
        var failed = await process.Runs.FindAsync(deadly);
        Assert.Equal(RunStatus.Failed, failed.Status);
        Assert.Contains("stopped 5 times", failed.Failure.ToString());

        async Task<Guid> AfterDeathsAsync(int deaths)
        {
            var id = await process.QueueAsync(RunKind.Plan, SmallMonth.Of());
            for (int death = 0; death < deaths; death++)
            {
                Assert.NotNull(await process.Get<RunLedger>().ClaimAsync(id));
                await process.Database.ExecuteAsync("UPDATE runs SET seen_at = now() - interval '1 hour'");
            }

            return id;
        }
    }

    [Fact]
    public async Task The_heartbeat_resumes_after_PgBouncer_has_lost_its_server()
    {
        await using var pooler = await PgBouncer.StartAsync(connection);
        await using var process = await JobProcess.OpenAsync(pooler.Url);
        var ledger = process.Get<RunLedger>();
        var run = await ledger.ClaimAsync(await process.QueueAsync(RunKind.Plan, SmallMonth.Of()));

        await pooler.LoseServerAsync();
        await using var watch = new RunWatch(ledger, run, CancellationToken.None);
        await pooler.UntilRefusalsAsync(2);
        await pooler.RegainServerAsync();

        var regained = DateTimeOffset.UtcNow;
        await process.UntilAsync(run.Id, seen => seen.SeenAt > regained);
        Assert.False(watch.Cancelled.IsCancellationRequested);
    }

    [Fact]
    public async Task A_plan_whose_saving_is_cut_off_is_saved_again()
    {
        await using var process = await JobProcess.OpenAsync(connection);
        var id = await process.QueueAsync(RunKind.Plan, SmallMonth.Of());
        await process.Database.ExecuteAsync(
            """
            CREATE SEQUENCE saves;
            CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60); RETURN NULL; END';
            CREATE TRIGGER die AFTER INSERT ON run_results
                FOR EACH ROW WHEN (nextval('saves') < 3) EXECUTE FUNCTION die();
            """
        );

        await process.Get<RunJob>().PerformAsync(id, CancellationToken.None);

        Assert.True(await process.Runs.FindAsync(id) is { Status: RunStatus.Done, Attempts: 1 });
        Assert.Equal(3, await process.Database.ValueAsync<long>("SELECT last_value FROM saves"));
    }
}
