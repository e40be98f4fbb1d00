using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// For a stretch of heads that several tails all have time to reach, the head of highest potential in each group.
/// </summary>
/// <remarks>
/// The arcs from one tail to the heads of one group cost the same, so the best head's has the least reduced cost.
/// Tails that are close in time share most of their bands. One pass over that stretch then serves them all, and
/// each prices one arc for a group where it would price one for a head. After a pivot they may not be the best.
/// </remarks>
internal sealed class BestHeadByGroup<TCost>(TimedArcs arcs, TCost[] potentials)
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    private const int FewestRows = 8;
    private const int FewestHeadsSaved = 256;
    private const int NoHead = -1;

    /// <summary>The heads that the best ones stand for. It is empty if they would save nothing.</summary>
    public HeadRange Stretch { get; private set; }

    /// <summary>By group.</summary>
    public int[] Heads { get; } = new int[arcs.HeadGroups];

    /// <summary>
    /// By group. A group with no head worth reaching has a potential too low to attract any of the tails.
    /// </summary>
    public TCost[] Potentials { get; } = Padded.Array<TCost>(arcs.HeadGroups);

    /// <param name="floor">No tail of these rows will be priced at a lower potential.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(int firstRow, int endRow, TCost floor)
    {
        int first = 0;
        int end = int.MaxValue;
        foreach (var band in arcs.Bands.AsSpan(firstRow..endRow))
        {
            (first, end) = (Math.Max(first, band.InReach), Math.Min(end, band.End));
        }

        if (!arcs.AreRowsWhole || endRow - firstRow < FewestRows || end - first < (2 * Heads.Length) + FewestHeadsSaved)
        {
            Stretch = default;
            return;
        }

        var heads = arcs.Heads.AsSpan(first..end);
        var headPotentials = potentials.AsSpan(arcs.FirstHeadNode + first, heads.Length);
        var highest = Potentials;
        Array.Fill(highest, floor);
        Array.Fill(Heads, NoHead);
        unchecked
        {
            for (int index = 0; index < heads.Length; index++)
            {
                int group = heads[index].Group;
                if (headPotentials[index] - highest[group] > TCost.Zero)
                {
                    (highest[group], Heads[group]) = (headPotentials[index], first + index);
                }
            }
        }

        Stretch = new HeadRange(first, end);
    }

    /// <summary>Reads the potentials of the same heads again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renew(TCost floor)
    {
        int[] heads = Heads;
        var renewed = Potentials.AsSpan(0, Stretch.IsEmpty ? 0 : heads.Length);
        var headPotentials = potentials.AsSpan(arcs.FirstHeadNode);
        for (int group = 0; group < renewed.Length; group++)
        {
            renewed[group] = heads[group] == NoHead ? floor : headPotentials[heads[group]];
        }
    }
}

/// <summary>The heads from <paramref name="First"/> to before <paramref name="End"/>.</summary>
internal readonly record struct HeadRange(int First, int End)
{
    public bool IsEmpty => First == End;
}
