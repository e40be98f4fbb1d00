namespace LocoPlanner.Flows;

/// <summary>The greatest or the least flow of a <see cref="MaxFlowProblem"/>.</summary>
/// <param name="Value">The net flow from the source to the sink. Lower bounds can make it negative.</param>
/// <param name="Flow">The amount on each arc.</param>
/// <param name="SourceSide">
/// The proof: nodes in ascending order, with the source and without the sink. For the greatest flow, every arc that
/// leaves them is full and every arc that enters them rests at its lower bound. For the least flow it is the other way
/// round.
/// </param>
public sealed record ExtremeFlow(long Value, IReadOnlyList<long> Flow, IReadOnlyList<int> SourceSide) : FlowResult
{
    /// <summary>The value of the first feasible flow, or null for an algorithm that takes no start.</summary>
    public long? StartValue { get; init; }
}
