namespace LocoPlanner.Flows;

/// <summary>Finds a feasible flow by solving a maximum-flow problem without lower bounds.</summary>
/// <remarks>
/// <para>With every arc at its lower bound some nodes have an excess and others a deficit. An added source s′ supplies
/// the excesses, an added sink t′ takes the deficits, and a feasible flow exists exactly when those added arcs can all
/// be filled.</para>
/// <para>Source: Illés and Molnár-Szipai, section 3.1.</para>
/// </remarks>
internal static class PhaseOne
{
    public static Outcome Solve(MaxFlowProblem problem, BoundedNetwork network, Maximiser maximise, StepCounter counter)
    {
        long[] flow = network.LowerBounds();
        if (network.IsFeasible(flow))
        {
            return new Outcome(flow);
        }

        var shifted = Shift(problem, network.Excesses(flow));
        int arcCount = shifted.Network.Arcs.Length;
        var best = maximise(BoundedNetwork.Of(shifted), new long[arcCount], counter);
        best.RequireProof(shifted.Network);
        for (int added = flow.Length + 2; added < arcCount; added++)
        {
            if (best.Flow![added] < shifted.Network.Arcs[added].Upper)
            {
                // Excess is trapped on the side of s′, so the other side must send out more than it can get back.
                return Outcome.Infeasible(NodeSet.Where(network.NodeCount, node => !best.Proof!.Contains(node)));
            }
        }

        for (int arc = 0; arc < flow.Length; arc++)
        {
            flow[arc] = Amount.Finite((Int128)flow[arc] + best.Flow![arc]);
        }

        return new Outcome(flow);
    }

    private static MaxFlowProblem Shift(MaxFlowProblem problem, Int128[] excess)
    {
        int addedSource = excess.Length;
        int addedSink = addedSource + 1;
        var shifted = new FlowNetwork(addedSink + 1);
        foreach (var arc in problem.Network.Arcs)
        {
            shifted.Add(new Arc(arc.Tail, arc.Head, 0, arc.Room));
        }

        // The return arc (t, s) has no lower bound either, so it takes an arc each way.
        shifted.Add(new Arc(problem.Sink, problem.Source, 0, Arc.Unlimited));
        shifted.Add(new Arc(problem.Source, problem.Sink, 0, Arc.Unlimited));
        for (int node = 0; node < excess.Length; node++)
        {
            if (excess[node] != 0)
            {
                long amount = Amount.Finite(Int128.Abs(excess[node]));
                var (tail, head) = excess[node] > 0 ? (addedSource, node) : (node, addedSink);
                shifted.Add(new Arc(tail, head, 0, amount));
            }
        }

        return new MaxFlowProblem(shifted, addedSource, addedSink);
    }
}
