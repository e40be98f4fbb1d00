using LocoPlanner.Planning;

namespace LocoPlanner.Files;

internal static class ConnectionTable
{
    /// <param name="orders">Null if they could not all be read, in which case an unknown id proves nothing.</param>
    /// <param name="isUnderWay">An order that is missing may have been cancelled.</param>
    public static List<ConnectionChoice> Read(Upload upload, IReadOnlyList<Order>? orders, bool isUnderWay)
    {
        var choices = new List<ConnectionChoice>();
        foreach (var cells in upload.TablesOf(TableKind.Connections))
        {
            var ids = orders is null ? null : new OrderIds(orders);
            foreach (var row in cells.Rows())
            {
                string? before = OrderAt(cells, row, cells.Table[Field.Before], ids);
                string? after = OrderAt(cells, row, cells.Table[Field.After], ids);
                var rule = cells.Keyword(row, cells.Table[Field.Rule], Keywords.RuleOf, "keep", "forbid");
                if (rule is not null && before is not null && after is not null)
                {
                    choices.Add(
                        new ConnectionChoice(before, after, rule.Value) { File = cells.Table.Place, Row = row.Number }
                    );
                }
            }
        }

        return choices;

        string? OrderAt(TableCells cells, RawRow row, int column, OrderIds? ids)
        {
            if (cells.Name(row, column) is not { } id || ids is null)
            {
                return null;
            }

            if (ids.Find(id) is { } found)
            {
                return found;
            }

            var ambiguity = ids.WhyAmbiguous(id);
            bool isCancelled = upload.LeftOut.Has(TableKind.Orders, OrderIdentity.NumberOf(id));
            if ((isUnderWay || isCancelled) && ambiguity is null)
            {
                var cause = Message.Of($"There is no order {id}, so this connection is left out.");
                upload.Findings.WarnOnce(new Problem(cause, cells.Table.Place, row.Number));
            }
            else
            {
                cells.Refuse(row, column, ambiguity ?? Message.Of($"There is no order {id}."));
            }

            return null;
        }
    }
}
