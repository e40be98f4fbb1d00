using Hangfire;
using LocoPlanner.Planning;
using LocoPlanner.Storage;
using Microsoft.Extensions.Logging;

namespace LocoPlanner.Jobs;

/// <summary>
/// Sees a run through to its end. Stored jobs name this class and method, so both must keep their names.
/// </summary>
internal sealed partial class RunJob(RunLedger ledger, RunWork work, ILogger<RunJob> log)
{
    public const int MostAttempts = 5;

    /// <summary>One crash may be chance.</summary>
    private const int CrashesOfASuspect = 2;

    private int suspectsAtWork;

    /// <remarks>
    /// A solve that fails would fail again. A run that this leaves unfinished is queued anew by the sweeper.
    /// </remarks>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete, LogEvents = false)]
    public async Task PerformAsync(Guid runId, CancellationToken shutdown)
    {
        if (await ledger.UnattendedAsync(runId) is not { } waiting)
        {
            return;
        }

        // A plan that kills its process takes the others there with it. Suspects run one at a time, so only the culprit
        // uses up its attempts.
        bool isSuspect = waiting is { Kind: RunKind.Plan, Attempts: >= CrashesOfASuspect };
        if (isSuspect && Interlocked.Exchange(ref suspectsAtWork, 1) == 1)
        {
            return;
        }

        try
        {
            if (await ledger.ClaimAsync(runId) is { } run)
            {
                await AttemptAsync(run, shutdown);
            }
        }
        finally
        {
            if (isSuspect)
            {
                Volatile.Write(ref suspectsAtWork, 0);
            }
        }
    }

    private async Task AttemptAsync(Run run, CancellationToken shutdown)
    {
        if (run.Attempts > MostAttempts)
        {
            var reason = Message.Of(
                $"""
                The worker stopped {MostAttempts} times during this run, perhaps for lack of memory,
                so it is not tried again.
                """
            );
            await ledger.FailAsync(run.Id, reason);
            return;
        }

        await using var watch = new RunWatch(ledger, run, shutdown);
        try
        {
            await work.DoAsync(run, watch);
            LogDone(run.Id, run.Attempts);
        }
        catch (Exception interruption) when (watch.Cancelled.IsCancellationRequested || Database.IsOutage(interruption))
        {
            await DatabaseOutages.OutlastAsync(() => ledger.GiveBackAsync(run), shutdown);
            shutdown.ThrowIfCancellationRequested();
        }
        catch (BadInputException refusal)
        {
            await ledger.FailAsync(run.Id, refusal.Problems[0].ToMessage());
        }
        catch (Exception fault)
        {
            LogFault(fault, run.Id);
            var reason = Message.Of(
                $"LocoPlanner met a fault of its own, which is in the server's log: {fault.Message}"
            );
            await ledger.FailAsync(run.Id, reason);
        }
    }

    [LoggerMessage(LogLevel.Information, "Run {RunId} is done, at attempt {Attempt}")]
    private partial void LogDone(Guid runId, int attempt);

    [LoggerMessage(LogLevel.Error, "Run {RunId} failed")]
    private partial void LogFault(Exception fault, Guid runId);
}
