using System.Runtime.InteropServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Unlimited arcs of a face that carry nothing now, as runs of places in a line of heads.</summary>
/// <param name="Line">The heads' nodes.</param>
/// <param name="Times">For each place.</param>
/// <param name="KnockOn">By the wait from a run's time to its head's.</param>
internal sealed record FaceRuns(int[] Line, int[] Times, int[] KnockOn)
{
    private readonly List<int> firstRuns = [0];

    public List<int> Tails { get; } = [];

    public List<HeadRun> Runs { get; } = [];

    public static FaceRuns None() => new([], [], []);

    /// <summary>Gives a tail the runs that have been added since the one before.</summary>
    public void CloseRow(int tail)
    {
        Tails.Add(tail);
        firstRuns.Add(Runs.Count);
    }

    public ReadOnlySpan<HeadRun> Of(int row) => CollectionsMarshal.AsSpan(Runs)[firstRuns[row]..firstRuns[row + 1]];

    /// <summary>A few arcs by which each tail reaches all its heads: into a run, and along the line.</summary>
    public void ForEachLink(Action<int, int> link)
    {
        var ends = new int[Line.Length];
        for (int row = 0; row < Tails.Count; row++)
        {
            foreach (var run in Of(row))
            {
                link(Tails[row], Line[run.First]);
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
