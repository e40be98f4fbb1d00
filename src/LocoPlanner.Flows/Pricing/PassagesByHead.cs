using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The passages written out head by head, so that a band's costs and time limits can be read a vector at a time.
/// </summary>
/// <remarks>
/// Tails of one group share their entries where their bands overlap, and a head in none of their bands has no entry.
/// </remarks>
internal sealed class PassagesByHead<TEntry>
    where TEntry : unmanaged, IBinaryInteger<TEntry>
{
    private const long LeastBudgetInBytes = 128 << 20;
    private const long BudgetInBytesPerHead = 4 << 10;

    private PassagesByHead(PassageRow<TEntry>[] byGroup, int[] origins, int entries)
    {
        ByGroup = byGroup;
        Origins = origins;
        Costs = Padded.Array<TEntry>(entries);
        LatestTails = Padded.Array<int>(entries);
    }

    /// <summary>For each tail group.</summary>
    public PassageRow<TEntry>[] ByGroup { get; }

    /// <summary>For each row, what to add to a head's index to get its entry.</summary>
    public int[] Origins { get; }

    public TEntry[] Costs { get; }

    /// <summary>The latest time of a tail that still reaches the head.</summary>
    public int[] LatestTails { get; }

    /// <summary>Returns null if the entries would take too much memory.</summary>
    public static PassagesByHead<TEntry>? Of(TimedArcs arcs)
    {
        var (runs, runOfRow) = Runs(arcs);
        long entries = runs.Sum(run => (long)run.End - run.First);
        long budget = Math.Clamp(BudgetInBytesPerHead * arcs.Heads.Length, LeastBudgetInBytes, int.MaxValue);
        if ((Unsafe.SizeOf<TEntry>() + sizeof(int)) * entries > budget)
        {
            return null;
        }

        var passages = Array.ConvertAll(arcs.Rows, PassageRow<TEntry>.Of);
        var byHead = new PassagesByHead<TEntry>(passages, new int[arcs.Tails.Length], (int)entries);
        var originOfRun = new int[runs.Count];
        for (int index = 0, entry = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            byHead.Fill(entry, passages[run.Group], arcs.Heads.AsSpan(run.First..run.End));
            originOfRun[index] = entry - run.First;
            entry += run.End - run.First;
        }

        for (int row = 0; row < runOfRow.Length; row++)
        {
            byHead.Origins[row] = originOfRun[runOfRow[row]];
        }

        return byHead;
    }

    /// <summary>
    /// Joins each band to the last run of its group if it starts inside that run, as it usually does when tails are in
    /// order of time.
    /// </summary>
    private static (List<Run> Runs, int[] RunOfRow) Runs(TimedArcs arcs)
    {
        var runs = new List<Run>();
        var runOfRow = new int[arcs.Tails.Length];
        var lastRun = new Run?[arcs.Rows.Length];
        for (int row = 0; row < runOfRow.Length; row++)
        {
            var (group, band) = (arcs.Tails[row].Group, arcs.Bands[row]);
            if (lastRun[group] is not { } run || band.First < run.First || band.First > run.End)
            {
                runs.Add(lastRun[group] = run = new Run(runs.Count, group, band.First));
            }

            run.End = Math.Max(run.End, band.End);
            runOfRow[row] = run.Index;
        }

        return (runs, runOfRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int entry, PassageRow<TEntry> passages, ReadOnlySpan<TimedHead> heads)
    {
        var costs = Costs.AsSpan(entry, heads.Length);
        var latestTails = LatestTails.AsSpan(entry, heads.Length);
        for (int index = 0; index < heads.Length; index++)
        {
            var head = heads[index];
            costs[index] = passages.Costs[head.Group];
            latestTails[index] = unchecked(head.Time + passages.Limits[head.Group]);
        }
    }

    private sealed record Run(int Index, int Group, int First)
    {
        public int End { get; set; }
    }
}
