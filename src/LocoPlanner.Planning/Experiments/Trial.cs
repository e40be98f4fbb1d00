namespace LocoPlanner.Planning;

/// <summary>One cell of the experiment: a type's network, an algorithm and a start.</summary>
/// <param name="Start">Null where the algorithm makes its own.</param>
public sealed record Trial(string Type, string Algorithm, string? Start);

/// <summary>What a <see cref="Trial"/> measured.</summary>
/// <param name="Nodes">Of the paper's network, whether or not the algorithm stores it.</param>
/// <param name="Arcs">Likewise, with the return arc.</param>
/// <param name="StartLocomotives">
/// The fleet of the first feasible flow. Null where the algorithm makes its own start.
/// </param>
/// <param name="Pivots">
/// For an algorithm that does not pivot: its augmentations, pushes or mergers. Those of the start are included.
/// </param>
/// <param name="Milliseconds">
/// From the month to the solved flow. The network simplex also minimises light running in that time.
/// </param>
public sealed record TrialResult(
    string Type,
    string Algorithm,
    string? Start,
    int Nodes,
    long Arcs,
    int? StartLocomotives,
    int Locomotives,
    long Pivots,
    long DegeneratePivots,
    double Milliseconds
);
