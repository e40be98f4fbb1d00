using System.Diagnostics;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Times re-plans and offers to move an order, at orders spread over a month: <c>replan FOLDER [SECONDS]</c>,
/// with the seconds for the base plan's search.
/// </summary>
internal static class ReplanBenchmark
{
    private const int Samples = 100;
    private const int DelayMinutes = 360;
    private const double TargetSeconds = 1;

    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine(
                "Name a folder that holds a month, then optionally the seconds to search for its plan."
            );
            return false;
        }

        var settings = new PlanSettings();
        var plan = Planner.Plan(
            month,
            arguments is [_, var limit] && int.TryParse(limit, out int seconds)
                ? settings with
                {
                    TimeLimitSeconds = seconds,
                }
                : settings
        );
        var byTime = month.Orders.OrderBy(order => order.Departure.Local).ToList();
        var orders = Enumerable
            .Range(0, Samples)
            .Select(sample => byTime[((2 * sample) + 1) * byTime.Count / (2 * Samples)])
            .ToList();

        var (unchanged, slowestUndisturbed) = Time("undisturbed", orders, order =>
            Planner.Replan(month, settings, plan, Before(order, hours: 1)).Changes!.IsEmpty
        );
        Console.WriteLine($"  {unchanged.Count(same => same)} of {Samples} came back unchanged");

        var (replans, slowestDelayed) = Time("six hours' delay", orders, order =>
            Planner.Replan(MonthEdits.Delay(month, order.Id, DelayMinutes), settings, plan, Before(order, hours: 1))
        );
        Console.WriteLine(
            $"  {replans.Sum(each => each.Changes!.Changed.Count)} orders changed and "
                + $"{replans.Sum(each => each.Changes!.AddedLocomotives)} locomotives added in all, "
                + $"{replans.Count(each => each.Summary.LightRunningProven)} of {Samples} proven optimal"
        );

        var (offers, _) = Time("offers, two days ahead", orders, order =>
            WhatIf.Move(month, plan, order.Id, Before(order, hours: 48))
        );
        var free = offers
            .SelectMany(each => each)
            .Select(offer => offer.Cost)
            .Where(cost => cost is { Uncovered: <= 0, Locomotives: <= 0 })
            .ToList();
        Console.WriteLine(
            $"  {free.Count} of {offers.Sum(each => each.Count)} offers need no more locomotives; "
                + "on average they change "
                + $"{free.Sum(cost => cost.ChangedOrders) / Math.Max(1.0, free.Count):0.0} orders and add "
                + $"{free.Sum(cost => cost.LightKm) / Math.Max(1, free.Count):0} light km"
        );
        return unchanged.TrueForAll(same => same) && Math.Max(slowestUndisturbed, slowestDelayed) < TargetSeconds;
    }

    private static WallTime Before(Order order, int hours) => new(order.Departure.Local.AddHours(-hours));

    private static (List<T> Results, double Slowest) Time<T>(string name, List<Order> orders, Func<Order, T> answer)
    {
        var (results, seconds, processor) = (new List<T>(), new List<double>(), Environment.CpuUsage.TotalTime);
        foreach (var order in orders)
        {
            long started = Stopwatch.GetTimestamp();
            results.Add(answer(order));
            seconds.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
        }

        seconds.Sort();
        Console.WriteLine(
            $"{name}: median {seconds[Samples / 2]:0.00} s, slowest {seconds[^1]:0.00} s, mean processor time "
                + $"{(Environment.CpuUsage.TotalTime - processor).TotalSeconds / Samples:0.00} s"
        );
        return (results, seconds[^1]);
    }
}
