namespace LocoPlanner.Flows.Tests;

public class StartTests
{
    [Fact]
    public void A_first_basis_is_no_worse_than_the_flow_that_it_is_made_from() => Seeds.Each(300, random =>
        {
            var (problem, feasible) = AwkwardProblems.Next(random);
            if (feasible is null)
            {
                return;
            }

            var network = BoundedNetwork.Of(problem, feasible);
            long[] basic = FirstBasis.PrimalFeasible(network, feasible, new StepCounter(null, default)).Flow();

            Assert.True(network.IsFeasible(basic));
            Assert.True(network.Excesses(basic)[network.Sink] >= network.Excesses(feasible)[network.Sink]);
        });

    [Fact]
    public void Only_the_start_by_feasibility_MBU_repairs_a_driving_arc()
    {
        var network = new FlowNetwork(3);
        network.Add(new Arc(0, 1, 0, 1));
        network.Add(new Arc(0, 1, 0, 5));
        network.Add(new Arc(1, 2, 0, 5));
        network.Add(new Arc(1, 2, 3, 3));

        Assert.Equal((0, 1), (CyclesFrom(FlowStart.PhaseOne), CyclesFrom(FlowStart.FeasibilityMbu)));

        int CyclesFrom(FlowStart start)
        {
            var seen = new Recorder();
            FlowAlgorithm.Find("dinic").Run(new MaxFlowProblem(network, 0, 2), start, new WatchedCounter(seen));
            return seen.Cycles.Count;
        }
    }
}
