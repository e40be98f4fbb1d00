using System.Runtime.InteropServices;
using LocoPlanner.Files;
using LocoPlanner.Flows;
using LocoPlanner.Planning;
using LocoPlanner.Testing;
using static LocoPlanner.Benchmarks.Scoreboard;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// The default solver against LEMON and OR-Tools: <c>speed [PART]... [--data FOLDER]... [--app EXECUTABLE]</c>.
/// </summary>
internal sealed class SpeedBenchmark(PublishedApp app, SpeedInputs inputs, ScratchFolder scratch)
{
    private static readonly PlanSettings Usual = new();
    private static readonly PlanSettings NoWindow = new() { WindowHours = null };

    private static readonly OrderedDictionary<string, Action<SpeedBenchmark>> Parts = new()
    {
        ["solver"] = benchmark => benchmark.Solver(),
        ["flow"] = benchmark => benchmark.Flow(),
        ["shapes"] = benchmark => benchmark.Shapes(),
        ["vectors"] = benchmark => benchmark.Vectors(),
        ["commands"] = benchmark => benchmark.Commands(),
        ["year"] = benchmark => benchmark.Year(),
    };

    private readonly Scoreboard score = new();

    public static bool Run(string[] arguments)
    {
        var words = arguments
            .Zip(arguments.Prepend(""))
            .Where(pair => pair.First is not ("--data" or "--app"))
            .ToLookup(pair => pair.Second is "--data" or "--app" ? pair.Second : "", pair => pair.First);
        if (!words[""].All(Parts.ContainsKey) || !words["--data"].All(Directory.Exists))
        {
            Console.Error.WriteLine(
                $"Name any of the parts {string.Join(", ", Parts.Keys)}, and optionally --data FOLDER, which "
                    + "must exist, and --app EXECUTABLE."
            );
            return false;
        }

        using var scratch = new ScratchFolder();
        var app = words["--app"].LastOrDefault() is { } executable
            ? new PublishedApp(executable, scratch)
            : PublishedApp.Publish(scratch);
        var benchmark = new SpeedBenchmark(
            app,
            new SpeedInputs([.. words["--data"].DefaultIfEmpty("../shared/data")], scratch),
            scratch
        );
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, "
                + $"{RuntimeInformation.FrameworkDescription}"
        );
        foreach (string part in words[""].Any() ? words[""] : Parts.Keys)
        {
            Parts[part](benchmark);
        }

