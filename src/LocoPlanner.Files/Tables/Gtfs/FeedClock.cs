using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Turns the times of a feed into times on the wall, in its agency's time zone.</summary>
/// <remarks>
/// The standard counts from twelve hours before noon, so that running times stay true when the clocks change.
/// </remarks>
internal sealed class FeedClock(string? timeZone)
{
    private readonly Clock clock = new(timeZone);

    public static FeedClock Read(FeedTables feed)
    {
        var table = feed.Find(FeedFiles.Agency);
        int column = table?.Column("agency_timezone") ?? -1;
        if (table?.Rows.FirstOrDefault(row => row[column].Length > 0) is not { } agency)
        {
            return new FeedClock(null);
        }

        if (Clock.TimeZones.Contains(agency[column]))
        {
            return new FeedClock(agency[column]);
        }

        string zone = CellText.Excerpt(agency[column]);
        table.Refuse(agency, column, Message.Of($"“{zone}” is not a time zone such as Europe/Budapest."));
        return new FeedClock(null);
    }

    /// <summary>A run takes at least a minute. It has offsets only if one of its times occurs twice.</summary>
    public (WallTime Departure, WallTime Arrival) Run(DateOnly day, int start, int seconds)
    {
        var noon = clock.Read(new WallTime(day.ToDateTime(new TimeOnly(12, 0))));
        var origin = noon is [var moment, ..] ? moment - (12 * 60) : clock.StartOf(day);
        int first = start / 60;
        int last = Math.Max(first + 1, (start + seconds) / 60);
        var (departure, arrival) = (clock.Show(origin + first), clock.Show(origin + last));
        var plain = (Departure: new WallTime(departure.Local), Arrival: new WallTime(arrival.Local));
        return OccursTwice(plain.Departure) || OccursTwice(plain.Arrival) ? (departure, arrival) : plain;
    }

    private bool OccursTwice(WallTime time) => clock.Read(time).Count > 1;
}
