using System.Globalization;
using System.IO.Compression;

namespace LocoPlanner.Files.Tests;

public class FeedTests
{
    private const string Weeks =
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date";
    private const string Times = "trip_id,arrival_time,departure_time,stop_id,stop_sequence";

    /// <summary>A night train from Monday 2 March to Wednesday 4 March, and a bus.</summary>
    private readonly Dictionary<string, string> feed = new()
    {
        ["agency.txt"] = "agency_name,agency_timezone\nRail,Europe/Budapest",
        ["routes.txt"] = "route_id,route_short_name,route_type\nr,IC,102\nb,Bus,3",
        ["stops.txt"] = """
            stop_id,stop_name,stop_lat,stop_lon,parent_station
            a1,Platform 1,47.001,19,a
            a,Alder,47,19,
            b,Birch,47.5,19,
            c,Cedar,48,19,
            """,
        ["trips.txt"] = "route_id,service_id,trip_id,trip_short_name\nr,s,t1,901\nb,s,t2,",
        ["stop_times.txt"] = $"""
            {Times}
            t1,25:20:00,25:20:00,c,10
            t1,23:30:00,23:30:00,a1,1
            t1,24:10:00,24:20:00,b,2
            t2,8:00:00,8:00:00,a,1
            t2,8:30:00,8:30:00,c,2
            """,
        ["calendar.txt"] = $"{Weeks}\ns,1,1,1,0,0,0,0,20260301,20260307",
        ["shapes.txt"] = "shape_id,shape_pt_lat\n1,47",
    };

    [Theory, InlineData(false), InlineData(true)]
    public void A_trip_is_an_order_on_each_of_its_days(bool zipped)
    {
        feed["calendar_dates.txt"] = "service_id,date,exception_type\ns,20260303,2\ns,20260304,1\ns,20260310,1";

        var month = Given.MonthOf(zipped ? [Zipped()] : Files());

        Assert.Equal(
            [
                "901@2026-03-02 Alder 2026-03-02 23:30 Cedar 2026-03-03 01:20  1 ",
                "901@2026-03-04 Alder 2026-03-04 23:30 Cedar 2026-03-05 01:20  1 ",
                "901@2026-03-10 Alder 2026-03-10 23:30 Cedar 2026-03-11 01:20  1 ",
                "Birch Cedar 60 55600 True",
                "Alder Birch 40 55600 True",
                "Alder  47 19 ",
                "Birch  47.5 19 ",
                "Cedar  48 19 ",
            ],
            month.Facts()
        );
        Assert.Equal(
            (zipped ? "feed.zip/gtfs/trips.txt" : "trips.txt", 2),
            (month.Orders[0].File, month.Orders[0].Row)
        );
        Assert.Collection(
            month.Warnings,
            warning => Assert.EndsWith("left out: Bus.", warning.ToString()),
            warning => Assert.Contains("Light runs are estimates", warning.ToString())
        );
    }

    [Fact]
    public void The_uploads_own_links_and_stations_come_first()
    {
        feed["links.csv"] = "from,to,minutes,km\nAlder,Cedar,70,120";
        feed["stations.csv"] = "station,turnaround\nAlder,15";

        var network = Given.MonthOf(Files()).Network;

        Assert.Equal(70, Assert.Single(network.Links).Minutes);
        Assert.Equal(15, network.Stations.Single(station => station.Id == "Alder").TurnaroundMinutes);
    }

