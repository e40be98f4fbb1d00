namespace LocoPlanner.Planning;

/// <summary>An order made ready for planning: its times are true moments, its stations are numbered, and it names at least one type.</summary>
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

    /// <summary>A train equals only itself, which keeps it cheap as a key.</summary>
    public bool Equals(Train? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Index;
}
