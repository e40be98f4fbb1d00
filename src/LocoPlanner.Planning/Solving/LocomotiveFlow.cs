namespace LocoPlanner.Planning;

/// <summary>So many locomotives go straight from one train to another. Trains are known by their place in the order of departure.</summary>
internal readonly record struct Handover(int Before, int After, int Locomotives);

/// <summary>A solved <see cref="LocomotiveNetwork"/>, in the railway's terms.</summary>
/// <param name="Starting">For each train, the locomotives whose roster begins with it.</param>
/// <param name="SourceSide">The trains whose departure node lies on the source side of a minimum cut.</param>
internal sealed record LocomotiveFlow(
    int[] Starting,
    IReadOnlyList<Handover> Handovers,
    IReadOnlyList<Train> SourceSide,
    long Pivots
)
{
    public int Locomotives => Starting.Sum();

    public long DegeneratePivots { get; init; }
}
