namespace LocoPlanner.Flows;

/// <summary>What an algorithm or a start ends with.</summary>
/// <param name="Flow">Null if there is no feasible flow.</param>
/// <param name="Proof">
/// The source side of a minimum cut; or, with no flow, the Gale–Hoffman set. A feasible start has none.
/// </param>
internal sealed record Outcome(long[]? Flow, NodeSet? Proof = null)
{
    public static Outcome Infeasible(NodeSet overdrawn) => new(null, overdrawn);

    /// <summary>
    /// Refuses a proof that leans on a bound that the network does not have, but that 64 bits imposed.
    /// </summary>
    public void RequireProof(FlowNetwork network)
    {
        var arcs = network.Arcs;
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            bool leaves = Proof!.Contains(arcs[arc].Tail);
            bool enters = Proof.Contains(arcs[arc].Head);
            if (leaves != enters && !IsAtRealBound(arcs[arc], arc, leaves))
            {
                throw new OverflowException("An amount of flow does not fit in 64 bits.");
            }
        }
    }

    private bool IsAtRealBound(Arc crossing, int index, bool leaves)
    {
        if (Flow is null)
        {
            return leaves || crossing.Upper != Arc.Unlimited;
        }

        return Flow[index] == (leaves ? crossing.Upper : crossing.Lower);
    }
}