    [Fact]
    public void A_frequency_gives_an_order_for_each_start_and_days_go_by_the_departure()
    {
        feed["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs\nt1,23:00:00,25:00:00,3600";

        var orders = Read(Days("2026-03-03", "2026-03-03")).MonthOrThrow().Orders;

        Assert.Equal(
            ["901-0000 2026-03-03 00:00 2026-03-03 01:50", "901-2300 2026-03-03 23:00 2026-03-04 00:50"],
            orders.Select(order => $"{order.Id} {order.Departure} {order.Arrival}")
        );
    }

    [Theory, InlineData("b"), InlineData("Bus")]
    public void Routes_are_chosen_by_id_or_name(string route)
    {
        var orders = Read(new Selection(default, [route])).MonthOrThrow().Orders;

        Assert.Equal(["t2@2026-03-02", "t2@2026-03-03", "t2@2026-03-04"], orders.Select(order => order.Id));
    }

    [Fact]
    public void Trips_that_share_a_number_on_one_day_go_by_their_ids()
    {
        feed["trips.txt"] = "route_id,service_id,trip_id,trip_short_name\nr,s,t1,901\nr,s,t2,901";

        var orders = Read(Days("2026-03-02", "2026-03-02")).MonthOrThrow().Orders;

        Assert.Equal(["t1", "t2"], orders.Select(order => order.Id));
    }

    [Theory, InlineData("47.002", "Alder"), InlineData("48", "Alder (c)")]
    public void Stops_of_one_name_are_one_station_only_if_they_are_near(string latitude, string station)
    {
        feed["stops.txt"] = feed["stops.txt"].Replace("Cedar,48", $"Alder,{latitude}");

        Assert.Equal(station, Given.MonthOf(Files()).Orders[0].To);
    }

    [Theory]
    [InlineData("20260328", "2026-03-29 01:30", "2026-03-29 03:20")]
    [InlineData("20261024", "2026-10-25 01:30+02:00", "2026-10-25 02:20+02:00")]
    public void A_run_keeps_its_length_when_the_clocks_change(string day, string departure, string arrival)
    {
        feed.Remove("calendar.txt");
        feed["calendar_dates.txt"] = $"service_id,date,exception_type\ns,{day},1";
        feed["stop_times.txt"] = $"{Times}\nt1,25:30:00,25:30:00,a,1\nt1,,,b,2\nt1,26:20:00,26:20:00,c,3";

        var order = Assert.Single(Given.MonthOf(Files()).Orders);

        Assert.Equal((departure, arrival), (order.Departure.ToString(), order.Arrival.ToString()));
    }

    [Theory]
    [InlineData("stop_times.txt", ",b,", ",x,", "stop_times.txt, row 4, column stop_id: “x” is not listed in stops")]
    [InlineData("stop_times.txt", "25:20", "01:20", "stop_times.txt, row 2, column arrival_time: The trip is here")]
    [InlineData("stop_times.txt", "24:20:00", "soon", "stop_times.txt, row 4, column departure_time: “soon” is not")]
    [InlineData("stop_times.txt", "stop_id", "stop", "stop_times.txt: This file of a GTFS feed needs the column")]
    [InlineData("calendar.txt", "20260307", "20260230", "calendar.txt, row 2, column end_date: “20260230” is not")]
    [InlineData("stops.txt", "47.5", "147.5", "stops.txt, row 4, column stop_lat: “147.5” is not")]
    [InlineData("trips.txt", "b,s,t2", "x,s,t2", "trips.txt, row 3, column route_id: “x” is not listed")]
    public void A_fault_is_named_at_its_place(string file, string sound, string faulty, string problem)
    {
        feed[file] = feed[file].Replace(sound, faulty);

        Assert.StartsWith(problem, Assert.Single(Read(Selection.Everything).Problems).ToString());
    }

    [Theory, InlineData("stop_times.txt"), InlineData("calendar.txt"), InlineData("stops.txt")]
    public void A_missing_file_is_named(string file)
    {
        feed.Remove(file);

        var problem = Assert.Single(MonthReader.Read([Zipped()], new ReadOptions()).Problems);

        Assert.Equal($"feed.zip: The GTFS feed has no {file}, or it is empty.", problem.ToString());
    }

    [Fact]
    public void An_endless_feed_is_refused_but_its_days_can_be_chosen()
    {
        feed["calendar.txt"] = $"{Weeks}\ns,1,1,1,1,1,1,1,20260301,99991231";
        feed["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs\nt1,00:00:00,24:00:00,600";

        Assert.Contains("Choose fewer days", Assert.Single(Read(Selection.Everything).Problems).ToString());
        Assert.Equal(144, Read(Days("2030-01-01", "2030-01-01")).MonthOrThrow().Orders.Count);
        Assert.Equal(Days("2026-03-01", "9999-12-31").Days, FeedOutline.Of(Files()).Days);
    }

    [Theory, InlineData("stop_times.txt", false), InlineData("shapes.txt", true)]
    public void The_limit_on_size_holds_for_what_is_unzipped(string padded, bool isRead)
    {
        var reading = MonthReader.Read([Zipped(padded)], new ReadOptions());

        Assert.Equal(isRead, reading.Month is not null);
        Assert.All(reading.Problems, problem => Assert.Contains("Unzipped, the GTFS feed", problem.ToString()));
    }

    private static Selection Days(string from, string to) =>
        new(
            new(DateOnly.Parse(from, CultureInfo.InvariantCulture), DateOnly.Parse(to, CultureInfo.InvariantCulture)),
            []
        );

    private List<InputFile> Files() => [.. feed.Select(file => Given.File(file.Value, file.Key))];

    private MonthReading Read(Selection selection) =>
        MonthReader.Read(Files().ConvertAll(file => file with { Selection = selection }), new ReadOptions());

    private InputFile Zipped(string padded = null) => Given.Written("feed.zip", output =>
        {
            using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var file in Files())
            {
                using var entry = archive.CreateEntry($"gtfs/{file.Name}", CompressionLevel.Fastest).Open();
                entry.Write(file.Content);
                entry.Write(new byte[file.Name == padded ? InputLimits.MostBytes : 0]);
            }
        });
}
