using System.Diagnostics;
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

    /// <summary>For each group, its heads of each potential.</summary>
    private readonly Dictionary<long, Level>[] levels;
    private readonly (long Lowest, long Highest)[] extremes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TiedConnections(TimedConnections timed, long[] potentials)
    {
        this.timed = timed;
        this.potentials = potentials;
        var heads = timed.Heads;
        levels = new Dictionary<long, Level>[timed.HeadGroups];
        extremes = new (long, long)[levels.Length];
        var levelOf = new Level[heads.Length];
        for (int head = 0; head < heads.Length; head++)
        {
            var own = levels[heads[head].Group] ??= [];
            levelOf[head] = CollectionsMarshal.GetValueRefOrAddDefault(own, potentials[head], out _) ??= new Level();
            levelOf[head].Count++;
        }

        PlaceLevels();
        Line = new int[heads.Length];
        Times = new int[heads.Length];
        for (int head = 0; head < heads.Length; head++)
        {
            int place = levelOf[head].First + levelOf[head].Count++;
            (Line[place], Times[place]) = (head, heads[head].Time);
        }
    }

    /// <summary>The heads' nodes.</summary>
    public int[] Line { get; }

    /// <summary>For each place in the line.</summary>
    public int[] Times { get; }

    /// <summary>Gives each level its room in the line, and empties it.</summary>
    private void PlaceLevels()
    {
        for (int group = 0, place = 0; group < levels.Length; group++)
        {
            long[] rising = [.. levels[group].Keys];
            Array.Sort(rising);
            extremes[group] = (rising[0], rising[^1]);
            foreach (long potential in rising)
            {
                var level = levels[group][potential];
                (level.First, place, level.Count) = (place, place + level.Count, 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindTies(TimedTail tail, List<Tie> ties)
    {
        ties.Clear();
        var row = timed.RowOf(tail);
        for (int group = row.First; group < row.End; group++)
        {
            long tied = potentials[tail.Node] + row[group].Cost;
            bool mayTie = tied >= extremes[group].Lowest && tied <= extremes[group].Highest && row[group].Exists;
            if (mayTie && levels[group].TryGetValue(tied, out var level))
            {
                var times = Times.AsSpan(level.First, level.Count);
                int first = level.First + Sorted.CountBelow(times, tail.Time + row[group].Lead);
                int end = level.First + Sorted.CountBelow(times, tail.Deadline + 1L);
                ties.Add(new Tie(row[group].Lead, level.First + level.Count) { First = first, End = end });
            }
        }
    }

    /// <summary>Finds the runs of tails that come in order of time and of deadline. Not for two threads.</summary>
    /// <remarks>Most tails have the potential of the last in their group, and then its runs, moved on.</remarks>
    public sealed class Sweep(TiedConnections tied)
    {
        private readonly Dictionary<int, (TimedTail Tail, List<Tie> Ties)> lastOfGroup = [];

        /// <inheritdoc cref="TiedConnections.Line"/>
        public int[] Line => tied.Line;

        /// <summary>Adds a tail's runs, which are of places in the line.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddRuns(TimedTail tail, List<HeadRun> runs)
        {
            ref var last = ref CollectionsMarshal.GetValueRefOrAddDefault(lastOfGroup, tail.Group, out bool isKnown);
            Debug.Assert(
                !isKnown || (last.Tail.Time <= tail.Time && last.Tail.Deadline <= tail.Deadline),
                "Runs only move on."
            );
            if (!isKnown || tied.potentials[last.Tail.Node] != tied.potentials[tail.Node])
            {
                tied.FindTies(tail, last.Ties ??= []);
            }

            last.Tail = tail;
            foreach (ref var tie in CollectionsMarshal.AsSpan(last.Ties))
            {
                int ready = tail.Time + tie.Lead;
                (tie.First, tie.End) = (MoveOn(tie.First, tie, ready), MoveOn(tie.End, tie, tail.Deadline + 1L));
                if (tie.First < tie.End)
                {
                    runs.Add(new HeadRun(tie.First, tie.End, ready));
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int MoveOn(int place, Tie tie, long time)
        {
            while (place < tie.EndOfLevel && tied.Times[place] < time)
            {
                place++;
            }

            return place;
        }
    }

    /// <summary>The places of the heads that have one group and one potential.</summary>
    private sealed class Level
    {
        public int First { get; set; }

        public int Count { get; set; }
    }

    /// <summary>A level to which a tail's arcs are tied, and the places in it that the tail reaches.</summary>
    private record struct Tie(int Lead, int EndOfLevel)
    {
        public int First { get; set; }

        public int End { get; set; }
    }
}
