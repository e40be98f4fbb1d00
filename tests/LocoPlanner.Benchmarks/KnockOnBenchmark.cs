using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Times the tie-break on knock-on, whose target is a quarter of the rest of the work, and replays plans that spend
/// more and more on it: <c>knock-on FOLDER [ties]</c>.
/// </summary>
internal static class KnockOnBenchmark
{
    public static bool Run(string[] arguments)
    {
        var started = Environment.CpuUsage.TotalTime;
        if (
            arguments is not [var folder, ..]
            || MonthReader.Read(InputFile.FromPaths([folder]), new()).Month is not { } month
        )
        {
            Console.Error.WriteLine("Name a folder that holds a month, and add “ties” to time only those.");
            return false;
        }

        var settings = new PlanSettings();
        var plan = Planner.Plan(month, settings);
        PlanFile.Write(PlanFormat.Json, new PlanReport(folder, month, plan, Wording.English), Stream.Null);
        var whole = Environment.CpuUsage.TotalTime - started;

        var timetable = new Timetable(month, settings);
        var measure = new KnockOnMeasure(timetable);
        var optimiser = new Optimiser(settings, CancellationToken.None);
        var outcome = optimiser.Search(optimiser.Begin(ProblemStatement.Of(timetable)));
        var blind = RosterWriter.Write(outcome);
        started = Environment.CpuUsage.TotalTime;
        foreach (var search in outcome.Searches)
        {
            new FlowKnockOn(search, measure, CancellationToken.None).SettleTies(CancellationToken.None);
        }

        var ties = Environment.CpuUsage.TotalTime - started;
        Console.WriteLine(
            $"Reading, planning and writing: {whole.TotalSeconds:0.00} s of processor time, "
                + $"of which the ties {ties.TotalSeconds:0.00} s, or {ties / (whole - ties):P0} of the rest."
        );
        Console.WriteLine(
            $"Knock-on: {measure.MinutesOf(blind):N0} min before, {plan.Summary.KnockOnMinutes:N0} after."
        );
        if (arguments is not [_, "ties"])
        {
            Show("any tie", DelayAnswers.Replay(month, plan with { Rosters = blind }));
            foreach (var point in DelayAnswers.KnockOnAgainstLightRunning(month, plan))
            {
                Show($"{point.Percent}%", point);
            }
        }

        return 4 * ties <= whole - ties;
    }

    private static void Show(string name, DelayTradeOff point) =>
        Console.WriteLine(
            $"{name, 8}  {point.LightRunning.Km, 10:N1} km  knock-on {point.KnockOnMinutes, 7:N0} min  "
                + $"replayed: {point.Replayed.LateTrains:N1} late trains, {point.Replayed.LateMinutes:N0} min"
        );
}
