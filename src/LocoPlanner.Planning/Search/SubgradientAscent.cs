namespace LocoPlanner.Planning;

/// <summary>Raises the bound of <see cref="PricedPools"/>: a train that lacks locomotives rises in price.</summary>
/// <remarks>
/// Polyak's step with momentum. A few prices have to move a hundred times as far as the rest, so
/// each has a gain of its own, which grows while its direction stays (Riedmiller and Braun's Rprop).
/// </remarks>
/// <param name="isBold">Lets the step grow after a gain, which pays where the best plan is all but optimal.</param>
internal sealed class SubgradientAscent(PricedPools relaxation, Prices prices, bool isBold)
{
    private const int MostSteps = 400;
    private const int StepsBeforeHaste = 10;
    private const int MostFruitlessSteps = 80;

    // What is left of the step after one that gained lately, and after any other.
    private const double Decay = 0.985;
    private const double HastyDecay = 0.95;
    private const double BoldGrowth = 1.4;

    private readonly Coordinate[] trains = Array.ConvertAll(prices.OfTrains, _ => new Coordinate());
    private Coordinate locomotive = new();
    private long bound = long.MinValue;
    private long locomotivePriceOfBound;
    private int steps;
    private int fruitlessSteps;

    public PricedAim Goal => relaxation.Goal;

    public Prices Prices => prices;

    /// <summary>How far a price has last moved for each locomotive that its train lacked.</summary>
    public double Step { get; private set; } = double.MaxValue;

    /// <summary>It has stopped gaining, or has met the plan in its own aim.</summary>
    public bool IsOver(Score best) =>
        steps >= MostSteps || fruitlessSteps >= MostFruitlessSteps || BoundFor(best) >= best.DownTo(Goal.Aim);

    /// <summary>Its own aim's bound for plans no worse in the higher ones than this, or null if it has none.</summary>
    /// <remarks>The prices hold for any number of locomotives, each of which is allowed for at its price.</remarks>
    public Score? BoundFor(Score score)
    {
        var above = score.Above(Goal.Aim);
        long allowed = locomotivePriceOfBound * (above.Locomotives - Goal.Above.Locomotives);
        bool holds = steps > 0 && above with { Locomotives = Goal.Above.Locomotives } == Goal.Above;
        return holds ? above.With(Goal.Aim, Goal.LeastOf(bound - allowed)) : null;
    }

    public void Advance(int count, Score best, CancellationToken stop)
    {
        for (; count > 0 && !IsOver(best); count--)
        {
            long found = relaxation.Bound(prices, stop);
            fruitlessSteps = found > bound ? 0 : fruitlessSteps + 1;
            if (found > bound)
            {
                (bound, locomotivePriceOfBound) = (found, (long)prices.OfLocomotive);
            }

            MovePrices(Goal.Hope(bound, best));
        }
    }

    /// <param name="hope">How much higher the bound may come.</param>
    private void MovePrices(long hope)
    {
        var hauling = new int[trains.Length];
        for (int pool = 0; pool < relaxation.Flows.Length; pool++)
        {
            relaxation.Count(pool, hauling);
        }

        int[] lacks = Array.ConvertAll(relaxation.Priced, index => relaxation.Lack(index, hauling[index], prices));
        int excess = relaxation.Excess(prices);
        double squares = lacks.Sum(lack => (double)lack * lack) + ((double)excess * excess);
        double change =
            isBold && fruitlessSteps == 0 ? BoldGrowth
            : fruitlessSteps < StepsBeforeHaste ? Decay
            : HastyDecay;
        Step = Math.Min(Step * change, 1.5 * hope / Math.Max(1, squares));

        // With nothing to mend, the flows are a plan and no prices prove more.
        steps = squares == 0 ? MostSteps : steps + 1;
        foreach (var (index, lack) in relaxation.Priced.Zip(lacks))
        {
            prices.OfTrains[index] += Step * trains[index].Follow(lack);
        }

        prices.OfLocomotive += Step * Prices.LocomotivePace * locomotive.Follow(Math.Sign(excess));
        relaxation.Confine(prices);
    }

    private struct Coordinate()
    {
        private const double Momentum = 0.7;
        private const double Growth = 1.2;
        private const double MostGain = 100;

        private double direction;
        private double gain = 1;
        private int last;

        /// <returns>How many steps to move.</returns>
        public double Follow(int subgradient)
        {
            direction = (Momentum * direction) + ((1 - Momentum) * subgradient);
            if (subgradient != 0)
            {
                gain = subgradient * last > 0 ? Math.Min(gain * Growth, MostGain) : Math.Max(1, gain / 2);
                last = subgradient;
            }

            return gain * direction;
        }
    }
}
