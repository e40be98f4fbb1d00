using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>The annealing's one move: two chains exchange a stretch of work.</summary>
/// <remarks>
/// A new link from a node to a unit cuts both their chains. We then walk on along the two in order of departure, and
/// price every place where they could cross back. Either stretch may run to the end, and the node's own may be empty.
/// A unit that lands in a pool which it does not fit costs its weight, so the search can pass through faulty states.
/// </remarks>
internal sealed class Exchanger(Chains chains, long[] weights)
{
    private readonly int[] next = chains.Next;
    private readonly int[] pools = chains.Pool;

    /// <summary>How many more chains may be put to work.</summary>
    public int Spare { get; set; }

    /// <summary>What is gained by leaving a chain without work.</summary>
    public long LocomotiveWorth { get; set; }

    /// <summary>What an uncovered unit costs on top of its weight.</summary>
    public long UncoveredCost { get; set; }

    /// <summary>If given, each unit's booked pool, or −1 for none. Any other pool costs it as much as a metre of light running.</summary>
    public int[]? Booked { get; set; }

    /// <summary>Only the units from this one on may change their pool.</summary>
    public int First { get; set; }

    /// <summary>And only those before this one.</summary>
    public int Limit { get; set; } = chains.Units;

    /// <summary>Makes the cheapest exchange that links <paramref name="node"/> to <paramref name="unit"/>, if it costs less than the threshold.</summary>
    /// <param name="reach">The most units to exchange.</param>
    /// <param name="hope">The most that crossing back is expected to gain. The walk ends when that would not be enough.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(int node, int unit, long threshold, int reach, long hope)
    {
        unchecked
        {
            int own = pools[node],
                other = pools[unit],
                before = chains.Previous[unit],
                displaced = next[node];
            long cost = chains.Link(own, node, unit);
            if (before == node || cost == Chains.Illegal)
            {
                return;
            }

            long cutLinks = chains.Link(own, node, displaced) + chains.Link(other, before, unit);
            long crossing = chains.Link(other, before, displaced);
            cost -= cutLinks;

            // The stretch taken ends at `taken`. The one given ends at `given`, or is empty while that is `before`.
            var best = (Cost: threshold, Taken: Chains.End, Given: Chains.End);
            bool tailsSwap =
                own == other
                && crossing != Chains.Illegal
                && cost + crossing + Opening(node, displaced, before, displaced) < threshold;
            best.Cost = tailsSwap ? cost + crossing + Opening(node, displaced, before, displaced) : threshold;
            cost += Moving(unit, other, own);
            for (int taken = unit, given = before, ownNext = displaced; reach-- > 0 && cost < best.Cost + hope; )
            {
                int otherNext = next[taken];
                bool empty = given == before;
                if (
                    chains.Link(own, taken, ownNext) is var back and not Chains.Illegal
                    && chains.Link(other, given, otherNext) is var forth and not Chains.Illegal
                )
                {
                    long total =
                        cost
                        + back
                        + forth
                        - chains.Link(other, taken, otherNext)
                        - (empty ? 0 : chains.Link(own, given, ownNext));
                    total +=
                        node < chains.Units && before < chains.Units
                            ? 0
                            : Opening(node, displaced, before, empty ? otherNext : displaced);
                    best = total < best.Cost ? (total, taken, given) : best;
                }

                // The end of a chain, as an unsigned number, comes after every unit.
                if ((uint)ownNext < (uint)otherNext)
                {
                    if (empty && crossing == Chains.Illegal)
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

            if (best.Taken != Chains.End || tailsSwap)
            {
                Exchange(node, unit, best.Taken, best.Given);
            }
        }
    }

    /// <param name="taken">With <see cref="Chains.End"/>, two chains of one pool swap all the rest.</param>
    private void Exchange(int node, int unit, int taken, int given)
    {
        int own = pools[node],
            other = pools[unit],
            before = chains.Previous[unit],
            displaced = next[node];
        chains.Join(node, unit);
        chains.Join(before, displaced);
        if (taken != Chains.End)
        {
            (int ownNext, int otherNext) = (next[given], next[taken]);
            Repool(unit, otherNext, own);
            Repool(displaced, ownNext, other);
            chains.Join(taken, ownNext);
            chains.Join(given, otherNext);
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
        : unit < First || unit >= Limit ? 4 * Chains.Illegal
        : unchecked(Fault(unit, to) - Fault(unit, from));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Fault(int unit, int pool) =>
        !chains.Fits(unit, pool) ? unchecked(weights[unit] + (pool == chains.Ghost ? UncoveredCost : 0))
        : Booked is null || Booked[unit] == pool ? 0
        : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Relinking(int tail, int head, int from, int to) =>
        chains.RunAlike(from, to) ? 0 : unchecked(chains.Link(to, tail, head) - chains.Link(from, tail, head));

    private long Opening(int node, int displaced, int before, int afterBefore) =>
        Opened(node, displaced, before, afterBefore) is var opened && opened > Spare
            ? 4 * Chains.Illegal
            : opened * LocomotiveWorth;

    private int Opened(int node, int displaced, int before, int afterBefore) =>
        (displaced == Chains.End && chains.Counts(node) ? 1 : 0)
        - (afterBefore == Chains.End && chains.Counts(before) ? 1 : 0);
}
