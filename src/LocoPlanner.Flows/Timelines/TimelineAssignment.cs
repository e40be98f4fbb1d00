using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Solves an assignment of timed arcs on its timelines, adding deadlines where they are broken.</summary>
/// <remarks>
/// <para>Along a timeline a unit can wait for any length of time, which is a relaxation. Where one has waited beyond
/// its deadline, the timeline is cut there: a unit then gets past only by landing after the cut, within its own
/// deadline. That is still a relaxation, so an optimum that keeps every deadline is the assignment's.</para>
/// <para>Waiting units leave first in, first out.</para>
/// </remarks>
internal sealed class TimelineAssignment
{
    /// <summary>With fewer heads in a band for each group, segments are too short to repay the work.</summary>
    private const int FewestHeadsOfBandPerGroup = 16;
    private const int MostRounds = 50;
    private const int NoUnit = -1;

    private readonly TimelineFlow flow;
    private readonly Timelines heads;
    private readonly TimelineBasis basis;
    private readonly TimelineSimplex simplex;

    /// <summary>For each place, the unit that supplies it.</summary>
    private readonly int[] suppliers;

    /// <summary>The units that land at each place, as linked lists.</summary>
    private readonly int[] firstLanded;
    private readonly int[] nextLanded;

    /// <param name="arcs">Its rows are whole, and its costs have 32 bits.</param>
    /// <param name="sourceCost">At most <see cref="TimelineFlow.MostSourceCost"/>.</param>
    public TimelineAssignment(TimedArcs arcs, long sourceCost, StepCounter counter)
    {
        flow = new TimelineFlow(arcs, sourceCost);
        heads = flow.Heads;
        basis = new TimelineBasis(flow, counter);
        simplex = new TimelineSimplex(flow, basis, counter);
        suppliers = new int[heads.Count];
        firstLanded = new int[heads.Count + 1];
        nextLanded = new int[flow.Units.Length];
    }

    public static bool Suits(TimedArcs arcs, long sourceCost) =>
        arcs.AreRowsWhole
        && arcs.MiddleBandLength >= FewestHeadsOfBandPerGroup * (long)arcs.HeadGroups
        && sourceCost <= TimelineFlow.MostSourceCost;

    /// <summary>Returns null where deadlines bind so widely that the rounds or the source's units run out.</summary>
    public Matching? TrySolve()
    {
        for (int round = 0; round < MostRounds; round++)
        {
            simplex.Solve();
            var spare = new Stack<int>(
                Enumerable.Range(0, flow.SourceUnits).Where(unit => flow.Landings[unit] == flow.Sink)
            );
            var overdue = FindSuppliers();

            // One must stay in the sink, as only that shows that no more of them would gain anything.
            if (overdue.Count == 0 || overdue.Count >= spare.Count)
            {
                return spare.Count > overdue.Count ? Read() : null;
            }

            foreach (int place in overdue)
            {
                int unit = suppliers[place];
                flow.Cuts.AddBefore(heads.FirstFrom(flow.Units[unit].Deadline + 1L, flow.Landings[unit], place));
                flow.Move(unit, flow.Sink);
                suppliers[place] = spare.Pop();
            }

            foreach (int segment in overdue.Select(basis.Tree.SegmentAt).Distinct().ToList())
            {
                flow.Land(suppliers, basis.Tree[segment].First, basis.Tree[segment].Last + 1);
                basis.Rebuild(segment, suppliers);
            }
        }

        return null;
    }

    /// <returns>The places whose suppliers have waited beyond their deadlines.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> FindSuppliers()
    {
        Array.Fill(firstLanded, NoUnit);
        for (int unit = nextLanded.Length - 1; unit >= 0; unit--)
        {
            (nextLanded[unit], firstLanded[flow.Landings[unit]]) = (firstLanded[flow.Landings[unit]], unit);
        }

        // The source's units have no deadline, so they serve only where no tail is left.
        var (ofTails, ofSource, overdue) = (new Queue<int>(), new Queue<int>(), new List<int>());
        for (int place = 0; place < suppliers.Length; place++)
        {
            for (int unit = firstLanded[place]; unit != NoUnit; unit = nextLanded[unit])
            {
                (unit < flow.SourceUnits ? ofSource : ofTails).Enqueue(unit);
            }

            suppliers[place] = (ofTails.Count > 0 ? ofTails : ofSource).Dequeue();
            if (flow.Units[suppliers[place]].Deadline < heads.TimeAt[place])
            {
                overdue.Add(place);
            }
        }

        return overdue;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Matching Read()
    {
        var matching = new Matching(new int[flow.Units.Length - flow.SourceUnits], new long[heads.Count]);
        Array.Fill(matching.HeadOf, Matching.None);
        for (int place = 0; place < suppliers.Length; place++)
        {
            matching.Potentials[heads.EventAt[place]] = basis.Tree.PotentialAt(place);
            if (suppliers[place] >= flow.SourceUnits)
            {
                matching.HeadOf[flow.RowOf(suppliers[place])] = heads.EventAt[place];
            }
        }

        return matching;
    }
}
