using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>The network simplex method for timed arcs alone: as many pairs as can be, and then the cheapest.</summary>
/// <remarks>
/// <para>Each tail in turn brings in its best arc, if that improves the basis. The <see cref="AlternatingBasis"/> is
/// strongly feasible, so this cannot cycle.</para>
/// <para>Potentials have 32 bits, which price twice as fast as 64. Each is a sum of costs, plus
/// <see cref="SourceCost"/> if the source is above it in the tree. While no such sum passes
/// <see cref="MostOffset"/>, every reduced cost has the sign that it would have with any dearer source.</para>
/// </remarks>
internal sealed class AssignmentSimplex
{
    public const int MostCost = 1 << 26;

    private const int SourceCost = 1 << 30;

    /// <summary>
    /// An <see cref="Offset"/> can be read up to half the source's cost, which holds the difference of two. One pivot
    /// can treble an offset so that it wraps around, but what is then read is still beyond this.
    /// </summary>
    private const int MostOffset = (SourceCost / 4) - MostCost;

    // Short sections waste fewer rows, and long ones share the work on long bands.
    private const int HeadsOfBandPerRow = 24;
    private const int FewestRowsPerSection = 16;
    private const int MostRowsPerSection = 128;

    private readonly TimedArcPricing<int, int> pricing;
    private readonly int[] potentials;
    private readonly int rowsPerSection;
    private readonly IProgress<long>? progress;
    private readonly CancellationToken cancellation;

    /// <summary>No potential's offset is larger.</summary>
    private long offsetBound;
    private long nextReport;

    /// <param name="arcs">Its heads are nodes from zero on, and none costs more than <see cref="MostCost"/>.</param>
    public AssignmentSimplex(TimedArcs arcs, bool useVectors, IProgress<long>? progress, CancellationToken cancellation)
    {
        Basis = new AlternatingBasis(arcs.Tails.Length, arcs.Heads.Length, SourceCost);
        potentials = Basis.Potentials;
        pricing = new TimedArcPricing<int, int>(arcs, potentials, useVectors);
        var band = arcs.Bands[arcs.Bands.Length / 2];
        int rows = (band.End - band.First) / HeadsOfBandPerRow;
        rowsPerSection = Math.Clamp(rows, FewestRowsPerSection, MostRowsPerSection);
        this.progress = progress;
        this.cancellation = cancellation;
    }

    public AlternatingBasis Basis { get; }

    private bool Fits { get; set; } = true;

    private int SinkPotential => potentials[Basis.Sink];

    /// <summary>Returns false if the potentials outgrow their bits.</summary>
    public bool TrySolve()
    {
        // A greedy start, made of ordinary pivots. Begun with the earliest tail, it leaves ten times the work.
        for (int end = pricing.Rows; end > 0 && Fits; end -= rowsPerSection)
        {
            ImproveTails(Math.Max(0, end - rowsPerSection), end, isBackwards: true);
        }

        int heads = Basis.Sink;
        int sections = (Math.Max(pricing.Rows, heads) + rowsPerSection - 1) / rowsPerSection;
        var schedule = new PricingSchedule(sections, neighbours: 2);
        while (Fits && schedule.Next(out int section))
        {
            long before = Basis.Pivots;
            var (first, end) = (section * rowsPerSection, (section + 1) * rowsPerSection);
            ImproveHeads(Math.Min(first, heads), Math.Min(end, heads));
            ImproveTails(Math.Min(first, pricing.Rows), Math.Min(end, pricing.Rows), isBackwards: false);
            schedule.Record(foundMove: Basis.Pivots > before);
        }

        return Fits;
    }

    /// <summary>A potential of the basis where the sink's is zero, and the source costs what it really does.</summary>
    public long TruePotential(int potential, long sourceCost)
    {
        int relative = unchecked(potential - SinkPotential);
        return Offset(relative) + (relative == Offset(relative) ? 0 : sourceCost);
    }

    /// <summary>The distance from the highest offset to the lowest.</summary>
    public long Spread()
    {
        var (lowest, highest) = Offsets();
        return (long)highest - lowest;
    }

    /// <summary>What is left of a difference of potentials without the source's cost: its lowest 30 bits.</summary>
    private static int Offset(int difference) => (difference << 2) >> 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveHeads(int first, int end)
    {
        for (int head = first; head < end; head++)
        {
            int reducedCost = unchecked(SinkPotential + SourceCost - potentials[head]);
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
                if (Basis.PotentialOfTail(tail) - SinkPotential is < 0 and var toSink)
                {
                    Pivot(tail, Basis.Sink, toSink);
                }

                int potential = Basis.PotentialOfTail(tail);
                if (pricing.BestHead(tail, potential) is >= 0 and var head)
                {
                    Pivot(tail, head, pricing.CostOf(tail, head) + potential - potentials[head]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int tail, int head, int reducedCost)
    {
        if (!Fits)
        {
            return;
        }

        // A pivot moves potentials by its reduced cost. They are measured only when those add up to too much.
        Basis.Pivot(tail, head, reducedCost);
        pricing.Renew(floor: SinkPotential);
        offsetBound += Math.Abs(Offset(reducedCost));
        if (offsetBound > MostOffset)
        {
            var (lowest, highest) = Offsets();
            offsetBound = Math.Max(-lowest, highest);

            // With less room left, nearly every pivot would have to measure.
            Fits = offsetBound <= MostOffset / 2;
        }

        if (Basis.Pivots >= nextReport)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(Basis.Pivots);
            nextReport += 1024;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Lowest, int Highest) Offsets()
    {
        var (lowest, highest, sink) = (0, 0, SinkPotential);
        foreach (int potential in potentials.AsSpan(0, Basis.Sink))
        {
            int offset = Offset(unchecked(potential - sink));
            (lowest, highest) = (Math.Min(lowest, offset), Math.Max(highest, offset));
        }

        return (lowest, highest);
    }
}
