using System.Runtime.InteropServices;

namespace LocoPlanner.Flows;

/// <summary>
/// The least time between a tail of one group and a head of another, and the cost of an arc between them.
/// </summary>
/// <remarks>Packed, as a table of thousands of groups has millions.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct Passage(int Lead, long Cost)
{
    /// <summary>No arc joins the two groups.</summary>
    public static Passage None => new(int.MaxValue, 0);

    public bool Exists => Lead != int.MaxValue;
}
