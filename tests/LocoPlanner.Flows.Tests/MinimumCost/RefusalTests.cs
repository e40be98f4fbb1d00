namespace LocoPlanner.Flows.Tests;

/// <summary>What the solvers rely on is refused where it is given, as it would otherwise give a wrong answer.</summary>
public class RefusalTests
{
    private static readonly Arc Plain = new(0, 1, 0, 1);
    private static readonly Passage[] Free = [new(0, 0)];

    private static readonly Dictionary<string, Action> Wrong = new()
    {
        ["a tail beyond the nodes"] = () => Network(new Arc(2, 0, 0, 1)),
        ["a head before the nodes"] = () => Network(new Arc(0, -1, 0, 1)),
        ["bounds that cross"] = () => Network(new Arc(0, 1, 2, 1)),
        ["an unlimited lower bound"] = () => Network(new Arc(0, 1, Arc.Unlimited, Arc.Unlimited)),
        ["a source that is the sink"] = () => FlowAlgorithm.All[0].Solve(new MaxFlowProblem(Network(Plain), 1, 1)),
        ["a source beyond the nodes"] = () => FlowAlgorithm.All[0].Solve(new MaxFlowProblem(Network(Plain), 2, 1)),
        ["supplies in a maximum flow"] = () => FlowAlgorithm.All[0].Solve(new MaxFlowProblem(Unbalanced(), 0, 1)),
        ["heads out of order"] = () => _ = new TimedArcs([], 0, [new(0, 2), new(0, 1)], [Free]),
        ["a tail before time begins"] = () => _ = new TimedArcs([new(0, 0, -1, 1)], 0, [], [Free]),
        ["rows of two lengths"] = () => _ = new TimedArcs([], 0, [], [Free, []]),
        ["a negative lead"] = () => TimedArcs.OfSlices([], 0, [], [new(0, [new(-1, 0)])]),
        ["a negative timed cost"] = () => TimedArcs.OfSlices([], 0, [], [new(0, [new(0, -1)])]),
        ["too few starting arcs"] = () => new NetworkSimplex(Network(Plain)) { StartingArcs = [-1] }.Solve(),
        ["a starting arc that is full"] = () =>
            new NetworkSimplex(Network(Plain)) { StartingArcs = [0, -1], FullArcs = [0] }.Solve(),
        ["an unlimited arc that is full"] = () =>
            new NetworkSimplex(Network(Plain with { Upper = Arc.Unlimited })) { FullArcs = [0] }.Solve(),
        ["warm supplies that do not balance"] = () => Warm(Unbalanced()),
    };

    public static TheoryData<string> Faults => [.. Wrong.Keys];

    [Theory, MemberData(nameof(Faults))]
    public void A_wrong_argument_is_refused(string fault) => Assert.ThrowsAny<ArgumentException>(Wrong[fault]);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_warm_solver_takes_its_highest_cost_and_no_more(int sign)
    {
        var simplex = Warm(Network(Plain));
        long beyond = sign * (simplex.MostCost + 1);

        simplex.SetCost(0, sign * simplex.MostCost);
        Assert.Throws<OverflowException>(() => simplex.SetCost(0, beyond));
        Assert.Throws<OverflowException>(() => Warm(Network(Plain with { Cost = beyond })));
    }

    [Fact]
    public void A_warm_solver_stops_at_a_cycle_without_end_and_when_cancelled()
    {
        var endless = Warm(Network(new(0, 1, 0, Arc.Unlimited, -1), new(1, 0, 0, Arc.Unlimited)));

        Assert.Throws<InvalidOperationException>(() => endless.Solve());
        Assert.Throws<OperationCanceledException>(() => Warm(Network(Plain)).Solve(new CancellationToken(true)));
    }

    private static WarmSimplex Warm(FlowNetwork network) => new(network, TimedArcs.None);

    private static FlowNetwork Unbalanced()
    {
        var network = Network(Plain);
        network.SetSupply(0, 1);
        return network;
    }

    private static FlowNetwork Network(params Arc[] arcs)
    {
        var network = new FlowNetwork(2);
        Array.ForEach(arcs, arc => network.Add(arc));
        return network;
    }
}
