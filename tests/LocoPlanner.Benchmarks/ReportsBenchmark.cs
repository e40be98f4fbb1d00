using System.Diagnostics;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>Times the three reports of one month, each on its first use: <c>reports FOLDER</c>.</summary>
internal static class ReportsBenchmark
{
    private static readonly TimeSpan Target = TimeSpan.FromSeconds(10);

    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine("Name a folder that holds a month.");
            return false;
        }

        var report = new PlanReport(folder, month, Planner.Plan(month, new PlanSettings()), Wording.English);
        var total = Stopwatch.StartNew();
        foreach (var format in new[] { PlanFormat.Csv, PlanFormat.Xlsx, PlanFormat.Pdf })
        {
            using var output = new MemoryStream();
            var (started, processor) = (total.Elapsed, Environment.CpuUsage.TotalTime);
            PlanFile.Write(format, report, output);
            Console.WriteLine(
                $"{format, -4} {(total.Elapsed - started).TotalSeconds, 5:0.00} s  (processor "
                    + $"{(Environment.CpuUsage.TotalTime - processor).TotalSeconds:0.00} s)  "
                    + $"{output.Length / 1e6:0.0} MB"
            );
        }

        Console.WriteLine(
            $"{month.Orders.Count:N0} orders: {total.Elapsed.TotalSeconds:0.00} s together, against a target "
                + $"of {Target.TotalSeconds} s"
        );
        return total.Elapsed < Target;
    }
}
