using System.Diagnostics;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>Re-plans a month with five assigned orders and five outages: <c>own-rules FOLDER [SEEDS]</c>.</summary>
internal static class OwnRulesBenchmark
{
    private const int RulesOfEachKind = 5;
    private const double TargetSeconds = 2;

    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine("Name a folder that holds a month, then optionally the number of seeds.");
            return false;
        }

        var plan = Planner.Plan(month, new PlanSettings());
        var now = new WallTime(month.Orders.Min(order => order.Departure.Local).AddDays(2));
        int seeds = arguments is [_, var text] && int.TryParse(text, out int count) ? count : 10;
        Console.WriteLine("| Seed | Time | Unheeded | Uncovered | Added | Proven | Changed | More light km |");
        double slowest = 0;
        for (int seed = 1; seed <= seeds; seed++)
        {
            var ruled = WithRules(month, plan, now, new Random(seed));
            long started = Stopwatch.GetTimestamp();
            var replan = Planner.Replan(ruled, plan.Settings, plan, now);
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            slowest = Math.Max(slowest, seconds);
            int unheeded = ruled.Assignments.Count(assignment => !Heeds(replan, assignment));
            decimal km = replan.Summary.LightRunning.Km - plan.Summary.LightRunning.Km;
            Console.WriteLine(
                $"| {seed} | {seconds:0.00} s | {unheeded} | {replan.Uncovered.Count} | "
                    + $"{replan.Changes!.AddedLocomotives} "
                    + $"| {(replan.Summary.LocomotivesProven ? "yes" : "no")} | {replan.Changes.Changed.Count} "
                    + $"| {km:N0} |"
            );
        }

        return slowest < TargetSeconds;
    }

    /// <summary>
    /// Orders go to any locomotive of their type. Outages last 8 to 72 hours, every other at a station.
    /// </summary>
    private static Month WithRules(Month month, Plan plan, WallTime now, Random random)
    {
        var ahead = month.Orders.Where(order => order.Departure.MinutesSince(now) > 24 * 60).ToList();
        for (int count = 0; count < RulesOfEachKind; count++)
        {
            var order = ahead[random.Next(ahead.Count)];
            month = MonthEdits.Assign(month, order.Id, LocomotiveFor(order));

            var near = ahead[random.Next(ahead.Count)];
            var outage = new Outage(LocomotiveFor(near), near.Departure)
            {
                Until = new WallTime(near.Departure.Local.AddHours(random.Next(8, 73))),
                Station = count % 2 == 0 ? near.From : null,
            };
            month = MonthEdits.AddOutage(month, outage);
        }

        return month;

        string LocomotiveFor(Order order)
        {
            var allowed = plan.Rosters.Where(roster => order.Types.Contains(roster.Type)).ToList();
            return allowed[random.Next(allowed.Count)].Locomotive;
        }
    }

    private static bool Heeds(Plan plan, Assignment assignment) =>
        plan.Rosters.Any(roster =>
            roster.Locomotive == assignment.Locomotive && roster.Legs.Any(leg => leg.Order == assignment.Order)
        );
}
