namespace LocoPlanner.Planning;

internal readonly record struct Stint(Train Train, bool Towed);

/// <summary>The trains that one locomotive is to work.</summary>
/// <param name="Engine">Null for a locomotive that is brought in, and has no name yet.</param>
internal sealed record Duty(Engine? Engine, string Type, IReadOnlyList<Stint> Stints)
{
    public Position Start => Engine?.Position ?? default;

    public bool Counts => Engine?.Counts ?? true;

    public IEnumerable<Train> Trains => Stints.Select(stint => stint.Train);
}

/// <summary>The aims in their strict order. Less is better.</summary>
/// <param name="Locomotives">Those that count: none under a cap, and in a re-plan only the added ones.</param>
/// <param name="Changes">As <see cref="Precedent"/> reckons them, which leaves out a constant.</param>
internal readonly record struct Score(int Uncovered, int Locomotives, long Changes, long Metres) : IComparable<Score>
{
    /// <summary>The best that a plan with so many uncovered orders and locomotives could be.</summary>
    public static Score AtBest(int uncovered, int locomotives) => new(uncovered, locomotives, long.MinValue, 0);

    public static Score Max(Score one, Score other) => one < other ? other : one;

    public static bool operator <(Score left, Score right) => left.CompareTo(right) < 0;

    public static bool operator >(Score left, Score right) => left.CompareTo(right) > 0;

    public static bool operator <=(Score left, Score right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Score left, Score right) => left.CompareTo(right) >= 0;

    public int CompareTo(Score other) =>
        (Uncovered, Locomotives, Changes, Metres).CompareTo(
            (other.Uncovered, other.Locomotives, other.Changes, other.Metres)
        );
}

/// <summary>Legal duties for a workload.</summary>
internal sealed record Solution(IReadOnlyList<Duty> Duties, Score Score)
{
    /// <summary>No duties on the same seats score better.</summary>
    public bool Exact { get; init; }

    public long Pivots { get; init; }

    public static Solution Of(Workload work, IReadOnlyList<Duty> duties)
    {
        int covered = duties.SelectMany(duty => duty.Trains).Distinct().Count();
        long metres = duties.Sum(duty =>
            work.Metres(duty.Type, duty.Start, duty.Trains)
            ?? throw new InvalidOperationException("A duty breaks the connection rule.")
        );
        int locomotives = work.Cap is null ? duties.Count(duty => duty.Counts) : 0;
        return new Solution(
            duties,
            new Score(work.Seats.Count - covered, locomotives, work.Precedent?.Changes(duties) ?? 0, metres)
        );
    }

    /// <summary>The best duties on seats of one type or pool each, or null if a train that must run cannot.</summary>
    /// <remarks>
    /// A flow may give a train some of the locomotives that it needs. Every other such train is then taken out, which
    /// frees locomotives for the rest, until none is left; the result is legal, but no longer known to be the best.
    /// </remarks>
    /// <param name="fleetOnly">Aims only at the uncovered trains and the locomotives, which is much quicker.</param>
    public static Solution? On(
        Workload work,
        IReadOnlyList<Seat> seats,
        CancellationToken cancellation,
        bool fleetOnly = false
    )
    {
        var solved = new Dictionary<string, Routing>();
        long pivots = 0;
        for (bool whole = true; ; whole = false)
        {
            // A cap ties the types together.
            var parts = seats.GroupBy(seat => work.Cap is null ? seat.Types[0] : "").ToList();
            foreach (var part in parts.Where(part => solved.GetValueOrDefault(part.Key)?.Seats.Count != part.Count()))
            {
                Seat[] own = [.. part];
                if (
                    new RosterNetwork(work, own, fleetOnly ? Weights.FleetOnly(own) : Weights.Strict(work, own)).Solve(
                        cancellation
                    )
                    is not { } routing
                )
                {
                    return null;
                }

                solved[part.Key] = routing;
                pivots += routing.Pivots;
            }

            Routing[] routings = [.. parts.Select(part => solved[part.Key])];
            var halfCovered = Routing.HalfCovered(routings).Where((_, index) => index % 2 == 0).ToHashSet();
            if (halfCovered.Count == 0)
            {
                var solution = Of(work, [.. routings.SelectMany(routing => routing.Duties())]);
                return solution with
                {
                    Exact = whole && routings.All(routing => routing.Bound == routing.Reached),
                    Pivots = pivots,
                };
            }

            seats = [.. seats.Where(seat => !halfCovered.Contains(seat.Train))];
        }
    }
}
