using System.Runtime.InteropServices;
using LocoPlanner.Files;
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
        ["limits"] = benchmark => benchmark.Limits(),
    };

    private readonly Scoreboard score = new();
    private readonly Peers peers = new(scratch);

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

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    private static void PeerTable(string title, params string[] first) =>
        Table(title, [.. first, "Ours", .. Peers.Names, "Times the fastest", "Times LEMON's simplex (target)"]);

    private void PeerRow(string[] first, double ours, PeerResults theirs, double target) =>
        Row([
            .. first,
            Time(ours),
            .. theirs.Times,
            $"{theirs.Fastest?.Milliseconds / ours:0.0}",
            $"{score.Factor(ours, theirs.LemonSimplex?.Milliseconds, target)} ({target})",
        ]);

    /// <summary>On the explicit network where there is a window to keep, and otherwise on the time-space one.</summary>
    /// <param name="assigns">Also asks the assignment solver, which takes minutes on larger networks.</param>
    private (PeerResults Results, int Arcs) SolveByPeers(
        PeerNetwork peer,
        PlanSettings settings,
        int runs,
        bool assigns = false,
        Action? inTurn = null
    )
    {
        bool isExplicit = settings.WindowHours is not null;
        var network = isExplicit ? peer.Explicit() : peer.TimeSpace();
        return (
            peers.Solve(network, runs, isExplicit && assigns ? peer.Assignment(network) : null, inTurn),
            network.Arcs.Length
        );
    }

    private void Solver()
    {
        var month = inputs.PaperSize;
        var peer = new PeerNetwork(month.Path, Usual);
        PeerTable($"{month.Name}, {peer.Orders:N0} orders of {peer.Type}", "Peers' network", "Arcs");
        Compare("explicit", Usual, target: 35);
        Compare("time-space, no window", NoWindow, target: 5);

        void Compare(string name, PlanSettings settings, double target)
        {
            var ours = new List<double>();
            var (theirs, arcs) = SolveByPeers(peer, settings, runs: 7, assigns: true, inTurn: TimeOurs);
            RequireSameOptimum(name, app.Solve(month.Path, peer.Type, settings), theirs.All);
            PeerRow([name, $"{arcs:N0}"], Median(ours), theirs, target);

            void TimeOurs() => ours.Add(app.WarmMilliseconds(month.Path, peer.Type, Usual));
        }
    }

    private void Flow()
    {
        PeerTable("General minimum-cost flows", "File");
        foreach (var file in inputs.FlowProblems)
        {
            using var content = File.OpenRead(file.Path);
            var ours = app.Flow(file.Path);
            var theirs = peers.Solve(Dimacs.Read(file.Name, content).Network, runs: 5);
            RequireSameOptimum(file.Name, ours, theirs.All);
            PeerRow([file.Name], ours.Milliseconds, theirs, target: 1);
        }

        var path = inputs.FallingPath;
        var (byDefault, byDinic) = (app.Flow(path.Path), app.Flow(path.Path, "dinic"));
        RequireSameOptimum(path.Name, byDefault, byDinic);
        double times = byDefault.Milliseconds / byDinic.Milliseconds;
        Table("A maximum flow", "Network", "Ours", "Our Dinic", "Times its time (target)");
        Row(
            path.Name,
            Time(byDefault.Milliseconds),
            Time(byDinic.Milliseconds),
            score.Judge($"{times:0.0} (3)", times <= 3)
        );
    }

    private void Shapes()
    {
        PeerTable("Awkward shapes", "Month", "Window", "Orders");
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
            var ours = app.Solve(month.Path, peer.Type, settings);
            var theirs = SolveByPeers(peer, settings, runs: 1).Results;
            RequireSameOptimum(month.Name, ours, theirs.All);
            string window = settings.WindowHours is { } hours ? $"{hours} h" : "none";
            PeerRow([month.Name, window, $"{peer.Orders:N0}"], ours.Milliseconds, theirs, target: 1);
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
        PeerTable("The whole plan command, from cold", "Month", "Orders", "Locomotives", "Light km", "Memory");
        WholeCommand(inputs.Dense, runs: 3, mostMegabytes: 500, target: 0.5);
        WholeCommand(inputs.Long, runs: 3, mostMegabytes: 500, target: 0.5);
    }

    private void Year()
    {
        PeerTable("A year, from cold", "Month", "Orders", "Locomotives", "Light km", "Memory");
        WholeCommand(inputs.Year, runs: 5, mostMegabytes: 400, target: 15);
    }

    /// <summary>Whole commands whose targets need no peer.</summary>
    private void Limits()
    {
        Table("A real month, a fleet and many stations, from cold", "Month", "Ours", "Memory", "Target");
        var (fleet, withNoFleet) = (inputs.DenseWithFleet, new List<double>());
        var withFleet = app.Plan(fleet.Path, runs: 5, inTurn: () =>
            withNoFleet.Add(app.Plan(inputs.Dense.Path, runs: 1).Run.Milliseconds)
        );
        Alone(inputs.Real, runs: 5, mostMilliseconds: 1000, mostMegabytes: null);
        Judge(fleet, withFleet.Run, 2 * Median(withNoFleet), mostMegabytes: null);
        Alone(inputs.ManyStations, runs: 5, mostMilliseconds: 1700, mostMegabytes: 223);
        Alone(inputs.MostStations, runs: 1, mostMilliseconds: null, mostMegabytes: 2000);

        void Alone(Input month, int runs, double? mostMilliseconds, long? mostMegabytes) =>
            Judge(month, app.Plan(month.Path, runs).Run, mostMilliseconds, mostMegabytes);

        void Judge(Input month, Command run, double? mostMilliseconds, long? mostMegabytes)
        {
            string?[] targets = [mostMilliseconds is null ? null : Time(mostMilliseconds), $"{mostMegabytes:#,0 MB}"];
            Row(
                month.Name,
                score.Judge(Time(run.Milliseconds), !(run.Milliseconds > mostMilliseconds)),
                score.Judge($"{run.Megabytes:N0} MB", !(run.Megabytes > mostMegabytes)),
                string.Join(", ", targets.Where(target => !string.IsNullOrEmpty(target)))
            );
        }
    }

    private void WholeCommand(Input month, int runs, long mostMegabytes, double target)
    {
        var (run, orders, locomotives, light) = app.Plan(month.Path, runs);
        var theirs = SolveByPeers(new PeerNetwork(month.Path, NoWindow), NoWindow, runs: 1).Results;
        if (PeerNetwork.CostOf(locomotives, light.Metres) < theirs.Fastest?.Cost)
        {
            throw new InvalidOperationException(
                $"On {month.Name} our plan is cheaper than a peer's, which has no window to keep."
            );
        }

        string memory = score.Judge($"{run.Megabytes:N0} MB", run.Megabytes < mostMegabytes);
        PeerRow(
            [month.Name, $"{orders:N0}", $"{locomotives}", $"{light.Km:N1}", memory],
            run.Milliseconds,
            theirs,
            target
        );
    }
}
