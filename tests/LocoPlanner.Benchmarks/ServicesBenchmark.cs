using System.Diagnostics;
using System.Globalization;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Plans a month with services, and re-plans it after single delays: <c>services FOLDER [MOST_KM]</c>.
/// </summary>
internal static class ServicesBenchmark
{
    private const int Delays = 20;
    private const double FirstPlanSeconds = 5;
    private const double ReplanSeconds = 2;
    private const long MostBytes = 1L << 30;

    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine("Name a folder that holds a month with services, then optionally the km to beat.");
            return false;
        }

        var settings = new PlanSettings();
        Console.WriteLine("| Plan | Time | Locomotives | Bound | Light km | Bound | Gap | Visits |");
        var (first, firstSeconds) = Timed(() => Planner.Plan(month, settings with { TimeLimitSeconds = 0 }));
        Print("First", first.Summary, firstSeconds);
        var (plan, seconds) = Timed(() => Planner.Plan(month, settings));
        Print("Searched", plan.Summary, seconds);
        long bytes = Process.GetCurrentProcess().PeakWorkingSet64;
        Console.WriteLine($"Peak memory: {bytes >> 20} MB.");
        bool isInLimits = seconds <= settings.TimeLimitSeconds && bytes < MostBytes;
        if (arguments is not [_, var text])
        {
            return isInLimits;
        }

        var random = new Random(1);
        var replans = Enumerable
            .Range(0, Delays)
            .Select(_ => Delay(month, plan, random))
            .OrderBy(each => each.Seconds)
            .ToList();
        Console.WriteLine(
            $"{Delays} re-plans: median {replans[Delays / 2].Seconds:0.00} s, slowest {replans[^1].Seconds:0.00} s; "
                + $"{replans.Sum(each => each.Plan.Changes!.AddedLocomotives)} locomotives added, "
                + $"{replans.Sum(each => each.Plan.Changes!.Changed.Count)} orders changed."
        );
        return isInLimits
            && plan.Summary.IsProvenMinimum
            && plan.Summary.LightRunning.Km < decimal.Parse(text, CultureInfo.InvariantCulture)
            && firstSeconds < FirstPlanSeconds
            && replans[^1].Seconds < ReplanSeconds;
    }

    /// <summary>An order leaves one to six hours late, which is known half an hour before it was due.</summary>
    private static (Plan Plan, double Seconds) Delay(Month month, Plan plan, Random random)
    {
        var order = month.Orders[random.Next(month.Orders.Count)];
        var delayed = MonthEdits.Delay(month, order.Id, random.Next(60, 361));
        return Timed(() =>
            Planner.Replan(delayed, plan.Settings, plan, new WallTime(order.Departure.Local.AddMinutes(-30)))
        );
    }

    private static (Plan Plan, double Seconds) Timed(Func<Plan> planning)
    {
        long started = Stopwatch.GetTimestamp();
        return (planning(), Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    private static void Print(string name, PlanSummary summary, double seconds) =>
        Console.WriteLine(
            $"| {name} | {seconds:0.0} s | {summary.Locomotives} | {summary.LowerBound} "
                + $"| {summary.LightRunning.Km:N1} | {summary.LightRunningBound?.Km:N1} "
                + $"| {1 - (summary.LightRunningBound?.Km / summary.LightRunning.Km):P1} | {summary.Visits} |"
        );
}
