using System.IO.Compression;

namespace LocoPlanner.Files;

/// <summary>The files of a GTFS feed, which unlike other tables are known by their names.</summary>
internal static class FeedFiles
{
    public const string Agency = "agency.txt";
    public const string Calendar = "calendar.txt";
    public const string CalendarDates = "calendar_dates.txt";
    public const string Frequencies = "frequencies.txt";
    public const string Routes = "routes.txt";
    public const string StopTimes = "stop_times.txt";
    public const string Stops = "stops.txt";
    public const string Trips = "trips.txt";

    private static readonly string[] Needed =
    [
        Agency,
        Calendar,
        CalendarDates,
        Frequencies,
        Routes,
        StopTimes,
        Stops,
        Trips,
    ];

    /// <summary>How the names of the standard's other files begin.</summary>
    private static readonly string[] Unneeded =
    [
        "areas.",
        "attributions.",
        "booking_rules.",
        "fare_",
        "feed_info.",
        "levels.",
        "location_group",
        "networks.",
        "pathways.",
        "rider_categories.",
        "route_networks.",
        "shapes.",
        "stop_areas.",
        "timeframes.",
        "transfers.",
        "translations.",
    ];

    public static string NameOf(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..].ToLowerInvariant();

    public static bool IsNeeded(string path) => Needed.Contains(NameOf(path));

    public static bool IsUnneeded(string path) =>
        path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
        && Array.Exists(Unneeded, start => NameOf(path).StartsWith(start, StringComparison.Ordinal));

    /// <summary>A feed that lacks its stop times is still a feed, so that the user is told what is missing.</summary>
    public static bool MakeFeed(IEnumerable<string> paths)
    {
        var names = paths.Where(IsNeeded).Select(NameOf).ToHashSet();
        return names.Contains(StopTimes) || names.IsSupersetOf([Trips, Stops, Routes]);
    }

    public static bool IsZippedFeed(Stream content)
    {
        try
        {
            using var archive = new ZipArchive(content);
            return MakeFeed(archive.Entries.Select(entry => entry.FullName));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
