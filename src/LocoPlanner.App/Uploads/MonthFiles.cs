namespace LocoPlanner.App;

/// <summary>Reads a month from files, and keeps the days and routes that were chosen.</summary>
internal static class MonthFiles
{
    public static MonthReading Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var (days, routes) = options.Selection;
        if (routes.Count > 0 && Feed.In(files).Count == 0)
        {
            return new MonthReading { Problems = [new(Message.Of($"Routes can be chosen only in a GTFS feed."))] };
        }

        var reading = MonthReader.Read([.. files.Select(file => file with { Selection = options.Selection })], options);
        if (days.IsEveryDay || reading.KeepsEarlierOrders || reading.Month is not { } whole)
        {
            return reading;
        }

        var month = KnownServices.FitDepots(KnownServices.FitServices(days.Keep(whole)));
        if (month.Orders.Count == 0)
        {
            return reading with { Month = null, Network = null, Problems = [new(NoOrdersOnTheDays(whole))] };
        }

        // The row of a repeating train is left out only if none of its days is kept.
        var why = Message.Of($"It departs outside the chosen days.");
        var dropped = RowsOf(whole).Except(RowsOf(month)).Select(place => new LeftOutRow(place.File, place.Row, why));
        return reading with { Month = month, LeftOut = [.. reading.LeftOut, .. dropped] };
    }

    private static IEnumerable<(string File, int Row)> RowsOf(Month month) =>
        month.Orders.Select(order => (order.File ?? "", order.Row ?? 0));

    private static Message NoOrdersOnTheDays(Month month)
    {
        var days = month.Orders.Select(order => DateOnly.FromDateTime(order.Departure.Local)).ToList();
        var (first, last) = (ReadingChoices.Text(days.Min()), ReadingChoices.Text(days.Max()));
        return Message.Of($"No order departs on the chosen days. The orders run from {first} to {last}.");
    }
}
