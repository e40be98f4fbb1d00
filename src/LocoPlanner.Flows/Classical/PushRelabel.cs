namespace LocoPlanner.Flows;

/// <summary>Goldberg and Tarjan's preflow method, taking the active nodes first in, first out.</summary>
/// <remarks>
/// <para>Invariant: no node but the source has a deficit, and no dart with room falls by more than one label. The
/// source stands n above the sink, so there is never an augmenting path, and the preflow is a maximum flow as soon as
/// it is a flow.</para>
/// <para>Bound: O(n²) relabellings and O(n³) pushes.</para>
/// <para>Source: Illés and Molnár-Szipai, section 1.3.</para>
/// </remarks>
internal sealed class PushRelabel(ResidualNetwork residual, StepCounter counter)
{
    private readonly Int128[] excess = new Int128[residual.NodeCount];
    private readonly int[] label = new int[residual.NodeCount];
    private readonly int[] current = new int[residual.NodeCount + 1];
    private readonly Queue<int> active = new();
    private int relabellings;

    public static Outcome Solve(BoundedNetwork network, long[] flow, StepCounter counter) =>
        new PushRelabel(new ResidualNetwork(network, flow), counter).Run();

    private Outcome Run()
    {
        int source = residual.Source;
        for (int dart = residual.First[source]; dart < residual.First[source + 1]; dart++)
        {
            if (residual.Room[dart] > 0)
            {
                excess[source] = residual.Room[dart];
                Push(source, dart);
            }
        }

        MakeLabelsExact();
        while (active.TryDequeue(out int node))
        {
            Discharge(node);

            // Left alone, excess that cannot reach the sink would climb above the source one step at a time.
            if (relabellings >= residual.NodeCount)
            {
                MakeLabelsExact();
            }
        }

        return residual.Optimum();
    }

    private void Discharge(int node)
    {
        for (ref int dart = ref current[node]; dart < residual.First[node + 1]; dart++)
        {
            if (residual.Room[dart] > 0 && label[residual.Head[dart]] == label[node] - 1)
            {
                Push(node, dart);
                if (excess[node] == 0)
                {
                    return;
                }
            }
        }

        Relabel(node);
        active.Enqueue(node);
    }

    private void Push(int node, int dart)
    {
        int head = residual.Head[dart];
        if (excess[head] == 0 && head != residual.Source && head != residual.Sink)
        {
            active.Enqueue(head);
        }

        residual.PushExcess(node, dart, excess);
        counter.Count();
    }

    private void Relabel(int node)
    {
        int lowest = ResidualNetwork.Unreached;
        for (int dart = residual.First[node]; dart < residual.First[node + 1]; dart++)
        {
            if (residual.Room[dart] > 0)
            {
                lowest = Math.Min(lowest, label[residual.Head[dart]]);
            }
        }

        (label[node], current[node]) = (lowest + 1, residual.First[node]);
        relabellings++;
    }

    /// <summary>
    /// Sets each label to the distance to the sink, or else to n more than the distance to the source.
    /// </summary>
    private void MakeLabelsExact()
    {
        Array.Fill(label, ResidualNetwork.Unreached);
        (label[residual.Sink], label[residual.Source]) = (0, residual.NodeCount);
        residual.Search(residual.Sink, Way.In, label);
        residual.Search(residual.Source, Way.In, label);
        residual.First.CopyTo(current, 0);
        relabellings = 0;
    }
}
