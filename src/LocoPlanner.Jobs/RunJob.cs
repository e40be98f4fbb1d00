using Hangfire;
using LocoPlanner.Planning;
using LocoPlanner.Storage;
using Microsoft.Extensions.Logging;

namespace LocoPlanner.Jobs;

/// <summary>Sees a run through to its end. Stored jobs name this class and method, so both must keep their names.</summary>
internal sealed partial class RunJob(RunLedger ledger, RunWork work, ILogger<RunJob> log)
{
    public const int MostAttempts = 5;

    /// <remarks>A solve that fails would fail again. What fails for want of the database is queued anew by the sweeper.</remarks>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete, LogEvents = false)]
    public async Task PerformAsync(Guid runId, CancellationToken shutdown)
    {
        if (await ledger.ClaimAsync(runId) is not { } run)
        {
            return;
        }

        if (run.Attempts > MostAttempts)
        {
            await ledger.FailAsync(runId, Message.Of($"The worker stopped {MostAttempts} times during this run, perhaps for lack of memory, so it is not tried again."));
            return;
        }

        await using var watch = new RunWatch(ledger, run, shutdown);
        try
        {
            await work.DoAsync(run, watch);
            LogDone(runId, run.Attempts);
        }
        catch (Exception interruption) when (interruption is OperationCanceledException || Database.IsOutage(interruption))
        {
            await Outages.OutlastAsync(() => ledger.GiveBackAsync(runId), shutdown);
            shutdown.ThrowIfCancellationRequested();
        }
        catch (BadInputException refusal)
        {
            await ledger.FailAsync(runId, refusal.Problems[0].ToMessage());
        }
        catch (Exception fault)
        {
            LogFault(fault, runId);
            await ledger.FailAsync(runId, Message.Of($"LocoPlanner met a fault of its own, which is in the server's log: {fault.Message}"));
        }
    }

    [LoggerMessage(LogLevel.Information, "Run {RunId} is done, at attempt {Attempt}")]
    private partial void LogDone(Guid runId, int attempt);

    [LoggerMessage(LogLevel.Error, "Run {RunId} failed")]
    private partial void LogFault(Exception fault, Guid runId);
}
