namespace LocoPlanner.Planning;

/// <summary>
/// Turns good prices into types, by the alternating direction method of multipliers. One run is a dive.
/// </summary>
/// <remarks>
/// <para>The pools solve their flows in turn. Each earns a little more for a train that no other has, and a little less
/// for one that another has. That penalty grows, and the prices follow it, until every train has one pool.</para>
/// <para>Source: Yao and others, "ADMM-based problem decomposition scheme for vehicle routing problem with time
/// windows", 2019.</para>
/// </remarks>
internal sealed class AlternatingDirections
{
    private const int MostTurns = 400;

    // In each turn, the penalty of every train grows by the one, and that of a train in conflict by the other.
    private const double Growth = 1.015;
    private const double OwnGrowth = 1.05;

    /// <summary>
    /// To mend the last few, other trains must still be cheap to move, so their penalty grows no more.
    /// </summary>
    private const int FewConflicts = 8;
    private const double PressureGrowth = 1.02;
    private const double Relief = 0.9;

    private readonly PricedPools relaxation;
    private readonly Prices prices;
    private readonly Random random;
    private readonly double[] ownPenalties;
    private readonly int[] hauling;
    private readonly HashSet<int> solved = [];
    private double penalty;

    /// <summary>How much faster prices move, as the last conflicts wander from train to train.</summary>
    private double pressure = 1;
    private int turns;

    public AlternatingDirections(PricedPools relaxation, Prices start, double firstPenalty, int seed)
    {
        this.relaxation = relaxation;
        prices = start.Copy();
        relaxation.Confine(prices);
        random = new Random(seed);
        penalty = firstPenalty;
        ownPenalties = Array.ConvertAll(prices.OfTrains, _ => 1.0);
        hauling = new int[ownPenalties.Length];
        Owners = new int?[hauling.Length];
    }

    /// <summary>For each priced demand, the pool that has hauled it last.</summary>
    public int?[] Owners { get; }

    public bool IsOver => turns >= MostTurns;

    public void Advance(int count, CancellationToken stop)
    {
        for (; count > 0 && !IsOver; count--)
        {
            for (int pool = 0; pool < relaxation.Flows.Length; pool++)
            {
                TakeTurn(pool, stop);
            }

            int excess = relaxation.Excess(prices);
            int conflicts = MovePrices(excess);
            penalty *= conflicts > FewConflicts ? Growth : 1;
            pressure = conflicts > FewConflicts ? 1 + ((pressure - 1) * Relief) : pressure * PressureGrowth;
            turns = conflicts == 0 && excess <= 0 ? MostTurns : turns + 1;
        }
    }

    private void TakeTurn(int pool, CancellationToken stop)
    {
        // A stop may cut a turn short, so the others' locomotives are counted anew.
        Array.Clear(hauling);
        foreach (int other in solved.Where(other => other != pool))
        {
            relaxation.Count(other, hauling);
        }

        relaxation.Solve(pool, PriceOf, prices.OfLocomotive, stop);
        relaxation.Count(pool, hauling);
        solved.Add(pool);
        foreach (var (place, index) in relaxation.Places[pool])
        {
            Owners[index] = relaxation.Flows[pool].Hauling(place) > 0 ? pool : Owners[index];
        }

        double PriceOf(int index) => prices.OfTrains[index] + (hauling[index] > 0 ? -Half(index) : Half(index));
    }

    private double Half(int index) => penalty * ownPenalties[index] / 2;

    /// <returns>The trains that have too many or too few locomotives.</returns>
    private int MovePrices(int excess)
    {
        int conflicts = 0;
        foreach (int index in relaxation.Priced)
        {
            if (relaxation.Lack(index, hauling[index], prices) is var lack and not 0)
            {
                // Chance keeps two pools from handing a train to and fro for ever.
                prices.OfTrains[index] += pressure * Half(index) * lack * (0.5 + random.NextDouble());
                ownPenalties[index] *= OwnGrowth;
                conflicts++;
            }
        }

        prices.OfLocomotive += penalty / 2 * Prices.LocomotivePace * Math.Sign(excess);
        relaxation.Confine(prices);
        return conflicts;
    }
}
