using System.Text;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the orders.</summary>
internal static class OrderTable
{
    private const int MostLocos = 10;

    /// <returns>The orders, and the row of each.</returns>
    public static (List<Order> Orders, List<OrderRow> Rows) Read(Upload upload, IReadOnlyList<KnownOrder> known)
    {
        var orders = new List<Order>();
        var rows = new List<OrderRow>();
        foreach (var cells in upload.TablesOf(TableKind.Orders))
        {
            if (upload.DateStyleOf(cells.Table) is { } style)
            {
                Read(upload, cells, style, orders, rows);
            }
        }

        return (TrainNumbers.Identify(orders, rows, known), rows);
    }

    /// <summary>It follows the fleet, whose names it needs.</summary>
    public static List<Assignment> ReadAssignments(List<Order> orders, List<OrderRow> rows, LocomotiveNames names)
    {
        var assignments = new List<Assignment>();
        foreach (var (order, (cells, row)) in orders.Zip(rows))
        {
            int column = cells.Table[Field.AssignedTo];
            if (!CellText.IsBlank(row[column]) && names.Read(cells, row, column) is { } locomotive)
            {
                assignments.Add(new Assignment(order.Id, locomotive) { File = order.File, Row = order.Row });
            }
        }

        return assignments;
    }

    private static void Read(Upload upload, TableCells cells, DateStyle style, List<Order> orders, List<OrderRow> rows)
    {
        var table = cells.Table;
        var (idColumn, fromColumn, toColumn, locosColumn, kmColumn) = (
            table[Field.OrderId],
            table[Field.From],
            table[Field.To],
            table[Field.Locos],
            table[Field.Km]
        );
        var departures = new TimeColumn(cells, Field.Departure, Field.DepartureDate, style);
        var arrivals = new TimeColumn(cells, Field.Arrival, Field.ArrivalDate, style);
        var (counts, lengths, types) = (
            new NumberColumn(cells, locosColumn),
            new NumberColumn(cells, kmColumn),
            new TypeLists(cells, upload.Types)
        );
        int[] noteColumns = table.UnusedColumns();
        foreach (var row in cells.Rows())
        {
            string? id = cells.Name(row, idColumn);
            string? from = upload.Station(cells, row, fromColumn);
            var departure = departures.Read(row);
            string? to = upload.Station(cells, row, toColumn);
            var arrival = departure is null && arrivals.LacksDate(row) ? null : arrivals.Read(row, departure);
            string[] allowed = types.Read(row);
            int? locos = CellText.IsBlank(row[locosColumn]) ? null : counts.Count(row, locosColumn, MostLocos);
            var length = CellText.IsBlank(row[kmColumn]) ? null : lengths.Length(row, kmColumn, cells.UnitOf(kmColumn));
            if (id is null || departure is not { } start)
            {
                continue;
            }

            if (arrival?.MinutesSince(start) <= 0)
            {
                cells.Refuse(
                    row,
                    table[Field.Arrival],
                    Message.Of($"The arrival, {arrival}, is not after the departure, {start}.")
                );
            }

            // A faulty row still counts, so that a repeated id is reported along with everything else.
            rows.Add(new OrderRow(cells, row));
            orders.Add(
                new Order
                {
                    Id = id,
                    From = from ?? "",
                    Departure = start,
                    To = to ?? "",
                    Arrival = arrival ?? start,
                    Types = allowed,
                    Locos = locos ?? 1,
                    Length = length,
                    Notes = Notes(table, row, noteColumns),
                    File = table.Place,
                    Row = row.Number,
                }
            );
        }
    }

    private static string? Notes(Table table, RawRow row, int[] columns)
    {
        StringBuilder? notes = null;
        foreach (int column in columns)
        {
            if (row[column].Length > 0)
            {
                notes = (notes?.Append('\n') ?? new StringBuilder())
                    .Append(CellText.Excerpt(table.Headers[column].Text))
                    .Append(": ")
                    .Append(row[column]);
            }
        }

        return notes?.ToString();
    }
}

internal sealed record OrderRow(TableCells Cells, RawRow Row);
