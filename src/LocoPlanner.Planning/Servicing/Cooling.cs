namespace LocoPlanner.Planning;

/// <summary>
/// The temperatures of the annealing: cycles that cool geometrically, each twice as long as the last.
/// </summary>
internal sealed class Cooling(bool isReplan)
{
    private const int MostSweeps = 1 << 13;

    // As SweepStyle.Heat. More heat undoes more of the flow's work than a cycle has time to do again.
    private const int Hot = 500;
    private const int Cold = 40;

    private int length = isReplan ? 6 : 30;
    private int done;

    /// <summary>How many are over.</summary>
    public int Cycle { get; private set; }

    public bool IsBetweenCycles => done == 0;

    /// <summary>Whether more cycles are unlikely to be worth their time.</summary>
    /// <param name="fruitless">The cycles since the last that gained.</param>
    public bool HasEnded(int fruitless, bool isFleetProven, int slots) =>
        isReplan
            ? (isFleetProven ? Cycle >= (slots < 500 ? 5 : 2) : fruitless >= 5)
            : fruitless >= (isFleetProven ? 3 : 4);

    public SweepStyle Next()
    {
        int closing = Math.Clamp(length / 4, 2, 60);
        int left = length - ++done;
        int heat = left < 2 ? 0 : (int)(Hot * Math.Pow((double)Cold / Hot, (double)done / length));
        var style = new SweepStyle(heat, IsClosing: left < closing)
        {
            MakesRoom = left == 1 && !isReplan,
            RisksChanges = Cycle > 0,
        };
        if (left == 0)
        {
            (length, done) = (Math.Min(MostSweeps, 2 * length), 0);
            Cycle++;
        }

        return style;
    }
}
