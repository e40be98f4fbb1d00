namespace LocoPlanner.Planning;

/// <summary>A bound on the locomotives that sees what pooling cannot: that two types are busiest at different times.</summary>
/// <remarks>
/// Set one type against the rest. Each side must cover the trains that only it can haul, and may ride on the others for
/// nothing. No locomotive is on both sides, so covering every order takes at least the sum of the two fleets.
/// </remarks>
internal static class SplitBound
{
    private const int MostTypesTried = 8;

    public static Score Of(Workload work, CancellationToken cancellation)
    {
        var types = work
            .Seats.Where(seat => seat.Types.Count == 1)
            .CountBy(seat => seat.Types[0])
            .OrderByDescending(type => type.Value)
            .Take(MostTypesTried)
            .ToList();
        return Cores
            .Map(
                types,
                _ => 0,
                type =>
                    Fleet(work, each => each == type.Key, cancellation)
                        + Fleet(work, each => each != type.Key, cancellation)
                        is { } needed
                        ? Score.AtBest(0, needed)
                        : Score.AtBest(1, 0),
                cancellation
            )
            .Append(Score.AtBest(0, 0))
            .Max();
    }

    /// <summary>Null if this side cannot cover its trains at all.</summary>
    private static int? Fleet(Workload work, Func<string, bool> isOnSide, CancellationToken cancellation)
    {
        Seat[] seats =
        [
            .. work
                .Seats.Where(seat => seat.Types.Any(isOnSide))
                .Select(seat =>
                    seat.Types.All(isOnSide)
                        ? seat with
                        {
                            Optional = false,
                        }
                        : new Seat(
                            seat.Train,
                            [.. seat.Types.Where(isOnSide)],
                            0,
                            seat.Haul + seat.Tow,
                            Optional: false
                        )
                ),
        ];
        return new RosterNetwork(work, seats, Weights.FleetOnly(seats)).Solve(cancellation)?.Bound.Locomotives;
    }
}
