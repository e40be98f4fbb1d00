using System.Buffers;
using System.Runtime.CompilerServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Asks for the passages of some classes from a position to a range of head groups.</summary>
internal readonly record struct RowRequest(IReadOnlyList<LocomotiveClass> Classes, Position From, Range Groups);

/// <summary>Works out passages: the least time and the fewest metres of any class that both ends share.</summary>
/// <remarks>Rows to the same groups are made a few at a time, as the route finder is quickest so.</remarks>
/// <param name="origin">Leads count from here.</param>
/// <param name="kinds">The sets of classes that the groups name.</param>
internal sealed class PassageRows(
    Timetable timetable,
    Moment origin,
    List<IReadOnlyList<LocomotiveClass>> kinds,
    List<StationGroups.Member> headGroups
)
{
    /// <summary>The kind of a demand that only stored arcs may enter.</summary>
    public const int Closed = -1;

    public const long WorthSharingOut = 100_000;

    private readonly int[] stations = [.. headGroups.Select(group => group.Station)];

    public PassageSlice[] Of(RowRequest[] requests)
    {
        var rows = new PassageSlice[requests.Length];
        var byFirstGroup = Enumerable.Range(0, requests.Length).OrderBy(row => requests[row].Groups.Start.Value);
        int[][] batches = [.. byFirstGroup.Chunk(HubLabels.MostSources)];
        Cores.ForEachIf((long)requests.Length * headGroups.Count >= WorthSharingOut, batches, Fill);
        return rows;

        void Fill(int[] batch)
        {
            var asked = Array.ConvertAll(batch, row => requests[row]);
            var own = Array.ConvertAll(batch, row => rows[row] = EmptyRow(requests[row].Groups));
            AddPassages(asked, own, needsWires: false);
            AddPassages(asked, own, needsWires: true);
        }
    }

    private PassageSlice EmptyRow(Range groups)
    {
        var (first, count) = groups.GetOffsetAndLength(headGroups.Count);
        return new PassageSlice(first, count);
    }

    private void AddPassages(RowRequest[] asked, PassageSlice[] rows, bool needsWires)
    {
        bool[][] shared = Array.ConvertAll(asked, request => SharedKinds(request.Classes, needsWires));
        if (!Array.Exists(shared, own => own.Contains(true)))
        {
            return;
        }

        // From anywhere there is no light run, so any station will do.
        int[] from = Array.ConvertAll(asked, request => request.From.Station ?? 0);
        int first = rows.Min(row => row.First);
        int count = rows.Max(row => row.End) - first;
        var runs = ArrayPool<Route?>.Shared.Rent(from.Length * count);
        timetable.LightRuns(needsWires, from, stations.AsSpan(first, count), runs);
        for (int index = 0; index < rows.Length; index++)
        {
            var own = runs.AsSpan((index * count) + rows[index].First - first, rows[index].End - rows[index].First);
            AddPassages(rows[index], asked[index].From, shared[index], own);
        }

        ArrayPool<Route?>.Shared.Return(runs);
    }

    /// <summary>For each kind, whether it has one of these classes that needs wires, or one that does not.</summary>
    private bool[] SharedKinds(IReadOnlyList<LocomotiveClass> classes, bool needsWires)
    {
        var shared = new bool[kinds.Count];
        for (int index = 0; index < classes.Count; index++)
        {
            for (int kind = 0; kind < shared.Length; kind++)
            {
                shared[kind] |= classes[index].Rules.NeedsWires == needsWires && kinds[kind].Contains(classes[index]);
            }
        }

        return shared;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPassages(PassageSlice row, Position from, bool[] shared, ReadOnlySpan<Route?> runs)
    {
        for (int index = 0; index < runs.Length; index++)
        {
            var (station, kind) = headGroups[row.First + index];
            if (kind != Closed && shared[kind] && timetable.ApproachBy(from, station, runs[index]) is { } approach)
            {
                var passage = row[row.First + index];
                int lead = Math.Min(passage.Lead, Math.Max(0, (approach.Ready - origin) ?? 0));
                long metres = approach.Run.Length.Metres;
                row[row.First + index] = new Passage(lead, passage.Exists ? Math.Min(passage.Cost, metres) : metres);
            }
        }
    }
}
