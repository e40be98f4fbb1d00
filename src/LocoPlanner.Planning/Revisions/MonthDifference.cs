namespace LocoPlanner.Planning;

/// <summary>
/// How a revision of a month differs from an earlier one. Where an order stands in its file makes no difference.
/// </summary>
/// <param name="Others">A sentence for each difference in the fleet, the network or the planner's rulings.</param>
public sealed record MonthDifference(
    IReadOnlyList<Order> Added,
    IReadOnlyList<Order> Cancelled,
    IReadOnlyList<OrderEdit> Edited,
    IReadOnlyList<Message> Others
)
{
    public bool IsEmpty => Added.Count + Cancelled.Count + Edited.Count + Others.Count == 0;
}

/// <param name="Differences">A sentence for each thing that differs.</param>
public sealed record OrderEdit(Order Before, Order After, IReadOnlyList<Message> Differences);
