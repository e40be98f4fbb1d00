namespace LocoPlanner.App;

/// <summary>What was understood of an upload, in the few figures in which a wrong reading shows.</summary>
/// <remarks>Each command prints it, so it avoids queries over structs, which are compiled at every start.</remarks>
internal sealed class ReadingAccount
{
    private const int MostNamed = 8;

    private readonly IReadOnlyList<Station> stations;

    public ReadingAccount(MonthReading reading)
    {
        var month = reading.MonthOrThrow();
        var lengths = new OrderLengths(month.Network.Links);
        var runs = month.Orders.Select(order => new TrainRun(order, lengths.MetresOf(order))).ToList();
        stations = month.Network.Stations;
        Orders = runs.Count;
        (FirstDay, LastDay, Longest) = (runs[0].Day, runs[0].Day, runs[0]);
        foreach (var run in runs)
        {
            FirstDay = run.Day < FirstDay ? run.Day : FirstDay;
            LastDay = run.Day > LastDay ? run.Day : LastDay;
            Longest = run.Minutes > Longest.Minutes ? run : Longest;
            if (run.Metres > 0 && run.Minutes > 0)
            {
                Fastest = Fastest is null || run.IsFasterThan(Fastest) ? run : Fastest;
                Slowest = Slowest is null || Slowest.IsFasterThan(run) ? run : Slowest;
            }
        }

        OrdersByDay = new int[Days];
        runs.ForEach(run => OrdersByDay[run.Day.DayNumber - FirstDay.DayNumber]++);
        Types =
        [
            .. month
                .Orders.GroupBy(order => order.Locos == 1 ? NamesOf(order) : $"{order.Locos}\n{NamesOf(order)}")
                .Select(same => new TypeCount(NameOf(same.First()), same.Count()))
                .OrderByDescending(type => type.Orders),
        ];
        LeftOut = reading.LeftOut;
        UnusedTables = [.. reading.Tables.Where(IsUnused).Select(table => table.Place)];
        UnusedColumns = reading.UnusedColumns.ToLookup(column => column.File, column => column.Header);
    }

    public int Orders { get; }

    /// <summary>From the first day to the last.</summary>
    public int[] OrdersByDay { get; }

    public DateOnly FirstDay { get; }

    public DateOnly LastDay { get; }

    public int Days => LastDay.DayNumber - FirstDay.DayNumber + 1;

    public Message OrdersADay
    {
        get
        {
            var (fewest, most) = (Orders, 0);
            foreach (int orders in OrdersByDay)
            {
                (fewest, most) = (Math.Min(fewest, orders), Math.Max(most, orders));
            }

            return fewest == most ? Message.Of($"{most} a day") : Message.Of($"{fewest} to {most} a day");
        }
    }

    /// <summary>Each different thing that the orders ask for, the commonest first.</summary>
    public IReadOnlyList<TypeCount> Types { get; }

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

        foreach (var same in LeftOut.GroupBy(row => $"{row.File}\n{ProblemGroup.PatternOf(row.Why)}"))
        {
            string count = same.Count() == 1 ? "row" : $"{english[$"{same.Count()}"]} rows:";
            var rows = ProblemGroup.RowsOf(same.Select(row => (int?)row.Row));
            yield return $"  Left out of {same.First().File}, {count} {rows}. {same.First().Why}";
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

    private static string NamesOf(Order order) => order.Types is [var only] ? only : string.Join('|', order.Types);

    private static Message NameOf(Order order)
    {
        var name = order.Types.Count == 0 ? Message.Of($"any type") : Message.Of($"{NamesOf(order)}");
        return order.Locos == 1 ? name : Message.Of($"{order.Locos} × {name}");
    }
}

internal sealed record TypeCount(Message Name, int Orders);

/// <param name="Metres">Zero where the length is not known.</param>
internal sealed record TrainRun(Order Order, long Metres)
{
    public int Minutes { get; } = Order.Arrival.MinutesSince(Order.Departure);

    public DateOnly Day { get; } = DateOnly.FromDateTime(Order.Departure.Local);

    public decimal KmPerHour => Metres * 0.06m / Math.Max(1, Minutes);

    public bool IsFasterThan(TrainRun other) => Metres * other.Minutes > other.Metres * Minutes;
}
