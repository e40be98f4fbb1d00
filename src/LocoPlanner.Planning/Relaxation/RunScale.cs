using System.Numerics;
using System.Runtime.CompilerServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The scale of a network's light runs.</summary>
internal sealed class RunScale
{
    private long divisor;

    /// <summary>The most metres that divide every run. Counting in it keeps the solver's numbers narrow.</summary>
    public long Unit => Math.Max(1, divisor);

    public long Longest { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RunScale Of(PassageSlice inMetres)
    {
        var scale = new RunScale();
        for (int group = inMetres.First; group < inMetres.End; group++)
        {
            scale.Add(inMetres[group].Cost);
        }

        return scale;
    }

    /// <remarks>Its divisor stands for all its runs, and is no longer than its longest.</remarks>
    public void Add(RunScale other)
    {
        Add(other.divisor);
        Add(other.Longest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long metres)
    {
        Longest = Math.Max(Longest, metres);
        if (divisor == 0 || metres % divisor != 0)
        {
            divisor = (long)BigInteger.GreatestCommonDivisor(divisor, metres);
        }
    }
}
