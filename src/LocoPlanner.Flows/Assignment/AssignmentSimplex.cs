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

    private readonly TimedArcPricing<int, int> pricing;
    private readonly int[] potentials;
    private readonly TimedArcs.Band[] bands;

    /// <summary>For each tail, the one before it in its group if that is no later, or else −1.</summary>
    private readonly int[] forerunners;
    private readonly int rowsPerSection;
    private readonly StepCounter counter;

    /// <param name="arcs">
    /// Its heads are nodes from zero on, and none costs more than <see cref="NarrowPotentials.MostCost"/>.
    /// </param>
    public AssignmentSimplex(TimedArcs arcs, AlternatingTree start, bool useVectors, StepCounter counter)
    {
        this.counter = counter;
        Basis = new AlternatingBasis(arcs.Tails.Length, start, (tail, head) => (int)arcs.CostOf(tail, head), counter);
        potentials = Basis.Potentials;
        pricing = new TimedArcPricing<int, int>(arcs, potentials, useVectors);
        bands = arcs.Bands;
        forerunners = Forerunners(arcs);
        int rows = arcs.MiddleBandLength / HeadsOfBandPerRow;
        rowsPerSection = Math.Clamp(rows, FewestRowsPerSection, MostRowsPerSection);
    }

    public AlternatingBasis Basis { get; }

    private bool Fits => Basis.Narrow.Fit;

    private int SinkPotential => potentials[Basis.Sink];

    /// <summary>Returns false if the potentials outgrow their bits.</summary>
    public bool TrySolve()
    {
        // First come the tails that the start left to the sink. Begun with the earliest, they leave ten times the work.
        for (int end = pricing.Rows; end > 0 && Fits; end -= rowsPerSection)
        {
            ImproveTails(Math.Max(0, end - rowsPerSection), end, isFirstLap: true);
        }

        int heads = Basis.Sink;
        int sections = (Math.Max(pricing.Rows, heads) + rowsPerSection - 1) / rowsPerSection;
        var schedule = new PricingSchedule(sections, neighbours: 2);
        while (Fits && schedule.Next(out int section))
        {
            long before = counter.Steps;
            var (first, end) = (section * rowsPerSection, (section + 1) * rowsPerSection);
            ImproveHeads(Math.Min(first, heads), Math.Min(end, heads));
            ImproveTails(Math.Min(first, pricing.Rows), Math.Min(end, pricing.Rows), isFirstLap: false);
            schedule.Record(foundMove: counter.Steps > before);
        }

        return Fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Forerunners(TimedArcs arcs)
    {
        var forerunners = new int[arcs.Tails.Length];
        var lastOfGroup = new int[arcs.Rows.Length];
        Array.Fill(lastOfGroup, -1);
        for (int row = 0; row < forerunners.Length; row++)
        {
            ref int last = ref lastOfGroup[arcs.Tails[row].Group];
            forerunners[row] = last >= 0 && arcs.Tails[last].Time <= arcs.Tails[row].Time ? last : -1;
            last = row;
        }

        return forerunners;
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
    private void ImproveTails(int first, int end, bool isFirstLap)
    {
        unchecked
        {
            pricing.Share(first, end, floor: SinkPotential);
            for (int step = 0; step < end - first; step++)
            {
                int tail = isFirstLap ? end - 1 - step : first + step;
                if (isFirstLap && !Basis.HangsOnSink(tail))
                {
                    continue;
                }

                // The arc to the sink comes first, which lifts the tail to the floor.
                if (Basis.PotentialOfTail(tail) - SinkPotential is < 0 and var toSink)
                {
                    Pivot(tail, Basis.Sink, toSink);
                }

                int potential = Basis.PotentialOfTail(tail);
                int firstHead = isFirstLap ? 0 : FirstHeadToPrice(tail, potential);
                if (pricing.BestHead(tail, potential, firstHead) is >= 0 and var head)
                {
                    Pivot(tail, head, pricing.CostOf(tail, head) + potential - potentials[head]);
                }
            }
        }
    }

    /// <summary>With a potential no lower than its forerunner's, a tail gains no more at the heads of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstHeadToPrice(int tail, int potential) =>
        forerunners[tail] is >= 0 and var forerunner && unchecked(potential - Basis.PotentialOfTail(forerunner)) >= 0
            ? bands[forerunner].End
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pivot(int tail, int head, int reducedCost)
    {
        Basis.Pivot(tail, head, reducedCost);
        pricing.Renew(floor: SinkPotential);
    }
}
