using System.Runtime.CompilerServices;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Jobs;

/// <summary>
/// Keeps a run's claim alive, and carries progress to the database and Cancel back from it, so that both work across
/// processes.
/// </summary>
internal sealed class RunWatch : IProgress<PlanProgress>, IAsyncDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromMilliseconds(250));
    private readonly CancellationTokenSource cancel;
    private readonly CancellationTokenSource stop = new();
    private readonly Task watching;
    private volatile StrongBox<PlanProgress>? latest;

    public RunWatch(RunLedger ledger, Run run, CancellationToken shutdown)
    {
        cancel = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        watching = WatchAsync(ledger, run);
    }

    /// <summary>The run was cancelled or has passed to another worker, or this worker is shutting down.</summary>
    public CancellationToken Cancelled => cancel.Token;

    /// <summary>The planner wants the best plan found so far.</summary>
    public CancellationToken Stopped => stop.Token;

    public void Report(PlanProgress value) => latest = new(value);

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await watching;
        cancel.Dispose();
        stop.Dispose();
    }

    private async Task WatchAsync(RunLedger ledger, Run claimed)
    {
        while (await timer.WaitForNextTickAsync())
        {
            try
            {
                var run = await ledger.ReportAsync(claimed, latest?.Value ?? claimed.Progress);
                if (run is null)
                {
                    await cancel.CancelAsync();
                }
                else if (run.StopRequested)
                {
                    await stop.CancelAsync();
                }
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                // The solver needs no database, so it carries on.
            }
        }
    }
}
