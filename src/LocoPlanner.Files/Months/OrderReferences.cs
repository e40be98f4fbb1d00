using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the cells in which a ruling names an order.</summary>
/// <param name="orders">Null if they could not all be read, in which case an unknown id proves nothing.</param>
/// <param name="isUnderWay">An order that is missing may have been cancelled.</param>
internal sealed class OrderReferences(Upload upload, IReadOnlyList<Order>? orders, bool isUnderWay)
{
    private OrderIds? ids;

    /// <param name="leftOut">The warning for a row whose order is cancelled.</param>
    /// <returns>Null once the problem or the warning has been noted.</returns>
    public string? Read(TableCells cells, RawRow row, int column, Func<string, Message> leftOut)
    {
        if (cells.Name(row, column) is not { } id || orders is null)
        {
            return null;
        }

        ids ??= new OrderIds(orders);
        if (ids.Find(id) is { } found)
        {
            return found;
        }

        var ambiguity = ids.WhyAmbiguous(id);
        bool isCancelled = upload.LeftOut.Has(TableKind.Orders, OrderIdentity.NumberOf(id));
        if ((isUnderWay || isCancelled) && ambiguity is null)
        {
            upload.Findings.WarnOnce(new Problem(leftOut(id), cells.Table.Place, row.Number));
        }
        else
        {
            cells.Refuse(row, column, ambiguity ?? Message.Of($"There is no order {id}."));
        }

        return null;
    }
}
