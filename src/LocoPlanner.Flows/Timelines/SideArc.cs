namespace LocoPlanner.Flows;

/// <summary>An arc that one tail has beside its timed ones. No two tails have one to the same head.</summary>
/// <param name="Head">
/// One that is earlier than the tail, so that no timed arc leads there too. <see cref="Matching.None"/> is the sink, to
/// which the arc then costs less than the free one.
/// </param>
internal readonly record struct SideArc(int Head, long Cost);
