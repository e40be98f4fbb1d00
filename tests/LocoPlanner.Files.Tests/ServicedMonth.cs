namespace LocoPlanner.Files.Tests;

/// <summary>A small month with every table about services, and a plan for it that was made by hand.</summary>
internal static class ServicedMonth
{
    public const string Orders = """
        order_id,from,departure,to,arrival,types
        F1,GY,2026-09-14 04:00,Szob,2026-09-14 09:00,V43
        F2,Szob,2026-09-15 22:00,GY,2026-09-16 03:00,V43
        F3,Pápa,2026-09-14 05:00,Szob,2026-09-14 09:30,M62
        """;

    public const string Links = "from,to,minutes,km\nGY,Szob,120,150\nGY,Pápa,50,47";
    public const string Stations = "station,name\nGY,Győr";
    public const string Fleet = "loco_id,type,home\nL1,V43,GY\nL2,M62,\nL3,M62,";

    public const string Services = """
        service,minutes,types,every_hours,every_km,includes,home_only
        overhaul,300,V43,8760,120000.5,exam,yes
        exam,120,,72.5,,,
        fuel,30,M62,,900,,
        """;

    public const string Depots = """
        station,services,types,opens,closes,days,places
        Szob,exam|fuel,,06:00,22:00,123456,2
        GY,,V43,22:00,06:00,,1
        """;

    public const string History = "loco_id,service,done_at,km_since\nL1,exam,2026-09-13 10:00,\nL2,fuel,,410.125";
    public const string FixedVisits = "loco_id,service,station,start\nL1,exam,Szob,2026-09-14 09:00";
    public const string Closures = "station,closed_on\nSzob,2026-09-15";

    public static string[] Track => [Orders, Links, Stations];

    public static Month Month { get; } =
        Given.Read([.. Track, Fleet, Services, Depots, History, FixedVisits, Closures]).MonthOrThrow();

    public static Plan Plan { get; } =
        PlanFile.ReadJson(
            Given.File(
                """
                { "format": 2, "settings": {}, "rosters": [
                  { "locomotive": "L1", "type": "V43", "legs": [
                    { "kind": "haul", "order": "F1", "from": "GY", "departure": "2026-09-14T04:00",
                      "to": "Szob", "arrival": "2026-09-14T09:00" },
                    { "kind": "service", "service": "exam", "from": "Szob", "departure": "2026-09-14T09:00",
                      "to": "Szob", "arrival": "2026-09-14T11:00" },
                    { "kind": "haul", "order": "F2", "from": "Szob", "departure": "2026-09-15T22:00",
                      "to": "GY", "arrival": "2026-09-16T03:00" } ] },
                  { "locomotive": "L2", "type": "M62", "legs": [
                    { "kind": "haul", "order": "F3", "from": "Pápa", "departure": "2026-09-14T05:00",
                      "to": "Szob", "arrival": "2026-09-14T09:30" },
                    { "kind": "service", "service": "fuel", "from": "Szob", "departure": "2026-09-14T10:45",
                      "to": "Szob", "arrival": "2026-09-14T11:15" } ] } ] }
                """,
                "plan.json"
            )
        );

    public static PlanReport Report { get; } =
        new("R&D autumn", Month, Plan with { Settings = new() { TimeZone = "UTC" } }, Wording.English)
        {
            Issue = new(14, new DateTimeOffset(2026, 9, 14, 8, 10, 0, TimeSpan.FromHours(2)), Standing.Draft),
        };

    public static PlanReport Part(string from = null, string to = null, string locomotive = "", string station = "") =>
        Report with
        {
            Scope = ReportScope.Parse(from, to, locomotive.Split('|'), station.Split('|')).In(Month, Plan),
        };
}
