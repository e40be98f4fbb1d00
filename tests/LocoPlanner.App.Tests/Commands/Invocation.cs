using System.Text;
using System.Text.Json.Nodes;

namespace LocoPlanner.App.Tests;

/// <summary>A command, run in this process, and what came of it.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    public JsonNode Json =>
        ExitCode == 0 ? JsonNode.Parse(Output) : throw new InvalidOperationException($"It exited {ExitCode}: {Error}");

    public static async Task<Invocation> OfAsync(params string[] arguments)
    {
        using MemoryStream output = new(),
            error = new();
        int exitCode = await CommandLine.RunAsync(arguments, new Terminal(output, error));
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
