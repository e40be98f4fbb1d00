using System.Numerics;

namespace LocoPlanner.Planning;

/// <summary>The scale of a timetable's light runs.</summary>
internal sealed class RunLengths
{
    public RunLengths(Timetable timetable)
    {
        long unit = 0;
        foreach (string type in timetable.Trains.SelectMany(train => train.Types).DistinctBy(timetable.NeedsWires))
        {
            for (int station = 0; station < timetable.Stations.Count; station++)
            {
                foreach (var run in timetable.LightRuns(type, station))
                {
                    long metres = run?.Length.Metres ?? 0;
                    unit =
                        unit != 0 && metres % unit == 0 ? unit : (long)BigInteger.GreatestCommonDivisor(unit, metres);
                    Longest = Math.Max(Longest, metres);
                }
            }
        }

        Unit = Math.Max(1, unit);
    }

    /// <summary>The most metres that divide every light run.</summary>
    public long Unit { get; }

    public long Longest { get; }
}

/// <summary>What each aim costs in a <see cref="RosterNetwork"/>.</summary>
/// <param name="Share">The cost of one share of an uncovered train.</param>
/// <param name="Shares">The shares of a train, which are divided among the locomotives that it needs.</param>
/// <param name="Light">The cost of running <paramref name="Unit"/> metres light.</param>
/// <param name="Tie">The cost of a tow, or of a roster that changes its name.</param>
internal sealed record Weights(long Share, long Shares, long Locomotive, long Change, long Light, long Unit, long Tie)
{
    private const long MostShares = 60;

    /// <summary>Whether the cheapest flow is the best by the strict order of aims, down to the light running.</summary>
    public bool Exact { get; init; }

    /// <summary>Weights under which each aim outweighs all that a simple cycle can change in the lower ones.</summary>
    /// <remarks>
    /// A flow is the cheapest when no simple cycle improves it, so that is enough. Such a cycle enters each seat once,
    /// and passes the source once, so it adds or saves one locomotive at most. Where the weights would not fit in
    /// 64 bits, the ties lose their hold first, and then lengths are rounded.
    /// </remarks>
    public static Weights Strict(Workload work, IReadOnlyList<Seat> seats)
    {
        long ties = seats.Count(seat => seat.Tow > 0) + (work.Precedent is null ? 0 : work.Engines.Count);
        long shares = SharesFor(seats),
            nodes = (2L * seats.Count) + work.Engines.Count + 2;
        long strictLight = work.Cap is null ? ties + 1 : 2 * (ties + 1);
        for (
            long light = strictLight, unit = work.Runs.Unit;
            ;
            (light, unit) = light > 1 ? (light / 2, unit) : (1, unit * 2)
        )
        {
            var change = (((Int128)seats.Count * (work.Runs.Longest / unit)) + 1) * light + ties;
            var locomotive = work.Precedent is null ? change : change * ((2 * Precedent.Kept * seats.Count) + 1);
            var share = seats.Any(seat => seat.Optional) ? 2 * locomotive : 0;
            if (4 * nodes * Int128.Max(2 * locomotive, 2 * share * shares) < long.MaxValue)
            {
                long each = work.Cap is null ? (long)locomotive : Math.Max(1, light / 2);
                return new Weights((long)share, shares, each, (long)change, light, unit, Tie: light > 1 ? 1 : 0)
                {
                    Exact = light == strictLight && unit == work.Runs.Unit,
                };
            }
        }
    }

    /// <summary>Counts uncovered trains and locomotives, and nothing else.</summary>
    public static Weights FleetOnly(IReadOnlyList<Seat> seats) =>
        new(Share: 2, SharesFor(seats), Locomotive: 1, Change: 0, Light: 0, Unit: 1, Tie: 0);

    /// <summary>Rounding down keeps a flow's cost a lower bound, where the shares do not divide evenly.</summary>
    public long SharesPerLocomotive(Seat seat) => Shares / seat.Haul;

    public long OfRunning(long metres) => metres / Unit * Light;

    private static long SharesFor(IReadOnlyList<Seat> seats) =>
        seats
            .Where(seat => seat.Optional && seat.Haul > 1)
            .Aggregate(1L, (shares, seat) =>
                shares * seat.Haul / (long)BigInteger.GreatestCommonDivisor(shares, seat.Haul)
                    is var common
                        and <= MostShares
                    ? common
                    : Math.Max(shares, seat.Haul)
            );
}
