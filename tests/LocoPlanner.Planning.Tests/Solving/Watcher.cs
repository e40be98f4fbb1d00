namespace LocoPlanner.Planning.Tests;

/// <summary>
/// Unlike <see cref="Progress{T}"/>, it reports on the planner's own thread, so a stop comes after a known round.
/// </summary>
internal sealed class Watcher(Action<PlanProgress> watch) : IProgress<PlanProgress>
{
    public void Report(PlanProgress value) => watch(value);
}
