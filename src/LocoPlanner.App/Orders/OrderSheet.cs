using System.Globalization;

namespace LocoPlanner.App;

/// <summary>A month's orders as the cells of a spreadsheet, with the locomotives that a plan gives them.</summary>
internal sealed class OrderSheet
{
    private readonly Wording wording;
    private readonly ILookup<string, string> hauling;
    private readonly ILookup<string, string> assigned;
    private readonly HashSet<string> uncovered;

    public OrderSheet(Month month, Plan? plan, Wording wording)
    {
        (Month, this.wording) = (month, wording);
        Stations = new StationNames(month.Network);
        assigned = month.Assignments.ToLookup(assignment => assignment.Order, assignment => assignment.Locomotive);
        uncovered = [.. plan?.Uncovered.Select(entry => entry.Order) ?? []];
        hauling = (plan?.Rosters ?? [])
            .SelectMany(roster => roster.Legs, (roster, leg) => (roster.Locomotive, Leg: leg))
            .Where(each => each.Leg.Kind == LegKind.Haul)
            .ToLookup(each => each.Leg.Order!, each => each.Locomotive);
        var planned = plan?.Rosters.Select(roster => roster.Locomotive) ?? [];
        var named = month.Assignments.Select(assignment => assignment.Locomotive);
        Locomotives = [.. month.Fleet.Select(locomotive => locomotive.Id).Union(planned).Union(named)];
    }

    public static IReadOnlyList<OrderColumn> Columns { get; } = Enum.GetValues<OrderColumn>();

    public Month Month { get; }

    public StationNames Stations { get; }

    public string[] Locomotives { get; }

    public int Uncovered => uncovered.Count;

    public static Message Title(OrderColumn column) =>
        column switch
        {
            OrderColumn.Order => Message.Of($"Order"),
            OrderColumn.From => Message.Of($"From"),
            OrderColumn.Departure => Message.Of($"Departure"),
            OrderColumn.To => Message.Of($"To"),
            OrderColumn.Arrival => Message.Of($"Arrival"),
            OrderColumn.Types => Message.Of($"Types"),
            OrderColumn.Locos => Message.Of($"Locos"),
            OrderColumn.Km => Message.Of($"km"),
            OrderColumn.Locomotive => Message.Of($"Locomotive"),
            OrderColumn.Earlier => Message.Of($"Earlier"),
            OrderColumn.Later => Message.Of($"Later"),
            _ => Message.Of($"Notes"),
        };

    public static bool HoldsNumbers(OrderColumn column) =>
        column is OrderColumn.Locos or OrderColumn.Km or OrderColumn.Earlier or OrderColumn.Later;

    public static decimal? NumberIn(Order order, OrderColumn column) =>
        column switch
        {
            OrderColumn.Locos => order.Locos,
            OrderColumn.Km => order.Length?.Km,
            OrderColumn.Earlier => order.EarlierMinutes,
            OrderColumn.Later => order.LaterMinutes,
            _ => null,
        };

    /// <summary>Its own spelling, or null if neither the month nor the plan knows it.</summary>
    public string? LocomotiveNamed(string typed) =>
        Locomotives.Contains(typed)
            ? typed
            : Locomotives.FirstOrDefault(name => CellText.NameKey(name) == CellText.NameKey(typed));

    public bool IsUncovered(Order order) => uncovered.Contains(order.Id);

    public bool IsAssigned(Order order) => assigned.Contains(order.Id);

    /// <summary>An assignment shows at once, also before a plan has taken it in.</summary>
    public IEnumerable<string> LocomotivesOf(Order order) =>
        IsAssigned(order) ? assigned[order.Id].Union(hauling[order.Id]).Take(order.Locos) : hauling[order.Id];

    public string TitleOf(OrderColumn column) => wording[Title(column)];

    /// <summary>For a column whose title has no room to say it all.</summary>
    public string? HintOf(OrderColumn column) =>
        column switch
        {
            OrderColumn.Earlier => wording[$"May leave earlier (minutes)"],
            OrderColumn.Later => wording[$"May leave later (minutes)"],
            _ => null,
        };

    /// <summary>What the cell shows.</summary>
    public string Text(Order order, OrderColumn column) =>
        column switch
        {
            OrderColumn.Order => OrderIdentity.NumberOf(order.Id),
            OrderColumn.Departure => wording.When(order.Departure),
            OrderColumn.Arrival => wording.When(order.Arrival),
            OrderColumn.Types when order.Types.Count == 0 => wording[$"any"],
            OrderColumn.Km when order.Length is { } length => wording.Km(length),
            _ => Value(order, column),
        };

    /// <summary>What the cell holds when it is edited.</summary>
    public string Value(Order order, OrderColumn column) =>
        column switch
        {
            OrderColumn.Order => order.Id,
            OrderColumn.From => Stations[order.From],
            OrderColumn.Departure => new WallTime(order.Departure.Local).ToString(),
            OrderColumn.To => Stations[order.To],
            OrderColumn.Arrival => new WallTime(order.Arrival.Local).ToString(),
            OrderColumn.Types => string.Join(" | ", order.Types),
            OrderColumn.Locos => order.Locos.ToString(CultureInfo.InvariantCulture),
            OrderColumn.Km => order.Length?.Km.ToString("0.###", wording.Culture) ?? "",
            OrderColumn.Locomotive => string.Join(", ", LocomotivesOf(order)),
            OrderColumn.Earlier or OrderColumn.Later => NumberIn(order, column)?.ToString(wording.Culture) ?? "",
            _ => order.Notes?.ReplaceLineEndings("; ") ?? "",
        };

    public IEnumerable<Order> Sorted(IEnumerable<Order> orders, OrderColumn column, bool descending)
    {
        var naturally = StringComparer.Create(wording.Culture, CompareOptions.NumericOrdering);
        return column switch
        {
            OrderColumn.Departure => By(order => order.Departure.Local),
            OrderColumn.Arrival => By(order => order.Arrival.Local),
            _ when HoldsNumbers(column) => By(order => NumberIn(order, column)),
            _ => By(order => Value(order, column), naturally),
        };

        IEnumerable<Order> By<TKey>(Func<Order, TKey> key, IComparer<TKey>? comparer = null) =>
            descending ? orders.OrderByDescending(key, comparer) : orders.OrderBy(key, comparer);
    }
}
