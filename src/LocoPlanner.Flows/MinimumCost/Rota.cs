using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The order in which sections are priced: round and round, but one that keeps offering nothing sits out more and more laps.</summary>
/// <remarks>Late in a solve the moves gather in a few stretches of time, and most of a full lap would be wasted.</remarks>
internal sealed class Rota(int sections)
{
    private const int LongestRest = 16;
    private const int NeighboursWoken = 8;

    private readonly int[] misses = new int[sections];
    private readonly int[] rest = new int[sections];
    private int current = -1;
    private int turnsWithoutMove;

    /// <summary>Returns false once every section has been priced in vain since the last move was found, and then starts afresh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out int section)
    {
        // After one fruitless lap comes another in which no section rests, as only that proves that no move is left.
        while (turnsWithoutMove < 2 * sections)
        {
            section = current = current + 1 == sections ? 0 : current + 1;
            if (turnsWithoutMove++ >= sections || rest[current] == 0)
            {
                return true;
            }

            rest[current]--;
        }

        turnsWithoutMove = section = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(bool foundMove)
    {
        if (!foundMove)
        {
            rest[current] = misses[current] = Math.Min(LongestRest, misses[current] + 1);
            return;
        }

        turnsWithoutMove = misses[current] = 0;
        rest.AsSpan(Math.Max(0, current - NeighboursWoken)..Math.Min(sections, current + NeighboursWoken + 1)).Clear();
    }
}
