using System.Text.Json;
using LocoPlanner.Planning;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>The <c>locoplanner</c> that users get. Every figure of ours comes from one of its commands.</summary>
internal sealed class PublishedApp(string executable, ScratchFolder scratch)
{
    /// <summary>How often a warm solve is repeated for its median.</summary>
    public const int Repeats = 21;

    /// <summary>
    /// The repeats of one process pass so quickly that one slow spell of the machine can cover them all.
    /// </summary>
    private const int Processes = 5;

    private string Answer => scratch["answer.json"];

    public static PublishedApp Publish(ScratchFolder scratch)
    {
        Console.Error.WriteLine("Publishing the application...");
        Command.Run(
            "dotnet",
            "publish",
            "src/LocoPlanner.App",
            "-c",
            "Release",
            "-o",
            scratch["app"],
            "--disable-build-servers"
        );
        return new PublishedApp(Path.Combine(scratch["app"], "locoplanner"), scratch);
    }

    /// <summary>One type's optimum, and the warm time from parsed tables to solved flow.</summary>
    public Solved Solve(string folder, string type, PlanSettings settings, (string, string)? variable = null)
    {
        double milliseconds = Enumerable
            .Range(0, Processes)
            .Select(_ => WarmMilliseconds(folder, type, settings, variable))
            .Order()
            .ElementAt(Processes / 2);

        Command.Run(executable, ["plan", .. Arguments(folder, settings)], variable);
        var rosters = ReadAnswer()
            .GetProperty("rosters")
            .EnumerateArray()
            .Where(roster => roster.GetProperty("type").ValueEquals(type))
            .ToList();
        var lightRuns = rosters
            .SelectMany(roster => roster.GetProperty("legs").EnumerateArray())
            .Where(leg => leg.GetProperty("kind").ValueEquals("light"));
        return new Solved(
            PeerNetwork.CostOf(
                rosters.Count,
                Distance.FromKm(lightRuns.Sum(leg => leg.GetProperty("km").GetDecimal())).Metres
            ),
            milliseconds
        );
    }

    /// <summary>That time in one process.</summary>
    public double WarmMilliseconds(string folder, string type, PlanSettings settings, (string, string)? variable = null)
    {
        string[] method = ["--algorithm", PlanSettings.DefaultAlgorithm, "--repeat", $"{Repeats}"];
        Command.Run(executable, ["compare", .. Arguments(folder, settings), .. method], variable);
        return ReadAnswer()
            .EnumerateArray()
            .Single(trial => trial.GetProperty("type").ValueEquals(type))
            .GetProperty("milliseconds")
            .GetDouble();
    }

    public Solved Flow(string file, string algorithm = PlanSettings.DefaultAlgorithm)
    {
        Command.Run(executable, "flow", file, "--algorithm", algorithm, "--repeat", $"{Repeats}", "--out", Answer);
        var answer = ReadAnswer();
        return new Solved(answer.GetProperty("value").GetInt64(), answer.GetProperty("milliseconds").GetDouble());
    }

    /// <summary>The run of median length among so many of the whole <c>plan</c> command, each a new process.</summary>
    /// <param name="inTurn">Comes before each run, so that a slow spell meets both alike.</param>
    public (Command Run, int Orders, int Locomotives, Distance LightRunning) Plan(
        string folder,
        int runs,
        Action? inTurn = null
    )
    {
        var run = Enumerable
            .Range(0, runs)
            .Select(_ =>
            {
                inTurn?.Invoke();
                return Command.Run(executable, "plan", folder, "--out", Answer);
            })
            .OrderBy(each => each.Milliseconds)
            .ElementAt(runs / 2);
        var summary = ReadAnswer().GetProperty("summary");
        return (
            run,
            summary.GetProperty("orders").GetInt32(),
            summary.GetProperty("locomotives").GetInt32(),
            Distance.FromKm(summary.GetProperty("lightKm").GetDecimal())
        );
    }

    private string[] Arguments(string folder, PlanSettings settings) =>
        [folder, "--window", settings.WindowHours is { } hours ? $"{hours}" : "none", "--out", Answer];

    private JsonElement ReadAnswer() => JsonElement.Parse(File.ReadAllBytes(Answer));
}
