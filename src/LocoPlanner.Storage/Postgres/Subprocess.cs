using System.Diagnostics;

namespace LocoPlanner.Storage;

internal static class Subprocess
{
    public static (bool Succeeded, string Output) Run(string[] command, string? folder = null)
    {
        using var process = Start(command, folder);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEndAsync();
        process.WaitForExit();

        // On Windows a server that was just started keeps the pipes open.
        bool closed = Task.WaitAll([output, errors], TimeSpan.FromSeconds(1));
        string said = closed ? (output.Result + errors.Result).Trim() : "";
        return process.ExitCode == 0
            ? (true, said)
            : (false, said is "" ? $"It ended with the code 0x{process.ExitCode:X}, and gave no reason." : said);
    }

    public static Process Start(string[] command, string? folder = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Settings meant for the user's own PostgreSQL must not steer ours.
        var inherited = start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList();
        foreach (string name in inherited)
        {
            start.Environment.Remove(name);
        }

        start.Environment["LC_ALL"] = "C";
        return Process.Start(start)!;
    }
}
