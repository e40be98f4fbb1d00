using System.Diagnostics;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Jobs;

/// <summary>Loads what a run names, calls the planner, and stores the result.</summary>
internal sealed class RunWork(MonthStore months, RunLedger ledger)
{
    public async Task DoAsync(Run run, RunWatch watch)
    {
        var month = await months.LoadAsync(run.Revision);
        var (plan, took) = await OnOwnThreadAsync(() => Planner.Plan(month, run.Settings, watch, watch.Cancelled));
        await Outages.OutlastAsync(() => ledger.FinishAsync(run.Id, plan, took), watch.Cancelled);
    }

    /// <summary>A solver on a pool thread would keep that thread from the pages.</summary>
    private static Task<(T Result, TimeSpan Took)> OnOwnThreadAsync<T>(Func<T> solve) => Task.Factory.StartNew(() =>
    {
        var clock = Stopwatch.StartNew();
        return (solve(), clock.Elapsed);
    }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
