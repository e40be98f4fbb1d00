using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.OrTools.Graph;
using LocoPlanner.Flows;
using LocoPlanner.Planning;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>An optimum, and how long it took to find.</summary>
internal sealed record Solved(long Cost, double Milliseconds);

/// <summary>What each of <see cref="Peers.Names"/> found, or null where it did not run.</summary>
internal sealed record PeerResults(params Solved?[] All)
{
    public Solved? LemonSimplex => All[0];

    public Solved? Fastest => All.MinBy(each => each?.Milliseconds ?? double.MaxValue);

    public IEnumerable<string> Times => All.Select(each => Scoreboard.Time(each?.Milliseconds));
}

/// <summary>
/// The solvers that ours is measured against.
/// Their times are the median of the solve alone, with the network already built.
/// </summary>
internal sealed partial class Peers(ScratchFolder scratch)
{
    /// <summary>
    /// On a dense month of 57,000 nodes, both scaling methods take over 30 times as long as LEMON's simplex.
    /// </summary>
    private const int MostNodesOfScaling = 20_000;

    public static readonly string[] Names =
    [
        "LEMON simplex",
        "LEMON cost scaling",
        "OR-Tools flow",
        "OR-Tools assignment",
    ];

    private readonly Lazy<string?> costScaling = new(() => CompileCostScaling(scratch));

    public static bool HasLemon { get; } = IsInstalled("dimacs-solver");

    /// <param name="assignment">The same problem as an assignment, where it is one.</param>
    /// <param name="inTurn">Comes before each run of LEMON's simplex, so that a slow spell meets both alike.</param>
    public PeerResults Solve(
        FlowNetwork network,
        int runs,
        IReadOnlyList<Arc>? assignment = null,
        Action? inTurn = null
    )
    {
        string path = scratch["network.min"];
        WriteDimacs(network, path);
        bool isSmall = network.NodeCount <= MostNodesOfScaling;
        return new PeerResults(
            Median(runs, SimplexInTurn),
            isSmall && costScaling.Value is { } program ? Median(runs, () => LemonCostScaling(program, path)) : null,
            isSmall ? Median(runs, () => OrToolsFlow(network)) : null,
            assignment is null ? null : Median(runs, () => OrToolsAssignment(assignment))
        );

        Solved? SimplexInTurn()
        {
            inTurn?.Invoke();
            return HasLemon ? LemonSimplex(path) : null;
        }
    }

    public static void WriteDimacs(FlowNetwork network, string path)
    {
        using var file = File.CreateText(path);
        file.WriteLine($"p min {network.NodeCount} {network.Arcs.Length}");
        for (int node = 0; node < network.NodeCount; node++)
        {
            file.WriteLine($"n {node + 1} {network.Supplies[node]}");
        }

        foreach (var arc in network.Arcs)
        {
            file.WriteLine($"a {arc.Tail + 1} {arc.Head + 1} {arc.Lower} {arc.Upper} {arc.Cost}");
        }
    }

    private static Solved? Median(int runs, Func<Solved?> solve) =>
        Enumerable.Range(0, runs).Select(_ => solve()).OrderBy(run => run?.Milliseconds).ElementAt(runs / 2);

    private static Solved OrToolsFlow(FlowNetwork network)
    {
        using var solver = new MinCostFlow();
        long[] supplies = network.Supplies.ToArray();
        long forced = 0;
        foreach (var arc in network.Arcs)
        {
            // It knows no lower bounds, so they are sent beforehand.
            solver.AddArcWithCapacityAndUnitCost(arc.Tail, arc.Head, arc.Upper - arc.Lower, arc.Cost);
            supplies[arc.Tail] -= arc.Lower;
            supplies[arc.Head] += arc.Lower;
            forced += arc.Lower * arc.Cost;
        }

        for (int node = 0; node < supplies.Length; node++)
        {
            solver.SetNodeSupply(node, supplies[node]);
        }

        var (status, milliseconds) = Timing.Median(repeat: null, solver.Solve);
        return status == MinCostFlowBase.Status.OPTIMAL
            ? new Solved(forced + solver.OptimalCost(), milliseconds)
            : throw new InvalidOperationException($"OR-Tools says {status}.");
    }

    /// <summary>Null where its scaled costs might overflow.</summary>
    private static Solved? OrToolsAssignment(IReadOnlyList<Arc> arcs)
    {
        using var solver = new LinearSumAssignment();
        foreach (var arc in arcs)
        {
            solver.AddArcWithCost(arc.Tail, arc.Head, arc.Cost);
        }

        var (status, milliseconds) = Timing.Median(repeat: null, solver.Solve);
        return status == LinearSumAssignment.Status.OPTIMAL ? new Solved(solver.OptimalCost(), milliseconds) : null;
    }

    private static Solved LemonSimplex(string path)
    {
        var report = LemonsReport().Match(Command.Run("dimacs-solver", "-long", path).Output);
        return Parse(cost: report.Groups[2].Value, time: report.Groups[1].Value, millisecondsEach: 1000);
    }

    private static Solved LemonCostScaling(string program, string path)
    {
        string[] words = Command.Run(program, path).Output.Split();
        return Parse(cost: words[0], time: words[1], millisecondsEach: 1);
    }

    private static Solved Parse(string cost, string time, int millisecondsEach) =>
        new(
            long.Parse(cost, CultureInfo.InvariantCulture),
            millisecondsEach * double.Parse(time, CultureInfo.InvariantCulture)
        );

    /// <summary>Null with no compiler, or without LEMON's headers.</summary>
    private static string? CompileCostScaling(ScratchFolder scratch)
    {
        if (!IsInstalled("g++") || !File.Exists("/usr/include/lemon/cost_scaling.h"))
        {
            return null;
        }

        string source = Path.Combine(AppContext.BaseDirectory, "Speed", "cost-scaling.cc");
        Command.Run("g++", "-std=c++14", "-O3", "-march=native", "-w", source, "-o", scratch["cost-scaling"]);
        return scratch["cost-scaling"];
    }

    private static bool IsInstalled(string program)
    {
        try
        {
            Command.Start(program, ["--help"]).Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    [GeneratedRegex(@"Run NetworkSimplex:[^\n]*real: (\S+)s.*Min flow cost: (\S+)", RegexOptions.Singleline)]
    private static partial Regex LemonsReport();
}
