using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>Reads the answer and its certificate off a basis that no move improves.</summary>
internal static class FinalBasis
{
    public static FlowResult Read<TCost>(FlowNetwork network, CostBasis<TCost> basis)
        where TCost : unmanaged, IBinaryInteger<TCost>
    {
        var arcs = network.Arcs;
        var potentials = new long[network.NodeCount];
        for (int node = 0; node < potentials.Length; node++)
        {
            potentials[node] = basis.PotentialOf(node);
        }

        var flow = new long[arcs.Length];
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            flow[arc] = basis.RestingFlow(arc);
        }

        Int128 cost = 0;
        var timedFlow = new List<TimedFlow>();
        for (int node = 0; node < network.NodeCount; node++)
        {
            var (arc, tail, head, carried) = basis.ArcAbove(node);
            if (arc >= 0)
            {
                flow[arc] = Amount.Finite((Int128)arcs[arc].Lower + carried);
            }
            else if (carried > 0 && arc == StartingBasis.Artificial)
            {
                // The nodes that the root feeds have high potentials. No move leads to them from the rest, or it would
                // enter.
                var fed = Enumerable.Range(0, potentials.Length).Where(other => potentials[other] > 0);
                return new NoFeasibleFlow([.. fed]);
            }
            else if (carried > 0)
            {
                timedFlow.Add(new TimedFlow(tail, head, carried));
                cost += (Int128)carried * (potentials[head] - potentials[tail]);
            }
        }

        for (int arc = 0; arc < arcs.Length; arc++)
        {
            cost += flow[arc] == 0 ? 0 : (Int128)flow[arc] * arcs[arc].Cost;
        }

        return new CheapestFlow(cost, flow, timedFlow, potentials);
    }
}
