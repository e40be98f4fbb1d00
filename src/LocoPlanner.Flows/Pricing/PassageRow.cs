using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>One tail group's passages by head group, as two runs of adjacent numbers.</summary>
/// <param name="Limits">Each lead, negated: the latest that a tail may be, counted from the head's time.</param>
internal readonly record struct PassageRow<TEntry>(TEntry[] Costs, int[] Limits)
    where TEntry : unmanaged, IBinaryInteger<TEntry>
{
    public static PassageRow<TEntry> Of(Passage[] passages)
    {
        var row = new PassageRow<TEntry>(Padded.Array<TEntry>(passages.Length), Padded.Array<int>(passages.Length));
        for (int group = 0; group < passages.Length; group++)
        {
            row.Costs[group] = TEntry.CreateTruncating(passages[group].Cost);
            row.Limits[group] = -passages[group].Lead;
        }

        return row;
    }
}
