namespace LocoPlanner.Flows;

/// <summary>A counter that brings a watcher to the pivot methods.</summary>
internal sealed class WatchedCounter(IPivotWatcher watcher) : StepCounter(progress: null, CancellationToken.None)
{
    public IPivotWatcher PivotWatcher => watcher;
}

internal static class Watching
{
    extension(StepCounter counter)
    {
        /// <summary>Null except in tests.</summary>
        public IPivotWatcher? Watcher => (counter as WatchedCounter)?.PivotWatcher;
    }
}
