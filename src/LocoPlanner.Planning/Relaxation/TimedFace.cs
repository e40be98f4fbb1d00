using System.Runtime.CompilerServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Lists the timed arcs of a solved network whose reduced cost is within a tolerance.</summary>
/// <remarks>
/// Time and memory are limited for very large networks alone: a tail then looks only so far ahead, and keeps only its
/// cheapest arcs, the earliest of equal ones.
/// </remarks>
internal sealed class TimedFace(TimedConnections timed, long[] potentials, long tolerance)
{
    private const int MostArcsLookedAt = 400_000_000;
    private const int MostOptimalArcs = 8_000_000;
    private const int MostOtherArcs = 600_000;
    private const int LeastArcsOfTail = 12;

    private readonly TimedHead[] heads = timed.Heads;
    private readonly int[] times = Array.ConvertAll(timed.Heads, head => head.Time);

    private int MostOfTail =>
        Math.Max(LeastArcsOfTail, (tolerance == 0 ? MostOptimalArcs : MostOtherArcs) / Math.Max(1, heads.Length));

    /// <summary>The heads of a tail's arcs.</summary>
    public List<int> HeadsOf(TimedTail tail)
    {
        var found = new List<int>();
        var row = timed.RowOf(tail);
        int first = Sorted.CountBelow(times, tail.Time);
        int end = Math.Min(
            Sorted.CountBelow(times, tail.Deadline + 1L),
            first + (MostArcsLookedAt / Math.Max(1, heads.Length))
        );
        Scan(row, potentials[tail.Node] - tolerance, tail.Time, first, end, found);
        if (found.Count > MostOfTail)
        {
            KeepCheapest(row, found);
        }

        return found;
    }

    public Passage Between(TimedTail tail, int head) => timed.RowOf(tail)[heads[head].Group];

    /// <summary>For a tail that is an arrival.</summary>
    public int Slack(TimedTail tail, int head) => times[head] - tail.Time - Between(tail, head).Lead;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(PassageSlice row, long reach, int time, int first, int end, List<int> found)
    {
        var band = heads.AsSpan(first, Math.Max(0, end - first));
        var prices = potentials.AsSpan(first, band.Length);
        for (int index = 0; index < band.Length; index++)
        {
            var passage = row[band[index].Group];
            if (unchecked(reach + passage.Cost) <= prices[index] && passage.Lead <= band[index].Time - time)
            {
                found.Add(first + index);
            }
        }
    }

    private void KeepCheapest(PassageSlice row, List<int> found)
    {
        found.Sort((one, other) => Cost(one) != Cost(other) ? Cost(one).CompareTo(Cost(other)) : one - other);
        found.RemoveRange(MostOfTail, found.Count - MostOfTail);

        long Cost(int head) => row[heads[head].Group].Cost - potentials[head];
    }
}
