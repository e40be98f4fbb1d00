using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>Watches over an assignment's potentials, whose 32 bits price twice as fast as 64.</summary>
/// <remarks>
/// Each is the sink's, plus an offset that is a sum of costs, plus <see cref="SourceCost"/> if the source is above it
/// in the tree. While no offset passes <see cref="MostOffset"/>, every reduced cost has the sign that it would have
/// with any dearer source.
/// </remarks>
internal sealed class NarrowPotentials
{
    public const int MostCost = 1 << 26;
    public const int SourceCost = 1 << 30;

    /// <summary>
    /// An <see cref="Offset"/> can be read up to half the source's cost, which holds the difference of two. One pivot
    /// can treble an offset so that it wraps around, but what is then read is still beyond this.
    /// </summary>
    private const int MostOffset = (SourceCost / 4) - MostCost;

    private readonly int[] potentials;
    private readonly int sink;

    /// <summary>No offset is larger.</summary>
    private long offsetBound;

    /// <param name="potentials">Of the heads, and then the sink.</param>
    public NarrowPotentials(int[] potentials, int sink)
    {
        this.potentials = potentials;
        this.sink = sink;
        Measure();
    }

    public bool Fit { get; private set; }

    /// <summary>A pivot moves potentials by its reduced cost. They are measured when those add up to much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NotePivot(int reducedCost)
    {
        offsetBound += Math.Abs(Offset(reducedCost));
        if (offsetBound > MostOffset)
        {
            Measure();
        }
    }

    /// <summary>A potential where the sink's is zero, and the source costs what it really does.</summary>
    public long Widen(int potential, long sourceCost)
    {
        int relative = unchecked(potential - potentials[sink]);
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

    private void Measure()
    {
        var (lowest, highest) = Offsets();
        offsetBound = Math.Max(-lowest, highest);

        // With less room left, nearly every pivot would have to measure.
        Fit = offsetBound <= MostOffset / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Lowest, int Highest) Offsets()
    {
        var (lowest, highest, ofSink) = (0, 0, potentials[sink]);
        foreach (int potential in potentials.AsSpan(0, sink))
        {
            int offset = Offset(unchecked(potential - ofSink));
            (lowest, highest) = (Math.Min(lowest, offset), Math.Max(highest, offset));
        }

        return (lowest, highest);
    }
}
