namespace LocoPlanner.Files;

/// <summary>A station of a feed, with all its platforms.</summary>
/// <param name="Row">In the file of stops.</param>
internal sealed record FeedStation(string Name, double? Latitude, double? Longitude, int Row)
{
    /// <summary>Stops of one name are platforms of one station if they lie this near, and else two stations.</summary>
    private const double MostKmAcross = 2;
    private const double EarthRadiusKm = 6371;

    /// <summary>A boarding area lies on a platform, and that in a station.</summary>
    private const int MostParents = 2;

    /// <summary>Bounds the work on a feed whose stops all have one name.</summary>
    private const int MostNamesakes = 100;

    /// <summary>The station of each stop, by the stop's id.</summary>
    public static Dictionary<string, FeedStation> Read(FeedTable table)
    {
        var stops = table.By("stop_id");
        var (id, name, parent) = (table.Column("stop_id"), table.Column("stop_name"), table.Column("parent_station"));
        var (latitude, longitude) = (table.Column("stop_lat"), table.Column("stop_lon"));
        var stations = new Dictionary<string, FeedStation>();
        var byName = new Dictionary<string, List<FeedStation>>();
        foreach (var stop in stops.Values)
        {
            var top = Top(stop);
            if (!stations.TryGetValue(top[id], out var station))
            {
                stations[top[id]] = station = StationAt(top);
            }

            stations[stop[id]] = station;
        }

        return stations;

        RawRow Top(RawRow stop)
        {
            if (stop[parent].Length > 0 && !stops.ContainsKey(stop[parent]))
            {
                table.RefuseUnknown(stop, parent, FeedFiles.Stops);
            }

            for (int level = 0; level < MostParents && stop[parent].Length > 0; level++)
            {
                stop = stops.GetValueOrDefault(stop[parent], stop);
            }

            return stop;
        }

        FeedStation StationAt(RawRow stop)
        {
            string own = stop[name].Length > 0 ? stop[name] : stop[id];
            var station = new FeedStation(
                own,
                table.Degrees(stop, latitude, 90),
                table.Degrees(stop, longitude, 180),
                stop.Number
            );
            if (byName.TryAdd(CellText.NameKey(own), [station]))
            {
                return station;
            }

            var namesakes = byName[CellText.NameKey(own)];
            var same = namesakes
                .Take(MostNamesakes)
                .FirstOrDefault(other => (other.KmTo(station) ?? 0) <= MostKmAcross);
            if (same is null)
            {
                namesakes.Add(same = station with { Name = $"{own} ({stop[id]})" });
            }

            return same;
        }
    }

    /// <summary>In a straight line. Null if either has no coordinates, for which feeds also write 0, 0.</summary>
    public double? KmTo(FeedStation other)
    {
        if (Position is not var (north, east) || other.Position is not var (otherNorth, otherEast))
        {
            return null;
        }

        double across = Math.Cos(north) * Math.Cos(otherNorth) * Haversine(otherEast - east);
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, Haversine(otherNorth - north) + across)));

        static double Haversine(double angle) => Math.Pow(Math.Sin(angle / 2), 2);
    }

    private (double North, double East)? Position =>
        (Latitude, Longitude) is ({ } north, { } east) and not (0, 0)
            ? (double.DegreesToRadians(north), double.DegreesToRadians(east))
            : null;
}
