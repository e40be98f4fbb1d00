namespace LocoPlanner.Benchmarks;

/// <summary>Prints figures as Markdown tables, and remembers whether every target was met.</summary>
internal sealed class Scoreboard
{
    public bool AllMet { get; private set; } = true;

    public static void Table(string title, params string[] headers)
    {
        Console.WriteLine($"\n{title}\n");
        Row(headers);
        Console.WriteLine($"|{string.Concat(headers.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double? milliseconds) =>
        milliseconds switch
        {
            null => "not run",
            < 100 => $"{milliseconds:0.0} ms",
            < 1000 => $"{milliseconds:0} ms",
            _ => $"{milliseconds / 1000:0.0} s",
        };

    /// <summary>How many times as fast ours is, against the least that would do.</summary>
    public string Factor(double ours, double? theirs, double least) =>
        theirs / ours is { } factor ? Judge($"{factor:0.0}", factor >= least) : "";

    public string Judge(string figure, bool met)
    {
        AllMet &= met;
        return met ? figure : $"{figure} MISSED";
    }

    /// <summary>A fast answer counts only if it is the right one.</summary>
    public static void RequireSameOptimum(string name, Solved ours, params Solved?[] peers)
    {
        if (Array.Find(peers, peer => peer is not null && peer.Cost != ours.Cost) is { } other)
        {
            throw new InvalidOperationException($"On {name} our optimum is {ours.Cost}, and a peer's is {other.Cost}.");
        }
    }
}
