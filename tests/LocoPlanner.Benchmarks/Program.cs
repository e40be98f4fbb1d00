using System.Globalization;
using LocoPlanner.Benchmarks;

// Each benchmark takes the arguments after its name, and says whether it met its targets.
var benchmarks = new Dictionary<string, Func<string[], bool>>
{
    ["changes"] = ChangesBenchmark.Run,
    ["crowd"] = CrowdBenchmark.Run,
    ["desk"] = DeskBenchmark.Run,
    ["download"] = InstallChecks.Download,
    ["fuzz"] = FuzzBenchmark.Run,
    ["kills"] = OfficeBenchmarks.Kills,
    ["kills-alone"] = OfficeBenchmarks.KillsAlone,
    ["knock-on"] = KnockOnBenchmark.Run,
    ["rush"] = OfficeBenchmarks.Rush,
    ["lived"] = LivedMonthBenchmark.Run,
    ["own-rules"] = OwnRulesBenchmark.Run,
    ["paper"] = PaperBenchmark.Run,
    ["paper-curves"] = PaperCurves.Run,
    ["paper-survey"] = PaperBenchmark.Survey,
    ["replan"] = ReplanBenchmark.Run,
    ["services"] = ServicesBenchmark.Run,
    ["shifts"] = ShiftBenchmark.Run,
    ["speed"] = SpeedBenchmark.Run,
    ["reports"] = ReportsBenchmark.Run,
    ["tool"] = InstallChecks.Tool,
    ["type-choice"] = TypeChoiceBenchmark.Run,
};

if (args is not [var name, .. var arguments] || !benchmarks.TryGetValue(name, out var benchmark))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
return benchmark(arguments) ? 0 : 1;
