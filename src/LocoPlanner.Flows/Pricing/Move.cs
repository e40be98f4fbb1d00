using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The one way in which an arc at a bound can take more flow: along it from its lower bound, against it from its upper.
/// </summary>
/// <param name="Arc">The stored arc's index, or <see cref="Timed"/>.</param>
internal readonly record struct Move<TCost>(int From, int To, TCost Cost, int Arc)
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    public const int Timed = -2;

    public Move<TCost> Reversed => new(To, From, -Cost, Arc);

    /// <summary>Potentials may wrap around; the result is right because the true reduced cost fits the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost ReducedCost(TCost[] potentials) => unchecked(Cost + potentials[From] - potentials[To]);

    /// <summary>A record's own would print <see cref="Reversed"/>, and its reverse, without end.</summary>
    public override string ToString() => $"{From} → {To} at {Cost}";
}
