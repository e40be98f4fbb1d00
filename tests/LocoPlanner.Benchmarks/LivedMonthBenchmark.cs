using System.Diagnostics;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Lives through a month, re-plan by re-plan: <c>lived FOLDER [SEEDS [CHANGE-KM [LIGHT-BUFFER]]]</c>.
/// </summary>
/// <remarks>Every 26 hours, four orders of the next 36 hours are delayed, two cancelled and two added.</remarks>
internal static class LivedMonthBenchmark
{
    private const int HoursBetween = 26;
    private const int HoursAhead = 36;
    private const decimal TargetExcess = 0.15m;
    private const double TargetSeconds = 1;

    public static bool Run(string[] arguments)
    {
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine(
                "Name a month's folder, then optionally the seeds, the km for a change and the buffer."
            );
            return false;
        }

        var settings = new PlanSettings
        {
            ChangeKm = Number(2, usual: 100),
            LightBufferMinutes = Number(3, usual: 180),
        };
        var first = Planner.Plan(month, settings);
        Console.WriteLine(
            "| Seed | Light km | With hindsight | Excess | Locomotives | With hindsight | Changed | On "
                + "another locomotive | Slowest |"
        );
        List<Lived> months =
        [
            .. Enumerable.Range(1, Number(1, usual: 10) ?? 10).Select(seed => Live(month, first, seed)),
        ];
        decimal excess = months.Average(each => each.Excess);
        double slowest = months.Max(each => each.Seconds.Max());
        var seconds = months.SelectMany(each => each.Seconds).Order().ToList();
        Console.WriteLine(
            $"Excess: mean {excess:P1}, worst {months.Max(each => each.Excess):P1}. "
                + $"Changed: {months.Average(each => each.Changed):0}. On another locomotive: "
                + $"{months.Average(each => each.Moved):0}. "
                + $"A re-plan: median {seconds[seconds.Count / 2]:0.00} s, slowest {slowest:0.00} s. "
                + $"Proven optimal: {months.Sum(each => each.Proven)} of {seconds.Count}."
        );
        return excess <= TargetExcess && slowest < TargetSeconds;

        // Any word that is no number, such as "none", turns a setting off.
        int? Number(int place, int usual) =>
            arguments.Length <= place ? usual
            : int.TryParse(arguments[place], out int number) ? number
            : null;
    }

    private static Lived Live(Month month, Plan plan, int seed)
    {
        var random = new Random(seed);
        var (start, end) = (
            month.Orders.Min(order => order.Departure.Local),
            month.Orders.Max(order => order.Departure.Local)
        );
        var seconds = new List<double>();
        var (changed, moved, proven) = (0, 0, 0);
        for (var now = start.AddHours(HoursBetween); now.AddHours(HoursAhead) < end; now = now.AddHours(HoursBetween))
        {
            month = Disturbed(month, now, random);
            long started = Stopwatch.GetTimestamp();
            plan = Planner.Replan(month, plan.Settings, plan, new WallTime(now));
            seconds.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            changed += plan.Changes!.Changed.Count;
            proven += plan.Summary.LightRunningProven ? 1 : 0;
            moved += plan.Changes.OnOtherLocomotives;
        }

        var (lived, hindsight) = (plan.Summary, Planner.Plan(month, plan.Settings).Summary);
        decimal excess = (lived.LightRunning.Km / hindsight.LightRunning.Km) - 1;
        Console.WriteLine(
            $"| {seed} | {lived.LightRunning.Km:N0} | {hindsight.LightRunning.Km:N0} | {excess:P1} | "
                + $"{lived.Locomotives} "
                + $"| {hindsight.Locomotives} | {changed} | {moved} | {seconds.Max():0.00} s |"
        );
        return new Lived(excess, changed, moved, proven, seconds);
    }

    /// <summary>
    /// A delay is of 30 minutes to 6 hours. A new order repeats any of the month's, at a random time.
    /// </summary>
    private static Month Disturbed(Month month, DateTime now, Random random)
    {
        Order[] ahead =
        [
            .. month.Orders.Where(order =>
                order.Departure.Local >= now && order.Departure.Local < now.AddHours(HoursAhead)
            ),
        ];
        random.Shuffle(ahead);
        month = ahead.Take(4).Aggregate(month, (late, order) => MonthEdits.Delay(late, order.Id, random.Next(30, 361)));
        month = ahead.Skip(4).Take(2).Aggregate(month, (fewer, order) => MonthEdits.Cancel(fewer, order.Id));
        for (int count = 0; count < 2; count++)
        {
            var like = month.Orders[random.Next(month.Orders.Count)];
            var departure = now.AddMinutes(random.Next(6 * 60, HoursAhead * 60));
            var arrival = departure.AddMinutes(like.Arrival.MinutesSince(like.Departure));
            var order = like with { Id = $"N{now:MMddHH}-{count}", Departure = new(departure), Arrival = new(arrival) };
            month = MonthEdits.Add(month, order);
        }

        return month;
    }

    private sealed record Lived(decimal Excess, int Changed, int Moved, int Proven, List<double> Seconds);
}
