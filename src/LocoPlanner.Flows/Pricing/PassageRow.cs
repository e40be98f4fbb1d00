using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>One tail group's passages by head group, as two runs of adjacent numbers.</summary>
/// <param name="Limits">Each lead, negated: the latest that a tail may be, counted from the head's time.</param>
internal readonly record struct PassageRow<TEntry>(TEntry[] Costs, int[] Limits)
    where TEntry : unmanaged, IBinaryInteger<TEntry>
{
    public static PassageRow<TEntry> Of(PassageSlice whole)
    {
        var row = new PassageRow<TEntry>(Padded.Array<TEntry>(whole.End), Padded.Array<int>(whole.End));
        for (int group = 0; group < whole.End; group++)
        {
            row.Costs[group] = TEntry.CreateTruncating(whole[group].Cost);
            row.Limits[group] = -whole[group].Lead;
        }

        return row;
    }
}
