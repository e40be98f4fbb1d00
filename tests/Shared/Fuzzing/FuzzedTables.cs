namespace LocoPlanner.Testing;

/// <summary>Tables whose cells in angle brackets get one of their spellings. One or two are then spoiled.</summary>
internal static class FuzzedTables
{
    private const string Orders = "order_id,from,departure,to,arrival,types";
    private const string Plain =
        $"{Orders}\nA,X,2026-09-14 04:00,Y,2026-09-14 09:00,V\nB,Z,2026-09-15 04:00,X,2026-09-15 09:00,V";
    private const string Links = "from,to,minutes,km\nX,Y,60,80\nY,Z,30,30";
    private const string Fleet = "loco_id,type\nL1,V\nL2,V";
    private const string Services = "service,minutes,every_hours\nexam,60,72";

    public static Dictionary<string, string> Spellings { get; } =
        new()
        {
            ["time"] =
                "2026-09-14 04:10|2026-09-14T04:10:00+02:00|2026. 09. 14. 4:10|14.09.2026 04:10|9/14/2026 4:10 AM|"
                + "14 Sep 2026 04:10|46279.17|2026-09-14T04:10Z|2026-09-14 25:10|2026-03-29 02:30|2026-10-25 02:30",
            ["later"] = "2026-11-01 09:00|01.11.2026 09:00|09:10 +1|01:10 Tue|D+1 01:10|33:10|2026-11-01 09:00 +1",
            ["clock"] = "4:10|4h10|4.10|0410|410|0.45|22:10|25:10|01:10 +1|4:10 PM|másnap 1:10|24:00",
            ["date"] = "2026-09-14|14.09.2026|2026. 09. 14.|14/09/26|Monday 14 September 2026|46279|20260914|15.09.",
            ["last"] = "2026-09-20|20.09.2026|46285|20 Sep 2026",
            ["dates"] = "2026-09-16|14.09.-20.09.2026|2026-09-15, 2026-09-17|2026-09-14 - 2026-09-20|15., 16.09.2026",
            ["days"] =
                "12345|1-5|1.3.5..|1111100|Mo-Fr|H, Sze, P|daily except Sunday|hétvégén|W(Sa)|MWFO|SX|"
                + "2026-09-15, 2026-09-17",
            ["minutes"] = "45|1:25|2h15|12.5|1 h 30 min|3 days|72:00|90 min",
            ["km"] = "80|97.4|97,4|1,234.5|20 000|1.234,5|12 km",
            ["count"] = "1|2|2.0|3",
            ["degrees"] = "47.468|19,088|-3",
            ["types"] = "V|2xV|V+V|V or W|any",
            ["offset"] = "0|1|+1|D+1",
            ["zone"] = "UTC|UTC+1|UTC-03:30",
            ["hours"] = "06:00-22:00|6-22|22:00-06:00",
        };

    public static string[][] Times { get; } =
    [
        [$"{Orders}\nA,X,<time>,Y,<later>,V"],
        [$"{Orders},time_zone\nA,X,<time>,Y,<later>,V,<zone>"],
        ["order_id,from,date,departure,to,arrival\nA,X,<date>,<clock>,Y,<clock>\nB,Y,2026-09-15,<clock>,X,<clock>"],
        ["order_id,from,date,departure,to,arrival,arrival_offset\nA,X,<date>,<clock>,Y,<clock>,<offset>"],
        ["order_id,from,departure,to,duration\nA,X,<time>,Y,<minutes>"],
        ["September 2026\norder_id,from,departure,to,arrival\n<date>\nA,X,<clock>,Y,<clock>\n<date>\nB,Y,4:00,X,5:00"],
        [
            "order_id,date,stop,arrival,departure,km\n"
                + "A,<date>,X,,<clock>,0\nA,,Y,<clock>,<clock>,<km>\nA,,Z,<clock>,,<km>",
        ],
        [Plain, Links, "loco_id,type,station,available_from\nL1,V,X,<time>", "loco_id,from,until\nL1,<time>,<later>"],
        [Plain, Fleet, "loco_id,from,until,reason\nL1,<date>,<last>,repair"],
        [Plain, Services, "station,opens,closes\nX,<clock>,<clock>", "station,closed_on\nX,<date>"],
        [Plain, Fleet, Services, "station,opening hours\nX,<hours>", "loco_id,service,station,start\nL1,exam,X,<time>"],
    ];

