namespace LocoPlanner.Flows.Tests;

/// <summary>Judges an answer by its evidence alone, with no code in common with the solvers.</summary>
internal static class Certificate
{
    public static void AssertCheapest(FlowNetwork network, CheapestFlow result, TimedArcs? timed = null) =>
        AssertCheapest(network, result, timed?.Enumerate() ?? []);

    /// <param name="described">The arcs that the network does not store.</param>
    public static void AssertCheapest(FlowNetwork network, CheapestFlow result, IEnumerable<Arc> described)
    {
        var carried = result.TimedFlow.ToDictionary(flow => (flow.Tail, flow.Head), flow => flow.Amount);
        var flows = network.Arcs.ToArray().Zip(result.Flow).ToList();
        flows.AddRange(
            described.Select(arc => (arc, carried.Remove((arc.Tail, arc.Head), out long amount) ? amount : 0))
        );
        Assert.Empty(carried);
        Assert.Equal(network.Arcs.Length, result.Flow.Count);

        var unsent = network.Supplies.ToArray().Select(supply => (Int128)supply).ToArray();
        Int128 cost = 0;
        foreach (var (arc, flow) in flows)
        {
            Assert.InRange(flow, arc.Lower, arc.Upper);
            unsent[arc.Tail] -= flow;
            unsent[arc.Head] += flow;
            cost += (Int128)flow * arc.Cost;

            var reduced = (Int128)arc.Cost + result.Potentials[arc.Tail] - result.Potentials[arc.Head];
            Assert.False(reduced < 0 && flow < arc.Upper, "An arc is cheap but has room.");
            Assert.False(reduced > 0 && flow > arc.Lower, "An arc is dear but carries extra flow.");
        }

        Assert.All(unsent, amount => Assert.Equal(0, amount));
        Assert.Equal(cost, result.Cost);
    }

    /// <summary>Also holds the answer to that of the same network with its described arcs written out.</summary>
    public static void AssertAsExplicit(FlowNetwork network, Arc[] described, FlowResult result)
    {
        var written = new FlowNetwork(network.NodeCount);
        Array.ForEach([.. network.Arcs, .. described], arc => written.Add(arc));
        for (int node = 0; node < network.NodeCount; node++)
        {
            written.SetSupply(node, network.Supplies[node]);
        }

        var expected = new NetworkSimplex(written).Solve();
        Assert.IsType(expected.GetType(), result);
        if (result is CheapestFlow cheapest)
        {
            AssertCheapest(network, cheapest, described);
            Assert.Equal(((CheapestFlow)expected).Cost, cheapest.Cost);
        }
    }

    public static void AssertInfeasible(FlowNetwork network, NoFeasibleFlow result)
    {
        var inside = result.Nodes.ToHashSet();
        Int128 mustLeave = 0;
        Int128 canArrive = 0;
        foreach (int node in inside)
        {
            canArrive += network.Supplies[node];
        }

        foreach (var arc in network.Arcs)
        {
            if (inside.Contains(arc.Tail) && !inside.Contains(arc.Head))
            {
                mustLeave += arc.Lower;
            }
            else if (!inside.Contains(arc.Tail) && inside.Contains(arc.Head))
            {
                Assert.NotEqual(Arc.Unlimited, arc.Upper);
                canArrive += arc.Upper;
            }
        }

        Assert.True(
            inside.Count == network.NodeCount ? canArrive != 0 : mustLeave > canArrive,
            "The set is not short of flow."
        );
    }
}
