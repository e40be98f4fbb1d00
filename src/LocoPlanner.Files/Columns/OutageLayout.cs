namespace LocoPlanner.Files;

/// <summary>Tells outages from a fleet, a roster or orders, which may also have a locomotive and a "from".</summary>
internal static class OutageLayout
{
    private const int RowsLookedAt = 20;

    private static readonly string[] OutageWords =
    [
        "outage",
        "outofservice",
        "unavailable",
        "kieses",
        "kivonas",
        "uzemenkivul",
        "ausfall",
        "ausserbetrieb",
    ];

    /// <param name="table">With its columns taken as those of outages.</param>
    /// <param name="fleet">The same headers, taken as those of a fleet.</param>
    public static bool Fits(Table table, ColumnMatch fleet)
    {
        var (starts, ends) = (ColumnsOf(table, Field.OutageFrom), ColumnsOf(table, Field.Until));
        bool namesLocomotives = ColumnsOf(table, Field.LocoId).Count > 0;
        bool saysSo = SaysOutages(table);
        bool startsAtTimes = starts.Exists(column => HoldsTimes(table, column));
        if (!namesLocomotives || starts.Count == 0)
        {
            // The user is then asked for the missing column.
            bool isFleet = fleet.RequiredFound == Schema.Fleet.Required.Length;
            return saysSo && !isFleet && ends.Exists(column => HoldsTimes(table, column));
        }

        // A roster has orders. So may a list of workshop jobs, which then has to say what it is.
        bool namesOrders = Array.Exists(table.Headers, header =>
            Field.OrderId.Match(header) > 0 && header.Whole != "id"
        );
        if (namesOrders && !(startsAtTimes && saysSo))
        {
            return false;
        }

        var available = fleet.Candidates[Field.AvailableFrom];
        if (fleet.Has(Field.Type) || available.Count > 0)
        {
            // A fleet lists every locomotive, with a time for some. An outage always has its start.
            bool allStart = table.Rows.TrueForAll(row => starts.Exists(column => !CellText.IsBlank(row[column])));
            bool tellsAvailability = available.Except(starts).Any();
            return (saysSo || ends.Count > 0) && allStart && !tellsAvailability;
        }

        return startsAtTimes || saysSo;
    }

    public static bool NamesAnOutage(Header header) =>
        Array.Exists(OutageWords, word => header.Whole.Contains(word, StringComparison.Ordinal));

    private static bool SaysOutages(Table table) =>
        Array.Exists(table.Headers, header =>
            NamesAnOutage(header)
            || Field.Until.Match(header) == Field.OwnName
            || Field.Reason.Match(header) > Field.VagueHeader
        );

    /// <summary>The field's column, or the rivals for it.</summary>
    private static List<int> ColumnsOf(Table table, Field field) =>
        table[field] >= 0
            ? [table[field]]
            :
            [
                .. table
                    .Doubts.Where(doubt => doubt.Field == field && doubt.AreRivals)
                    .SelectMany(doubt => doubt.Candidates),
            ];

    /// <summary>
    /// A station's code can pass for one of Excel's serial days, so one time among many names is not enough.
    /// </summary>
    private static bool HoldsTimes(Table table, int column)
    {
        var cells = table
            .Rows.Take(RowsLookedAt)
            .Select(row => row[column])
            .Where(cell => !CellText.IsBlank(cell))
            .ToList();
        return 2 * cells.Count(cell => WrittenTime.TryParse(cell, out _)) >= cells.Count;
    }
}
