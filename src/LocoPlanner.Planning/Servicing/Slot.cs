namespace LocoPlanner.Planning;

/// <summary>
/// One locomotive's place on one train, or the start of a duty, in a list that can be cut and joined.
/// </summary>
internal sealed class Slot
{
    /// <summary>
    /// What lies ahead of it for each worker that has asked. Those beyond the count are kept for reuse.
    /// </summary>
    private (Worker Worker, Front Front)[] fronts = [];
    private int known;

    /// <summary>Null for a start.</summary>
    public Train? Train { get; init; }

    public LegKind Kind { get; init; }

    /// <summary>Null for a train.</summary>
    public ServiceState? Start { get; init; }

    /// <summary>Of a locomotive that leaves it.</summary>
    public required Position Position { get; init; }

    /// <summary>The order that such a locomotive has worked last. Changes are counted by it.</summary>
    public Train? Worked { get; init; }

    /// <summary>The named locomotive whose start it is.</summary>
    public LocomotiveState? Locomotive { get; init; }

    /// <summary>The types that may take it.</summary>
    public IReadOnlyList<string> Types { get; set; } = [];

    public LocomotiveClass? AssignedTo { get; set; }

    /// <summary>The visits that the base plan has between it and the train before.</summary>
    public Call[] BookedBefore { get; init; } = [];

    public Call[] BookedAfter { get; init; } = [];

    public Slot? Next { get; set; }

    /// <summary>
    /// Null while it is uncovered. Ahead of a sweep's line, only whether it is null can be relied on.
    /// </summary>
    public LinkedDuty? Duty { get; set; }

    /// <summary>What a breach straight after it costs.</summary>
    public long BreachCost { get; set; }

    public long UncoveredCost { get; set; }

    /// <summary>The places that were last taken on the way to it.</summary>
    public Booking? Before { get; set; }

    public Booking? After { get; set; }

    public RecentWays Ways { get; } = new();

    /// <summary>A start whose locomotive is saved if it has no train.</summary>
    public bool Counts => Start is not null && Locomotive is not { Counts: false };

    public Front? KnownFor(Worker worker)
    {
        for (int index = 0; index < known; index++)
        {
            if (fronts[index].Worker == worker)
            {
                return fronts[index].Front;
            }
        }

        return null;
    }

    public Front NewFrontFor(Worker worker)
    {
        if (known == fronts.Length)
        {
            fronts = [.. fronts, (worker, new Front(holdsNeeds: true))];
        }

        fronts[known].Worker = worker;
        fronts[known].Front.Clear();
        return fronts[known++].Front;
    }

    /// <summary>For when what comes after it has changed.</summary>
    public void Forget() => known = 0;
}

/// <summary>The calls between two slots, which hold their places in the depots until they are released.</summary>
internal sealed class Booking(Call last)
{
    public Call Last => last;
    public bool IsHeld { get; set; } = true;
}
