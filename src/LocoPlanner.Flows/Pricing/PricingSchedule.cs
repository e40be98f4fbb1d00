using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The order in which sections are priced: cyclic, but one that keeps offering nothing is skipped for more and more
/// laps.
/// </summary>
/// <remarks>
/// Late in a solve the moves gather in a few stretches of time, and most of a full lap would be wasted.
/// </remarks>
/// <param name="neighbours">So many sections on each side of one with a move are priced again in the next lap.</param>
internal sealed class PricingSchedule(int sections, int neighbours)
{
    private const int MostLapsSkipped = 16;

    private readonly int[] misses = new int[sections];
    private readonly int[] lapsToSkip = new int[sections];
    private int current = -1;
    private int turnsWithoutMove;

    /// <summary>
    /// Returns false once every section has been priced in vain since the last move was found, and then starts afresh.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out int section)
    {
        // After one fruitless lap comes another that skips no section, as only that proves that no move is left.
        while (turnsWithoutMove < 2 * sections)
        {
            section = current = current + 1 == sections ? 0 : current + 1;
            if (turnsWithoutMove++ >= sections || lapsToSkip[current] == 0)
            {
                return true;
            }

            lapsToSkip[current]--;
        }

        turnsWithoutMove = section = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(bool foundMove)
    {
        if (!foundMove)
        {
            lapsToSkip[current] = misses[current] = Math.Min(MostLapsSkipped, misses[current] + 1);
            return;
        }

        turnsWithoutMove = misses[current] = 0;
        int first = Math.Max(0, current - neighbours);
        int end = Math.Min(sections, current + neighbours + 1);
        lapsToSkip.AsSpan(first..end).Clear();
    }
}
