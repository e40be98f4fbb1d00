namespace LocoPlanner.App;

/// <summary>Plans a small invented month on another core, while the real one is being read.</summary>
/// <remarks>The solver's inner loops are compiled at their first call, for this processor's vectors.</remarks>
internal static class Rehearsal
{
    private const int Trains = 150;
    private static readonly string[] Stations = ["A", "B", "C"];

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Run()) { IsBackground = true }.Start();
        }
    }

    public static Plan Run()
    {
        Link[] links = [new("A", "B", 30, Distance.FromKm(40)), new("B", "C", 45, Distance.FromKm(50))];
        var month = new Month
        {
            Orders = [.. Enumerable.Range(0, Trains).Select(Train)],
            Network = new RailNetwork { Links = links },
        };
        var plan = Planner.Plan(month, new PlanSettings());
        PlanFile.Write(PlanFormat.Json, new PlanReport("", month, plan, Wording.English), Stream.Null);
        return plan;
    }

    /// <summary>They run for longer than the window, and densely enough for every stage of the solver.</summary>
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
