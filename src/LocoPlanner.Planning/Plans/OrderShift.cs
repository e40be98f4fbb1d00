namespace LocoPlanner.Planning;

/// <summary>An order that is to leave at another time than was ordered.</summary>
/// <param name="Minutes">Negative is earlier.</param>
public sealed record OrderShift(string Order, Moment Ordered, int Minutes)
{
    public Moment Departure => Ordered + Minutes;

    /// <summary>The shifts of some rosters, in order of departure.</summary>
    public static IReadOnlyList<OrderShift> Of(IEnumerable<Roster> rosters) =>
        [
            .. rosters
                .SelectMany(roster => roster.Legs)
                .Where(leg => leg.WorksOrder && leg.ShiftMinutes != 0)
                .DistinctBy(leg => leg.Order)
                .Select(leg => new OrderShift(leg.Order!, leg.Departure - leg.ShiftMinutes, leg.ShiftMinutes))
                .OrderBy(shift => shift.Departure)
                .ThenBy(shift => shift.Order, StringComparer.Ordinal),
        ];
}

/// <summary>Shifts that are worth something only together, and only after the earlier requests of their type.</summary>
/// <param name="Saves">The locomotives of the type that the same orders would take more without them.</param>
/// <param name="Gain">The same in a sentence.</param>
public sealed record ShiftRequest(string Type, int Saves, IReadOnlyList<OrderShift> Shifts, Message Gain);

/// <summary>Shifts with which a connection that a re-plan has given up would hold.</summary>
/// <param name="Cost">What taking it would add to the re-plan.</param>
public sealed record ShiftOffer(string Before, string After, IReadOnlyList<OrderShift> Shifts, Consequence Cost)
{
    /// <summary>What it would add to <see cref="PlanChanges.OnOtherLocomotives"/>.</summary>
    public int OnOtherLocomotives { get; init; }
}
