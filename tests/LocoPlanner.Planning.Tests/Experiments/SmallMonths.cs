namespace LocoPlanner.Planning.Tests.Experiments;

/// <summary>Months for the paper's network: one type for each order, and no fleet.</summary>
internal static class SmallMonths
{
    private static readonly string[] Stations = ["A", "B", "C", "D"];

    /// <summary>
    /// First fit sends the locomotive of 1 to 3, although only it can reach 4, and 2 can reach only 3.
    /// </summary>
    public static Month Trap { get; } =
        new()
        {
            Orders =
            [
                Order("1", "A", 0, "A", 1),
                Order("2", "B", 1, "B", 2),
                Order("3", "B", 5, "B", 20),
                Order("4", "C", 5.5, "C", 20),
            ],
            Network = new RailNetwork
            {
                Links = [new Link("A", "B", 120, Distance.FromKm(100)), new Link("A", "C", 120, Distance.FromKm(90))],
            },
        };

    public static IEnumerable<(string Algorithm, string? Start)> EveryMethod =>
        PlanSettings.Algorithms.SelectMany(
            name => PlanSettings.TakesStart(name) ? PlanSettings.Starts : [null],
            (name, start) => (name, start)
        );

    public static (Month Month, PlanSettings Settings) Next(Random random)
    {
        var orders = Enumerable
            .Range(1, random.Next(1, 40))
            .Select(number => (number, hour: random.Next(100)))
            .Select(order =>
                Order(
                    $"F{order.number}",
                    random.Pick(Stations),
                    order.hour,
                    random.Pick(Stations),
                    order.hour + random.Next(1, 9)
                ) with
                {
                    Types = [random.Pick("V43", "V43", "M62")],
                    Locos = random.Pick(1, 1, 1, 2, 3),
                }
            );
        var links = Stations.Zip(Stations.Skip(random.Next(1, 3)), (from, to) =>
            new Link(from, to, random.Next(30, 400), Distance.FromKm(random.Next(1, 200)))
        );
        var month = new Month
        {
            Orders = [.. orders],
            Network = new RailNetwork { Links = [.. links] },
        };
        return (
            month,
            new PlanSettings { WindowHours = random.Pick<int?>(null, 6, 24), Tow = random.Pick(0, 0, 1, 2) }
        );
    }

    private static Order Order(string id, string from, double departure, string to, double arrival) =>
        new()
        {
            Id = id,
            From = from,
            Departure = new WallTime(new DateTime(2026, 9, 1).AddHours(departure)),
            To = to,
            Arrival = new WallTime(new DateTime(2026, 9, 1).AddHours(arrival)),
            Types = ["V43"],
        };
}
