using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>What prices on the trains prove of the light km (Lagrangian relaxation of "each train once").</summary>
/// <remarks>
/// A plan runs the sum of all prices, plus what each of its duties runs beyond the prices of its own trains. One
/// resource-constrained shortest path bounds the latter, whatever the prices are.
/// </remarks>
internal static class PricedBound
{
    private const int Levels = CountedLimit.Levels;
    private const long Far = long.MaxValue / 2;

    /// <summary>No plan that covers every train with at most so many locomotives runs less.</summary>
    /// <param name="prices">For each demand, in metres.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Metres(LimitNetwork network, long[] prices, int locomotives)
    {
        // For each node and level: the cheapest first part of a duty that ends there with at least so much in hand.
        var least = new long[network.Nodes.Count * Levels];
        long cheapest = Far;
        foreach (var (index, node) in network.Nodes.Index())
        {
            var own = least.AsSpan(index * Levels, Levels);
            own.Fill(Far);
            own[..(node.Fresh + 1)].Clear();
            foreach (var link in network.LinksTo(node))
            {
                var tail = least.AsSpan(link.Tail * Levels, Levels);
                for (int level = 0; level + link.Spent < Levels; level++)
                {
                    own[level] = Math.Min(own[level], tail[level + link.Spent] + link.Metres);
                }

                foreach (var reset in network.ResetsOf(link))
                {
                    own[reset.Left] = Math.Min(own[reset.Left], tail[reset.Need] + reset.Metres);
                }
            }

            long atLeast = Far;
            for (int level = Levels - 1; level >= 0; level--)
            {
                own[level] = atLeast = Math.Min(atLeast, own[level] - prices[node.Demand]);
            }

            cheapest = node.ToEnd < Levels ? Math.Min(cheapest, own[node.ToEnd]) : cheapest;
        }

        // A negative price is paid back for every locomotive that the train could tow as well.
        var paid = network.Demands.Zip(prices, (demand, price) =>
            (Int128)price * (demand.Haul + (price < 0 ? demand.Tow : 0))
        );
        return long.CreateSaturating(
            paid.Aggregate((Int128)locomotives * Math.Min(0, cheapest), (sum, price) => sum + price)
        );
    }
}
