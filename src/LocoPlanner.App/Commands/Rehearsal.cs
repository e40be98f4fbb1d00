namespace LocoPlanner.App;

/// <summary>Plans a small invented month on another core, while the real one is being read.</summary>
/// <remarks>
/// The solver's inner loops are compiled at their first call, for this processor's vectors. The sample month would
/// take too long to read.
/// </remarks>
internal static class Rehearsal
{
    private const int Trains = 150;
    private static readonly string[] Stations = ["A", "B", "C"];

    /// <summary>The first leaves it as sparse as most months, and the second makes it dense.</summary>
    private static readonly int[] WindowsInHours = [12, 72];

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    public static void Run() => Array.ForEach(WindowsInHours, Plan);

    private static void Plan(int windowHours)
    {
        Link[] links = [new("A", "B", 30, Distance.FromKm(40)), new("B", "C", 45, Distance.FromKm(50))];
        var month = new Month
        {
            Orders = [.. Enumerable.Range(0, Trains).Select(Train)],
            Network = new RailNetwork { Links = links },
        };
        var plan = Planner.Plan(month, new PlanSettings { WindowHours = windowHours });
        PlanFile.Write(PlanFormat.Json, new PlanReport("", month, plan, Wording.English), Stream.Null);
    }

    private static Order Train(int number)
    {
        var departure = DateTime.UnixEpoch.AddMinutes(45 * number);
        return new Order
        {
            Id = $"T{number}",
            From = Stations[number % Stations.Length],
            Departure = new WallTime(departure),
            To = Stations[number * number / 7 % Stations.Length],
            Arrival = new WallTime(departure.AddHours(3)),
        };
    }
}
