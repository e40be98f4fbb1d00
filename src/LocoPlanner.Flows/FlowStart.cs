namespace LocoPlanner.Flows;

/// <summary>A way to the first feasible flow, which lower bounds make a problem of its own.</summary>
public sealed class FlowStart
{
    private FlowStart(string name, IReadOnlyList<long>? flow = null) => (Name, Flow) = (name, flow);

    /// <summary>
    /// Section 3.1: the chosen algorithm itself solves a slightly larger problem that has no lower bounds.
    /// </summary>
    public static FlowStart PhaseOne { get; } = new("phase-one");

    /// <summary>Algorithm 7: repairs the arcs of any basis one by one.</summary>
    public static FlowStart FeasibilityMbu { get; } = new("feasibility-mbu");

    /// <summary>The starts that suit any network.</summary>
    public static IReadOnlyList<FlowStart> All { get; } = [PhaseOne, FeasibilityMbu];

    public string Name { get; }

    internal IReadOnlyList<long>? Flow { get; }

    public static FlowStart? Find(string name) => All.FirstOrDefault(start => start.Name == name);

    /// <summary>Starts from a known feasible flow, an amount for each arc. It need not be basic.</summary>
    public static FlowStart From(IReadOnlyList<long> flow) => new("given", flow);

    public override string ToString() => Name;

    internal Outcome Reach(MaxFlowProblem problem, BoundedNetwork network, Maximiser maximise, StepCounter counter)
    {
        if (Flow is null)
        {
            return this == PhaseOne
                ? Flows.PhaseOne.Solve(problem, network, maximise, counter)
                : Flows.FeasibilityMbu.Solve(network, counter);
        }

        long[] flow = [.. Flow];
        return network.IsFeasible(flow)
            ? new Outcome(flow)
            : throw new ArgumentException("The starting flow is not feasible.");
    }
}
