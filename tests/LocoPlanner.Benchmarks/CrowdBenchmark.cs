using System.Diagnostics;
using System.Globalization;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// <c>crowd EXECUTABLE PLANNERS SECONDS PAUSE FOLDER...</c>: a <see cref="Crowd"/> works for so many seconds, with a
/// mean pause of so many seconds before each step. The teams take the months by turns.
/// </summary>
internal static class CrowdBenchmark
{
    private const int Target = 300;
    private const int Day = 9;

    private static readonly TimeSpan Glance = TimeSpan.FromSeconds(1);

    public static bool Run(string[] arguments)
    {
        if (arguments.Length < 5)
        {
            Console.Error.WriteLine("Give EXECUTABLE PLANNERS SECONDS PAUSE FOLDER...");
            return false;
        }

        var working = OfficeBenchmarks.InOfficeAsync(arguments, alone: false, office => WorkAsync(office, arguments));
        return OfficeBenchmarks.Report(working.GetAwaiter().GetResult(), Target);
    }

    private static async Task<RushHour.Timing[]> WorkAsync(Office office, string[] arguments)
    {
        int teams = NumberAt(1) / Crowd.Team;
        var (time, meanPause) = (TimeSpan.FromSeconds(NumberAt(2)), TimeSpan.FromSeconds(NumberAt(3)));
        string[] folders = arguments[4..];
        await using var crowd = new Crowd(office, Glance);

        // An office's server has been used before.
        await crowd.AddTeamAsync(folders[0], Day);
        await crowd.WorkAsync(steps: 6, TimeSpan.Zero, Timeout.InfiniteTimeSpan);
        for (int team = 1; team < teams; team++)
        {
            await crowd.AddTeamAsync(folders[team % folders.Length], Day);
        }

        Console.WriteLine($"{teams * Crowd.Team} planners have their desks open.");
        var before = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        var timings = await crowd.WorkAsync(int.MaxValue, meanPause, time);
        double cores = (Environment.CpuUsage.TotalTime - before) / clock.Elapsed;
        await crowd.LeaveAsync();
        Console.WriteLine($"No errors. The planners' own process took {cores:P0} of a core.");
        return timings;

        int NumberAt(int index) => int.Parse(arguments[index], CultureInfo.InvariantCulture);
    }
}
