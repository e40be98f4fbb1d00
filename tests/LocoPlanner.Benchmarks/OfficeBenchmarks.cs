using System.Globalization;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Drills on a published executable, which the first argument names.
/// Anything lost, and any error, ends them with an exception.
/// </summary>
internal static class OfficeBenchmarks
{
    /// <summary>EXECUTABLE [SEED [KILLS]]: a web server and two workers on one PostgreSQL.</summary>
    public static bool Kills(string[] arguments) => KillsAsync(arguments, alone: false).GetAwaiter().GetResult();

    /// <summary>EXECUTABLE [SEED [KILLS]]: one process with its private database.</summary>
    public static bool KillsAlone(string[] arguments) => KillsAsync(arguments, alone: true).GetAwaiter().GetResult();

    /// <summary>EXECUTABLE</summary>
    public static bool Rush(string[] arguments) => RushAsync(arguments).GetAwaiter().GetResult();

    private static async Task<bool> KillsAsync(string[] arguments, bool alone)
    {
        var random = new Random(NumberAt(1, usual: 1));
        int kills = NumberAt(2, usual: 300);
        int inUpgrades = alone ? 0 : kills / 10;
        await using (var postgres = new PostgresServer())
        {
            AppProcess.Executable = Path.GetFullPath(arguments[0]);
            int steps = await new UpgradeDrill(postgres).RunAsync(inUpgrades, random);
            Console.WriteLine($"Upgrades killed at one of their {steps} steps, and finished whole: {inUpgrades}");
        }

        var blows = Blow.Series(kills - inUpgrades, random, alone);
        var outcome = await InOfficeAsync(arguments, alone, office =>
            new KillDrill(office, orders: 2000).RunAsync(blows, planners: 3, random, ShowProgress)
        );
        Console.WriteLine($"Struck: {Counts(blows.Select(blow => blow.Victim))}");
        Console.WriteLine($"During: {Counts(blows.Select(blow => blow.During))}");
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

        void ShowProgress(int struck) => Console.Error.Write($"{struck} of {blows.Length}\r");

        int NumberAt(int index, int usual) =>
            index < arguments.Length ? int.Parse(arguments[index], CultureInfo.InvariantCulture) : usual;

        static string Counts<T>(IEnumerable<T> kinds)
            where T : notnull =>
            string.Join(", ", kinds.Order().CountBy(kind => kind).Select(count => $"{count.Key} {count.Value}"));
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
        return Report(timings, target: 500);
    }

    /// <summary>Whether pages and actions meet the target at the 95th percentile.</summary>
    public static bool Report(RushHour.Timing[] timings, int target)
    {
        Console.WriteLine("| What | Count | Median ms | 95th percentile ms | Longest ms |\n|---|--:|--:|--:|--:|");
        foreach (var kind in timings.GroupBy(timing => timing.What).OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            Row(kind.Key, kind);
        }

        return Row($"all pages and actions (target: {target})", timings.Where(timing => timing.IsPage)) <= target;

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

    public static async Task<T> InOfficeAsync<T>(string[] arguments, bool alone, Func<Office, Task<T>> drill)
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
