namespace LocoPlanner.Flows;

/// <summary>Counts the steps of one solve, reports them, and stops the solve when it is cancelled.</summary>
internal class StepCounter(IProgress<long>? progress, CancellationToken cancellation)
{
    private const int StepsBetweenReports = 256;

    public long Steps { get; private set; }

    public long DegenerateSteps { get; private set; }

    public void Count(bool movedFlow = true)
    {
        StopIfCancelled();
        DegenerateSteps += movedFlow ? 0 : 1;
        if (Steps++ % StepsBetweenReports == 0)
        {
            progress?.Report(Steps);
        }
    }

    public void StopIfCancelled() => cancellation.ThrowIfCancellationRequested();
}
