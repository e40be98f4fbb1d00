using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The sample month's services, depots and fleet, with what each locomotive last had done.</summary>
internal static class SampleServices
{
    private const string Inspection = "inspection";
    private const string Fuel = "fuel";
    private const string Wheels = "wheel check";

    private static readonly (string Type, int Count, string Home)[] Types =
    [
        ("M62", 11, "Székesfehérvár"),
        ("V43", 25, "Szolnok"),
        ("V63", 23, "Ferencváros"),
    ];

    public static DayOfWeek[] MondayToSaturday { get; } = Enum.GetValues<DayOfWeek>()[1..];

    public static Service[] Services { get; } =
    [
        new(Inspection, 90) { EveryMinutes = 7 * 24 * 60 },
        new(Fuel, 30) { Types = ["M62"], EveryDistance = Distance.FromKm(1500) },
        new(Wheels, 240)
        {
            Types = ["V63"],
            EveryDistance = Distance.FromKm(15_000),
            Includes = [Inspection],
            HomeOnly = true,
        },
    ];

    public static Depot[] Depots { get; } =
    [
        new("Ferencváros") { Services = [Inspection, Wheels], Places = 3 },
        new("Szolnok") { Places = 2 },
        new("Győr") { Places = 2 },
        new("Székesfehérvár") { Places = 2 },
        ByDay("Debrecen"),
        ByDay("Dombóvár"),
        new("Hatvan") { Services = [Fuel] },
        new("Békéscsaba") { Services = [Fuel] },
    ];

    public static Locomotive[] Fleet { get; } =
    [
        .. from each in Types
        from number in Enumerable.Range(1, each.Count)
        select new Locomotive($"{each.Type}-{number:00}", each.Type) { Home = each.Home },
    ];

    /// <summary>Each locomotive is up to half of the way to each of its services.</summary>
    public static IEnumerable<LastService> History(DateTime start)
    {
        var random = new Random(2026);
        return from locomotive in Fleet
            from service in Services
            where service.IsFor(locomotive.Type)
            select new LastService(locomotive.Id, service.Name)
            {
                DoneAt = new WallTime(start.AddHours(-random.Next(1, 84))),
                RunSince = Distance.FromKm(random.Next((int)(service.EveryDistance?.Km ?? 0) / 2)),
            };
    }

    private static Depot ByDay(string station) =>
        new(station)
        {
            Services = [Inspection, Fuel],
            Opens = new(6, 0),
            Closes = new(22, 0),
            Days = MondayToSaturday,
            Places = 1,
        };
}
