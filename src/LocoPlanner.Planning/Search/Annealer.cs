using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>Simulated annealing on duties, in whole numbers and from a seed.</summary>
/// <remarks>
/// A unit at fault costs its weight, which grows for as long as the fault lasts (Morris's breakout method). So a
/// stubborn fault comes to outweigh any detour, or a few lighter faults, and moves on until it finds a place to vanish.
/// </remarks>
internal sealed class Annealer
{
    private const int TriesPerUnitAndSweep = 8;
    private const int SweepsPerRefinement = 400;
    private const int QuenchingSweeps = 12;
    private const int SweepsForBookedTypes = 20;
    private const int ReachWithinPool = 3;
    private const int ReachAcrossPools = 24;

    // In multiples of the scale.
    private const int FirstWeightInRepair = 2;
    private const int FirstWeightInRefinement = 4;
    private const int Hope = 5;

    // Each sweep, a weight changes by one part in so many.
    private const int GrowthInRepair = 12;
    private const int DecayInRepair = 100;
    private const int GrowthInRefinement = 30;

    private const long MostWeight = LinkedDuties.Illegal >> 12;

    private readonly RosterProblem problem;
    private readonly LinkedDuties duties;
    private readonly CrossExchange exchange;
    private readonly long[] weights;
    private readonly List<int> faulty = [];
    private readonly long scale;
    private readonly Chance chance;

    /// <param name="scale">
    /// The metres that a train usually brings with it in light running. Temperatures and weights are multiples of it.
    /// </param>
    public Annealer(RosterProblem problem, LinkTable table, IReadOnlyList<Duty> start, long scale, int seed)
    {
        this.problem = problem;
        this.scale = scale;
        duties = new LinkedDuties(problem, table, start);
        weights = new long[duties.Units];
        Array.Fill(weights, scale * FirstWeightInRepair);
        exchange = new CrossExchange(duties, weights) { Spare = (problem.Cap - Locomotives) ?? int.MaxValue / 2 };
        chance = new Chance(seed);
    }

    public int Locomotives => duties.Working.Count();

    public List<Duty> Duties() => [.. duties.Duties()];

    /// <summary>
    /// Works the faults out at a steady temperature, and ends in the state that had the fewest. Returns their number.
    /// </summary>
    /// <param name="mayAdd">Whether idle locomotives may be put to work.</param>
    public int Repair(int sweeps, bool mayAdd, CancellationToken cancellation)
    {
        long longest = Math.Max(scale, problem.Timetable.LongestRun);
        long least = scale * FirstWeightInRepair;
        exchange.UncoveredCost = 4 * longest;
        exchange.LocomotiveWorth = mayAdd && problem.Cap is null ? 2 * longest : 0;
        exchange.Spare = mayAdd ? exchange.Spare : 0;
        var fewest = new Snapshot(this);
        int fewestFaults = FindFaults(0, duties.Units);
        for (int sweep = 0; sweep < sweeps && faulty.Count > 0; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            Sweep(0, duties.Units, scale / 2);
            if (FindFaults(0, duties.Units) <= fewestFaults)
            {
                (fewest, fewestFaults) = (new Snapshot(this), faulty.Count);
            }

            for (int unit = 0; unit < weights.Length; unit++)
            {
                weights[unit] -= (weights[unit] - least) / DecayInRepair;
            }

            WeighFaults(GrowthInRepair);
        }

        fewest.Restore(this);
        return fewestFaults;
    }

    /// <summary>
    /// Gives up some of the uncovered trains that need several locomotives, as covering half of one gains nothing.
    /// </summary>
    public void GiveUpHeavyTrains(int percent)
    {
        for (int demand = 0; demand < problem.Demands.Count; demand++)
        {
            if (problem.Demands[demand].Haul > 1 && duties.IsUncovered(demand) && chance.Below(100) < percent)
            {
                duties.GiveUp(demand);
            }
        }
    }

    /// <summary>
    /// Heats and cools the legal duties between two demands, and keeps the result if it is legal and no worse.
    /// </summary>
    /// <param name="heat">The first temperature, in percent of the scale.</param>
    /// <returns>What has been gained.</returns>
    public long Refine(int firstDemand, int endDemand, int heat, CancellationToken cancellation)
    {
        int first = duties.FirstUnit[firstDemand],
            limit = duties.FirstUnit[endDemand];
        (exchange.First, exchange.Limit) = (first, limit);
        exchange.UncoveredCost = LinkedDuties.Illegal >> 5;
        exchange.LocomotiveWorth = problem.Cap is null ? LinkedDuties.Illegal >> 10 : 0;
        Array.Fill(weights, scale * FirstWeightInRefinement);
        FindFaults(0, duties.Units);
        var start = new Snapshot(this);
        long before = Cost();
        long hot = scale * heat / 100,
            cold = hot / 10;
        for (int left = SweepsPerRefinement; left > 0; left--)
        {
            cancellation.ThrowIfCancellationRequested();
            FindFaults(first, limit);
            WeighFaults(GrowthInRefinement);
            Sweep(first, limit, left <= QuenchingSweeps ? 0 : cold + ((hot - cold) * left / SweepsPerRefinement));
        }

        FindFaults(0, duties.Units);
        long gain = before - Cost();
        if (
            gain >= 0
            && faulty.Select(duties.DemandOf).All(each => problem.Demands[each].Optional && duties.IsUncovered(each))
        )
        {
            return gain;
        }

        start.Restore(this);
        return 0;
    }

