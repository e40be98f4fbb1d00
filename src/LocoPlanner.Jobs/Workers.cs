using Hangfire;
using Hangfire.Common;
using Hangfire.Server;
using Hangfire.States;
using LocoPlanner.Storage;
using Microsoft.Extensions.Hosting;

namespace LocoPlanner.Jobs;

/// <summary>
/// This process's Hangfire server. It is put together here because the ready-made one sleeps for minutes after a long
/// outage.
/// </summary>
/// <remarks>
/// Experiments have a worker of their own, so that they never hold up a plan or spoil each other's times.
/// </remarks>
internal sealed class Workers(int count, JobStorage storage, JobActivator activator, IJobFilterProvider filters)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string plans = RunStarter.QueueOf(RunKind.Plan);
        string experiments = RunStarter.QueueOf(RunKind.Experiment);
        var forDashboard = new Dictionary<string, object>
        {
            ["Queues"] = new[] { plans, experiments },
            ["WorkerCount"] = count + 1,
        };
        var options = new BackgroundProcessingServerOptions
        {
            RetryDelay = _ => TimeSpan.FromSeconds(2),
            RestartDelay = TimeSpan.FromSeconds(2),
            ShutdownTimeout = TimeSpan.FromSeconds(5),

            // A run's claim decides who works on it, so Hangfire need not abort a job that it has handed out again.
            CancellationCheckInterval = TimeSpan.FromDays(1),
        };
        IBackgroundProcessDispatcherBuilder[] pools = [Pool(plans, count), Pool(experiments, 1)];
        using var server = new BackgroundProcessingServer(storage, pools, forDashboard, options);
        await Task.Delay(Timeout.Infinite, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        server.SendStop();
        await server.WaitForShutdownAsync(CancellationToken.None);
    }

    private IBackgroundProcessDispatcherBuilder Pool(string queue, int threads)
    {
        var performer = new BackgroundJobPerformer(filters, activator, TaskScheduler.Default);
        var worker = new Worker([queue], performer, new BackgroundJobStateChanger(filters));
        return worker.UseBackgroundPool(threads);
    }
}
