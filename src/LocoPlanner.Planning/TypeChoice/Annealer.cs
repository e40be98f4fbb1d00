using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>Simulated annealing on duties, in whole numbers and from a seed.</summary>
/// <remarks>
/// A unit at fault costs its weight, which grows for as long as the fault lasts (Morris's breakout method). So a stubborn
/// fault comes to outweigh any detour, or a few lighter faults, and moves on until it finds a place to vanish.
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

    private const long MostWeight = Chains.Illegal >> 12;

    /// <summary>Quantiles of the exponential distribution, in 1024ths. One of them, times the temperature, is what a move may cost.</summary>
    private static readonly int[] Allowances =
    [
        .. Enumerable.Range(0, 1024).Select(rank => (int)(-1024 * Math.Log((rank + 0.5) / 1024))),
    ];

    private readonly Workload work;
    private readonly Chains chains;
    private readonly Exchanger exchanger;
    private readonly long[] weights;
    private readonly List<int> faulty = [];
    private readonly long scale;
    private ulong state;

    /// <param name="scale">The metres that a train usually brings with it in light running. Temperatures and weights are multiples of it.</param>
    public Annealer(Workload work, LinkTable table, IReadOnlyList<Duty> duties, long scale, int seed)
    {
        this.work = work;
        this.scale = scale;
        chains = new Chains(work, table, duties);
        weights = new long[chains.Units];
        Array.Fill(weights, scale * FirstWeightInRepair);
        exchanger = new Exchanger(chains, weights) { Spare = (work.Cap - duties.Count) ?? int.MaxValue / 2 };
        state = (ulong)new Random(seed).NextInt64(1, long.MaxValue);
    }

    public int Locomotives => chains.Working.Count();

    public List<Duty> Duties() => [.. chains.Duties()];

    /// <summary>Works the faults out at a steady temperature, and ends in the state that had the fewest. Returns their number.</summary>
    /// <param name="mayAdd">Whether idle locomotives may be put to work.</param>
    public int Repair(int sweeps, bool mayAdd, CancellationToken cancellation)
    {
        long longest = Math.Max(scale, work.Runs.Longest),
            least = scale * FirstWeightInRepair;
        (exchanger.UncoveredCost, exchanger.LocomotiveWorth) = (
            4 * longest,
            mayAdd && work.Cap is null ? 2 * longest : 0
        );
        exchanger.Spare = mayAdd ? exchanger.Spare : 0;
        var fewest = new Snapshot(this);
        int fewestFaults = FindFaults(0, chains.Units);
        for (int sweep = 0; sweep < sweeps && faulty.Count > 0; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            Sweep(0, chains.Units, scale / 2);
            if (FindFaults(0, chains.Units) <= fewestFaults)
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

    /// <summary>Gives up some of the uncovered trains that need several locomotives, as covering half of one gains nothing.</summary>
    public void GiveUpHeavyTrains(int percent)
    {
        for (int seat = 0; seat < work.Seats.Count; seat++)
        {
            if (work.Seats[seat].Haul > 1 && chains.IsUncovered(seat) && Draw(100) < percent)
            {
                chains.GiveUp(seat);
            }
        }
    }

    /// <summary>Heats and cools the legal duties between two seats, and keeps the result if it is legal and no worse.</summary>
    /// <param name="heat">The first temperature, in percent of the scale.</param>
    /// <returns>What has been gained.</returns>
    public long Refine(int firstSeat, int endSeat, int heat, CancellationToken cancellation)
    {
        int first = chains.FirstUnit[firstSeat],
            limit = chains.FirstUnit[endSeat];
        (exchanger.First, exchanger.Limit) = (first, limit);
        (exchanger.UncoveredCost, exchanger.LocomotiveWorth) = (
            Chains.Illegal >> 5,
            work.Cap is null ? Chains.Illegal >> 10 : 0
        );
        Array.Fill(weights, scale * FirstWeightInRefinement);
        FindFaults(0, chains.Units);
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

        FindFaults(0, chains.Units);
        long gain = before - Cost();
        if (
            gain >= 0
            && faulty.TrueForAll(unit =>
                work.Seats[chains.SeatOf(unit)].Optional && chains.IsUncovered(chains.SeatOf(unit))
            )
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
        var pools = chains.Table.Pools;
        exchanger.Booked =
        [
            .. Enumerable
                .Range(0, chains.Units)
                .Select(unit =>
                    work.Seats[chains.SeatOf(unit)].Train.Order.Types is [var booked, ..]
                    && pools.Types.Contains(booked)
                        ? pools.Of(booked)
                        : -1
                ),
        ];
        (exchanger.Spare, exchanger.LocomotiveWorth) = (0, 0);
        FindFaults(0, chains.Units);
        faulty.Clear();

        // No fault is worth making, and an uncovered train stays as it is.
        for (int unit = 0; unit < chains.Units; unit++)
        {
            weights[unit] = MostWeight;
            if (chains.IsUncovered(chains.SeatOf(unit)))
            {
                chains.GiveUp(chains.SeatOf(unit));
            }
        }

        for (int sweep = 0; sweep < SweepsForBookedTypes; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            Sweep(0, chains.Units, temperature: 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int first, int limit, long temperature)
    {
        int[] firstUnit = chains.FirstUnit,
            previous = chains.Previous;
        long hope = scale * Hope;
        for (int tries = TriesPerUnitAndSweep * (limit - first); tries > 0; tries--)
        {
            // Every fourth try starts at a fault, or shortly before it.
            int unit = faulty.Count > 0 && tries % 4 == 0 ? faulty[Draw(faulty.Count)] : first + Draw(limit - first);
            for (
                int back = faulty.Count > 0 && tries % 4 == 0 ? Draw(4) : 0;
                back > 0 && previous[unit] < chains.Units;
                back--
            )
            {
                unit = previous[unit];
            }

            long threshold = 1 + (temperature * Allowances[Draw(Allowances.Length)] / 1024);
            int[] near = chains.Table.Neighbours[chains.SeatOf(unit)];
            if (near.Length == 0 || Draw(previous[unit] >= chains.Units ? 2 : 32) == 0)
            {
                // Beginning a chain with the unit can hand a whole roster to another type, which takes a long walk.
                exchanger.Try(
                    chains.Units + Draw(chains.Nodes - chains.Units),
                    unit,
                    threshold,
                    int.MaxValue,
                    20 * hope
                );
                continue;
            }

            int seat = near[Draw(Draw(near.Length) + 1)];
            int node = firstUnit[seat] + (firstUnit[seat + 1] - firstUnit[seat] is var count and > 1 ? Draw(count) : 0);
            exchanger.Try(
                node,
                unit,
                threshold,
                chains.Pool[node] == chains.Pool[unit] ? ReachWithinPool : ReachAcrossPools,
                hope
            );
        }
    }

    private int FindFaults(int first, int limit)
    {
        faulty.Clear();
        for (int unit = first; unit < limit; unit++)
        {
            int seat = chains.SeatOf(unit);
            if (
                unit == chains.FirstUnit[seat]
                && chains.FirstUnit[seat + 1] > unit + 1
                && work.Seats[seat].Haul is var haul and > 1
            )
            {
                chains.Unite(seat, Draw(haul));
            }

            if (chains.IsAtFault(unit))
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
        (Locomotives * exchanger.LocomotiveWorth)
        + (faulty.Count * exchanger.UncoveredCost)
        + Enumerable.Range(0, chains.Units).Sum(unit => chains.Link(chains.Pool[unit], chains.Previous[unit], unit));

    /// <summary>Marsaglia's xorshift, which is several times as quick as a seeded <see cref="Random"/>.</summary>
    private int Draw(int below)
    {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        return unchecked((int)(((state >> 32) * (ulong)below) >> 32));
    }

    private sealed class Snapshot(Annealer of)
    {
        private readonly int[] next = [.. of.chains.Next];
        private readonly int[] previous = [.. of.chains.Previous];
        private readonly int[] pool = [.. of.chains.Pool];
        private readonly int spare = of.exchanger.Spare;

        public void Restore(Annealer annealer)
        {
            next.CopyTo(annealer.chains.Next, 0);
            previous.CopyTo(annealer.chains.Previous, 0);
            pool.CopyTo(annealer.chains.Pool, 0);
            annealer.exchanger.Spare = spare;
        }
    }
}
