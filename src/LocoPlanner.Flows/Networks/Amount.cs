using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// Arithmetic on amounts of flow, where <see cref="Arc.Unlimited"/> stays unlimited and nothing else may reach it.
/// </summary>
internal static class Amount
{
    public static long Finite(Int128 amount) =>
        amount > -Arc.Unlimited && amount < Arc.Unlimited ? (long)amount : throw TooLarge();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long More(long room, long amount) =>
        room == Arc.Unlimited ? room
        : room < Arc.Unlimited - amount ? room + amount
        : throw TooLarge();

    public static long Less(long room, long amount) => room == Arc.Unlimited ? room : room - amount;

    private static OverflowException TooLarge() => new("An amount of flow does not fit in 64 bits.");
}
