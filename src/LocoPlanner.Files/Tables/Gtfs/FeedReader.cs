using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Turns GTFS feeds into tables of orders, links and stations, with rows numbered as in the feed.</summary>
/// <param name="hasLinks">The upload has links of its own, which are better than those that a feed shows.</param>
/// <param name="listedStations">The keys of the names in the upload's own tables of stations.</param>
internal sealed class FeedReader(RawTables upload, Findings findings, bool hasLinks, HashSet<string> listedStations)
{
    public List<RawTable> Read(Feed source)
    {
        int faultsBefore = findings.ProblemCount;
        var feed = source.Open(upload, findings);
        var routes = FeedRoute.Read(feed);
        var chosen = FeedRoute.Chosen(routes, source.Selection.Routes);
        var (calendar, clock) = (new FeedCalendar(feed), FeedClock.Read(feed));
        var stops = feed.Require(FeedFiles.Stops, "stop_id");
        var tripTable = feed.Require(FeedFiles.Trips, "trip_id", "route_id", "service_id");

        // A locomotive can run light wherever any train runs, whichever routes and days are planned.
        var trips = FeedTrips.Read(
            feed,
            tripTable,
            routes,
            route => route.IsRail || chosen.Contains(route),
            FeedStation.Read(stops)
        );
        if (findings.ProblemCount > faultsBefore)
        {
            return [];
        }

        var planned = trips.FindAll(trip => chosen.Contains(trip.Route) && IsWhole(trip, calendar, tripTable.File));
        var orders = new FeedOrders(calendar, clock, source.Selection.Days).Of(planned);
        if (orders.Count == 0)
        {
            throw new BadInputException(Message.Of($"No trip of the GTFS feed runs on the chosen days and routes."));
        }

        string timesFile = feed.FileOf(FeedFiles.StopTimes);
        NoteRoutes(source.Selection.Routes.Count == 0 ? [.. routes.Values.Except(chosen)] : [], feed);
        NoteSeconds(planned, timesFile);
        var links = hasLinks ? [] : FeedNetwork.Links(trips);
        var stations = FeedNetwork.Stations(trips).Where(row => listedStations.Add(CellText.NameKey(row[0])));
        List<RawTable> tables =
        [
            TableOf(tripTable.File, FeedOrders.Header, orders),
            TableOf(timesFile, FeedNetwork.LinkHeader, links),
            TableOf(stops.File, FeedNetwork.StationHeader, stations),
        ];
        if (tables[1].Rows.Count > 1)
        {
            var cause = Message.Of(
                $"""
                Light runs are estimates: they follow the fastest trips from stop to stop, with km in a straight line.
                Add a table of links for true figures.
                """
            );
            findings.Warn(cause, timesFile);
        }

        return tables.FindAll(table => table.Rows.Count > 1);
    }

    private bool IsWhole(FeedTrip trip, FeedCalendar calendar, string file)
    {
        string id = CellText.Excerpt(trip.Id);
        var fault =
            trip.Calls.Count < 2 ? Message.Of($"Trip {id} has fewer than two stops, so it is left out.")
            : !calendar.Knows(trip.Service)
                ? Message.Of($"The service of trip {id} is in no calendar, so it is left out.")
            : null;
        if (fault is not null)
        {
            findings.WarnOnce(new Problem(fault, file, trip.Row));
        }

        return fault is null;
    }

    private void NoteRoutes(List<FeedRoute> leftOut, FeedTables feed)
    {
        if (leftOut.Count > 0)
        {
            var names = Message.Some(leftOut.ConvertAll(route => CellText.Excerpt(route.Name)));
            var cause = Message.Of($"These routes are not railway routes, so they are left out: {names}.");
            findings.Warn(cause, feed.FileOf(FeedFiles.Routes));
        }
    }

    private void NoteSeconds(List<FeedTrip> trips, string file)
    {
        if (trips.Find(trip => trip.Calls[0].Departure % 60 != 0 || trip.Seconds % 60 != 0) is { } exact)
        {
            var cause = Message.Of($"Trips are planned to the minute, so their seconds are dropped.");
            findings.WarnOnce(new Problem(cause, file, exact.Calls[0].Row));
        }
    }

    private RawTable TableOf(string file, string[] header, IEnumerable<RawRow> rows)
    {
        var table = new RawTable(file, null, file, []) { Separator = ',' };
        foreach (var row in rows.Prepend(new RawRow(1, header)))
        {
            upload.Keep(table, row);
        }

        return table;
    }
}
