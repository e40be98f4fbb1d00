using System.Diagnostics;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Jobs;

/// <summary>Loads what a run names, calls the planner, and stores the result.</summary>
internal sealed class RunWork(MonthStore months, RunStore runs, RunLedger ledger)
{
    public async Task DoAsync(Run run, RunWatch watch)
    {
        var month = await months.LoadAsync(run.Revision);
        await (run.Kind == RunKind.Experiment ? ExperimentAsync(run, month, watch) : PlanAsync(run, month, watch));
    }

    /// <summary>A solver on a pool thread would keep that thread from the pages.</summary>
    private static Task<T> OnOwnThreadAsync<T>(Func<T> solve) =>
        Task.Factory.StartNew(solve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Plan Replan(Run run, Month month, Plan basePlan, RunWatch watch)
    {
        var from = run.Terms?.TidyFrom ?? run.Now!.Value;
        var plan = Planner.Replan(month, run.SettingsInForce, basePlan, from, watch, watch.Cancelled, watch.Stopped);

        // Quotes, moves and re-plans from the downloaded file all inherit the plan's settings.
        return plan with
        {
            Settings = plan.Settings with
            {
                ChangeKm = run.Settings.ChangeKm,
                TimeLimitSeconds = run.Settings.TimeLimitSeconds,
                SearchRounds = run.Settings.SearchRounds,
            },
        };
    }

    private async Task PlanAsync(Run run, Month month, RunWatch watch)
    {
        var basePlan = run.BaseRunId is { } baseRun ? await runs.PlanAsync(baseRun) : null;
        var clock = Stopwatch.StartNew();
        var plan = await OnOwnThreadAsync(() =>
            basePlan is null
                ? Planner.Plan(month, run.Settings, watch, watch.Cancelled, watch.Stopped)
                : Replan(run, month, basePlan, watch)
        );
        clock.Stop();
        await DatabaseOutages.OutlastAsync(() => ledger.FinishAsync(run.Id, plan, clock.Elapsed), watch.Cancelled);
    }

    /// <summary>Each trial is stored as it ends, so a new worker carries on where the last one stopped.</summary>
    private async Task ExperimentAsync(Run run, Month month, RunWatch watch)
    {
        var trials = Experiment.Trials(month, run.Settings, algorithms: [], starts: []);
        var results = await runs.ResultAsync<List<TrialResult>>(run.Id) ?? [];
        foreach (var trial in trials.Skip(results.Count))
        {
            watch.Report(new PlanProgress(PlanStage.Rosters, 100 * results.Count / trials.Count));
            var result = await OnOwnThreadAsync(() =>
                Experiment.Run(month, run.Settings, trial, cancellation: watch.Cancelled)
            );
            results.Add(result);
            var took = TimeSpan.FromMilliseconds(results.Sum(made => made.Milliseconds));
            await DatabaseOutages.OutlastAsync(
                () => ledger.KeepTrialsAsync(run.Id, results, complete: results.Count == trials.Count, took),
                watch.Cancelled
            );
        }
    }
}
