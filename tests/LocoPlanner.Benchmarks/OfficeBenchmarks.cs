using System.Globalization;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Drills on a published executable, which the first argument names.
/// Anything lost, and any error, ends them with an exception.
/// </summary>
internal static class OfficeBenchmarks
{
    /// <summary>EXECUTABLE [SEED]: a web server and two workers on one PostgreSQL.</summary>
    public static bool Kills(string[] arguments) => KillsAsync(arguments, alone: false).GetAwaiter().GetResult();

    /// <summary>EXECUTABLE [SEED]: one process with its private database.</summary>
    public static bool KillsAlone(string[] arguments) => KillsAsync(arguments, alone: true).GetAwaiter().GetResult();

    /// <summary>EXECUTABLE</summary>
    public static bool Rush(string[] arguments) => RushAsync(arguments).GetAwaiter().GetResult();

    private static async Task<bool> KillsAsync(string[] arguments, bool alone)
    {
        var random = new Random(arguments is [_, var seed] ? int.Parse(seed, CultureInfo.InvariantCulture) : 1);
        var blows = KillDrill.Blows(kills: 50, random, alone);
        var outcome = await InOfficeAsync(arguments, alone, office =>
            new KillDrill(office, orders: 6000).RunAsync(blows, planners: 3, random)
        );
        var counts = blows.Order().CountBy(blow => blow).Select(count => $"{count.Key} {count.Value}");
        Console.WriteLine($"Blows: {string.Join(", ", counts)}");
        Console.WriteLine(
            $"Acknowledged and found whole: {outcome.Uploads} uploads, {outcome.Edits} edits, "
                + $"{outcome.Publications} publications, {outcome.Runs} runs"
        );
        Console.WriteLine($"Requests cut off: {outcome.CutOff}. Runs whose worker died: {outcome.Interrupted}.");
        Console.WriteLine(
            $"Longest run: {outcome.LongestRun.TotalSeconds:F1} s, or "
                + $"{outcome.LongestRecovery.TotalSeconds:F1} s for each worker lost (target: 60 s)"
        );
        return outcome.LongestRecovery <= TimeSpan.FromMinutes(1);
    }

    private static async Task<bool> RushAsync(string[] arguments)
    {
        const int Planners = 25,
            Orders = 6000;
        var timings = await InOfficeAsync(arguments, alone: false, async office =>
        {
            var clients = new List<HttpClient>();
            while (clients.Count < Planners)
            {
                clients.Add(await office.AddPlannerAsync());
            }

            // An office's server has been used before the rush begins.
            await new RushHour(clients[..1], Orders).RunAsync(rounds: 2);
            return await new RushHour(clients, Orders).RunAsync(rounds: 3);
        });

        Console.WriteLine("| What | Count | Median ms | 95th percentile ms | Longest ms |\n|---|--:|--:|--:|--:|");
        foreach (var kind in timings.GroupBy(timing => timing.What).OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            Row(kind.Key, kind);
        }

        return Row("all pages (target: 500)", timings.Where(timing => timing.IsPage)) <= 500;

        static double Row(string what, IEnumerable<RushHour.Timing> timings)
        {
            double[] sorted = [.. timings.Select(timing => timing.Milliseconds).Order()];
            double high = sorted[(int)Math.Ceiling(0.95 * sorted.Length) - 1];
            Console.WriteLine(
                $"| {what} | {sorted.Length} | {sorted[sorted.Length / 2]:F0} | {high:F0} | {sorted[^1]:F0} |"
            );
            return high;
        }
    }

    private static async Task<T> InOfficeAsync<T>(string[] arguments, bool alone, Func<Office, Task<T>> drill)
    {
        AppProcess.Executable = arguments is [var executable, ..]
            ? Path.GetFullPath(executable)
            : throw new ArgumentException("Name the published executable.");
        await using var office = await Office.OpenAsync(alone);
        try
        {
            return await drill(office);
        }
        finally
        {
            string log = Path.Combine(Directory.CreateDirectory(Checkout.PathOf("artifacts")).FullName, "office.log");
            await File.WriteAllTextAsync(log, office.Console);
            await Console.Error.WriteLineAsync($"What the processes logged is in {log}.");
        }
    }
}
