namespace LocoPlanner.Flows;

/// <summary>
/// An arc that must carry between <paramref name="Lower"/> and <paramref name="Upper"/> units, at
/// <paramref name="Cost"/> each.
/// </summary>
public readonly record struct Arc(int Tail, int Head, long Lower, long Upper, long Cost = 0)
{
    /// <summary>The upper bound of an arc that has none.</summary>
    public const long Unlimited = long.MaxValue;

    /// <summary>How much the arc may carry above its lower bound.</summary>
    internal long Room => Upper == Unlimited || Lower == 0 ? Upper : Amount.Finite((Int128)Upper - Lower);
}
