namespace LocoPlanner.App;

/// <summary>What was understood of an upload, in the few figures in which a wrong reading shows.</summary>
internal sealed class ReadingAccount
{
    private const int MostNamed = 8;

    private readonly IReadOnlyList<Station> stations;

    public ReadingAccount(MonthReading reading)
    {
        var month = reading.MonthOrThrow();
        var lengths = new OrderLengths(month.Network.Links);
        var runs = month.Orders.Select(order => new TrainRun(order, lengths.MetresOf(order))).ToList();
        var measured = runs.FindAll(run => run.Metres > 0 && run.Minutes > 0);
        var types = month.Orders.CountBy(order => (Names: string.Join('|', order.Types), order.Locos));
        stations = month.Network.Stations;
        Orders = runs.Count;
        OrdersByDay = month.Orders.CountBy(order => DateOnly.FromDateTime(order.Departure.Local)).ToDictionary();
        (FirstDay, LastDay) = (OrdersByDay.Keys.Min(), OrdersByDay.Keys.Max());
        Types = [.. types.OrderByDescending(type => type.Value).Select(type => (NameOf(type.Key), type.Value))];
        Longest = runs.MaxBy(run => run.Minutes)!;
        Fastest = measured.MaxBy(run => run.KmPerHour);
        Slowest = measured.MinBy(run => run.KmPerHour);
        LeftOut = reading.LeftOut;
        UnusedTables = [.. reading.Tables.Where(IsUnused).Select(table => table.Place)];
        UnusedColumns = reading.UnusedColumns.ToLookup(column => column.File, column => column.Header);
    }

    public int Orders { get; }

    /// <summary>Only the days on which some depart.</summary>
    public IReadOnlyDictionary<DateOnly, int> OrdersByDay { get; }

    public DateOnly FirstDay { get; }

    public DateOnly LastDay { get; }

    public int Days => LastDay.DayNumber - FirstDay.DayNumber + 1;

    public Message OrdersADay
    {
        get
        {
            int fewest = OrdersByDay.Count < Days ? 0 : OrdersByDay.Values.Min();
            int most = OrdersByDay.Values.Max();
            return fewest == most ? Message.Of($"{most} a day") : Message.Of($"{fewest} to {most} a day");
        }
    }

    /// <summary>Each different thing that the orders ask for, the commonest first.</summary>
    public IReadOnlyList<(Message Name, int Orders)> Types { get; }

    public TrainRun Longest { get; }

    /// <summary>Null if no order's length is known.</summary>
    public TrainRun? Fastest { get; }

    public TrainRun? Slowest { get; }

    public IReadOnlyList<LeftOutRow> LeftOut { get; }

    public IReadOnlyList<string> UnusedTables { get; }

    /// <summary>The headers by file.</summary>
    public ILookup<string, string> UnusedColumns { get; }

    public string NameOf(string station) => stations.FirstOrDefault(each => each.Id == station)?.Name ?? station;

    /// <summary>For the commands, which speak English.</summary>
    public IEnumerable<string> Lines()
    {
        var english = Wording.English;
        var (first, last) = (ReadingChoices.Text(FirstDay), ReadingChoices.Text(LastDay));
        string orders = english[$"{Orders:# order|# orders}"];
        yield return Days == 1 ? $"Read {orders} on {first}." : $"Read {orders} from {first} to {last}, {OrdersADay}.";
        yield return $"  Types: {Some(Types.Select(type => $"{type.Name} ({english[$"{type.Orders}"]})"))}.";
        yield return $"  Longest: {Describe(Longest)}.";
        if (Fastest is not null && Slowest is not null)
        {
            yield return $"  Fastest: {Describe(Fastest)}.";
            yield return $"  Slowest: {Describe(Slowest)}.";
        }

        foreach (var same in LeftOut.GroupBy(row => (row.File, ProblemGroup.PatternOf(row.Why))))
        {
            string count = same.Count() == 1 ? "row" : $"{english[$"{same.Count()}"]} rows:";
            var rows = ProblemGroup.RowsOf(same.Select(row => (int?)row.Row));
            yield return $"  Left out of {same.Key.File}, {count} {rows}. {same.First().Why}";
        }

        if (UnusedTables.Count > 0)
        {
            yield return $"  Tables not used: {Some(UnusedTables)}.";
        }

        foreach (var headers in UnusedColumns)
        {
            yield return $"  Columns not used in {headers.Key}: {Some(headers)}.";
        }
    }

    private static bool IsUnused(TableReport table) => table.Kind is null or TableKind.Roster;

    private static Message Some(IEnumerable<string> names) => Message.Some([.. names], MostNamed);

    private string Describe(TrainRun run)
    {
        string speed = run.Metres > 0 ? $" at {run.KmPerHour:0} km/h" : "";
        var (from, to) = (NameOf(run.Order.From), NameOf(run.Order.To));
        return $"{run.Order.Id}, {from} to {to}, {Wording.English.Duration(run.Minutes)}{speed}";
    }

    private static Message NameOf((string Names, int Locos) type)
    {
        var name = type.Names.Length == 0 ? Message.Of($"any type") : Message.Of($"{type.Names}");
        return type.Locos == 1 ? name : Message.Of($"{type.Locos} × {name}");
    }
}

/// <param name="Metres">Zero where the length is not known.</param>
internal sealed record TrainRun(Order Order, long Metres)
{
    public int Minutes => Order.Arrival.MinutesSince(Order.Departure);

    public decimal KmPerHour => Metres * 0.06m / Math.Max(1, Minutes);
}
