using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The tables of one upload that are ready to be read, and what their readers share.</summary>
internal sealed class Upload(IReadOnlyList<Table> tables, DateOrder? statedOrder, Findings findings)
{
    private static readonly Field[] TimeFields =
    [
        Field.Departure,
        Field.Arrival,
        Field.DepartureDate,
        Field.ArrivalDate,
        Field.AvailableFrom,
        Field.OutageFrom,
        Field.OutageFromDate,
        Field.Until,
        Field.UntilDate,
        Field.LightDeparture,
        KeptFields.ValidFrom,
        KeptFields.ValidTo,
        .. ServiceFields.Times,
    ];

    private readonly HashSet<string> listedTypes = [];
    private readonly Dictionary<string, TypeCell> typeCells = [];
    private DateOrder[]? shownOrders;

    public Findings Findings => findings;

    public LeftOutRows LeftOut { get; init; } = new();

    /// <summary>Those that are to be planned. Trains that repeat are not expanded far beyond them.</summary>
    public DayRange Days { get; init; }

    /// <summary>Null unless the time zone is known already.</summary>
    public Clock? Clock { get; init; }

    /// <summary>The tables of links give only km, and the trains the times.</summary>
    public bool LinksFollowTrains { get; init; }

    public MadeIds MadeIds { get; } = new();

    public Spellings Stations { get; } = new();

    public Spellings Types { get; } = new();

    public Message? DateOrderQuestion { get; private set; }

    public IEnumerable<TableCells> TablesOf(TableKind kind) =>
        tables.Where(table => table.Kind == kind).Select(table => new TableCells(table, findings));

    /// <summary>Leaves out those whose dates could be read in two ways, with the question noted.</summary>
    public IEnumerable<(TableCells Cells, DateStyle Style)> DatedTablesOf(TableKind kind) =>
        from cells in TablesOf(kind)
        let style = DateStyleOf(cells.Table)
        where style is not null
        select (cells, style);

    /// <summary>Shows every station and type name to the spellings, which must happen before any is read.</summary>
    public void CountNames()
    {
        foreach (var table in tables.Where(table => table[Field.Type] >= 0))
        {
            listedTypes.UnionWith(table.Rows.Select(row => CellText.NameKey(row[table[Field.Type]])));
        }

        // A light run's time may name stations, but brings in none.
        foreach (var table in tables.Where(table => table.Kind != TableKind.LightRunTimes))
        {
            int[] stationColumns = table.IsSquare
                ? [SquareTable.NameColumn(table)]
                : [table[Field.From], table[Field.To], table[Field.Station], table[Field.Whereabouts]];
            var (typeList, type) = (table[Field.Types], table[Field.Type]);
            foreach (var row in table.Rows)
            {
                foreach (int column in stationColumns)
                {
                    Stations.Count(row[column]);
                }

                Types.Count(row[type]);
                foreach (string name in TypesIn(row[typeList]).Names)
                {
                    Types.Count(name);
                }
            }
        }
    }

    /// <summary>Whether the fleet or the table of types has this name.</summary>
    public bool ListsType(string name) => listedTypes.Contains(CellText.NameKey(name));

    public TypeCell TypesIn(string cell) =>
        typeCells.TryGetValue(cell, out var known) ? known : typeCells[cell] = TypeCell.Parse(cell, ListsType);

    public string? Station(TableCells cells, RawRow row, int column) =>
        cells.Name(row, column) is { } name ? Stations[name] : null;

    public string? Type(TableCells cells, RawRow row, int column) =>
        cells.Name(row, column) is { } name ? Types[name] : null;

    /// <summary>Null, with the question noted, if the table's dates could be read in two ways.</summary>
    public DateStyle? DateStyleOf(Table table)
    {
        var style = StyleOf(table, statedOrder);
        style = style.Doubtful is null ? style : StyleOf(table, ShownOrder());
        if (style.Doubtful is not { } doubt)
        {
            return style;
        }

        DateOrderQuestion ??= doubt.Cause;
        findings.Refuse(
            doubt with
            {
                Cause = Message.Of($"{doubt.Cause} Say which with --date-order day-first or --date-order month-first."),
            }
        );
        return null;
    }

    /// <summary>
    /// The one order of day and month that the tables prove between them, as where each week has a sheet of its own.
    /// </summary>
    private DateOrder? ShownOrder()
    {
        shownOrders ??= [.. tables.Select(table => StyleOf(table, null).Shown).OfType<DateOrder>().Distinct()];
        return shownOrders is [var only] ? only : null;
    }

    private static DateStyle StyleOf(Table table, DateOrder? stated) =>
        new(table, Array.ConvertAll(TimeFields, field => table[field]), stated);
}
