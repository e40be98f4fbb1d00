using System.Diagnostics;

namespace LocoPlanner.Benchmarks;

/// <summary>One run of a program, from its start to its exit.</summary>
/// <param name="Output">Standard output, then standard error.</param>
/// <param name="Megabytes">Its peak resident memory, as last seen before it ended.</param>
internal sealed record Command(string Output, double Milliseconds, long Megabytes)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(20);

    public static Command Run(string program, params string[] arguments) => Run(program, arguments, variable: null);

    /// <param name="variable">An environment variable to set.</param>
    public static Command Run(string program, string[] arguments, (string Name, string Value)? variable)
    {
        long began = Stopwatch.GetTimestamp(),
            peak = 0;
        using var process = Start(program, arguments, variable);
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            error = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(BetweenLooks))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        double milliseconds = Stopwatch.GetElapsedTime(began).TotalMilliseconds;
        return process.ExitCode == 0
            ? new Command(output.Result + error.Result, milliseconds, peak / 1_000_000)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} failed: {output.Result}{error.Result}"
            );
    }

    public static Process Start(string program, string[] arguments, (string Name, string Value)? variable = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (variable is var (name, value))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
