using System.Runtime.InteropServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The least time between a tail of one group and a head of another, and the cost of an arc between them.
/// </summary>
/// <remarks>Packed, as thousands of groups have millions of them.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct Passage(int Lead, long Cost)
{
    /// <summary>No arc joins the two groups.</summary>
    public static Passage None => new(int.MaxValue, 0);

    public bool Exists => Lead != int.MaxValue;
}

/// <summary>The passages from one tail group to the head groups from <paramref name="First"/> on.</summary>
public readonly record struct PassageSlice(Passage[] Passages, int First)
{
    public int End => First + Passages.Length;

    public Passage this[int group] => Passages[group - First];
}
