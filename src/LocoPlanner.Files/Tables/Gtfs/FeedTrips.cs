using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the trips of a feed, with their stop times and frequencies.</summary>
internal static class FeedTrips
{
    private const int SecondsOfDay = 24 * 3600;

    /// <summary>Faults in the trips of other routes do no harm, and are not looked for.</summary>
    public static List<FeedTrip> Read(
        FeedTables feed,
        FeedTable table,
        Dictionary<string, FeedRoute> routes,
        Func<FeedRoute, bool> isWanted,
        Dictionary<string, FeedStation> stations
    )
    {
        var (route, service, number) = (
            table.Column("route_id"),
            table.Column("service_id"),
            table.Column("trip_short_name")
        );
        var trips = new Dictionary<string, FeedTrip?>();
        foreach (var (id, row) in table.By("trip_id"))
        {
            if (!routes.TryGetValue(row[route], out var own))
            {
                table.RefuseUnknown(row, route, FeedFiles.Routes);
            }

            trips[id] = own is not null && isWanted(own) ? new(id, row[number], own, row[service], row.Number) : null;
        }

        string[] columns = ["trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"];
        var times = feed.Require(FeedFiles.StopTimes, columns);
        foreach (var (trip, rows) in RowsByTrip(times, trips))
        {
            ReadCalls(times, trip, rows, stations);
        }

        if (feed.Find(FeedFiles.Frequencies, "trip_id", "start_time", "end_time", "headway_secs") is { } frequencies)
        {
            foreach (var (trip, rows) in RowsByTrip(frequencies, trips))
            {
                ReadFrequencies(frequencies, trip, rows);
            }
        }

        return [.. trips.Values.OfType<FeedTrip>()];
    }

    private static IEnumerable<(FeedTrip, List<RawRow>)> RowsByTrip(
        FeedTable table,
        Dictionary<string, FeedTrip?> trips
    )
    {
        int id = table.Column("trip_id");
        foreach (var rows in table.Rows.GroupBy(row => row[id]))
        {
            if (!trips.TryGetValue(rows.Key, out var trip))
            {
                table.RefuseUnknown(rows.First(), id, FeedFiles.Trips);
            }
            else if (trip is not null)
            {
                yield return (trip, [.. rows]);
            }
        }
    }

    private static void ReadCalls(
        FeedTable table,
        FeedTrip trip,
        List<RawRow> rows,
        Dictionary<string, FeedStation> stations
    )
    {
        var (stop, sequence) = (table.Column("stop_id"), table.Column("stop_sequence"));
        var (arrival, departure) = (table.Column("arrival_time"), table.Column("departure_time"));
        rows = [.. rows.OrderBy(row => table.Whole(row, sequence, 0, int.MaxValue))];
        foreach (var (index, row) in rows.Index())
        {
            if (!stations.TryGetValue(row[stop], out var station))
            {
                table.RefuseUnknown(row, stop, FeedFiles.Stops);
                continue;
            }

            // Only the first and the last stop must have a time, and one time serves for both.
            var (hasArrival, hasDeparture) = (row[arrival].Length > 0, row[departure].Length > 0);
            if (!hasArrival && !hasDeparture)
            {
                if (index == 0 || index == rows.Count - 1)
                {
                    table.Refuse(row, arrival, Message.Of($"The first and the last stop of a trip need a time."));
                }

                continue;
            }

            int? arrives = table.Seconds(row, hasArrival ? arrival : departure);
            int? departs = hasArrival && hasDeparture ? table.Seconds(row, departure) : arrives;
            if (arrives is null || departs is null)
            {
                continue;
            }

            if (trip.Calls is [.., var before] && arrives < before.Departure)
            {
                var cause = Message.Of(
                    $"""
                    The trip is here before it leaves the stop in row {before.Row:0}.
                    A time after midnight is written as 24:10:00.
                    """
                );
                table.Refuse(row, arrival, cause);
            }
            else if (departs < arrives && index > 0 && index < rows.Count - 1)
            {
                table.Refuse(row, departure, Message.Of($"The trip leaves this stop before it arrives."));
            }

            trip.Calls.Add(new FeedCall(station, arrives.Value, departs.Value, row.Number));
        }
    }

    private static void ReadFrequencies(FeedTable table, FeedTrip trip, List<RawRow> rows)
    {
        var (start, end, headway) = (
            table.Column("start_time"),
            table.Column("end_time"),
            table.Column("headway_secs")
        );
        foreach (var row in rows)
        {
            var period = (
                table.Seconds(row, start),
                table.Seconds(row, end),
                table.Whole(row, headway, 60, SecondsOfDay)
            );
            if (period is not ({ } first, { } last, { } gap))
            {
                continue;
            }

            if (last <= first)
            {
                table.Refuse(row, end, Message.Of($"The period must end after it starts."));
            }

            trip.Frequencies.Add((first, last, gap));
        }
    }
}