        Console.WriteLine(
            !benchmark.score.AllMet ? "\nTargets MISSED."
            : Peers.HasLemon ? "\nTargets met."
            : "\nThe targets against LEMON were not judged: dimacs-solver (Debian's liblemon-utils) is not installed."
        );
        return benchmark.score.AllMet;
    }

    private void Solver()
    {
        var month = inputs.PaperSize;
        var peer = new PeerNetwork(month.Path, Usual);
        var ours = app.Solve(month.Path, peer.Type, Usual);
        Table(
            $"{month.Name}, {peer.Orders:N0} orders of {peer.Type}",
            "Peers' network",
            "Arcs",
            "Ours",
            "LEMON",
            "OR-Tools",
            "Times LEMON's speed",
            "Target"
        );
        Compare("explicit", peer.Explicit(), ours, 15);
        Compare("time-space, no window", peer.TimeSpace(), app.Solve(month.Path, peer.Type, NoWindow), 1.5);

        void Compare(string name, FlowNetwork network, Solved sameRules, double target)
        {
            var (lemon, orTools) = (Lemon(network, runs: 5), Peers.OrTools(network, runs: 3));
            RequireSameOptimum(name, sameRules, lemon, orTools);
            Row(
                name,
                $"{network.Arcs.Length:N0}",
                Time(ours.Milliseconds),
                Time(lemon?.Milliseconds),
                Time(orTools.Milliseconds),
                score.Factor(ours.Milliseconds, lemon?.Milliseconds, target),
                $"{target}"
            );
        }
    }

    private void Flow()
    {
        Table("General minimum-cost flows", "File", "Ours", "LEMON", "OR-Tools", "Times LEMON's speed");
        var logarithms = new List<double>();
        foreach (var file in inputs.FlowProblems)
        {
            using var content = File.OpenRead(file.Path);
            var network = Dimacs.Read(file.Name, content).Network;
            var (ours, lemon, orTools) = (
                app.Flow(file.Path),
                Lemon(network, runs: 5),
                Peers.OrTools(network, runs: 5)
            );
            RequireSameOptimum(file.Name, ours, lemon, orTools);
            Row(
                file.Name,
                Time(ours.Milliseconds),
                Time(lemon?.Milliseconds),
                Time(orTools.Milliseconds),
                $"{lemon?.Milliseconds / ours.Milliseconds:0.0}"
            );
            logarithms.AddRange(lemon is null ? [] : [Math.Log(lemon.Milliseconds / ours.Milliseconds)]);
        }

        Row(
            "geometric mean (target 1)",
            "",
            "",
            "",
            score.Factor(1, logarithms.Count > 0 ? Math.Exp(logarithms.Average()) : null, 1)
        );
    }

    private void Shapes()
    {
        Table(
            "Awkward shapes",
            "Month",
            "Window",
            "Orders",
            "Ours",
            "LEMON",
            "OR-Tools",
            "Times LEMON's speed (target 1)"
        );
        (Input, PlanSettings)[] shapes =
        [
            (inputs.Scattered, Usual),
            (inputs.Romania, Usual),
            (inputs.ClockFace, Usual),
            (inputs.PaperSize, new() { WindowHours = 6 }),
            (inputs.PaperSize, NoWindow),
        ];
        foreach (var (month, settings) in shapes)
        {
            var peer = new PeerNetwork(month.Path, settings);
            var network = settings.WindowHours is null ? peer.TimeSpace() : peer.Explicit();
            var (ours, lemon, orTools) = (
                app.Solve(month.Path, peer.Type, settings),
                Lemon(network, runs: 3),
                Peers.OrTools(network, runs: 1)
            );
            RequireSameOptimum(month.Name, ours, lemon, orTools);
            Row(
                month.Name,
                settings.WindowHours is { } hours ? $"{hours} h" : "none",
                $"{peer.Orders:N0}",
                Time(ours.Milliseconds),
                Time(lemon?.Milliseconds),
                Time(orTools.Milliseconds),
                score.Factor(ours.Milliseconds, lemon?.Milliseconds, 1)
            );
        }
    }

    private void Vectors()
    {
        var month = inputs.PaperSize;
        string type = new PeerNetwork(month.Path, Usual).Type;
        Table($"Vector units, on {month.Name}", "Setting", "Ours");
        Solved? first = null;
        foreach (var variable in VectorUnits.Settings)
        {
            var ours = app.Solve(month.Path, type, Usual, variable);
            RequireSameOptimum(variable.Name, ours, first ??= ours);
            Row($"`{variable.Name}={variable.Value}`", Time(ours.Milliseconds));
        }
    }

    private void Commands()
    {
        CommandTable("The whole plan command, from cold");
        var month = inputs.Real;
        var (run, orders, locomotives, light) = app.Plan(month.Path, runs: 5);
        Row(
            month.Name,
            $"{orders:N0}",
            $"{locomotives}",
            $"{light.Km:N1}",
            score.Judge(Time(run.Milliseconds), run.Milliseconds < 1000),
            $"{run.Megabytes:N0} MB",
            "",
            ""
        );
        WholeCommand(inputs.Dense, runs: 3, mostMegabytes: 500);
        WholeCommand(inputs.Long, runs: 3, mostMegabytes: 500);
    }

    private void Year()
    {
        CommandTable("A year, from cold");
        WholeCommand(inputs.Year, runs: 1, mostMegabytes: 2000);
    }

    private static void CommandTable(string title) =>
        Table(
            title,
            "Month",
            "Orders",
            "Locomotives",
            "Light km",
            "Ours",
            "Memory",
            "LEMON, time-space",
            "Times LEMON's speed (target 0.5)"
        );

    private void WholeCommand(Input month, int runs, long mostMegabytes)
    {
        var (run, orders, locomotives, light) = app.Plan(month.Path, runs);
        var lemon = Peers.HasLemon ? Lemon(new PeerNetwork(month.Path, NoWindow).TimeSpace(), runs) : null;
        if (PeerNetwork.CostOf(locomotives, light.Metres) < lemon?.Cost)
        {
            throw new InvalidOperationException(
                $"On {month.Name} our plan is cheaper than LEMON's, which has no window to keep."
            );
        }

        Row(
            month.Name,
            $"{orders:N0}",
            $"{locomotives}",
            $"{light.Km:N1}",
            Time(run.Milliseconds),
            score.Judge($"{run.Megabytes:N0} MB", run.Megabytes < mostMegabytes),
            Time(lemon?.Milliseconds),
            score.Factor(run.Milliseconds, lemon?.Milliseconds, 0.5)
        );
    }

    private Solved? Lemon(FlowNetwork network, int runs) => Peers.Lemon(network, scratch["network.min"], runs);
}
