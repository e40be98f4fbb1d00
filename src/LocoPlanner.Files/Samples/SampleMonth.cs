using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>An invented month of Hungarian freight, September 2026. It is the same every time.</summary>
/// <remarks>
/// Each flow of goods has some train paths a day, each with its own number and time, and fewer back than out, which is
/// what makes light running. Customers take up most paths on weekdays and fewer at weekends.
/// </remarks>
public static class SampleMonth
{
    /// <summary>The time limit of its first plan, which a new user waits for.</summary>
    internal const int SearchSeconds = 3;

    private const int Days = 30;

    private static readonly DateTime FirstDay = new(2026, 9, 1);

    private static readonly Flow[] Flows =
    [
        new("V63", "Záhony", "Dunaújváros", 3, 2, "Iron ore"),
        new("V63", "Lőkösháza", "Hegyeshalom", 4, 3, "Containers"),
        new("V63", "Kelebia", "Rajka", 2, 1, "Containers"),
        new("V63", "Őriszentpéter", "Ferencváros", 3, 2, "Containers"),
        new("V63", "Biharkeresztes", "Sopron", 2, 1, "Grain"),
        new("V63", "Hidasnémeti", "Gyékényes", 1, 1, "Steel"),
        new("V43", "Ferencváros", "Hegyeshalom", 4, 4, "Mixed freight"),
        new("V43", "Győr", "Hegyeshalom", 3, 2, "Cars"),
        new("V43", "Kecskemét", "Komárom", 2, 1, "Cars"),
        new("V43", "Miskolc", "Ferencváros", 3, 2, "Chemicals"),
        new("V43", "Szolnok", "Ferencváros", 2, 2, "Mixed freight"),
        new("V43", "Debrecen", "Szob", 2, 1, "Cars"),
        new("V43", "Záhony", "Miskolc", 2, 1, "Timber"),
        new("V43", "Békéscsaba", "Murakeresztúr", 1, 0, "Grain"),
        new("V43", "Szeged", "Rákosrendező", 1, 1, "Oil products"),
        new("V43", "Pécs", "Kelenföld", 1, 1, "Cement"),
        new("V43", "Dunaújváros", "Komárom", 2, 1, "Steel"),
        new("V43", "Székesfehérvár", "Szombathely", 1, 1, "Aluminium"),
        new("V43", "Nyíregyháza", "Szolnok", 2, 1, "Mixed freight"),
        new("V43", "Sopron", "Győr", 2, 2, "Mixed freight"),
        new("V43", "Dombóvár", "Gyékényes", 2, 1, "Grain"),
        new("V43", "Tatabánya", "Hatvan", 1, 0, "Stone"),
        new("M62", "Somoskőújfalu", "Hatvan", 2, 2, "Scrap"),
        new("M62", "Mátészalka", "Debrecen", 2, 1, "Grain"),
        new("M62", "Baja", "Dombóvár", 1, 1, "Grain"),
        new("M62", "Pápa", "Győr", 2, 1, "Mixed freight"),
        new("M62", "Ajka", "Komárom", 1, 1, "Alumina"),
        new("M62", "Szeged", "Békéscsaba", 1, 1, "Fertiliser"),
        new("M62", "Zalaegerszeg", "Nagykanizsa", 1, 1, "Oil products"),
        new("M62", "Baja", "Kiskunhalas", 1, 0, "Timber"),
        new("M62", "Székesfehérvár", "Dunaújváros", 2, 1, "Stone"),
        new("M62", "Kaposvár", "Baja", 1, 0, "Sugar beet"),
    ];

