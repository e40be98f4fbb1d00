namespace LocoPlanner.Planning;

/// <summary>An <see cref="Planning.Order"/> as the solver sees it: true moments, numbered stations, a type.</summary>
internal sealed record Train(
    Order Order,
    int From,
    Moment Departure,
    int To,
    Moment Arrival,
    IReadOnlyList<string> Types
)
{
    public string Id => Order.Id;

    public int Locos => Order.Locos;

    public int Minutes => Arrival - Departure;

    /// <summary>Its place in the timetable's order of departure.</summary>
    public int Index { get; init; }

    /// <summary>How much later than was ordered it leaves.</summary>
    public int Shift { get; init; }

    /// <summary>The shifts that it may have.</summary>
    public ShiftRange Range { get; init; }

    /// <summary>Whether its shift is one more to negotiate.</summary>
    public bool IsNewlyShifted => Shift != 0 && Shift != Range.Agreed;

    public Train ShiftedTo(int shift) => shift == Shift ? this : Delayed(shift - Shift) with { Shift = shift };

    /// <summary>The same train, as rulings know it, at other times.</summary>
    public Train Delayed(int minutes) => this with { Departure = Departure + minutes, Arrival = Arrival + minutes };

    /// <summary>A train is known by its order alone, which keeps it cheap as a key.</summary>
    public bool Equals(Train? other) => ReferenceEquals(Order, other?.Order);

    public override int GetHashCode() => Index;
}
