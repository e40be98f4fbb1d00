using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>One pass of annealing through the month, in order of departure.</summary>
/// <remarks>
/// A line moves through time, and moves change only the connections that cross it. What lies behind the line is summed
/// up as it moves, and what lies ahead has not changed since the duties were placed. So each move is priced from
/// summaries, with every visit of its duties free to move.
/// </remarks>
internal sealed class Sweep
{
    private const int MostPartners = 64;
    private const int LongestSegment = 3;

    private readonly Labelling labelling;
    private readonly Links links;
    private readonly Chance chance;
    private readonly Dictionary<LinkedDuty, Crossing> crossings = [];
    private readonly List<Crossing> all = [];
    private readonly List<(Crossing Crossing, long Link)> near = [];
    private readonly Exchange exchange;
    private long temperature;

    /// <param name="takesEqual">Makes moves that cost nothing. A re-plan has no use for them.</param>
    public Sweep(VisitPlacer placer, Chance chance, bool takesEqual)
    {
        labelling = placer.Labelling;
        links = labelling.Links;
        this.chance = chance;
        exchange = new Exchange(placer) { TakesEqual = takesEqual };
    }

    /// <summary>How many more locomotives that count may be put to work.</summary>
    public int Spare
    {
        get => exchange.Spare;
        set => exchange.Spare = value;
    }

    /// <summary>Duties that it changes lose their placement.</summary>
    /// <param name="duties">Of one family of types, all placed.</param>
    /// <param name="slots">All of that family, in order of departure.</param>
    /// <param name="focus">If given, each move changes a connection of one of these slots.</param>
    public void Run(List<LinkedDuty> duties, List<Slot> slots, long heat, HashSet<Slot>? focus)
    {
        temperature = heat;
        all.Clear();
        foreach (var duty in duties)
        {
            var crossing = crossings.TryGetValue(duty, out var known)
                ? known
                : crossings[duty] = new Crossing(duty, labelling);
            crossing.Begin(focus);
            all.Add(crossing);
        }

        foreach (var slot in slots)
        {
            if (slot.Duty is null)
            {
                Cover(slot, isInFocus: focus?.Contains(slot) != false);
            }
            else
            {
                Improve(slot);
            }

            if (slot.Duty is not null)
            {
                crossings[slot.Duty].Advance();
            }
        }
    }

    private long Threshold() => temperature == 0 ? 0 : 1 + chance.Allowance(temperature);

    /// <summary>Tries the moves that give a slot, which is next in its duty, to another locomotive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(Slot slot)
    {
        var own = crossings[slot.Duty!];
        near.Clear();
        int first = chance.Below(all.Count);
        for (int step = 0; step < Math.Min(all.Count, MostPartners); step++)
        {
            var other = all[(first + step) % all.Count];
            bool isOpen = other != own && (own.IsInFocus || other.IsInFocus);
            long link = !isOpen ? Front.Illegal : links.Least(other.Tail, slot, other.Worker);
            if (link == Front.Illegal)
            {
                continue;
            }

            long threshold = Threshold();
            long back = links.Least(own.Tail, other.Head, own.Worker);
            bool isHopeful =
                link + back - own.Surplus - other.Surplus < threshold
                || (own.Worker != other.Worker && (own.Worker.HasOwnRules || other.Worker.HasOwnRules));
            if (
                back != Front.Illegal
                && isHopeful
                && exchange.Try([own.Takes(other, other.Head), other.Takes(own, slot)], threshold)
            )
            {
                own = other;
            }
            else if (link - own.Surplus < threshold || other.Worker.HasOwnRules)
            {
                near.Add((other, link));
            }
        }

        for (int tries = Math.Min(near.Count, 2); tries > 0; tries--)
        {
            var (other, link) = near[chance.Below(near.Count)];
            if (other != own && (Rotate(own, other, link) || ExchangeSegments(own, other)))
            {
                return;
            }
        }

        if (own.IsInFocus)
        {
            exchange.Try([own.Takes(own, slot.Next)], Threshold(), dropped: slot);
        }
    }

    /// <summary>Three duties pass their tails round, where no two of them could swap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Rotate(Crossing own, Crossing other, long link)
    {
        int first = chance.Below(all.Count);
        long threshold = Threshold();
        long open = link - own.Surplus - other.Surplus;
        for (int step = 0; step < Math.Min(all.Count, MostPartners); step++)
        {
            var third = all[(first + step) % all.Count];
            long cost = open - third.Surplus + links.Least(own.Tail, third.Head, own.Worker);
            if (cost >= threshold || third == own || third == other)
            {
                continue;
            }

            if (cost + links.Least(third.Tail, other.Head, third.Worker) < threshold)
            {
                return exchange.Try(
                    [other.Takes(own, own.Head), third.Takes(other, other.Head), own.Takes(third, third.Head)],
                    threshold
                );
            }
        }

        return false;
    }

    /// <summary>Taillard's cross-exchange of a few trains, which also works between types.</summary>
    private bool ExchangeSegments(Crossing own, Crossing other)
    {
        long threshold = Threshold();
        var ownRest = own.Head;
        for (int given = 1; given <= LongestSegment && ownRest is not null; given++)
        {
            var last = ownRest;
            ownRest = ownRest.Next;
            var otherRest = other.Head;
            int taken = 0;
            for (
                ;
                taken <= LongestSegment
                    && links.Least(last, otherRest, other.Worker) == Front.Illegal
                    && otherRest is not null;
                taken++
            )
            {
                otherRest = otherRest.Next;
            }

            if (
                taken <= LongestSegment
                && exchange.Try([other.Borrows(own, given, otherRest), own.Borrows(other, taken, ownRest)], threshold)
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts an uncovered slot into a duty, if need be in place of that duty's next one.</summary>
    private void Cover(Slot slot, bool isInFocus)
    {
        int first = chance.Below(all.Count);
        for (int step = 0; step < 2 * all.Count && slot.Duty is null; step++)
        {
            var other = all[(first + step) % all.Count];
            var dropped = step < all.Count ? null : other.Head;
            bool isOpen = (isInFocus || other.IsInFocus) && (step < all.Count || dropped is not null);
            if (isOpen && links.Least(other.Tail, slot, other.Worker) != Front.Illegal)
            {
                var part = new Part(other, slot, Count: 1, dropped is null ? other.Head : dropped.Next, RestOf: other);
                exchange.Try([part], Threshold(), dropped, covered: slot);
            }
        }
    }
}