    public static string[][] Numbers { get; } =
    [
        [
            $"{Orders},locos,km,earlier,later\n"
                + "A,X,2026-09-14 04:00,Y,2026-09-14 09:00,<types>,<count>,<km>,<minutes>,<minutes>",
        ],
        [Plain, "from,to,minutes,km\nX,Y,<minutes>,<km>\nY,Z,<minutes>,<km>"],
        [Plain, "from,to,km,km/h\nX,Y,<km>,<km>\nY,Z,<km>,60"],
        [Plain, "from,to,minutes (h),km (m)\nX,Y,<count>,<km>\nY,Z,<count>,n/a"],
        [Plain, "km,X,Y,Z\nX,0,<km>,<km>\nY,,0,<km>\nZ,,,0"],
        [Plain, Links, "station,lat,lon,turnaround\nX,<degrees>,<degrees>,<minutes>\nZ,47,19,<minutes>"],
        [
            Plain,
            Links,
            "service,minutes,every_hours,every_km\nexam,<minutes>,<minutes>,<km>",
            "station,places\nX,<count>",
        ],
        [Plain, Fleet, Services, "station,places\nX,1", "loco_id,service,done_at,km_since\nL1,exam,2026-09-13,<km>"],
    ];

    public static string[][] RunningDays { get; } =
    [
        [
            "train,from,departure,to,arrival,running_days,valid_from,valid_to\n"
                + "1,X,<clock>,Y,<clock>,<days>,<date>,<last>",
        ],
        [
            "train,from,departure,to,arrival,running_days,validity,except,also\n"
                + "1,X,4:00,Y,5:00,<days>,<dates>,<dates>,<dates>",
        ],
        ["train,from,departure,to,arrival,running_days,valid_to\n1,X,<time>,Y,<clock>,<days>,<last>"],
        ["<dates>\ntrain,from,departure,to,arrival,running_days\n1,X,4:00,Y,5:00,<days>"],
        ["train,from,departure,to,arrival,<date>,<last>\n1,X,<clock>,Y,<clock>,x,x"],
        [Plain, Services, "station,days\nX,<days>"],
    ];

    public static Dictionary<string, string> Feed { get; } =
        new()
        {
            ["agency.txt"] = "agency_name,agency_timezone\nRail,Europe/Budapest",
            ["routes.txt"] = "route_id,route_short_name,route_type\nr,IC,102\nb,Bus,3",
            ["stops.txt"] =
                "stop_id,stop_name,stop_lat,stop_lon,parent_station\np,1,47,19,a\na,A,47,19,\nb,B,47.5,19,\nc,C,48,19,",
            ["trips.txt"] = "route_id,service_id,trip_id,trip_short_name\nr,s,t,901\nr,s,u,",
            ["stop_times.txt"] =
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled\n"
                + "t,23:30:00,23:30:00,p,1,0\nt,,,b,2,56\nt,25:20:00,25:20:00,c,3,112\n"
                + "u,8:00:00,8:00:00,c,1,\nu,9:30:00,9:30:00,a,2,",
            ["calendar.txt"] =
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
                + "s,1,1,1,0,0,1,1,20260325,20260331",
            ["calendar_dates.txt"] = "service_id,date,exception_type\ns,20260330,2\ns,20260402,1",
            ["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs,exact_times\nu,6:00:00,9:00:00,3600,1",
        };

    public static IEnumerable<string> Filled(string[] tables, Mutations mutations)
    {
        // Every second part is the name of a kind.
        string[][] parts = [.. tables.Select(table => table.Split('<', '>'))];
        var cells = parts.SelectMany(table =>
            Enumerable.Range(0, table.Length / 2).Select(at => (table, (2 * at) + 1))
        );
        var places = cells.ToList();
        (string[], int)[] spoiled =
        [
            mutations.Pick(places),
            .. mutations.OneIn(3) ? [mutations.Pick(places)] : places[..0],
        ];
        foreach (var (table, at) in places)
        {
            string good = mutations.Pick(Mutations.Words(Spellings[table[at]]));
            string cell = spoiled.Contains((table, at)) ? mutations.OfText(good) : good;
            table[at] = $"\"{cell.Replace("\"", "\"\"")}\"";
        }

        return parts.Select(table => string.Concat(table));
    }
}
