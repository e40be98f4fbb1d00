namespace LocoPlanner.Planning;

/// <summary>
/// What a duty is to do from a sweep's line on: some slots in a row, and then all that follows another.
/// </summary>
/// <param name="RestOf">The duty that the rest is part of now.</param>
internal readonly record struct Part(Crossing Crossing, Slot? First, int Count, Slot? Rest, Crossing RestOf);

/// <summary>A duty where it crosses the line of a <see cref="Sweep"/>.</summary>
internal sealed class Crossing(LinkedDuty duty, Labelling labelling)
{
    private Front spare = new(holdsNeeds: false);
    private HashSet<Slot>? focus;

    public LinkedDuty Duty => duty;

    /// <summary>Whether moves may begin with its connection across the line.</summary>
    public bool IsInFocus { get; private set; }

    /// <summary>Its last slot behind the line.</summary>
    public Slot Tail { get; private set; } = duty.Start;

    public Slot? Head => Tail.Next;
    public Worker Worker { get; private set; } = duty.Worker;

    /// <summary>The states that it can be in after its tail.</summary>
    public Front Behind { get; private set; } = new(holdsNeeds: false);

    /// <summary>Of the whole duty.</summary>
    public long Cost { get; private set; }

    /// <summary>
    /// What joining its two parts costs beyond the least of each. No move gains more than that from it.
    /// </summary>
    public long Surplus { get; private set; }

    public void Begin(HashSet<Slot>? slots)
    {
        focus = slots;
        (Tail, Worker) = (duty.Start, duty.Worker);
        Labelling.Begin(Tail, Behind);
        Price(duty.Placement!.Cost);
    }

    /// <summary>Moves the line past its head.</summary>
    public void Advance()
    {
        labelling.Extend(Behind, labelling.Between(Tail, Head, Worker), Head!, Worker.From(Head!.Train), spare);
        (Behind, spare) = (spare, Behind);
        Tail = Head;
        Worker = Worker.From(Tail.Train);
        Price(Cost);
    }

    public void Price(long cost)
    {
        Head?.Duty = duty;
        IsInFocus = focus is null || focus.Contains(Tail) || (Head is not null && focus.Contains(Head));
        Cost = cost;
        Surplus = cost - Behind.Least - labelling.Ahead(Head, Worker).Least;
    }

    /// <summary>It goes on with the rest of another duty, or of its own.</summary>
    public Part Takes(Crossing other, Slot? rest) => new(this, First: null, Count: 0, rest, other);

    /// <summary>It works the next few slots of another duty, and then goes on with a rest of its own.</summary>
    public Part Borrows(Crossing other, int count, Slot? rest) => new(this, other.Head, count, rest, this);
}