    /// <summary>Gives trains back to their booked types by exchanges that cost nothing else.</summary>
    public void PreferBooked(CancellationToken cancellation)
    {
        exchange.Booked = [.. Enumerable.Range(0, duties.Units).Select(BookedPool)];
        (exchange.Spare, exchange.LocomotiveWorth) = (0, 0);
        FindFaults(0, duties.Units);
        faulty.Clear();

        // No fault is worth making, and an uncovered train stays as it is.
        for (int unit = 0; unit < duties.Units; unit++)
        {
            weights[unit] = MostWeight;
            if (duties.IsUncovered(duties.DemandOf(unit)))
            {
                duties.GiveUp(duties.DemandOf(unit));
            }
        }

        for (int sweep = 0; sweep < SweepsForBookedTypes; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            Sweep(0, duties.Units, temperature: 0);
        }
    }

    private int BookedPool(int unit)
    {
        var pools = duties.Table.Pools;
        var booked = problem.Demands[duties.DemandOf(unit)].Train.Order.Types is [var first, ..]
            ? problem.Types[first]
            : null;
        return booked is not null && pools.Classes.Contains(booked) ? pools.Of(booked) : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int first, int limit, long temperature)
    {
        int[] firstUnit = duties.FirstUnit,
            previous = duties.Previous;
        long hope = scale * Hope;
        for (int tries = TriesPerUnitAndSweep * (limit - first); tries > 0; tries--)
        {
            // Every fourth try starts at a fault, or shortly before it.
            bool atFault = faulty.Count > 0 && tries % 4 == 0;
            int unit = atFault ? faulty[chance.Below(faulty.Count)] : first + chance.Below(limit - first);
            for (int back = atFault ? chance.Below(4) : 0; back > 0 && previous[unit] < duties.Units; back--)
            {
                unit = previous[unit];
            }

            long threshold = 1 + chance.Allowance(temperature);
            int[] near = duties.Table.Neighbours[duties.DemandOf(unit)];
            if (near.Length == 0 || chance.Below(previous[unit] >= duties.Units ? 2 : 32) == 0)
            {
                // Beginning a duty with the unit can hand a whole roster to another type, which takes a long walk.
                int start = duties.Units + chance.Below(duties.Nodes - duties.Units);
                exchange.Try(start, unit, threshold, reach: int.MaxValue, 20 * hope);
                continue;
            }

            int demand = near[chance.Below(chance.Below(near.Length) + 1)];
            int count = firstUnit[demand + 1] - firstUnit[demand];
            int node = firstUnit[demand] + (count > 1 ? chance.Below(count) : 0);
            int reach = duties.Pool[node] == duties.Pool[unit] ? ReachWithinPool : ReachAcrossPools;
            exchange.Try(node, unit, threshold, reach, hope);
        }
    }

    private int FindFaults(int first, int limit)
    {
        faulty.Clear();
        for (int unit = first; unit < limit; unit++)
        {
            int demand = duties.DemandOf(unit);
            bool isFirstOfSeveral = unit == duties.FirstUnit[demand] && duties.FirstUnit[demand + 1] > unit + 1;
            if (isFirstOfSeveral && problem.Demands[demand].Haul is var haul and > 1)
            {
                duties.Unite(demand, chance.Below(haul));
            }

            if (duties.IsAtFault(unit))
            {
                faulty.Add(unit);
            }
        }

        return faulty.Count;
    }

    /// <param name="share">A weight grows by one part in so many.</param>
    private void WeighFaults(long share) =>
        faulty.ForEach(unit => weights[unit] = Math.Min(MostWeight, weights[unit] + 1 + (weights[unit] / share)));

    private long Cost() =>
        (Locomotives * exchange.LocomotiveWorth)
        + (faulty.Count * exchange.UncoveredCost)
        + Enumerable.Range(0, duties.Units).Sum(unit => duties.Link(duties.Pool[unit], duties.Previous[unit], unit));

    private sealed class Snapshot(Annealer of)
    {
        private readonly int[] next = [.. of.duties.Next];
        private readonly int[] previous = [.. of.duties.Previous];
        private readonly int[] pool = [.. of.duties.Pool];
        private readonly int spare = of.exchange.Spare;

        public void Restore(Annealer annealer)
        {
            next.CopyTo(annealer.duties.Next, 0);
            previous.CopyTo(annealer.duties.Previous, 0);
            pool.CopyTo(annealer.duties.Pool, 0);
            annealer.exchange.Spare = spare;
        }
    }
}
