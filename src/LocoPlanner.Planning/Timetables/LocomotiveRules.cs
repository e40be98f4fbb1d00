namespace LocoPlanner.Planning;

/// <summary>All that the connection rule needs to know of a locomotive, besides its position.</summary>
/// <param name="NeedsWires">It keeps to electrified links, and some link is not.</param>
/// <param name="Outages">Those that lie ahead, in order of time.</param>
internal sealed record LocomotiveRules(bool NeedsWires, TimedOutage[] Outages);

/// <summary>An <see cref="Outage"/> with true moments and a numbered station.</summary>
internal sealed record TimedOutage(Moment From, Moment Until, int? Station)
{
    /// <summary>Later than any train, and still safe to add to.</summary>
    public static readonly Moment Never = new(int.MaxValue / 2);

    public bool IsForGood => Until == Never;

    public bool Overlaps(Train train) => From < train.Arrival && train.Departure < Until;
}
