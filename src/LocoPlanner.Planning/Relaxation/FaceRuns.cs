using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The runs of one tail.</summary>
internal readonly record struct FaceRow(int Tail, ReadOnlyMemory<HeadRun> Runs);

/// <summary>Unlimited arcs of a face that carry nothing now, as runs of places in a line of heads.</summary>
/// <param name="Line">The heads' nodes.</param>
/// <param name="Times">For each place.</param>
/// <param name="KnockOn">By the wait from a run's time to its head's.</param>
internal sealed record FaceRuns(int[] Line, int[] Times, int[] KnockOn, FaceRow[] Rows)
{
    public static FaceRuns None { get; } = new([], [], [], []);

    /// <summary>A few arcs by which each tail reaches all its heads: into a run, and along the line.</summary>
    public void ForEachLink(Action<int, int> link)
    {
        var ends = new int[Line.Length];
        foreach (var (tail, runs) in Rows)
        {
            foreach (var run in runs.Span)
            {
                link(tail, Line[run.First]);
                ends[run.First] = Math.Max(ends[run.First], run.End);
            }
        }

        for (int place = 0, end = 0; place < Line.Length; place++)
        {
            end = Math.Max(end, ends[place]);
            if (place + 1 < end)
            {
                link(Line[place], Line[place + 1]);
            }
        }
    }
}
