namespace LocoPlanner.Planning;

/// <summary>
/// The temperatures of the annealing: cycles that cool geometrically, each twice as long as the last.
/// </summary>
internal sealed class Cooling(bool isReplan)
{
    private const int MostSweeps = 1 << 13;

    /// <summary>A shorter cycle that gains nothing says little about a longer one.</summary>
    private const int TellingSweeps = 64;

    /// <summary>A re-plan of fewer slots can afford more cycles in the time that a planner will wait.</summary>
    private const int FewSlots = 500;

    // As SweepStyle.Heat. More heat undoes more of the flow's work than a cycle has time to do again.
    private const int Hottest = 600;
    private const int HeatPerRootOfSweeps = 40;
    private const int Cold = 40;

    private int length = isReplan ? 6 : 10;
    private int done;

    /// <summary>The cycles in a row that have gained nothing.</summary>
    private int fruitless;

    /// <summary>How many are over.</summary>
    public int Cycle { get; private set; }

    public bool IsBetweenCycles => done == 0;

    /// <summary>Whether more cycles are unlikely to be worth their time.</summary>
    public bool HasEnded(bool isFleetProven, int slots) =>
        isReplan && isFleetProven ? Cycle >= (slots < FewSlots ? 5 : 2) : fruitless >= (isFleetProven ? 2 : 3);

    public SweepStyle Next()
    {
        int closing = Math.Clamp(length / 4, 3, 60);
        int left = length - ++done;
        double hot = Math.Min(Hottest, HeatPerRootOfSweeps * Math.Sqrt(length));
        int heat = left < 2 ? 0 : (int)(hot * Math.Pow(Cold / hot, (double)done / length));
        done = left == 0 ? 0 : done;
        return new SweepStyle(heat, IsClosing: left < closing)
        {
            MakesRoom = left == 1 && !isReplan && length >= TellingSweeps,
        };
    }

    public void EndCycle(bool hasGained)
    {
        fruitless = hasGained || length < (isReplan ? TellingSweeps / 4 : TellingSweeps) ? 0 : fruitless + 1;
        length = Math.Min(MostSweeps, 2 * length);
        Cycle++;
    }
}
