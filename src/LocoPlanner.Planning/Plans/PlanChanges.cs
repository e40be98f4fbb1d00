namespace LocoPlanner.Planning;

/// <summary>
/// How one plan differs from an earlier one. Orders are listed by departure, and locomotives by name.
/// </summary>
public sealed record PlanChanges
{
    /// <summary>The time from which the month was planned again. Null where two plans are only compared.</summary>
    public Moment? Now { get; init; }

    /// <summary>
    /// The orders of both plans whose locomotives worked something else just before.
    /// These are what a re-plan keeps few.
    /// </summary>
    public IReadOnlyList<OrderChange> Changed { get; init; } = [];

    /// <summary>
    /// The orders that follow the same work as before,
    /// but on another locomotive because of a change further up the roster.
    /// </summary>
    public IReadOnlyList<OrderChange> Moved { get; init; } = [];

    public IReadOnlyList<OrderChange> New { get; init; } = [];

    public IReadOnlyList<OrderChange> Cancelled { get; init; } = [];

    /// <summary>Every locomotive whose legs differ, if only in their times.</summary>
    public IReadOnlyList<LocomotiveChange> Locomotives { get; init; } = [];

    /// <summary>The visits that are moved, added or dropped, in order of time.</summary>
    public IReadOnlyList<VisitChange> Visits { get; init; } = [];

    /// <summary>The locomotives that the earlier plan did not use.</summary>
    public int AddedLocomotives => Locomotives.Count(locomotive => locomotive.Before.Count == 0);

    /// <summary>The orders of both plans that other locomotives work now. This is what a depot feels.</summary>
    public int OnOtherLocomotives => Moved.Count + Changed.Count(change => change.HasOtherLocomotives);

    public bool IsEmpty => Changed.Count + New.Count + Cancelled.Count + Locomotives.Count == 0;
}

/// <param name="Before">The order's locomotives in the earlier plan: none if it was uncovered, or is new.</param>
/// <param name="After">Its locomotives now: none if it is uncovered, or cancelled.</param>
public sealed record OrderChange(string Order, IReadOnlyList<Posting> Before, IReadOnlyList<Posting> After)
{
    internal bool HasOtherLocomotives => Differ(posting => posting.Locomotive);

    internal bool HasOtherPredecessors => Differ(posting => posting.Previous);

    private bool Differ(Func<Posting, string?> part)
    {
        return !Sorted(Before).SequenceEqual(Sorted(After));

        IEnumerable<string?> Sorted(IEnumerable<Posting> crew) => crew.Select(part).Order(StringComparer.Ordinal);
    }
}

/// <summary>A locomotive on an order.</summary>
/// <param name="Previous">The order that it worked just before, or null for nothing.</param>
public sealed record Posting(string Locomotive, string? Previous);

/// <summary>A locomotive whose work differs.</summary>
/// <param name="Unchanged">How many of its first legs are the same in both plans.</param>
/// <param name="Before">All its legs in the earlier plan: none if it is added.</param>
/// <param name="After">All its legs now: none if it is freed.</param>
public sealed record LocomotiveChange(
    string Locomotive,
    string Type,
    int Unchanged,
    IReadOnlyList<Leg> Before,
    IReadOnlyList<Leg> After
);

/// <summary>A locomotive's visit that is at another time or depot than was booked.</summary>
/// <param name="Before">Null if the visit is added.</param>
/// <param name="After">Null if it is dropped.</param>
public sealed record VisitChange(string Locomotive, string Service, Leg? Before, Leg? After);
