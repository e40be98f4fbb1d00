using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Jobs.Tests;

/// <summary>One process asks and watches; another works.</summary>
public class SharingTests(PostgresServer server)
{
    /// <summary>The paper's twelve trials would take many minutes on it.</summary>
    private static readonly Month Heavy = SmallMonth.Of(orders: 2500, minutesApart: 11);

    private readonly string connection = server.NewDatabase();

    [Fact]
    public async Task Experiments_show_their_progress_hold_up_no_plan_and_stop_on_Cancel()
    {
        await using JobProcess web = await JobProcess.OpenAsync(connection);
        await using JobProcess worker = await JobProcess.OpenAsync(connection, workers: 1);
        await worker.StartAsync();
        var heavy = await web.QueueAsync(RunKind.Experiment, Heavy);
        await web.UntilAsync(heavy, run => run.Progress is not null);
        var light = await web.QueueAsync(RunKind.Experiment, SmallMonth.Of());

        Assert.Equal(
            RunStatus.Done,
            (await web.EndOfAsync(await web.QueueAsync(RunKind.Plan, SmallMonth.Of()))).Status
        );
        Assert.Equal(
            (RunStatus.Running, RunStatus.Queued),
            ((await web.Runs.FindAsync(heavy)).Status, (await web.Runs.FindAsync(light)).Status)
        );

        await web.Runs.CancelAsync(heavy);
        Assert.Equal(RunStatus.Done, (await web.EndOfAsync(light)).Status);
        Assert.Equal(12, (await web.Runs.ResultAsync<List<TrialResult>>(light)).Count);
        Assert.Equal(RunStatus.Cancelled, (await web.Runs.FindAsync(heavy)).Status);
    }

    [Fact]
    public async Task A_worker_that_is_stopped_gives_its_run_back_uncounted()
    {
        await using JobProcess web = await JobProcess.OpenAsync(connection);
        await using JobProcess worker = await JobProcess.OpenAsync(connection, workers: 1);
        await worker.StartAsync();
        var id = await web.QueueAsync(RunKind.Experiment, Heavy);
        await web.UntilAsync(id, run => run.Progress is not null);

        await worker.StopAsync();

        Assert.Equal(0, (await web.UntilAsync(id, run => run.Status != RunStatus.Running)).Attempts);
        Assert.Equal(id, Assert.Single(await web.Get<RunLedger>().UnattendedAsync()).Id);
    }

    [Fact]
    public async Task An_experiment_carries_on_from_the_trials_that_are_stored()
    {
        await using var process = await JobProcess.OpenAsync(connection);
        var id = await process.QueueAsync(RunKind.Experiment, SmallMonth.Of());
        var trials = Experiment.Trials(SmallMonth.Of(), new(), algorithms: [], starts: []);
        var earlier = Experiment.Run(SmallMonth.Of(), new(), trials[0]) with { Pivots = 123_456 };
        await process.Get<RunLedger>().KeepTrialsAsync(id, [earlier], complete: false, TimeSpan.Zero);
        await process.Database.ExecuteAsync("UPDATE runs SET seen_at = now() - interval '1 hour'");

        await process.Get<RunJob>().PerformAsync(id, CancellationToken.None);

        var results = await process.Runs.ResultAsync<List<TrialResult>>(id);
        Assert.Equal(trials, results.Select(result => new Trial(result.Type, result.Algorithm, result.Start)));
        Assert.Equal(earlier, results[0]);
    }
}
