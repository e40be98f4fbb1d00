using System.Globalization;

namespace LocoPlanner.Files;

/// <summary>The links and stations that the trips of a feed show.</summary>
internal static class FeedNetwork
{
    private const int AssumedKmPerHour = 50;
    private const double LeastKm = 0.1;

    public static string[] LinkHeader => ["from", "to", "minutes", "km"];

    public static string[] StationHeader => ["station", "lat", "lon"];

    /// <summary>Two stations that follow each other on a trip are joined as the fastest such trip joins them.</summary>
    public static IEnumerable<RawRow> Links(IEnumerable<FeedTrip> trips) =>
        trips
            .SelectMany(trip => trip.Calls.Zip(trip.Calls.Skip(1), (from, to) => new Section(from, to)))
            .Where(section => section.From.Station != section.To.Station)
            .GroupBy(section => section.Ends)
            .Select(same => RowOf(same.MinBy(section => section.Minutes)!))
            .OrderBy(row => row.Number);

    public static IEnumerable<RawRow> Stations(IEnumerable<FeedTrip> trips) =>
        trips
            .SelectMany(trip => trip.Calls.Select(call => call.Station))
            .DistinctBy(station => station.Row)
            .Where(station => station.KmTo(station) is not null)
            .OrderBy(station => station.Row)
            .Select(station => new RawRow(
                station.Row,
                [station.Name, Text(station.Latitude), Text(station.Longitude)]
            ));

    private static RawRow RowOf(Section section)
    {
        var (from, to) = (section.From.Station, section.To.Station);
        double km = Math.Max(LeastKm, from.KmTo(to) ?? (section.Minutes * AssumedKmPerHour / 60.0));
        return new RawRow(section.To.Row, [from.Name, to.Name, Text(section.Minutes), Text(Math.Round(km, 1))]);
    }

    private static string Text(double? number) => number?.ToString("0.######", CultureInfo.InvariantCulture) ?? "";

    private sealed record Section(FeedCall From, FeedCall To)
    {
        public (int, int) Ends =>
            (Math.Min(From.Station.Row, To.Station.Row), Math.Max(From.Station.Row, To.Station.Row));

        public int Minutes => Math.Max(1, (To.Arrival - From.Departure + 59) / 60);
    }
}
