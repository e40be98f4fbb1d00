namespace LocoPlanner.Flows;

/// <summary>An answer together with the evidence that it is right.</summary>
public abstract record FlowResult
{
    private protected FlowResult() { }

    public long Pivots { get; init; }

    /// <summary>The pivots that moved no flow.</summary>
    public long DegeneratePivots { get; init; }
}

/// <summary>A flow of least cost.</summary>
/// <param name="Flow">The amount on each stored arc.</param>
/// <param name="TimedFlow">The timed arcs that carry anything.</param>
/// <param name="Potentials">
/// The proof. With an arc's reduced cost taken as its cost plus its tail's potential less its head's, every arc
/// where that is negative is full, and every arc where it is positive rests at its lower bound.
/// </param>
public sealed record CheapestFlow(
    Int128 Cost,
    IReadOnlyList<long> Flow,
    IReadOnlyList<TimedFlow> TimedFlow,
    IReadOnlyList<long> Potentials
) : FlowResult;

/// <summary>The amount on the timed arc between two nodes.</summary>
public readonly record struct TimedFlow(int Tail, int Head, long Amount);

/// <summary>No flow keeps every bound.</summary>
/// <param name="Nodes">
/// The proof (Gale, Hoffman): more must flow out of these nodes than they supply and can take in.
/// Where the supplies do not add up to zero it is every node.
/// </param>
public sealed record NoFeasibleFlow(IReadOnlyList<int> Nodes) : FlowResult;

/// <summary>Flows exist, and each can be bettered.</summary>
public sealed record UnboundedFlow : FlowResult;
