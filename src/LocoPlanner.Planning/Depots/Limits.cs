using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LocoPlanner.Planning;

/// <summary>
/// One figure for each limit of a type's services: a moment for a clock, and metres for a km counter.
/// </summary>
/// <remarks>
/// The first four are one vector, so that the usual month compares them all at once and allocates nothing.
/// A mask has every bit of a figure set, or none.
/// </remarks>
internal readonly struct Limits
{
    /// <summary>Less than any real figure, and still safe to add to.</summary>
    public const int None = -1_000_000_000;

    private readonly Vector128<int> first;
    private readonly Further? rest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Limits(Vector128<int> first, Further? rest) => (this.first, this.rest) = (first, rest);

    /// <summary>The figures are filled up with zeros, which stay zero in every sum and comparison.</summary>
    public static Limits Of(IReadOnlyList<int> figures)
    {
        var first = Vector128.Create([.. figures.Concat([0, 0, 0, 0]).Take(4)]);
        return new Limits(first, figures.Count <= 4 ? null : new(Of([.. figures.Skip(4)])));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Limits operator +(in Limits left, in Limits right) =>
        new(left.first + right.first, left.rest is null ? null : new(left.rest.Value + right.rest!.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Limits operator -(in Limits left, in Limits right) =>
        new(left.first - right.first, left.rest is null ? null : new(left.rest.Value - right.rest!.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Limits Max(in Limits one, in Limits other) =>
        new(
            Vector128.Max(one.first, other.first),
            one.rest is null ? null : new(Max(one.rest.Value, other.rest!.Value))
        );

    /// <summary>Of a mask: this figure where it is set, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Times(int figure) =>
        new(first & Vector128.Create(figure), rest is null ? null : new(rest.Value.Times(figure)));

    /// <summary>The figures where the mask is set, and <see cref="None"/> elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Where(in Limits mask) =>
        new(
            Vector128.ConditionalSelect(mask.first, first, Vector128.Create(None)),
            rest is null ? null : new(rest.Value.Where(mask.rest!.Value))
        );

    /// <summary>The figures that are greater than the other's, and <see cref="None"/> for the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Beyond(in Limits other) =>
        new(
            Vector128.ConditionalSelect(Vector128.GreaterThan(first, other.first), first, Vector128.Create(None)),
            rest is null ? null : new(rest.Value.Beyond(other.rest!.Value))
        );

    /// <summary>Whether every figure is at least the other's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(in Limits other) =>
        Vector128.GreaterThanOrEqualAll(first, other.first) && (rest is null || rest.Value.Covers(other.rest!.Value));

    private sealed class Further(Limits value)
    {
        public readonly Limits Value = value;
    }
}
