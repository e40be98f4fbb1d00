using System.Diagnostics.CodeAnalysis;

namespace LocoPlanner.App;

/// <summary>
/// Runs heavy work a few pieces at a time and off the thread pool, so that pages still answer while it queues.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The queues last as long as the process.")]
internal sealed class WorkQueue
{
    private readonly SemaphoreSlim places = new(Math.Max(2, Environment.ProcessorCount));

    /// <summary>Reading uploads and writing reports.</summary>
    public static WorkQueue Files { get; } = new();

    /// <summary>Answers that take solves but are no runs. They can be long, so files do not wait behind them.</summary>
    public static WorkQueue Answers { get; } = new();

    /// <summary>The quick re-plans that price a change while a planner is making it.</summary>
    public static WorkQueue Prices { get; } = new();

    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation = default)
    {
        await places.WaitAsync(cancellation);
        try
        {
            return await Task.Factory.StartNew(
                work,
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            places.Release();
        }
    }
}
