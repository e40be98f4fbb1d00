using LocoPlanner.Planning;

namespace LocoPlanner.Files;

internal static class ConnectionTable
{
    public static List<ConnectionChoice> Read(Upload upload, OrderReferences orders)
    {
        var choices = new List<ConnectionChoice>();
        foreach (var cells in upload.TablesOf(TableKind.Connections))
        {
            foreach (var row in cells.Rows())
            {
                string? before = orders.Read(cells, row, cells.Table[Field.Before], LeftOut);
                string? after = orders.Read(cells, row, cells.Table[Field.After], LeftOut);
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
    }

    private static Message LeftOut(string id) => Message.Of($"There is no order {id}, so this connection is left out.");
}
