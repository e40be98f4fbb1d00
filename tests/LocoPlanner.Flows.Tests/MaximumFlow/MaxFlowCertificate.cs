namespace LocoPlanner.Flows.Tests;

/// <summary>
/// Judges the answer to a maximum-flow problem by its evidence alone, with no code in common with the solvers.
/// </summary>
internal static class MaxFlowCertificate
{
    public static void AssertExtreme(MaxFlowProblem problem, ExtremeFlow result)
    {
        var arcs = problem.Network.Arcs;
        var inside = result.SourceSide.ToHashSet();
        Assert.True(
            inside.Contains(problem.Source) && !inside.Contains(problem.Sink),
            "The cut does not part the source from the sink."
        );
        Assert.True(arcs.Length == result.Flow.Count, "An arc has no flow.");

        var unsent = new Int128[problem.Network.NodeCount];
        (unsent[problem.Source], unsent[problem.Sink]) = (result.Value, -result.Value);
        Int128 cutValue = 0;
        for (int index = 0; index < arcs.Length; index++)
        {
            var (arc, flow) = (arcs[index], result.Flow[index]);
            Assert.True(arc.Lower <= flow && flow <= arc.Upper, "An arc breaks its bounds.");
            unsent[arc.Tail] -= flow;
            unsent[arc.Head] += flow;
            if (inside.Contains(arc.Tail) is var leaves && leaves != inside.Contains(arc.Head))
            {
                long bound = leaves != problem.Minimize ? arc.Upper : arc.Lower;
                Assert.True(bound != Arc.Unlimited, "The cut has no limit.");
                cutValue += leaves ? bound : -(Int128)bound;
            }
        }

        Assert.True(Array.TrueForAll(unsent, amount => amount == 0), "A node does not balance.");
        Assert.True(cutValue == result.Value, "The cut allows a better flow.");
    }

    public static void AssertInfeasible(MaxFlowProblem problem, NoFeasibleFlow result)
    {
        Assert.True(
            result.Nodes.Contains(problem.Source) == result.Nodes.Contains(problem.Sink),
            "The return arc could make up the shortage."
        );
        Certificate.AssertInfeasible(problem.Network, result);
    }
}
