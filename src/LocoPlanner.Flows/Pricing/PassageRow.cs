using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>One tail group's passages by head group, as two runs of adjacent numbers.</summary>
/// <param name="Limits">Each lead, negated: the latest that a tail may be, counted from the head's time.</param>
internal readonly record struct PassageRow<TCost>(TCost[] Costs, TCost[] Limits)
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    public static PassageRow<TCost> Of(Passage[] passages)
    {
        var row = new PassageRow<TCost>(Padded.Array<TCost>(passages.Length), Padded.Array<TCost>(passages.Length));
        for (int group = 0; group < passages.Length; group++)
        {
            row.Costs[group] = TCost.CreateTruncating(passages[group].Cost);
            row.Limits[group] = TCost.CreateTruncating(-passages[group].Lead);
        }

        return row;
    }
}
