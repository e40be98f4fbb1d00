using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A flow to every head of some timed arcs, as in a time-space network.</summary>
/// <remarks>
/// <para>Each head has a place on the timeline of its group. Each tail has a unit, which lands at a place and waits
/// along the timeline from there, or goes to the sink.</para>
/// <para>The source's units are a group of their own. They reach every place for nothing, and each that goes to the
/// sink saves the source's cost.</para>
/// </remarks>
internal sealed class TimelineFlow
{
    /// <summary>Leaves a potential room for the costs of any path.</summary>
    public const long MostSourceCost = 1L << 60;

    // Spare units of the source stand in for overdue tails.
    // If these are too few, deadlines bind so widely that another method is quicker.
    private const int LeastSpareUnits = 64;
    private const int HeadsPerSpareUnit = 128;

    /// <summary>By row, or none at all.</summary>
    private readonly SideArc?[] sideArcs;
    private readonly long sourceCost;

    /// <summary>The tails, in order of time.</summary>
    private readonly int[] rows;
    private readonly long[] costs;

    /// <summary>The units by group, and their landings once more in that order.</summary>
    private readonly Timelines groups;
    private readonly int[] landingsByGroup;

    /// <summary>For each place, the units that wait on for the next.</summary>
    private readonly int[] waiting;

    /// <summary>Begins with the <see cref="GreedySuppliers"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TimelineFlow(TimedArcs arcs, SideArc?[] sideArcs, long sourceCost)
    {
        this.sideArcs = sideArcs;
        this.sourceCost = sourceCost;
        Heads = new Timelines(arcs.Heads, arcs.HeadGroups);
        Cuts = new TimelineCuts(Heads);
        var ofSource = new PassageSlice(first: 0, new Passage[arcs.HeadGroups]);
        Passages = [.. arcs.Rows.Append(ofSource).Select(PassageRow<int>.Of)];
        rows = [.. Enumerable.Range(0, arcs.Tails.Length)];
        Array.Sort(Array.ConvertAll(rows, row => ((long)arcs.Tails[row].Time << 32) + row), rows);
        int[] greedy = GreedySuppliers.Of(arcs, rows);

        SourceUnits = greedy.AsSpan().Count(GreedySuppliers.Source) + LeastSpareUnits + (Sink / HeadsPerSpareUnit);
        Units = new Unit[SourceUnits + rows.Length];
        Landings = new int[Units.Length];
        costs = new long[Units.Length];
        for (int unit = 0; unit < Units.Length; unit++)
        {
            Units[unit] =
                unit < SourceUnits ? new(arcs.Rows.Length, Time: 0, int.MaxValue) : Unit.Of(arcs.Tails[RowOf(unit)]);
            (Landings[unit], costs[unit]) = (Sink, CostOfSink(unit));
        }

        groups = new Timelines(Array.ConvertAll(Units, unit => new TimedHead(unit.Group, unit.Time)), Passages.Length);
        landingsByGroup = [.. Landings];
        waiting = new int[Sink];
        int broughtIn = 0;
        Land(Array.ConvertAll(Heads.EventAt, UnitFor), first: 0, end: Sink);

        int UnitFor(int head) => greedy[head] == GreedySuppliers.Source ? broughtIn++ : SourceUnits + greedy[head];
    }

    public TimelineCuts Cuts { get; }

    public Timelines Heads { get; }

    /// <summary>The source's first, and then the tails' in order of time.</summary>
    public Unit[] Units { get; }

    public int SourceUnits { get; }

    /// <summary>The place after all the heads'. It is on no timeline.</summary>
    public int Sink => Heads.Count;

    /// <summary>By the unit's group.</summary>
    public PassageRow<int>[] Passages { get; }

    /// <summary>For each unit, the place to which it goes.</summary>
    public int[] Landings { get; }

    /// <summary>For a unit that is not the source's.</summary>
    public int RowOf(int unit) => rows[unit - SourceUnits];

    /// <summary>Of going to its landing.</summary>
    public long CostOf(int unit) => costs[unit];

    public long CostOfSink(int unit) =>
        unit < SourceUnits ? -sourceCost
        : SideArcOf(unit) is var (place, cost) && place == Sink ? cost
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Place, long Cost)? SideArcOf(int unit) =>
        sideArcs is not [] && unit >= SourceUnits && sideArcs[RowOf(unit)] is var (head, cost)
            ? (head == Matching.None ? Sink : Heads.PlaceOf[head], cost)
            : null;

    public bool IsOnSideArc(int unit) => SideArcOf(unit)?.Place == Landings[unit];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LeadOf(int unit, int group) => -Passages[Units[unit].Group].Limits[group];

    /// <summary>Among places of one timeline, the first that a unit is in time for, or else the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstInReach(int unit, int first, int last)
    {
        long ready = (long)Units[unit].Time + LeadOf(unit, Heads.GroupAt[first]);
        return Heads.FirstFrom(ready, first, last);
    }

    /// <summary>The last of a unit's group that is no later than a time, and like it lands among some places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastAlike(int unit, int latest, int first, int last)
    {
        int own = groups.PlaceOf[unit];
        var times = groups.TimeAt.AsSpan(own..groups.End(Units[unit].Group));
        int inTime = times.IndexOfAnyExceptInRange(0, latest) is >= 0 and var late ? late : times.Length;
        return groups.EventAt[own + landingsByGroup.AsSpan(own, inTime).LastIndexOfAnyInRange(first, last)];
    }

    /// <summary>The first place from this one on after which no unit waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextEmpty(int place) => unchecked(place + waiting.AsSpan(place).IndexOf(0));

    /// <summary>The caller keeps the balance, with <see cref="Carry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int unit, int place)
    {
        Landings[unit] = landingsByGroup[groups.PlaceOf[unit]] = place;
        costs[unit] =
            place == Sink ? CostOfSink(unit)
            : SideArcOf(unit) is var (own, cost) && own == place ? cost
            : Passages[Units[unit].Group].Costs[Heads.GroupAt[place]];
    }

    /// <summary>Sends a unit along a timeline. Going back, it takes one off the waiting arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Carry(int from, int to)
    {
        int change = from < to ? 1 : -1;
        foreach (ref int units in waiting.AsSpan(Math.Min(from, to)..Math.Max(from, to)))
        {
            units = unchecked(units + change);
        }
    }

    /// <summary>Sets the flow among some places anew. None waits for the first of them, or after the last.</summary>
    /// <param name="suppliers">
    /// For each place, a unit. It lands as early as it can with no cut to pass, and by its side arc at that very place.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Land(int[] suppliers, int first, int end)
    {
        waiting.AsSpan(first..end).Clear();
        for (int place = first, earliest = first; place < end; place++)
        {
            earliest = Cuts.IsFirst(place) ? place : earliest;
            Move(suppliers[place], FirstInReach(suppliers[place], earliest, place));
            waiting[Landings[suppliers[place]]]++;
            waiting[place]--;
        }

        for (int place = first + 1; place < end; place++)
        {
            waiting[place] += waiting[place - 1];
        }
    }

    public readonly record struct Unit(int Group, int Time, int Deadline)
    {
        public static Unit Of(TimedTail tail) => new(tail.Group, tail.Time, tail.Deadline);
    }
}
