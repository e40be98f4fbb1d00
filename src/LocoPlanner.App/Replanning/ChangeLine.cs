namespace LocoPlanner.App;

/// <summary>What has happened to an order between two plans, the gravest first.</summary>
public enum ChangeKind
{
    Uncovered,
    Reconnected,
    Covered,
    New,
    Cancelled,
    Retimed,
    Rerouted,
    Moved,
}

/// <summary>An order in a review. Every order whose legs differ has exactly one line.</summary>
/// <param name="Before">Its leg in the earlier plan, if it had one.</param>
public sealed record ChangeLine(ChangeKind Kind, OrderChange Change, Leg? Before, Leg? After)
{
    public string Order => Change.Order;

    public bool IsRetimed =>
        Before is not null
        && After is not null
        && (Before.Departure, Before.Arrival) != (After.Departure, After.Arrival);

    public string Tone =>
        Kind switch
        {
            ChangeKind.Uncovered or ChangeKind.Cancelled => "bad",
            ChangeKind.Covered or ChangeKind.New => "good",
            ChangeKind.Moved => "",
            _ => "warn",
        };

    public static List<ChangeLine> In(PlanChanges changes)
    {
        var (before, after) = (Worked(changes, change => change.Before), Worked(changes, change => change.After));
        var lines = changes
            .Changed.Select(change => Line(ByCover(change, ChangeKind.Reconnected), change))
            .Concat(changes.New.Select(change => Line(ByCover(change, ChangeKind.New), change)))
            .Concat(changes.Cancelled.Select(change => Line(ChangeKind.Cancelled, change)))
            .Concat(changes.Moved.Select(change => Line(ChangeKind.Moved, change)))
            .ToList();

        var listed = lines.Select(line => line.Order).ToHashSet();
        var staying = after.Where(crew => before.Contains(crew.Key) && !listed.Contains(crew.Key));
        lines.AddRange(staying.Select(crew => Line(ChangeKind.Moved, Unmoved(crew))).Where(IsAltered));
        return
        [
            .. lines.Select(Altered).OrderBy(line => line.Kind).ThenBy(line => (line.After ?? line.Before)?.Departure),
        ];

        ChangeLine Line(ChangeKind kind, OrderChange change) =>
            new(kind, change, before[change.Order].FirstOrDefault()?.Leg, after[change.Order].FirstOrDefault()?.Leg);

        static OrderChange Unmoved(IGrouping<string, Work> crew)
        {
            Posting[] postings = [.. crew.Select(work => work.Posting)];
            return new OrderChange(crew.Key, postings, postings);
        }
    }

    public string Label(Wording wording) =>
        Kind switch
        {
            ChangeKind.Uncovered when Change.Before.Count == 0 => wording[$"new, with no locomotive"],
            ChangeKind.Uncovered => wording[$"loses its locomotive"],
            ChangeKind.Reconnected => wording[$"new connection"],
            ChangeKind.Covered => wording[$"gets a locomotive"],
            ChangeKind.New => wording[$"new order"],
            ChangeKind.Cancelled => wording[$"cancelled"],
            ChangeKind.Retimed => wording[$"retimed"],
            ChangeKind.Rerouted => wording[$"other stations"],
            _ => wording[$"same connection, other locomotive"],
        };

    private static ChangeKind ByCover(OrderChange change, ChangeKind otherwise) =>
        change.After.Count == 0 ? ChangeKind.Uncovered
        : change.Before.Count == 0 && otherwise != ChangeKind.New ? ChangeKind.Covered
        : otherwise;

    private static bool IsAltered(ChangeLine line) =>
        line.IsRetimed || (line.Before?.From, line.Before?.To) != (line.After?.From, line.After?.To);

    private static ChangeLine Altered(ChangeLine line) =>
        line.Kind == ChangeKind.Moved && line is { Before: not null, After: not null } && IsAltered(line)
            ? line with
            {
                Kind = line.IsRetimed ? ChangeKind.Retimed : ChangeKind.Rerouted,
            }
            : line;

    private static ILookup<string, Work> Worked(PlanChanges changes, Func<LocomotiveChange, IReadOnlyList<Leg>> legs) =>
        changes
            .Locomotives.SelectMany(change => WorkOf(change.Locomotive, legs(change)))
            .ToLookup(work => work.Leg.Order!);

    private static IEnumerable<Work> WorkOf(string locomotive, IReadOnlyList<Leg> legs)
    {
        var trains = legs.Where(leg => leg.WorksOrder).ToList();
        var previous = trains.Select(leg => leg.Order).Prepend(null);
        return trains.Zip(previous, (leg, order) => new Work(leg, new Posting(locomotive, order)));
    }

    private sealed record Work(Leg Leg, Posting Posting);
}
