using Hangfire;
using Hangfire.States;
using LocoPlanner.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LocoPlanner.Jobs;

/// <summary>Gives a job to each unfinished run that has none: queueing is not part of the transaction that stores a run.</summary>
internal sealed partial class Sweeper(RunLedger ledger, RunStarter starter, JobStorage storage, ILogger<Sweeper> log) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    public async Task SweepAsync(DateTimeOffset createdBefore)
    {
        foreach (var run in await ledger.UnfinishedAsync())
        {
            if (run.CreatedAt < createdBefore && !HasLiveJob(run))
            {
                await starter.EnqueueAsync(run);
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            try
            {
                await SweepAsync(DateTimeOffset.UtcNow - Interval);
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                LogPostponed(failure.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private bool HasLiveJob(Run run)
    {
        using var connection = storage.GetConnection();
        return run.JobId is not null && connection.GetStateData(run.JobId)?.Name is { } state && (state == EnqueuedState.StateName || state == ProcessingState.StateName);
    }

    [LoggerMessage(LogLevel.Warning, "The search for runs without a job is put off: {Reason}")]
    private partial void LogPostponed(string reason);
}