    /// <summary>Its orders and network, as CSV files in the clean form.</summary>
    public static IReadOnlyList<InputFile> Files() =>
        [
            Csv(
                "orders.csv",
                ["order_id", "from", "departure", "to", "arrival", "types", "km", "goods"],
                Trains().OrderBy(train => ((WallTime)train[2]!).Local)
            ),
            Csv(
                "links.csv",
                ["from", "to", "minutes", "km", "electrified"],
                SampleNetwork.Links.Select(link =>
                    new object?[] { link.From, link.To, link.Minutes, link.Length, link.Electrified ? "yes" : "no" }
                )
            ),
            Csv(
                "stations.csv",
                ["station", "lat", "lon"],
                SampleNetwork.Stations.Select(station =>
                    new object?[] { station.Id, station.Latitude, station.Longitude }
                )
            ),
            Csv(
                "types.csv",
                ["type", "traction"],
                SampleNetwork.Types.Select(type => new object?[] { type.Name, type.Electric ? "electric" : "diesel" })
            ),
        ];

    /// <summary>The same with services, depots, a fleet and its history.</summary>
    public static IReadOnlyList<InputFile> FilesWithServices()
    {
        ReportTable[] tables =
        [
            new(
                "fleet",
                ["loco_id", "type", "home"],
                [.. SampleServices.Fleet.Select(object?[] (each) => [each.Id, each.Type, each.Home])]
            ),
            ServiceRows.Services(SampleServices.Services),
            ServiceRows.Depots(SampleServices.Depots),
            ServiceRows.History(SampleServices.History(FirstDay)),
        ];
        return [.. Files(), .. tables.Select(table => Csv($"{table.Name}.csv", [.. table.Headers], table.Rows))];
    }

    private static IEnumerable<object?[]> Trains()
    {
        // A seeded Random keeps its sequence across versions of .NET.
        var random = new Random(2026);
        foreach (var (index, flow) in Flows.Index())
        {
            bool electric = Array.Exists(SampleNetwork.Types, type => type.Name == flow.Type && type.Electric);
            decimal km = SampleNetwork.KmBetween(flow.From, flow.To, electric);
            for (int path = 0; path < flow.Out + flow.Back; path++)
            {
                // Odd numbers run out and even numbers back.
                bool outward = path < flow.Out;
                int number = 41_000 + (index * 200) + (outward ? (2 * path) + 1 : 2 * (path - flow.Out + 1));
                int minuteOfDay = random.Next(24 * 60);
                int minutes = 20 + (int)(km * 60 / random.Next(38, 52));
                var days = Enumerable.Range(0, Days).Select(offset => FirstDay.AddDays(offset));
                foreach (var day in days.Where(day => random.Next(100) < PercentRunning(day.DayOfWeek)))
                {
                    // One train in five runs in a path of its own, up to three hours later.
                    var departure = day.AddMinutes(
                        Math.Min((24 * 60) - 1, minuteOfDay + (random.Next(5) == 0 ? random.Next(180) : 0))
                    );
                    yield return
                    [
                        number,
                        outward ? flow.From : flow.To,
                        new WallTime(departure),
                        outward ? flow.To : flow.From,
                        new WallTime(departure.AddMinutes(minutes + random.Next(15))),
                        flow.Type,
                        Distance.FromKm(km),
                        outward ? flow.Goods : "Empty wagons",
                    ];
                }
            }
        }
    }

    private static int PercentRunning(DayOfWeek day) =>
        day switch
        {
            DayOfWeek.Sunday => 50,
            DayOfWeek.Saturday => 68,
            DayOfWeek.Monday => 84,
            _ => 93,
        };

    private static InputFile Csv(string name, object?[] headers, IEnumerable<object?[]> rows)
    {
        using var content = new MemoryStream();
        using (var csv = new CsvOutput(content, CultureInfo.InvariantCulture))
        {
            foreach (object?[] row in rows.Prepend(headers))
            {
                csv.Row(row);
            }
        }

        return new InputFile(name, content.ToArray());
    }

    /// <param name="Out">Paths a day from its first station to its second.</param>
    private sealed record Flow(string Type, string From, string To, int Out, int Back, string Goods);
}
