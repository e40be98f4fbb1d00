namespace LocoPlanner.Files;

/// <summary>A stop that has times, in seconds from the start of its trip's day.</summary>
internal readonly record struct FeedCall(FeedStation Station, int Arrival, int Departure, int Row);

/// <summary>A trip of a feed, with its stops in order.</summary>
/// <param name="Number">The train number, or empty.</param>
/// <param name="Row">In the file of trips.</param>
internal sealed record FeedTrip(string Id, string Number, FeedRoute Route, string Service, int Row)
{
    public List<FeedCall> Calls { get; } = [];

    /// <summary>Empty for a trip that runs once a day.</summary>
    public List<(int Start, int End, int Headway)> Frequencies { get; } = [];

    public int Seconds => Calls[^1].Arrival - Calls[0].Departure;

    /// <summary>When it leaves its first stop on each of its days.</summary>
    public IEnumerable<int> Starts => Frequencies.Count == 0 ? [Calls[0].Departure] : Frequencies.SelectMany(StartsIn);

    /// <summary>The end of a period is not itself a departure.</summary>
    private static IEnumerable<int> StartsIn((int Start, int End, int Headway) period)
    {
        for (int start = period.Start; start < period.End; start += period.Headway)
        {
            yield return start;
        }
    }
}
