namespace LocoPlanner.Flows;

/// <summary>Augments along all the shortest paths at once, as a blocking flow.</summary>
/// <remarks>
/// <para>Invariant: each blocking flow lengthens the shortest augmenting path, so there are fewer than n of
/// them.</para>
/// <para>Bound: nm/2 augmentations (Theorem 1.2), and O(n²m) time.</para>
/// <para>Source: Illés and Molnár-Szipai, section 1.2.</para>
/// </remarks>
internal static class Dinic
{
    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        var residual = new ResidualNetwork(network, flow);
        var level = new int[network.NodeCount];
        while (residual.MeasureToSink(level))
        {
            Block(residual, level, counter);
        }

        return residual.Optimum();
    }

    private static void Block(ResidualNetwork residual, int[] level, StepCounter counter)
    {
        // A dart that is full or leads nowhere stays so for this blocking flow, so each node resumes where it left off.
        int[] current = [.. residual.First];
        var path = new List<int>();
        while (true)
        {
            int node = path.Count == 0 ? residual.Source : residual.Head[path[^1]];
            if (node == residual.Sink)
            {
                residual.Augment(path);
                counter.Count();
                int firstFull = path.FindIndex(dart => residual.Room[dart] == 0);
                path.RemoveRange(firstFull, path.Count - firstFull);
                continue;
            }

            ref int dart = ref current[node];
            int last = residual.First[node + 1];
            while (dart < last && (level[residual.Head[dart]] != level[node] + 1 || residual.Room[dart] == 0))
            {
                dart++;
            }

            if (dart < last)
            {
                path.Add(dart);
            }
            else if (node != residual.Source)
            {
                level[node] = ResidualNetwork.Unreached;
                path.RemoveAt(path.Count - 1);
            }
            else
            {
                return;
            }
        }
    }
}
