using System.Diagnostics;
using System.Globalization;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>Plans one month with each of some shifts: <c>shifts FOLDER SECONDS MINUTES...</c>.</summary>
internal static class ShiftBenchmark
{
    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, var limit, _, ..]
            || !arguments[1..].All(number => int.TryParse(number, out _))
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine("Name a folder that holds a month, the seconds to search, and shifts in minutes.");
            return false;
        }

        Console.WriteLine(
            "| Shift | Locomotives | Bound | Uncovered | Shifted | Light km | Rounds | Time | Processor |"
        );
        foreach (int minutes in arguments[2..].Select(Number))
        {
            var settings = new PlanSettings { ShiftMinutes = minutes, TimeLimitSeconds = Number(limit) };
            var (watch, processor) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            var summary = Planner.Plan(month, settings).Summary;
            Console.WriteLine(
                $"| {minutes} min | {summary.Locomotives} | {summary.LowerBound} | {summary.Uncovered} "
                    + $"| {summary.Shifted} | {summary.LightRunning.Km:N1} | {summary.SearchRounds} "
                    + $"| {watch.Elapsed.TotalSeconds:0.0} s "
                    + $"| {(Environment.CpuUsage.TotalTime - processor).TotalSeconds:0.0} s |"
            );
        }

        return true;
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
