namespace LocoPlanner.Flows;

/// <summary>The cheapest way to supply each head of some timed arcs, from a tail or else from a dear source.</summary>
/// <param name="HeadOf">For each tail, the head that it supplies, or <see cref="None"/>.</param>
/// <param name="Potentials">
/// The proof, for each head. A tail's is that of its head, or zero for none, less the cost of its arc.
/// </param>
internal sealed record Matching(int[] HeadOf, long[] Potentials)
{
    public const int None = -1;
}
