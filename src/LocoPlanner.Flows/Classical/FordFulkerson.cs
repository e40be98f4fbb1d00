using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>Augments along any path until none is left.</summary>
/// <remarks>
/// <para>The method leaves the path open, and a careless choice needs as many augmentations as the flow has units
/// (Figure 2). We search depth first among the darts with at least some room, and halve that threshold whenever the
/// search fails.</para>
/// <para>Bound: 2m augmentations for each bit of the largest capacity.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithm 1.</para>
/// </remarks>
internal static class FordFulkerson
{
    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var residual = new ResidualNetwork(network, flow);
        var visited = new NodeSet(network.NodeCount);
        var path = new List<int>();
        ulong widest = residual.Room.DefaultIfEmpty().Max();
        for (ulong threshold = 1UL << BitOperations.Log2(widest); threshold > 0; threshold /= 2)
        {
            counter.StopIfCancelled();
            while (FindPath(residual, threshold, visited, path))
            {
                residual.Augment(path);
                counter.Count();
            }
        }

        return residual.Optimum();
    }

    private static bool FindPath(ResidualNetwork residual, ulong threshold, NodeSet visited, List<int> path)
    {
        visited.Clear();
        path.Clear();
        int node = residual.Source;
        int dart = residual.First[node];
        visited.Add(node);
        while (node != residual.Sink)
        {
            int last = residual.First[node + 1];
            while (dart < last && (residual.Room[dart] < threshold || visited.Contains(residual.Head[dart])))
            {
                dart++;
            }

            if (dart < last)
            {
                path.Add(dart);
                visited.Add(node = residual.Head[dart]);
                dart = residual.First[node];
            }
            else if (path.Count > 0)
            {
                (node, dart) = (residual.Tail(path[^1]), path[^1] + 1);
                path.RemoveAt(path.Count - 1);
            }
            else
            {
                return false;
            }
        }

        return true;
    }
}
