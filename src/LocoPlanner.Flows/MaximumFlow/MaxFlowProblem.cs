namespace LocoPlanner.Flows;

/// <summary>
/// Asks for the greatest net flow from <paramref name="Source"/> to <paramref name="Sink"/> that keeps every arc's
/// bounds.
/// </summary>
/// <param name="Network">Its costs are ignored, and it may have no supplies.</param>
/// <param name="Minimize">Asks for the least net flow instead.</param>
public sealed record MaxFlowProblem(FlowNetwork Network, int Source, int Sink, bool Minimize = false)
{
    /// <summary>The end that flow is pushed from: the least flow from s to t is the greatest from t to s.</summary>
    internal int From => Minimize ? Sink : Source;

    internal int To => Minimize ? Source : Sink;

    internal void Validate()
    {
        Network.RequireNode(Source);
        Network.RequireNode(Sink);
        ArgumentOutOfRangeException.ThrowIfEqual(Source, Sink);
        if (Network.Supplies.ContainsAnyExcept(0))
        {
            throw new ArgumentException("A maximum-flow network has no supplies.");
        }
    }

    /// <summary>The source's side of a cut that is given by the side of <see cref="From"/>.</summary>
    internal int[] SourceSide(Func<int, bool> isWithFrom) =>
        [.. Enumerable.Range(0, Network.NodeCount).Where(node => isWithFrom(node) != Minimize)];

    /// <summary>The net flow out of the source.</summary>
    internal Int128 ValueOf(long[] flow)
    {
        Int128 value = 0;
        var arcs = Network.Arcs;
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            if ((arcs[arc].Tail == Source) != (arcs[arc].Head == Source))
            {
                value += arcs[arc].Tail == Source ? flow[arc] : -(Int128)flow[arc];
            }
        }

        return value;
    }

    /// <summary>
    /// Whether unlimited arcs alone lead from one end to the other. Any feasible flow can then be bettered.
    /// </summary>
    internal bool HasUnlimitedPath()
    {
        var arcs = Network.Arcs;
        int[] lastLeaving = new int[Network.NodeCount];
        int[] earlier = new int[arcs.Length];
        Array.Fill(lastLeaving, -1);
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            if (arcs[arc].Upper == Arc.Unlimited)
            {
                (earlier[arc], lastLeaving[arcs[arc].Tail]) = (lastLeaving[arcs[arc].Tail], arc);
            }
        }

        var reached = new NodeSet(Network.NodeCount);
        var waiting = new Stack<int>([From]);
        reached.Add(From);
        while (waiting.TryPop(out int node))
        {
            for (int arc = lastLeaving[node]; arc >= 0; arc = earlier[arc])
            {
                if (!reached.Contains(arcs[arc].Head))
                {
                    reached.Add(arcs[arc].Head);
                    waiting.Push(arcs[arc].Head);
                }
            }
        }

        return reached.Contains(To);
    }
}
