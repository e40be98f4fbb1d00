namespace LocoPlanner.Planning;

/// <summary>What the base plan did with each train, and what it costs to do otherwise.</summary>
/// <remarks>
/// A flow can only price single locomotives. So each one that comes to a train from the same order as before earns
/// <see cref="Kept"/>, and one in tow costs half of that, which makes both adding and dropping a tow a change. With
/// one locomotive to each train and none in tow, this counts the changed orders exactly.
/// </remarks>
internal sealed class Precedent
{
    public const int Kept = 2;

    private readonly Dictionary<Train, List<(Train? Before, int Count)>> connections = [];
    private readonly Dictionary<(string Locomotive, Train Train), (Leg Leg, Leg? LightRun, string? Previous)> legs = [];
    private readonly Dictionary<Train, List<(string Type, bool Towed)>> crews = [];
    private readonly HashSet<Train> uncovered;

    public Precedent(Timetable timetable, Plan basePlan)
    {
        uncovered = [.. basePlan.Uncovered.Select(entry => timetable.Find(entry.Order)).OfType<Train>()];
        foreach (var roster in basePlan.Rosters)
        {
            Leg? previousLeg = null;
            string? previous = null;
            foreach (var leg in roster.Legs)
            {
                if (leg.Order is not null && timetable.Find(leg.Order) is { } train)
                {
                    legs[(roster.Locomotive, train)] = (
                        leg,
                        previousLeg?.Kind == LegKind.Light ? previousLeg : null,
                        previous
                    );
                    crews.TryAdd(train, []);
                    crews[train].Add((roster.Type, leg.Kind == LegKind.Tow));
                    IsSimple &= crews[train].Count == 1 && train.Locos == 1;

                    // After a cancelled order there is no connection left to keep.
                    var before = previous is null ? null : timetable.Find(previous);
                    if (previous is null || before is not null)
                    {
                        Connect(before, train);
                    }
                }

                (previousLeg, previous) = (leg, leg.Order ?? previous);
            }
        }

        IsSimple &= timetable.Settings.Tow == 0 && uncovered.All(train => train.Locos == 1);
    }

    /// <summary>Whether the cost counts the changed orders exactly.</summary>
    public bool IsSimple { get; } = true;

    /// <summary>The orders from which a train's locomotives came, with null for nothing.</summary>
    public IReadOnlyList<(Train? Before, int Count)> Before(Train train) => connections.GetValueOrDefault(train) ?? [];

    public Leg? LegOf(string locomotive, Train train) => legs.GetValueOrDefault((locomotive, train)).Leg;

    /// <summary>Whether this very locomotive made this connection.</summary>
    public bool Made(string locomotive, Train? before, Train train) =>
        legs.TryGetValue((locomotive, train), out var made) && made.Previous == before?.Id;

    public Leg? LightRunTo(string locomotive, Train train) => legs.GetValueOrDefault((locomotive, train)).LightRun;

    public IEnumerable<string> TypesOn(Train train, bool towed) =>
        (crews.GetValueOrDefault(train) ?? []).Where(each => each.Towed == towed).Select(each => each.Type);

    public bool LeftUncovered(Train train) => uncovered.Contains(train);

    public bool Knows(Train train) => crews.ContainsKey(train) || uncovered.Contains(train);

    /// <summary>The cost of one locomotive on a train, wherever it comes from.</summary>
    public int ChangesOn(Train train, bool towed) =>
        towed ? (Knows(train) ? Kept / 2 : 0) : (uncovered.Contains(train) ? Kept : 0);

    public long Changes(IReadOnlyList<Duty> duties)
    {
        var made = duties
            .SelectMany(duty => duty.Trains.Prepend(duty.Start.Last).Zip(duty.Trains))
            .CountBy(pair => pair);
        return duties.Sum(duty => duty.Stints.Sum(stint => ChangesOn(stint.Train, stint.Towed)))
            - (
                Kept
                * made.Sum(pair =>
                    Math.Min(
                        pair.Value,
                        Before(pair.Key.Second).FirstOrDefault(each => each.Before == pair.Key.First).Count
                    )
                )
            );
    }

    private void Connect(Train? before, Train train)
    {
        connections.TryAdd(train, []);
        var known = connections[train];
        if (known.FindIndex(each => each.Before == before) is var place and >= 0)
        {
            known[place] = (before, known[place].Count + 1);
        }
        else
        {
            known.Add((before, 1));
        }
    }
}
