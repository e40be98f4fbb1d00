using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>The annealing's one move, Taillard's cross-exchange: two duties exchange a stretch of work.</summary>
/// <remarks>
/// A new link from a node to a unit cuts both their duties. We then walk on along the two in order of departure, and
/// price every place where they could cross back. Either stretch may run to the end, and the node's own may be empty.
/// A unit that lands in a pool which it does not fit costs its weight, so the search can pass through faulty states.
/// </remarks>
internal sealed class CrossExchange(LinkedDuties duties, long[] weights)
{
    private readonly int[] next = duties.Next;
    private readonly int[] pools = duties.Pool;

    /// <summary>How many more duties may be put to work.</summary>
    public int Spare { get; set; }

    /// <summary>What is gained by leaving a duty without work.</summary>
    public long LocomotiveWorth { get; set; }

    /// <summary>What an uncovered unit costs on top of its weight.</summary>
    public long UncoveredCost { get; set; }

    /// <summary>
    /// If given, each unit's booked pool, or −1 for none. Any other pool costs it as much as a metre of light running.
    /// </summary>
    public int[]? Booked { get; set; }

    /// <summary>Only the units from this one on may change their pool.</summary>
    public int First { get; set; }

    /// <summary>And only those before this one.</summary>
    public int Limit { get; set; } = duties.Units;

    /// <summary>
    /// Makes the cheapest exchange that links <paramref name="node"/> to <paramref name="unit"/>,
    /// if it costs less than the threshold.
    /// </summary>
    /// <param name="reach">The most units to exchange.</param>
    /// <param name="hope">
    /// The most that crossing back is expected to gain. The walk ends when that would not be enough.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(int node, int unit, long threshold, int reach, long hope)
    {
        unchecked
        {
            int own = pools[node],
                other = pools[unit],
                before = duties.Previous[unit],
                displaced = next[node];
            long cost = duties.Link(own, node, unit);
            if (before == node || cost == LinkedDuties.Illegal)
            {
                return;
            }

            long cutLinks = duties.Link(own, node, displaced) + duties.Link(other, before, unit);
            long crossing = duties.Link(other, before, displaced);
            cost -= cutLinks;

            // The stretch taken ends at `taken`. The one given ends at `given`, or is empty while that is `before`.
            var best = (Cost: threshold, Taken: LinkedDuties.End, Given: LinkedDuties.End);
            bool tailsSwap =
                own == other
                && crossing != LinkedDuties.Illegal
                && cost + crossing + Opening(node, displaced, before, displaced) < threshold;
            best.Cost = tailsSwap ? cost + crossing + Opening(node, displaced, before, displaced) : threshold;
            cost += Moving(unit, other, own);
            for (int taken = unit, given = before, ownNext = displaced; reach-- > 0 && cost < best.Cost + hope; )
            {
                int otherNext = next[taken];
                bool empty = given == before;
                if (
                    duties.Link(own, taken, ownNext) is var back and not LinkedDuties.Illegal
                    && duties.Link(other, given, otherNext) is var forth and not LinkedDuties.Illegal
                )
                {
                    long total =
                        cost
                        + back
                        + forth
                        - duties.Link(other, taken, otherNext)
                        - (empty ? 0 : duties.Link(own, given, ownNext));
                    total +=
                        node < duties.Units && before < duties.Units
                            ? 0
                            : Opening(node, displaced, before, empty ? otherNext : displaced);
                    best = total < best.Cost ? (total, taken, given) : best;
                }

                // The end of a duty, as an unsigned number, comes after every unit.
                if ((uint)ownNext < (uint)otherNext)
                {
                    if (empty && crossing == LinkedDuties.Illegal)
                    {
                        break;
                    }

                    cost += Moving(ownNext, own, other) + (empty ? crossing : Relinking(given, ownNext, own, other));
                    (given, ownNext) = (ownNext, next[ownNext]);
                }
                else if (otherNext != ownNext)
                {
                    cost += Moving(otherNext, other, own) + Relinking(taken, otherNext, other, own);
                    taken = otherNext;
                }
                else
                {
                    break;
                }
            }

            if (best.Taken != LinkedDuties.End || tailsSwap)
            {
                Exchange(node, unit, best.Taken, best.Given);
            }
        }
    }

    /// <param name="taken">With <see cref="LinkedDuties.End"/>, two duties of one pool swap all the rest.</param>
    private void Exchange(int node, int unit, int taken, int given)
    {
        int own = pools[node],
            other = pools[unit],
            before = duties.Previous[unit],
            displaced = next[node];
        duties.Join(node, unit);
        duties.Join(before, displaced);
        if (taken != LinkedDuties.End)
        {
            (int ownNext, int otherNext) = (next[given], next[taken]);
            Repool(unit, otherNext, own);
            Repool(displaced, ownNext, other);
            duties.Join(taken, ownNext);
            duties.Join(given, otherNext);
        }

        Spare -= Opened(node, displaced, before, next[before]);
    }

    private void Repool(int first, int end, int pool)
    {
        for (int unit = first; unit != end; unit = next[unit])
        {
            pools[unit] = pool;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Moving(int unit, int from, int to) =>
        from == to ? 0
        : unit < First || unit >= Limit ? 4 * LinkedDuties.Illegal
        : unchecked(Fault(unit, to) - Fault(unit, from));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Fault(int unit, int pool) =>
        !duties.Fits(unit, pool) ? unchecked(weights[unit] + (pool == duties.Uncovered ? UncoveredCost : 0))
        : Booked is null || Booked[unit] == pool ? 0
        : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Relinking(int tail, int head, int from, int to) =>
        duties.RunAlike(from, to) ? 0 : unchecked(duties.Link(to, tail, head) - duties.Link(from, tail, head));

    private long Opening(int node, int displaced, int before, int afterBefore) =>
        Opened(node, displaced, before, afterBefore) is var opened && opened > Spare
            ? 4 * LinkedDuties.Illegal
            : opened * LocomotiveWorth;

    private int Opened(int node, int displaced, int before, int afterBefore) =>
        (displaced == LinkedDuties.End && duties.Counts(node) ? 1 : 0)
        - (afterBefore == LinkedDuties.End && duties.Counts(before) ? 1 : 0);
}
