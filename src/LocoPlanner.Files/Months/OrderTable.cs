using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the orders.</summary>
internal static class OrderTable
{
    /// <returns>The orders, and the row of each.</returns>
    public static (List<Order> Orders, List<OrderRow> Rows) Read(Upload upload, IReadOnlyList<KnownOrder> known)
    {
        var orders = new List<Order>();
        var rows = new List<OrderRow>();
        foreach (var cells in upload.TablesOf(TableKind.Orders))
        {
            if (upload.DateStyleOf(cells.Table) is not { } style)
            {
                continue;
            }

            foreach (var (order, row) in new OrderReader(upload, cells, style).Read())
            {
                if (orders.Count == InputLimits.MostOrders)
                {
                    var cause = Message.Of(
                        $"""
                        With an order for each day that a train runs, there are more orders than the limit of
                        {InputLimits.MostOrders}.
                        """
                    );
                    upload.Findings.Refuse(cause, order.File, order.Row);
                    return ([], []);
                }

                orders.Add(order);
                rows.Add(row);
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
}

internal sealed record OrderRow(TableCells Cells, RawRow Row)
{
    /// <summary>
    /// The arrival was moved to the next day only because it is earlier in the day than the departure.
    /// </summary>
    public bool IsRolled { get; init; }
}
