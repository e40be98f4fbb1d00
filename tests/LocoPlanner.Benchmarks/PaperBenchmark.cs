using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>The paper's experiment on months of its size, one run after another on one thread.</summary>
internal static class PaperBenchmark
{
    private const double TargetForNetwork = 50;
    private const double TargetForRun = 10;

    private static readonly PlanSettings PapersModel = new() { UnlimitedTow = true };

    /// <summary>Least-index criss-cross is too slow for a month of the paper's size.</summary>
    private static IEnumerable<string> AbleToFinish => PlanSettings.Algorithms.Except(["criss-cross-min"]);

    /// <summary>
    /// The 108 runs against the paper's times.
    /// Arguments: a folder with september, october and november in it, a JSON file to write, and a tie rule.
    /// </summary>
    public static bool Run(string[] arguments)
    {
        string folder = arguments.ElementAtOrDefault(0) ?? "../shared/data/paper-size";
        var settings = PapersModel with { TieRule = arguments.ElementAtOrDefault(2) };
        var results = new List<TrialResult>();
        bool met = true;
        foreach (var paper in PaperTimes.All)
        {
            var month = Read(Path.Combine(folder, paper.Month));
            int[] theirs = [.. paper.FromTrivial, .. paper.FromGreedy];
            var ours = new List<TrialResult>();
            foreach (
                var (trial, seconds) in Experiment
                    .Trials(month, settings, [], [])
                    .Where(trial => trial.Type == paper.Type)
                    .Zip(theirs)
            )
            {
                ours.Add(Experiment.Run(month, settings, trial));
                met &= Report($"{paper.Month, -10}{Describe(ours[^1])}", seconds, ours[^1].Milliseconds, TargetForRun);
            }

            met &= ours.Count == theirs.Length && ours.DistinctBy(result => result.Locomotives).Count() == 1;
            met &= Report(
                $"{paper.Month} {paper.Type}, {ours[0].Arcs:N0} arcs, all twelve:",
                theirs.Sum(),
                ours.Sum(result => result.Milliseconds),
                TargetForNetwork
            );
            results.AddRange(ours);
        }

        Console.WriteLine(
            $"{results.Count} runs in {results.Sum(result => result.Milliseconds) / 1000:N1} s. Targets "
                + $"{(met ? "met" : "MISSED")}."
        );
        if (arguments is [_, var path, ..])
        {
            using var file = File.Create(path);
            TrialFile.WriteJson(results, file);
        }

        return met;
    }

    /// <summary>
    /// Every algorithm from its usual start.
    /// Arguments: a month's folder, a type, and optionally some algorithms, each as NAME or NAME:START.
    /// </summary>
    public static bool Survey(string[] arguments)
    {
        var month = Read(arguments.ElementAtOrDefault(0) ?? "../shared/data/paper-size/september");
        var fleets = new HashSet<int>();
        foreach (
            string[] method in (arguments.Length > 2 ? arguments[2..] : AbleToFinish).Select(method =>
                method.Split(':')
            )
        )
        {
            var result = Experiment.Run(
                month,
                PapersModel,
                new Trial(arguments.ElementAtOrDefault(1) ?? "V43", method[0], method.ElementAtOrDefault(1)),
                repeat: 1
            );
            Console.WriteLine($"{Describe(result)}{result.Milliseconds, 10:N0} ms");
            fleets.Add(result.Locomotives);
        }

        return fleets.Count == 1;
    }

    private static Month Read(string folder) =>
        MonthReader.Read(InputFile.FromPaths([folder]), new ReadOptions()).MonthOrThrow();

    private static string Describe(TrialResult result) =>
        $"{result.Type, -5}{result.Algorithm, -22}{result.Start, -16}{result.StartLocomotives, 5} to "
        + $"{result.Locomotives, 3}{result.Pivots, 11:N0} pivots{result.DegeneratePivots, 11:N0} degenerate";

    private static bool Report(string what, int paperSeconds, double milliseconds, double target)
    {
        double factor = 1000 * paperSeconds / milliseconds;
        Console.WriteLine(
            $"{what}{milliseconds, 10:N0} ms{factor, 9:N0} times faster{(factor < target ? ", MISSED" : "")}"
        );
        return factor >= target;
    }
}
