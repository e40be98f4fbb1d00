namespace LocoPlanner.Planning;

/// <summary>The connections that the planner keeps or forbids.</summary>
internal sealed class Rulings
{
    private readonly Dictionary<Train, Train> keptAfter;
    private readonly Dictionary<Train, Train> keptBefore;
    private readonly ILookup<Train, Train> forbidden;

    public Rulings(IEnumerable<KeyValuePair<Train, Train>> kept, ILookup<Train, Train> forbidden)
    {
        keptAfter = new Dictionary<Train, Train>(kept);
        keptBefore = keptAfter.ToDictionary(pair => pair.Value, pair => pair.Key);
        this.forbidden = forbidden;
        IsEmpty = keptAfter.Count + forbidden.Count == 0;
    }

    public static Rulings None { get; } = new([], Array.Empty<Train>().ToLookup(train => train));

    public bool IsEmpty { get; }

    /// <summary>The trains that are kept before another, in order of departure.</summary>
    public IEnumerable<Train> KeptFirst => keptAfter.Keys.OrderBy(train => train.Index);

    public Train? KeptAfter(Train train) => IsEmpty ? null : keptAfter.GetValueOrDefault(train);

    public Train? KeptBefore(Train train) => IsEmpty ? null : keptBefore.GetValueOrDefault(train);

    /// <summary>Such a train takes none in tow.</summary>
    public bool IsKept(Train train) => (KeptAfter(train) ?? KeptBefore(train)) is not null;

    /// <summary>Whether a ruling removes some connection out of this train.</summary>
    public bool Restrict(Train? train) =>
        !IsEmpty && train is not null && (keptAfter.ContainsKey(train) || forbidden.Contains(train));

    /// <param name="before">Null for the start of a roster, and after an outage.</param>
    public bool Permit(Train? before, Train after)
    {
        if (IsEmpty)
        {
            return true;
        }

        if (KeptBefore(after) is { } kept)
        {
            return kept == before;
        }

        return before is null || (KeptAfter(before) is null && !forbidden[before].Contains(after));
    }

    /// <summary>A train with all that is kept before and after it, in order.</summary>
    public IEnumerable<Train> ChainOf(Train train)
    {
        while (KeptBefore(train) is { } before)
        {
            train = before;
        }

        for (var link = train; link is not null; link = KeptAfter(link))
        {
            yield return link;
        }
    }

    /// <summary>
    /// The same rulings on another timetable's trains, as far as it has them, and with more forbidden.
    /// </summary>
    public Rulings On(Func<string, Train?> find, IEnumerable<(Train Before, Train After)> alsoForbidden)
    {
        var kept = Found(keptAfter.Select(pair => (pair.Key, pair.Value)));
        var barred = Found(forbidden.SelectMany(all => all, (all, after) => (all.Key, after)).Concat(alsoForbidden));
        return new Rulings(kept, barred.ToLookup(pair => pair.Key, pair => pair.Value));

        IEnumerable<KeyValuePair<Train, Train>> Found(IEnumerable<(Train Before, Train After)> pairs) =>
            from pair in pairs
            let before = find(pair.Before.Id)
            let after = find(pair.After.Id)
            where before is not null && after is not null
            select KeyValuePair.Create(before, after);
    }

    public Rulings OnlyForbidden() => new([], forbidden);

    /// <summary>These rulings, but for the kept connection out of one train.</summary>
    public Rulings Without(Train before) => new(keptAfter.Where(pair => pair.Key != before), forbidden);
}
