using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Gives each head in turn a tail that is in time, from a group that is near and well stocked.</summary>
internal static class GreedySuppliers
{
    /// <summary>For a head that no tail is left for.</summary>
    public const int Source = -1;

    /// <summary>So many waiting tails make up for the dearest passage. This saves a quarter of the pivots.</summary>
    private const int TailsWorthHighestCost = 16;

    /// <param name="rows">The tails, in order of time.</param>
    /// <returns>For each head, its tail's index among those.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(TimedArcs arcs, int[] rows)
    {
        var waiting = Array.ConvertAll(arcs.Rows, _ => new Queue<int>());
        int[][] cheapestFirst = [.. Enumerable.Range(0, arcs.HeadGroups).Select(group => GroupsInto(arcs, group))];
        var suppliers = new int[arcs.Heads.Length];
        for (int index = 0, next = 0; index < suppliers.Length; index++)
        {
            var head = arcs.Heads[index];
            for (; next < rows.Length && arcs.Tails[rows[next]].Time <= head.Time; next++)
            {
                waiting[arcs.Tails[rows[next]].Group].Enqueue(next);
            }

            suppliers[index] = BestStock(head)?.Dequeue() ?? Source;
        }

        return suppliers;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        Queue<int>? BestStock(TimedHead head)
        {
            (Queue<int>? Stock, long Price) best = (null, long.MaxValue);
            foreach (int group in cheapestFirst[head.Group])
            {
                var (stock, passage) = (waiting[group], arcs.Rows[group][head.Group]);
                long price = (passage.Cost * TailsWorthHighestCost) - (stock.Count * arcs.HighestCost);
                if (
                    price < best.Price
                    && stock.TryPeek(out int first)
                    && passage.Lead <= head.Time - arcs.Tails[rows[first]].Time
                )
                {
                    best = (stock, price);
                    if (passage.Cost == 0)
                    {
                        break;
                    }
                }
            }

            return best.Stock;
        }
    }

    private static int[] GroupsInto(TimedArcs arcs, int group) =>
        [.. Enumerable.Range(0, arcs.Rows.Length).OrderBy(from => arcs.Rows[from][group].Cost)];
}
