using System.Diagnostics;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Follows the search for a choice of types on one month, whose target is a proven fleet:
/// <c>type-choice FOLDER [SECONDS [PLAN.json]]</c>.
/// </summary>
internal static class TypeChoiceBenchmark
{
    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine(
                "Name a folder that holds a month, then optionally the seconds to search and a file for the plan."
            );
            return false;
        }

        var settings = new PlanSettings();
        settings =
            arguments is [_, var limit, ..] && int.TryParse(limit, out int seconds)
                ? settings with
                {
                    TimeLimitSeconds = seconds,
                }
                : settings;
        var log = new Log();
        var plan = Planner.Plan(month, settings, log);
        var summary = plan.Summary;
        Console.WriteLine(
            $"{log.Seconds, 5:0.0} s  done after {summary.SearchRounds} rounds and "
                + $"{Environment.CpuUsage.TotalTime.TotalSeconds:0.0} s of processor time: {summary.Uncovered} "
                + "uncovered, "
                + $"{summary.Locomotives} locomotives (gap {summary.Gap}), {summary.LightRunning.Km:N1} light "
                + $"km (at least {summary.LightRunningBound?.Km:N1}), {plan.Substitutes.Count} substitutes"
        );
        if (arguments is [_, _, var path])
        {
            using var file = File.Create(path);
            PlanFile.Write(PlanFormat.Json, new PlanReport(folder, month, plan, Wording.English), file);
        }

        return summary.LocomotivesProven;
    }

    private sealed class Log : IProgress<PlanProgress>
    {
        private readonly long started = Stopwatch.GetTimestamp();
        private BestSoFar? last;

        public double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

        public void Report(PlanProgress value)
        {
            if (value.Best is { } best && best != last)
            {
                Console.WriteLine(
                    $"{Seconds, 5:0.0} s  (processor {Environment.CpuUsage.TotalTime.TotalSeconds, 4:0.0} s)  "
                        + $"{best.Uncovered} uncovered, {best.Locomotives} locomotives (at least "
                        + $"{best.LowerBound}), {best.LightRunning.Km:N1} light km"
                );
                last = best;
            }
        }
    }
}
