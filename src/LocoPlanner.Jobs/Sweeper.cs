using LocoPlanner.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LocoPlanner.Jobs;

/// <summary>Gives a new job to each unfinished run that has neither a living worker nor a job in the queue.</summary>
/// <remarks>
/// That covers a crash between storing a run and queueing it, a killed worker, and a restored backup. A job too many
/// does nothing.
/// </remarks>
internal sealed partial class Sweeper(Database database, RunLedger ledger, RunStarter starter, ILogger<Sweeper> log)
    : BackgroundService
{
    private HashSet<Guid> missedLastTime = [];

    /// <summary>A run must be missed twice running, as it may be on its way into the queue or out of it.</summary>
    public async Task SweepAsync()
    {
        var missedBefore = missedLastTime;
        missedLastTime = [];
        var unattended = await ledger.UnattendedAsync();
        var waiting = unattended.Count == 0 ? [] : await WaitingJobsAsync();
        foreach (var run in unattended.Where(run => !waiting.Contains(run.JobId)))
        {
            if (missedBefore.Contains(run.Id))
            {
                await starter.EnqueueAsync(run);
                LogQueuedAgain(run.Id, run.Attempts);
            }
            else
            {
                missedLastTime.Add(run.Id);
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(2));
        for (bool failing = false; await timer.WaitForNextTickAsync(stoppingToken); )
        {
            try
            {
                await SweepAsync();
                failing = false;
            }
            catch (Exception failure)
            {
                if (!failing)
                {
                    LogPostponed(failure.Message);
                }

                failing = true;
            }
        }
    }

    /// <summary>
    /// A worker that has just taken a job may need seconds to claim its run, so it has as long as a silent one has.
    /// </summary>
    private async Task<HashSet<string?>> WaitingJobsAsync()
    {
        await using var query = database.Source.CreateCommand(
            $"""
            SELECT ARRAY(
                SELECT jobid::text FROM hangfire.jobqueue
                WHERE fetchedat IS NULL
                    OR fetchedat > now() - interval '{RunLedger.LeaseSeconds} seconds'
                        AND jobid::text IN (SELECT job_id FROM runs WHERE status = 'Queued'))
            """
        );
        return [.. (string[])(await query.ExecuteScalarAsync())!];
    }

    [LoggerMessage(LogLevel.Information, "Run {RunId} is queued again, after {Attempts} attempts")]
    private partial void LogQueuedAgain(Guid runId, int attempts);

    [LoggerMessage(LogLevel.Warning, "The queue cannot be reached, and will be tried until it can: {Reason}")]
    private partial void LogPostponed(string reason);
}
