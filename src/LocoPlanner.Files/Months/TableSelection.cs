using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Decides which of an upload's tables make up the month, and says why it passes over the others.</summary>
internal static class TableSelection
{
    /// <summary>
    /// With no orders in sight, the largest unknown table is taken for them, so that the user
    /// is asked about its columns.
    /// </summary>
    public static List<Table> Recognise(List<RawTable> sources, TableRecogniser recogniser, TableRoles roles)
    {
        var tables = sources.ConvertAll(source => roles.Recognise(source, recogniser));
        if (ServiceLayout.BareDepots(tables) is { } depots && !roles.Decides(depots.Source))
        {
            var schema = Schema.All.Single(each => each.Kind == TableKind.Depots);
            tables[tables.IndexOf(depots)] = recogniser.RecogniseAs(schema, depots.Source);
        }

        if (
            !tables.Exists(table => table.Kind == TableKind.Orders)
            && tables
                .Where(table => !roles.Decides(table.Source) && MayBeOrders(table))
                .MaxBy(table => table.Rows.Count)
                is { } largest
        )
        {
            tables[tables.IndexOf(largest)] = recogniser.RecogniseAs(Schema.Orders, largest.Source);
        }

        return tables;
    }

    public static List<Table> Choose(List<Table> tables, TableRoles roles, Findings findings)
    {
        tables = tables.FindAll(table => !roles.LeavesOut(table.Source));
        var chosen = new List<Table>();
        var plans = new HashSet<string>();
        foreach (var roster in tables.Where(TableRecogniser.IsRosterOfLegs))
        {
            var sameFile = tables.Where(table => table.Source.File == roster.Source.File);
            bool holdsLinks = sameFile.Any(table => table.Kind == TableKind.Links && table.Doubts.Count == 0);
            if (!holdsLinks && plans.Add(roster.Source.File))
            {
                findings.Warn(PassedOverRoster, roster.Source.File);
            }
        }

        foreach (var table in tables.Where(table => !plans.Contains(table.Source.File)))
        {
            bool isWanted = roles.Decides(table.Source) && table.Kind != TableKind.Roster;
            if (!isWanted && WhyPassedOver(table, tables) is { } reason)
            {
                findings.Warn(reason, table.Place);
            }
            else if (table.Rows.Count > 0 || table.Kind == TableKind.Orders)
            {
                chosen.Add(table);
                UnusedColumns.Note(table, tables, findings);
            }
        }

        return chosen;
    }

    private static Message PassedOverRoster =>
        Message.Of($"This is a roster, not a part of the month, so it is passed over.");

    /// <summary>
    /// Orders under unknown headers can pass for links by their stations, and for a roster by a column of locomotives.
    /// </summary>
    private static bool MayBeOrders(Table table) =>
        table.Headers.Length >= Schema.Orders.Required.Length
        && table.Kind switch
        {
            null => true,
            TableKind.Links => table.Doubts.Count > 0
                && table.Rows is [var first, ..]
                && first.Cells.Any(cell => WrittenTime.TryParse(cell, out var time) && time.HasDate),
            TableKind.Roster => !TableRecogniser.IsRosterOfLegs(table),
            _ => table.Doubts.Count > 0,
        };

    private static Message? WhyPassedOver(Table table, List<Table> all) =>
        table switch
        {
            // A sheet of prose, such as the template's instructions, was never meant as a table.
            { Kind: null, Source.Sheet: not null, Headers.Length: 1 } => null,
            { Kind: null } => Message.Of(
                $"""
                No table was recognised in its columns
                ({Message.Some([.. table.Headers.Select(header => CellText.Excerpt(header.Text))], 6)}),
                so it is passed over.
                """
            ),
            { Kind: TableKind.Roster } => PassedOverRoster,
            { Source.IsHidden: true } when all.Exists(other => other.Kind == table.Kind && !other.Source.IsHidden) =>
                Message.Of($"This sheet is hidden, so it is passed over."),
            { Rows.Count: 0, Source.Sheet: null, Kind: not (TableKind.Orders or TableKind.Services) } => Message.Of(
                $"This table has a header but no rows, so it is passed over."
            ),
            _ => null,
        };
}
