using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads a table with a row for each order that a locomotive works.</summary>
internal static class RosterTable
{
    public static GivenRoster Read(InputFile file, RosterNames names, ReadOptions options)
    {
        var findings = new Findings();
        var own = options.Columns.Where(choice =>
            choice.Key == Field.Locomotive.Name
            || choice.Key.StartsWith($"{Schema.Roster.Name}.", StringComparison.Ordinal)
        );
        var choices = new ColumnChoices(options with { Columns = own.ToDictionary() }, findings);
        var recogniser = new TableRecogniser(choices);
        var tables = new RawTables(findings)
            .Read([file])
            .ConvertAll(source => recogniser.RecogniseAs(Schema.Roster, source));
        BadInputException.ThrowIfAny(findings.Problems);
        choices.RefuseUnfound(tables, findings);

        // Our own workbook lists the same work again on other sheets. Anyone else's may have a sheet for each depot.
        List<Table> rosters =
            tables.Find(TableRecogniser.IsRosterOfLegs) is { } ours ? [ours]
            : tables.FindAll(table => table.Doubts.TrueForAll(doubt => doubt.AreRivals) && !table.Source.IsHidden)
                is { Count: > 0 } likely
                ? likely
            : [tables.MinBy(table => table.Doubts.Count)!];
        ColumnQuestions.Ask(rosters, choices, findings);
        BadInputException.ThrowIfAny(findings.Problems);

        var upload = new Upload(rosters, options.DateOrder, findings);
        List<RosterEntry> entries =
        [
            .. upload.TablesOf(TableKind.Roster).SelectMany(cells => Entries(upload, cells, names.Ids)),
        ];
        List<GivenVisit> visits = [.. upload.TablesOf(TableKind.Roster).SelectMany(cells => Visits(upload, cells))];
        BadInputException.ThrowIfAny(findings.Problems);
        return new GivenRoster(entries)
        {
            Visits = visits,
            Uncovered = [.. tables.Where(IsOurUncovered).SelectMany(OrdersOf)],
        };
    }

    private static bool IsOurUncovered(Table table) =>
        table.Source.Sheet is { } sheet
        && new[] { Wording.English, Wording.Hungarian }.Any(wording => sheet == wording[$"Not covered"]);

    private static IEnumerable<string> OrdersOf(Table table) =>
        table.Rows.Select(row => row[table[Field.OrderId]]).Where(id => id.Length > 0);

    /// <summary>With no kind, a row that has a service and no order is a visit too.</summary>
    private static bool IsVisit(Table table, RawRow row) =>
        Keywords.LegKindOf(row[table[Field.LegKind]]) is { } kind
            ? kind == LegKind.Service
            : CellText.IsBlank(row[table[Field.OrderId]]) && !CellText.IsBlank(row[table[Field.Visit]]);

    private static IEnumerable<GivenVisit> Visits(Upload upload, TableCells cells)
    {
        var table = cells.Table;
        var rows = table.Rows.FindAll(row => IsVisit(table, row));
        if (rows.Count == 0 || !upload.Findings.IsSound || upload.DateStyleOf(table) is not { } style)
        {
            yield break;
        }

        if (table[Field.From] < 0 || table[Field.Departure] < 0)
        {
            var cause = Message.Of($"A visit needs the columns from and departure, for its depot and its start.");
            upload.Findings.Refuse(cause, table.Place, rows[0].Number);
            yield break;
        }

        var starts = new TimeColumn(cells, Field.Departure, Field.DepartureDate, style);
        var ends = new TimeColumn(cells, Field.Arrival, Field.ArrivalDate, style);
        int serviceColumn = table[Field.Visit] >= 0 ? table[Field.Visit] : table[Field.OrderId];
        foreach (var row in rows)
        {
            string? locomotive = Name(row, table[Field.Locomotive]);
            string? service = Name(row, serviceColumn);
            string? station = Name(row, table[Field.From]);
            var start = starts.Read(row);
            var end = CellText.IsBlank(row[table[Field.Arrival]]) ? null : ends.Read(row, start);
            if (locomotive is not null && service is not null && station is not null && start is not null)
            {
                yield return new GivenVisit(locomotive, service, station, start.Value, end);
            }
        }

        string? Name(RawRow row, int column) => cells.Name(row, column) is { } name ? CsvOutput.Unguard(name) : null;
    }

    private static IEnumerable<RosterEntry> Entries(Upload upload, TableCells cells, OrderIds ids)
    {
        var table = cells.Table;
        if (upload.DateStyleOf(table) is not { } style)
        {
            yield break;
        }

        var departures = new TimeColumn(cells, Field.Departure, Field.DepartureDate, style) { AllowsDateAlone = true };
        var arrivals = new TimeColumn(cells, Field.Arrival, Field.ArrivalDate, style);
        var days = new TimeColumn(cells, Field.DepartureDate, null, style) { AllowsDateAlone = true };
        foreach (var row in cells.Rows())
        {
            var kind = Keywords.LegKindOf(row[table[Field.LegKind]]);
            if (kind == LegKind.Light || IsVisit(table, row))
            {
                continue;
            }

            string? locomotive = cells.Name(row, table[Field.Locomotive]);
            string? order = cells.Name(row, table[Field.OrderId]);
            var departure = Optional(row, Field.Departure) is not null ? departures.Read(row) : null;
            var day = departure
                ?? (
                    Optional(row, Field.DepartureDate) is not null && Optional(row, Field.Departure) is null
                        ? days.Read(row)
                        : null
                );
            var arrival = Optional(row, Field.Arrival) is not null ? arrivals.Read(row, departure) : null;
            if (locomotive is null || order is null)
            {
                continue;
            }

            order = CsvOutput.Unguard(order);
            string? id = ids.Find(order, day);
            if (id is null && day is null && ids.WhyAmbiguous(order) is { } cause)
            {
                cells.Refuse(row, table[Field.OrderId], cause);
            }

            yield return new RosterEntry(
                CsvOutput.Unguard(locomotive),
                id
                    ?? (
                        day is { } date && ids.WhyAmbiguous(order) is not null
                            ? OrderIdentity.Dated(order, date)
                            : order
                    )
            )
            {
                Type = Optional(row, Field.Type),
                Towed = kind is null ? null : kind == LegKind.Tow,
                From = Optional(row, Field.From),
                Departure = departures.LacksClock(row) ? null : departure,
                To = Optional(row, Field.To),
                Arrival = arrival,
            };
        }

        string? Optional(RawRow row, Field field) =>
            CellText.IsBlank(row[table[field]]) ? null : CsvOutput.Unguard(row[table[field]]);
    }
}
