namespace LocoPlanner.Flows;

/// <summary>The bases from which the pivot methods start.</summary>
internal static class FirstBasis
{
    /// <summary>A primal-feasible basis whose flow is no worse than the given feasible one.</summary>
    public static Basis PrimalFeasible(BoundedNetwork network, long[] flow, StepCounter counter)
    {
        bool IsBetweenBounds(int arc) => flow[arc] > network.Arcs[arc].Lower && flow[arc] < network.Arcs[arc].Upper;

        var basis = new Basis(new FirstTree(network, IsBetweenBounds), flow);
        for (int arc = 0; arc < flow.Length; arc++)
        {
            // Such an arc closes a cycle of its kind. Turning flow round the cycle brings one of them to a bound.
            if (IsBetweenBounds(arc) && BoundedNetwork.CanVary(network.Arcs[arc]) && RestsBetweenBounds(basis, arc))
            {
                var dart = basis.Cut.IsCrossedBy(Dart.Forward(arc)) ? Dart.Forward(arc) : Dart.Backward(arc);
                basis.Exchange(dart, basis.RatioTest(dart));
                counter.StopIfCancelled();
            }
        }

        return basis;
    }

    /// <summary>Some basis, with every other arc at its lower bound. It need be feasible in neither sense.</summary>
    public static Basis Any(BoundedNetwork network) =>
        Balanced(new Basis(new FirstTree(network, _ => true), network.LowerBounds()));

    public static Basis DualFeasible(BoundedNetwork network) => Balanced(WithFullCut(network));

    /// <summary>
    /// A tree whose side S is as small as can be, with the cut filled and every other arc at its lower bound. It does
    /// not balance.
    /// </summary>
    public static Basis WithFullCut(BoundedNetwork network)
    {
        var arcs = network.Arcs;
        var first = new FirstTree(network, arc => arcs[arc].Tail != network.Source && arcs[arc].Head != network.Source);
        var basis = new Basis(first, network.LowerBounds());
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            if (basis.Cut.IsCrossedBy(Dart.Forward(arc)))
            {
                basis.Fill(arc);
            }
        }

        return basis;
    }

    private static Basis Balanced(Basis basis)
    {
        var excess = basis.FirstExcesses();
        foreach (int node in basis.LeavesFirst())
        {
            basis.PushUp(node, excess[node]);
            excess[basis.Parent(node)] += excess[node];
        }

        return basis;
    }

    private static bool RestsBetweenBounds(Basis basis, int arc) =>
        !basis.InTree(arc) && basis.Room(Dart.Forward(arc)) > 0 && basis.Room(Dart.Backward(arc)) > 0;
}
