namespace LocoPlanner.Files;

/// <summary>The part of an upload that is to be planned.</summary>
/// <param name="Routes">Of a GTFS feed, by id or name. None means its rail routes.</param>
internal sealed record Selection(DayRange Days, IReadOnlyList<string> Routes)
{
    public static Selection Everything { get; } = new(default, []);
}
