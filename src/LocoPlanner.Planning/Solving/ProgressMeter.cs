namespace LocoPlanner.Planning;

/// <summary>
/// Adds up the pivots of solvers that run side by side, and turns them into one <see cref="PlanProgress"/>.
/// </summary>
internal sealed class ProgressMeter(int trains, IProgress<PlanProgress>? listener)
{
    private const int UsualPivotsPerTrain = 8;

    private readonly Lock gate = new();
    private long pivots;
    private PlanProgress latest;

    public void Enter(PlanStage stage, int percent = 0, BestSoFar? best = null)
    {
        lock (gate)
        {
            latest = new PlanProgress(stage, Math.Max(latest.Percent, percent)) { Best = best ?? latest.Best };
            listener?.Report(latest);
        }
    }

    public IProgress<long> ForSolver(PlanStage stage) => new SolverProgress(this, stage);

    private void Add(PlanStage stage, long more)
    {
        // Nears 95 without reaching it, and stands at about 75 after the usual number of pivots.
        long made = Interlocked.Add(ref pivots, more);
        Enter(stage, (int)(95 * 4 * made / ((4 * made) + (UsualPivotsPerTrain * (long)trains))));
    }

    private sealed class SolverProgress(ProgressMeter meter, PlanStage stage) : IProgress<long>
    {
        private long counted;

        public void Report(long value)
        {
            meter.Add(stage, Math.Max(0, value - counted));
            counted = value;
        }
    }
}
