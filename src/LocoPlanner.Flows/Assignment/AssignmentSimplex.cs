using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The network simplex method for timed arcs alone: as many pairs as can be, and then the cheapest.</summary>
/// <remarks>
/// Each tail in turn brings in its best arc, if that improves the basis. The <see cref="AlternatingBasis"/> is
/// strongly feasible, so this cannot cycle.
/// </remarks>
internal sealed class AssignmentSimplex
{
    // Short sections waste fewer rows, and long ones share the work on long bands.
    private const int HeadsOfBandPerRow = 24;
    private const int FewestRowsPerSection = 16;
    private const int MostRowsPerSection = 128;

    private readonly AlternatingBasis basis;
    private readonly TimedArcPricing<int, int> pricing;
    private readonly int[] potentials;
    private readonly long highestCost;
    private readonly int rowsPerSection;
    private readonly StepCounter counter;

    /// <param name="arcs">
    /// Its heads are nodes from zero on, and none costs more than <see cref="NarrowPotentials.MostCost"/>.
    /// </param>
    public AssignmentSimplex(TimedArcs arcs, bool useVectors, StepCounter counter)
    {
        this.counter = counter;
        highestCost = arcs.HighestCost;
        int[] tailOf = [.. Enumerable.Repeat(AlternatingBasis.Source, arcs.Heads.Length)];
        int[] costs = [.. Enumerable.Repeat(NarrowPotentials.SourceCost, arcs.Heads.Length)];
        basis = new AlternatingBasis(arcs.Tails.Length, tailOf, costs, counter);
        potentials = basis.Potentials;
        pricing = new TimedArcPricing<int, int>(arcs, potentials, useVectors);
        int rows = arcs.MiddleBandLength / HeadsOfBandPerRow;
        rowsPerSection = Math.Clamp(rows, FewestRowsPerSection, MostRowsPerSection);
    }

    private bool Fits => basis.Narrow.Fit;

    private int SinkPotential => potentials[basis.Sink];

    /// <summary>Returns null if the potentials outgrow their bits, or the source is not dear enough.</summary>
    public Matching? TrySolve(long sourceCost)
    {
        // A greedy start, made of ordinary pivots. Begun with the earliest tail, it leaves ten times the work.
        for (int end = pricing.Rows; end > 0 && Fits; end -= rowsPerSection)
        {
            ImproveTails(Math.Max(0, end - rowsPerSection), end, isBackwards: true);
        }

        int heads = basis.Sink;
        int sections = (Math.Max(pricing.Rows, heads) + rowsPerSection - 1) / rowsPerSection;
        var schedule = new PricingSchedule(sections, neighbours: 2);
        while (Fits && schedule.Next(out int section))
        {
            long before = counter.Steps;
            var (first, end) = (section * rowsPerSection, (section + 1) * rowsPerSection);
            ImproveHeads(Math.Min(first, heads), Math.Min(end, heads));
            ImproveTails(Math.Min(first, pricing.Rows), Math.Min(end, pricing.Rows), isBackwards: false);
            schedule.Record(foundMove: counter.Steps > before);
        }

        // The source must outweigh the rest of any reduced cost, as its stand-in did.
        return Fits && basis.Narrow.Spread() + (2 * highestCost) < sourceCost ? Read(sourceCost) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Matching Read(long sourceCost)
    {
        var matching = new Matching(new int[pricing.Rows], new long[basis.Sink]);
        for (int tail = 0; tail < pricing.Rows; tail++)
        {
            matching.HeadOf[tail] = basis.HeadOf(tail) == basis.Sink ? Matching.None : basis.HeadOf(tail);
        }

        for (int head = 0; head < basis.Sink; head++)
        {
            matching.Potentials[head] = basis.Narrow.Widen(potentials[head], sourceCost);
        }

        return matching;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveHeads(int first, int end)
    {
        for (int head = first; head < end; head++)
        {
            int reducedCost = unchecked(SinkPotential + NarrowPotentials.SourceCost - potentials[head]);
            if (reducedCost < 0)
            {
                Pivot(AlternatingBasis.Source, head, reducedCost);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveTails(int first, int end, bool isBackwards)
    {
        unchecked
        {
            pricing.Share(first, end, floor: SinkPotential);
            for (int step = 0; step < end - first; step++)
            {
                int tail = isBackwards ? end - 1 - step : first + step;

                // The arc to the sink comes first, which lifts the tail to the floor.
                if (basis.PotentialOfTail(tail) - SinkPotential is < 0 and var toSink)
                {
                    Pivot(tail, basis.Sink, toSink);
                }

                int potential = basis.PotentialOfTail(tail);
                if (pricing.BestHead(tail, potential) is >= 0 and var head)
                {
                    Pivot(tail, head, pricing.CostOf(tail, head) + potential - potentials[head]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pivot(int tail, int head, int reducedCost)
    {
        basis.Pivot(tail, head, reducedCost);
        pricing.Renew(floor: SinkPotential);
    }
}
