using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Solves an assignment of timed arcs on its timelines, adding deadlines where they are broken.</summary>
/// <remarks>
/// <para>Along a timeline a unit can wait for any length of time, which is a relaxation. Where one has gone beyond its
/// deadline, the timeline is cut there. No unit waits across a cut, or is brought into a segment that opens after its
/// deadline. Every true arc is still open, so an optimum that keeps every deadline is the assignment's.</para>
/// <para>Waiting units leave first in, first out. One that comes by its side arc supplies that very head.</para>
/// </remarks>
internal sealed class TimelineAssignment
{
    /// <summary>With fewer heads in a band for each group, segments are too short to repay the work.</summary>
    private const int FewestHeadsOfBandPerGroup = 16;
    private const int MostRounds = 50;
    private const int NoUnit = -1;

    private readonly bool isSourceArtificial;
    private readonly TimelineFlow flow;
    private readonly Timelines heads;
    private readonly TimelineBasis basis;
    private readonly TimelineSimplex simplex;

    /// <summary>For each place, the unit that supplies it.</summary>
    private readonly int[] suppliers;

    /// <summary>The units that land at each place, as linked lists.</summary>
    private readonly int[] firstLanded;
    private readonly int[] nextLanded;

    /// <param name="sideArcs">For each tail, or none at all.</param>
    /// <param name="sourceCost">Null where the source may supply no head. It is then artificial.</param>
    public TimelineAssignment(TimedArcs arcs, SideArc?[] sideArcs, long? sourceCost, StepCounter counter)
    {
        isSourceArtificial = sourceCost is null;
        flow = new TimelineFlow(arcs, sideArcs, sourceCost ?? TimelineFlow.MostSourceCost);
        heads = flow.Heads;
        basis = new TimelineBasis(flow, counter);
        simplex = new TimelineSimplex(flow, basis, counter);
        suppliers = new int[heads.Count];
        firstLanded = new int[heads.Count + 1];
        nextLanded = new int[flow.Units.Length];
    }

    public static bool Suits(TimedArcs arcs, SideArc?[] sideArcs, long? sourceCost)
    {
        return arcs is { AreRowsWhole: true, HighestCost: <= int.MaxValue }
            && arcs.MiddleBandLength >= FewestHeadsOfBandPerGroup * Math.Max(1L, arcs.HeadGroups)
            && !(sourceCost > TimelineFlow.MostSourceCost)
            && Enumerable.Range(0, sideArcs.Length).All(row => sideArcs[row] is not { } side || Fits(row, side));

        // A potential may add up every side arc.
        bool Fits(int row, SideArc side) =>
            Math.Abs(side.Cost) <= TimelineFlow.MostSourceCost / sideArcs.Length
            && (side.Head == Matching.None || arcs.Heads[side.Head].Time < arcs.Tails[row].Time);
    }

    /// <summary>Returns null if an artificial source is needed, or its units or the rounds run out.</summary>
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
            if (overdue.Count >= spare.Count || (isSourceArtificial && spare.Count < flow.SourceUnits))
            {
                return null;
            }

            if (overdue.Count == 0)
            {
                return Read();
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
            int own = NoUnit;
            for (int unit = firstLanded[place]; unit != NoUnit; unit = nextLanded[unit])
            {
                if (flow.IsOnSideArc(unit))
                {
                    own = unit;
                }
                else
                {
                    (unit < flow.SourceUnits ? ofSource : ofTails).Enqueue(unit);
                }
            }

            suppliers[place] = own != NoUnit ? own : (ofTails.Count > 0 ? ofTails : ofSource).Dequeue();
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
