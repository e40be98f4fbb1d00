using System.Globalization;

namespace LocoPlanner.Testing;

/// <summary>
/// An invented month of one type, on a random map of 500 by 300 km. The same figures always give the same files.
/// </summary>
/// <param name="ClockFace">
/// Lines that run every hour over links of a few standard lengths, which makes many plans equally good.
/// </param>
internal sealed record MadeMonth(int Orders, int Days = 30, int Stations = 54, bool ClockFace = false)
{
    private const int MinutesPerDay = 24 * 60;
    private const int RunsOfLinePerDay = 16;

    private static readonly DateTime FirstDay = new(2026, 9, 1);

    /// <summary>Writes orders.csv and links.csv, and returns the folder.</summary>
    public string WriteTo(string folder)
    {
        // A seeded Random keeps its sequence across versions of .NET.
        var random = new Random(1);
        Place[] places =
        [
            .. Enumerable
                .Range(0, Stations)
                .Select(index => new Place($"S{index}", random.Next(500), random.Next(300))),
        ];
        var trips = ClockFace ? HourlyLines(random, places) : Freight(random, places);
        Directory.CreateDirectory(folder);
        File.WriteAllLines(Path.Combine(folder, "links.csv"), ["from,to,minutes,km", .. Links(places)]);
        File.WriteAllLines(
            Path.Combine(folder, "orders.csv"),
            [
                "order_id,from,departure,to,arrival,types",
                .. trips.Take(Orders).OrderBy(trip => trip.Departure).Select(Row),
            ]
        );
        return folder;
    }

    private static string Row(Trip trip, int index)
    {
        var departure = FirstDay.AddMinutes(trip.Departure);
        var arrival = departure.AddMinutes(trip.Minutes);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"F{index + 1},{trip.From.Name},{departure:yyyy-MM-dd HH:mm},{trip.To.Name},{arrival:yyyy-MM-dd HH:mm},V43"
        );
    }

    /// <summary>Each place is joined to the two nearest before it, so all are connected.</summary>
    private IEnumerable<string> Links(Place[] places) =>
        from index in Enumerable.Range(0, places.Length)
        from other in places.Take(index).OrderBy(places[index].KmTo).Take(2)
        let km = ClockFace ? 30 * Math.Ceiling(places[index].KmTo(other) / 30) : places[index].KmTo(other)
        select string.Create(
            CultureInfo.InvariantCulture,
            $"{other.Name},{places[index].Name},{Math.Ceiling(ClockFace ? km : km * 60 / 70)},{km:0.0}"
        );

    /// <summary>
    /// Some places send more than they receive, short hauls are commoner than long ones, and weekends are quieter.
    /// </summary>
    private IEnumerable<Trip> Freight(Random random, Place[] places)
    {
        Place[] senders = [.. places.SelectMany(place => Enumerable.Repeat(place, random.Next(1, 9)))];
        Place[] receivers = [.. senders.Concat(places.SelectMany(place => Enumerable.Repeat(place, random.Next(4))))];
        while (true)
        {
            var (from, to, departure) = (
                senders[random.Next(senders.Length)],
                receivers[random.Next(receivers.Length)],
                random.Next(Days * MinutesPerDay)
            );
            double share = FirstDay.AddMinutes(departure).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday ? 0.6 : 1;
            if (from != to && random.NextDouble() < share * 100 / (100 + from.KmTo(to)))
            {
                yield return new Trip(from, to, departure, 20 + (int)(from.KmTo(to) * 60 / random.Next(22, 49)));
            }
        }
    }

    private IEnumerable<Trip> HourlyLines(Random random, Place[] places)
    {
        while (true)
        {
            int from = random.Next(places.Length);
            int to = (from + random.Next(1, places.Length)) % places.Length;
            int first = (6 * 60) + (30 * random.Next(2));
            for (int run = 0; run < Days * RunsOfLinePerDay; run++)
            {
                int departure = (run / RunsOfLinePerDay * MinutesPerDay) + first + (run % RunsOfLinePerDay * 60);
                yield return new Trip(
                    places[from],
                    places[to],
                    departure,
                    30 * (1 + (int)(places[from].KmTo(places[to]) / 40))
                );
            }
        }
    }

    private sealed record Place(string Name, int X, int Y)
    {
        public double KmTo(Place other) =>
            1 + Math.Sqrt(((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)));
    }

    private sealed record Trip(Place From, Place To, int Departure, int Minutes);
}
