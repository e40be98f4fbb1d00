using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.OrTools.Graph;
using LocoPlanner.Flows;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>An optimum, and how long it took to find.</summary>
internal sealed record Solved(long Cost, double Milliseconds);

/// <summary>
/// The solvers that ours is measured against.
/// Their times are the median of the solve alone, with the network already built.
/// </summary>
internal static partial class Peers
{
    public static bool HasLemon { get; } = IsInstalled("dimacs-solver");

    public static Solved OrTools(FlowNetwork network, int runs)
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

        var (status, milliseconds) = Timing.Median(runs, solver.Solve);
        return status == MinCostFlowBase.Status.OPTIMAL
            ? new Solved(forced + solver.OptimalCost(), milliseconds)
            : throw new InvalidOperationException($"OR-Tools says {status}.");
    }

    /// <summary>LEMON's NetworkSimplex, or null where it is not installed.</summary>
    /// <param name="path">Where to write the network for it.</param>
    public static Solved? Lemon(FlowNetwork network, string path, int runs)
    {
        if (!HasLemon)
        {
            return null;
        }

        WriteDimacs(network, path);
        return Enumerable
            .Range(0, runs)
            .Select(_ => LemonsReport().Match(Command.Run("dimacs-solver", "-long", path).Output))
            .Select(report => new Solved(
                long.Parse(report.Groups[2].Value, CultureInfo.InvariantCulture),
                1000 * double.Parse(report.Groups[1].Value, CultureInfo.InvariantCulture)
            ))
            .OrderBy(run => run.Milliseconds)
            .ElementAt(runs / 2);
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
