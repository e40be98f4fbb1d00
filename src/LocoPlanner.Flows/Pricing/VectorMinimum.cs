using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocoPlanner.Flows;

/// <summary>
/// The least reduced cost that each vector lane has seen among one tail's arcs, and the place where it first saw it.
/// </summary>
/// <remarks>Places must be scanned in rising order. The winner is then the same for every number of lanes.</remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal struct VectorMinimum<TCost>(TCost tailPotential)
    where TCost : unmanaged, IBinaryInteger<TCost>, IMinMaxValue<TCost>
{
    private readonly Vector<TCost> tailPotential = new(tailPotential);
    private Vector<TCost> least;
    private Vector<TCost> places;

    /// <summary>
    /// Looks at the places from <paramref name="first"/> to before <paramref name="end"/>, wherever the limit is at
    /// least <paramref name="needed"/>.
    /// </summary>
    /// <remarks>
    /// Each reference is to the first place, in an array that ends in <see cref="Padded"/> room for the last vector.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scan<TEntry>(int first, int end, ref TEntry costs, ref TCost headPotentials, ref int limits, int needed)
        where TEntry : unmanaged
    {
        unchecked
        {
            var threshold = new Vector<TCost>(TCost.CreateTruncating(needed));
            var width = new Vector<TCost>(TCost.CreateTruncating(Vector<TCost>.Count));
            var here = Vector<TCost>.Indices + new Vector<TCost>(TCost.CreateTruncating(first));
            nint offset = 0;
            nint last = end - first - Vector<TCost>.Count;
            for (; offset < last; offset += Vector<TCost>.Count, here += width)
            {
                Keep(ReducedCosts(ref costs, ref headPotentials, ref limits, threshold, (nuint)offset), here);
            }

            var inside = Vector.LessThan(here, new Vector<TCost>(TCost.CreateTruncating(end)));
            Keep(ReducedCosts(ref costs, ref headPotentials, ref limits, threshold, (nuint)offset) & inside, here);
        }
    }

    /// <summary>The same wherever the lead fits between the tail's time and the head's.</summary>
    /// <param name="leads">As in <see cref="PassageSlice.NarrowLeads"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scan(
        int first,
        int end,
        ref int costs,
        ref TCost headPotentials,
        ref ushort leads,
        ref int times,
        int time
    )
    {
        unchecked
        {
            var width = new Vector<TCost>(TCost.CreateTruncating(Vector<TCost>.Count));
            var here = Vector<TCost>.Indices + new Vector<TCost>(TCost.CreateTruncating(first));
            var ends = new Vector<TCost>(TCost.CreateTruncating(end));
            var start = new Vector<TCost>(TCost.CreateTruncating(time));
            for (nuint offset = 0; (nint)offset < end - first; offset += (nuint)Vector<TCost>.Count, here += width)
            {
                var lead = Load(ref leads, offset) - Vector<TCost>.One;
                var isLate = Vector.LessThan(Load(ref times, offset) - lead, start) | Vector.IsNegative(lead);
                var reduced = Load(ref costs, offset) + tailPotential - Vector.LoadUnsafe(ref headPotentials, offset);
                Keep(Vector.AndNot(reduced & Vector.LessThan(here, ends), isLate), here);
            }
        }
    }

    /// <summary>
    /// The same with no limits, where the places from <paramref name="firstFree"/> on cost nothing. Their costs are
    /// read only up to the end of a vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scan(int first, int firstFree, int end, ref int costs, ref TCost headPotentials)
    {
        unchecked
        {
            var width = new Vector<TCost>(TCost.CreateTruncating(Vector<TCost>.Count));
            var here = Vector<TCost>.Indices + new Vector<TCost>(TCost.CreateTruncating(first));
            var ends = new Vector<TCost>(TCost.CreateTruncating(end));
            var firstFrees = new Vector<TCost>(TCost.CreateTruncating(firstFree));
            for (nint offset = 0; offset < end - first; offset += Vector<TCost>.Count, here += width)
            {
                var written = Load(ref costs, (nuint)Math.Min(offset, firstFree - first));
                var cost = written & Vector.LessThan(here, firstFrees);
                var reduced = cost + tailPotential - Vector.LoadUnsafe(ref headPotentials, (nuint)offset);
                Keep(reduced & Vector.LessThan(here, ends), here);
            }
        }
    }

    /// <summary>The least reduced cost, or zero if none is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TCost Least() => Lowest(least);

    /// <summary>The first place of the least reduced cost, or −1 if none is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int BestPlace()
    {
        var lowest = Least();
        var isLowest = Vector.Equals(least, new Vector<TCost>(lowest));
        var holders = Vector.ConditionalSelect(isLowest, places, new Vector<TCost>(TCost.MaxValue));
        return lowest < TCost.Zero ? int.CreateTruncating(Lowest(holders)) : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TCost Lowest(Vector<TCost> lanes)
    {
        var half =
            Vector<byte>.Count == 64
                ? Vector256.Min(lanes.AsVector512().GetLower(), lanes.AsVector512().GetUpper())
                : lanes.AsVector256();
        var quarter = Vector<byte>.Count >= 32 ? Vector128.Min(half.GetLower(), half.GetUpper()) : lanes.AsVector128();
        var halvesSwapped = Vector128.Shuffle(quarter.AsInt64(), Vector128.Create(1, 0));
        quarter = Vector128.Min(quarter, halvesSwapped.As<long, TCost>());
        if (Vector128<TCost>.Count == 2)
        {
            return quarter[0];
        }

        var neighboursSwapped = Vector128.Shuffle(quarter.AsInt32(), Vector128.Create(1, 0, 3, 2));
        return Vector128.Min(quarter, neighboursSwapped.As<int, TCost>())[0];
    }

    /// <summary>A head that is out of reach gets zero, which never wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector<TCost> ReducedCosts<TEntry>(
        ref TEntry costs,
        ref TCost headPotentials,
        ref int limits,
        Vector<TCost> threshold,
        nuint offset
    )
        where TEntry : unmanaged
    {
        var reduced = Load(ref costs, offset) + tailPotential - Vector.LoadUnsafe(ref headPotentials, offset);
        return Vector.AndNot(reduced, Vector.LessThan(Load(ref limits, offset), threshold));
    }

    /// <summary>Entries are widened to the costs' 32 or 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<TCost> Load<TEntry>(ref TEntry entries, nuint offset)
        where TEntry : unmanaged
    {
        var loaded = Vector.LoadUnsafe(ref entries, offset);
        var whole =
            typeof(TEntry) == typeof(ushort)
                ? Vector.WidenLower(loaded.As<TEntry, ushort>()).As<uint, int>()
                : loaded.As<TEntry, int>();
        return typeof(TEntry) == typeof(long) || typeof(TCost) == typeof(int)
            ? whole.As<int, TCost>()
            : Vector.WidenLower(whole).As<long, TCost>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(Vector<TCost> reducedCosts, Vector<TCost> here)
    {
        places = Vector.ConditionalSelect(Vector.LessThan(reducedCosts, least), here, places);
        least = Vector.Min(least, reducedCosts);
    }
}
