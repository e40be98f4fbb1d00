using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A flow to every head of some timed arcs, as in a time-space network: with no deadlines.</summary>
/// <remarks>
/// Each tail has a unit, which lands on a timeline of heads and waits there, or goes to the sink. The source's units
/// are a group of their own. They reach every head for nothing, and each that goes to the sink saves the source's cost.
/// </remarks>
internal sealed class TimelineFlow
{
    /// <summary>Dearer than any path.</summary>
    private const long SourceCost = 1L << 56;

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
    public TimelineFlow(TimedArcs arcs)
    {
        Heads = new Timelines(arcs.Heads, arcs.HeadGroups);
        Passages = [.. arcs.Rows, new PassageSlice(first: 0, new Passage[arcs.HeadGroups])];
        rows = [.. Enumerable.Range(0, arcs.Tails.Length)];
        Array.Sort(Array.ConvertAll(rows, row => ((long)arcs.Tails[row].Time << 32) + row), rows);
        int[] suppliers = GreedySuppliers.Of(arcs, rows);

        // The spare unit keeps every potential below the source's.
        SourceUnits = suppliers.AsSpan().Count(GreedySuppliers.Source) + 1;
        var ofSource = Enumerable.Repeat(new TimedHead(arcs.Rows.Length, Time: 0), SourceUnits);
        var ofTails = Array.ConvertAll(rows, row => new TimedHead(arcs.Tails[row].Group, arcs.Tails[row].Time));
        Units = [.. ofSource, .. ofTails];
        groups = new Timelines(Units, Passages.Length);
        landingsByGroup = new int[Units.Length];
        Landings = new int[Units.Length];
        costs = new long[Units.Length];
        waiting = new int[Heads.Count];
        Land(suppliers);
    }

    public Timelines Heads { get; }

    /// <summary>The source's first, and then the tails' in order of time.</summary>
    public TimedHead[] Units { get; }

    public int SourceUnits { get; }

    /// <summary>The place after all the heads'. It is on no timeline.</summary>
    public int Sink => Heads.Count;

    /// <summary>By the unit's group.</summary>
    public PassageSlice[] Passages { get; }

    /// <summary>For each unit, the place to which it goes.</summary>
    public int[] Landings { get; }

    /// <summary>For a unit that is not the source's.</summary>
    public int RowOf(int unit) => rows[unit - SourceUnits];

    /// <summary>Of going to its landing.</summary>
    public long CostOf(int unit) => costs[unit];

    public long CostOfSink(int unit) => unit < SourceUnits ? -SourceCost : 0;

    /// <summary>Among places of one timeline, the first that a unit is in time for. The last must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstInReach(int unit, int first, int last)
    {
        long ready = (long)Units[unit].Time + Passages[Units[unit].Group].Leads[Heads.GroupAt[first]];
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
        costs[unit] = place == Sink ? CostOfSink(unit) : Passages[Units[unit].Group].NarrowCosts[Heads.GroupAt[place]];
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Land(int[] suppliers)
    {
        for (int unit = 0; unit < Units.Length; unit++)
        {
            Move(unit, Sink);
        }

        for (int place = 0, broughtIn = 0; place < Sink; place++)
        {
            int supplier = suppliers[Heads.EventAt[place]];
            int unit = supplier == GreedySuppliers.Source ? broughtIn++ : SourceUnits + supplier;
            Move(unit, FirstInReach(unit, Heads.First(Heads.GroupAt[place]), place));
            waiting[Landings[unit]]++;
            waiting[place]--;
        }

        for (int place = 1; place < Sink; place++)
        {
            waiting[place] += waiting[place - 1];
        }
    }
}
