using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>Random numbers for annealing, by Marsaglia's xorshift: several times as quick as a seeded Random.</summary>
internal sealed class Chance(int seed)
{
    /// <summary>Quantiles of the exponential distribution, in 1024ths.</summary>
    private static readonly int[] Quantiles =
    [
        .. Enumerable.Range(0, 1024).Select(rank => (int)(-1024 * Math.Log((rank + 0.5) / 1024))),
    ];

    private readonly int[] quantiles = Quantiles;
    private ulong state = (ulong)new Random(seed).NextInt64(1, long.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit)
    {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        return unchecked((int)(((state >> 32) * (ulong)limit) >> 32));
    }

    /// <summary>What a move may cost at a temperature, by the Metropolis rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Allowance(long temperature) => temperature * quantiles[Below(quantiles.Length)] / 1024;
}
