namespace LocoPlanner.Flows;

/// <summary>Augments along a shortest path, found afresh each time.</summary>
/// <remarks>
/// <para>Invariant: no node's distance from the source falls, and an arc is filled again only after its tail's has
/// grown by two.</para>
/// <para>Bound: nm/2 augmentations (Theorem 1.2), each O(m).</para>
/// <para>Source: Illés and Molnár-Szipai, section 1.2.</para>
/// </remarks>
internal static class EdmondsKarp
{
    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var residual = new ResidualNetwork(network, flow);
        var distance = new int[network.NodeCount];
        var path = new List<int>();
        while (residual.MeasureToSink(distance))
        {
            path.Clear();
            for (int node = network.Sink; node != network.Source; node = residual.Tail(path[^1]))
            {
                path.Add(LastDartOfShortestPath(residual, distance, node));
            }

            residual.Augment(path);
            counter.Count();
        }

        return residual.Optimum();
    }

    private static int LastDartOfShortestPath(ResidualNetwork residual, int[] distance, int node)
    {
        int back = residual.First[node];
        while (distance[residual.Head[back]] != distance[node] - 1 || residual.Room[residual.Reverse[back]] == 0)
        {
            back++;
        }

        return residual.Reverse[back];
    }
}
