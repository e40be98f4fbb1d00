using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>
/// A revision's orders as they are stored: the stretches that it shares with an earlier revision, which has all its own
/// rows, and rows for the rest.
/// </summary>
/// <param name="Shared">For each stretch: its position here, its position there, and its length.</param>
/// <param name="Own">With their positions, in order.</param>
internal sealed record StoredOrders(int[] Shared, List<(int Position, Order Order)> Own)
{
    private const int StretchSize = 3;

    /// <summary>
    /// Each edit adds a row to all later revisions, until one stores all n again. That is cheapest at √(2n) rows.
    /// </summary>
    public bool IsWorthSharing => Shared.Length > 0 && (long)Own.Count * Own.Count <= 2L * Count;

    private int Count => Own.Count + Shared.Chunk(StretchSize).Sum(stretch => stretch[2]);

    public static StoredOrders Whole(IReadOnlyList<Order> orders) => new([], [.. orders.Index()]);

    public static StoredOrders Against(IReadOnlyList<Order> earlier, IReadOnlyList<Order> orders)
    {
        var positions = earlier.Index().DistinctBy(it => it.Item.Id).ToDictionary(it => it.Item.Id, it => it.Index);
        var shared = new List<int>();
        var own = new List<(int, Order)>();
        foreach (var (here, order) in orders.Index())
        {
            if (!positions.TryGetValue(order.Id, out int there) || !AreSame(earlier[there], order))
            {
                own.Add((here, order));
            }
            else if (
                shared is [.., var first, var source, var length]
                && (first + length, source + length) == (here, there)
            )
            {
                shared[^1]++;
            }
            else
            {
                shared.AddRange([here, there, 1]);
            }
        }

        return new([.. shared], own);
    }

    public Order[] Over(IReadOnlyList<Order> earlier)
    {
        var orders = new Order[Count];
        Own.ForEach(row => orders[row.Position] = row.Order);
        foreach (int[] stretch in Shared.Chunk(StretchSize))
        {
            for (int step = 0; step < stretch[2]; step++)
            {
                orders[stretch[0] + step] = earlier[stretch[1] + step];
            }
        }

        return orders;
    }

    private static bool AreSame(Order one, Order other) =>
        ReferenceEquals(one, other)
        || (one.Types.SequenceEqual(other.Types) && one with { Types = other.Types } == other);
}
