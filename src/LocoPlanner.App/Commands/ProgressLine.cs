using System.Diagnostics;

namespace LocoPlanner.App;

/// <summary>Shows the progress of a long solve on standard error. A short one shows nothing.</summary>
internal sealed class ProgressLine(Terminal terminal) : IProgress<PlanProgress>, IDisposable
{
    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private int width;

    public void Report(PlanProgress value)
    {
        if (sinceShown.Elapsed.TotalSeconds < (terminal.IsWatched ? 0.5 : 5))
        {
            return;
        }

        sinceShown.Restart();
        string line = $"{value.Percent}% {(value.Best is null ? Headline.Of(value) : Headline.Of(value.Best))}";
        if (terminal.IsWatched)
        {
            width = Math.Max(width, line.Length);
            terminal.Error.Write($"\r{line.PadRight(width)}");
        }
        else
        {
            terminal.Tell(line);
        }
    }

    public void Dispose() => terminal.Error.Write(width > 0 ? $"\r{new string(' ', width)}\r" : "");
}
