using LocoPlanner.Flows;

namespace LocoPlanner.Files;

/// <summary>
/// A flow problem from a DIMACS file. The file's node 1 is the network's node 0, and the arcs keep their order.
/// </summary>
/// <param name="MaxFlow">
/// The problem of a <c>p max</c> file. Null for <c>p min</c>, which asks for the network's cheapest flow.
/// </param>
public sealed record DimacsProblem(FlowNetwork Network, MaxFlowProblem? MaxFlow);

/// <summary>How to solve a DIMACS file.</summary>
public sealed record DimacsOptions
{
    /// <summary>Null is the network simplex.</summary>
    public string? Algorithm { get; init; }

    /// <summary>Null is phase one, for an algorithm that takes a start.</summary>
    public string? Start { get; init; }

    /// <summary>One of <see cref="Planning.PlanSettings.TieRules"/>, or null for the first.</summary>
    public string? TieRule { get; init; }

    /// <summary>Asks for the least flow from the source to the sink.</summary>
    public bool Minimize { get; init; }

    /// <summary>Times so many runs after a warm-up, and gives the median. Null is one run with no warm-up.</summary>
    public int? Repeat { get; init; }
}
