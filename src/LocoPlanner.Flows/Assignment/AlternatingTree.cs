namespace LocoPlanner.Flows;

/// <summary>The shape of a first <see cref="AlternatingBasis"/>.</summary>
/// <param name="TailOf">For each head, the tail that supplies it, or <see cref="AlternatingBasis.Source"/>.</param>
/// <param name="Parents">For each head, the sink or a head to which its tail has an arc. The sink has none.</param>
internal sealed record AlternatingTree(int[] TailOf, int[] Parents)
{
    /// <summary>The source supplies every head.</summary>
    public static AlternatingTree Star(int heads) =>
        new([.. Enumerable.Repeat(AlternatingBasis.Source, heads)], SpanningTree.StarParents(heads));
}
