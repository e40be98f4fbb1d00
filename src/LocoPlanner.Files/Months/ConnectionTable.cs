using LocoPlanner.Planning;

namespace LocoPlanner.Files;

internal static class ConnectionTable
{
    /// <param name="orders">Null if they could not all be read, in which case an unknown id proves nothing.</param>
    public static List<ConnectionChoice> Read(Upload upload, IReadOnlyList<Order>? orders)
    {
        var choices = new List<ConnectionChoice>();
        foreach (var cells in upload.TablesOf(TableKind.Connections))
        {
            var ids = orders is null ? null : new OrderIds(orders);
            foreach (var row in cells.Rows())
            {
                string? before = OrderAt(cells, row, cells.Table[Field.Before], ids);
                string? after = OrderAt(cells, row, cells.Table[Field.After], ids);
                if (
                    cells.Keyword(row, cells.Table[Field.Rule], Keywords.RuleOf, "keep", "forbid") is { } rule
                    && before is not null
                    && after is not null
                )
                {
                    choices.Add(
                        new ConnectionChoice(before, after, rule) { File = cells.Table.Place, Row = row.Number }
                    );
                }
            }
        }

        return choices;
    }

    private static string? OrderAt(TableCells cells, RawRow row, int column, OrderIds? ids)
    {
        if (cells.Name(row, column) is not { } id || ids is null)
        {
            return null;
        }

        string? found = ids.Find(id);
        if (found is null)
        {
            cells.Refuse(row, column, ids.WhyAmbiguous(id) ?? Message.Of($"There is no order {id}."));
        }

        return found;
    }
}
