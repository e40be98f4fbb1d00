using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The timed arcs of zero reduced cost in a solved network. They can be millions, so none is stored.</summary>
/// <remarks>
/// A tail's arcs into one group all cost the same, so those that are tied lead to heads of one potential. The heads are
/// therefore lined up by group, potential and time, and a tail's tied arcs into a group are one run of that line.
/// </remarks>
internal sealed class TiedConnections
{
    /// <summary>For a tail that passes no delay on.</summary>
    public const int LongAgo = int.MinValue / 2;

    private readonly TimedConnections timed;
    private readonly long[] potentials;

    /// <summary>For each group, where in the line its heads of each potential are.</summary>
    private readonly Dictionary<long, (int First, int End)>[] ranges;
    private readonly (long Lowest, long Highest)[] extremes;

    public TiedConnections(TimedConnections timed, long[] potentials)
    {
        this.timed = timed;
        this.potentials = potentials;
        var heads = timed.Heads;
        Line = [.. Enumerable.Range(0, heads.Length)];
        Array.Sort(Array.ConvertAll(Line, head => new Key(heads[head].Group, potentials[head], head)), Line);
        Times = Array.ConvertAll(Line, head => heads[head].Time);
        ranges = new Dictionary<long, (int, int)>[timed.HeadGroups];
        extremes = new (long, long)[ranges.Length];
        for (int place = 0; place < Line.Length; place++)
        {
            var (group, potential) = (heads[Line[place]].Group, potentials[Line[place]]);
            ref var range = ref CollectionsMarshal.GetValueRefOrAddDefault(
                ranges[group] ??= [],
                potential,
                out bool met
            );
            range = (met ? range.First : place, place + 1);
            extremes[group] = (ranges[group].Count == 1 ? potential : extremes[group].Lowest, potential);
        }
    }

    /// <summary>The heads' nodes.</summary>
    public int[] Line { get; }

    /// <summary>For each place in the line.</summary>
    public int[] Times { get; }

    /// <summary>Adds a tail's runs, which are of places in the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRuns(TimedTail tail, List<HeadRun> runs)
    {
        var row = timed.RowOf(tail);
        for (int group = row.First; group < row.End; group++)
        {
            long tied = potentials[tail.Node] + row[group].Cost;
            bool mayTie = tied >= extremes[group].Lowest && tied <= extremes[group].Highest && row[group].Exists;
            if (mayTie && ranges[group].TryGetValue(tied, out var range))
            {
                int ready = tail.Time + row[group].Lead;
                int first = FirstFrom(ready, range.First, range.End);
                int end = FirstFrom(tail.Deadline + 1L, first, range.End);
                if (first < end)
                {
                    runs.Add(new HeadRun(first, end, ready));
                }
            }
        }
    }

    private int FirstFrom(long time, int first, int end) => first + Sorted.CountBelow(Times.AsSpan(first..end), time);

    private readonly record struct Key(int Group, long Potential, int Head) : IComparable<Key>
    {
        public int CompareTo(Key other) =>
            Group != other.Group ? Group - other.Group
            : Potential != other.Potential ? Potential.CompareTo(other.Potential)
            : Head - other.Head;
    }
}
