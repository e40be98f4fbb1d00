using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>Places the visits of one duty after another, each in the places that the others have left.</summary>
internal sealed class VisitPlacer
{
    private readonly DepotBook book;
    private readonly Lazy<DepotBook> emptyBook;

    public VisitPlacer(ServiceProblem compiled, bool isFinal, bool allowsBreaches)
    {
        book = compiled.NewBook();
        emptyBook = new(compiled.NewBook);
        Labelling = new Labelling(compiled, book, isFinal) { AllowsBreaches = allowsBreaches };
    }

    public Labelling Labelling { get; }

    /// <summary>Has a duty hold places until it is placed: those of its itinerary, or else its booked visits.</summary>
    public void Reserve(LinkedDuty duty, Itinerary? itinerary)
    {
        foreach (var (index, slot) in duty.Slots.Prepend(duty.Start).Index())
        {
            Hold(duty, slot, itinerary is null ? StillFree(slot.BookedAfter) : itinerary.Calls[index]);
        }
    }

    /// <summary>Gives a duty its cheapest visits.</summary>
    /// <param name="looksAgain">Goes by the places that are free now, and not by the ways that it knows.</param>
    public Placement Place(LinkedDuty duty, bool looksAgain = true)
    {
        Release(duty);
        if (looksAgain)
        {
            ForgetWays(duty);
        }

        while (true)
        {
            var placement = Cheapest(duty);
            if (!ForgetTaken(duty, placement))
            {
                return Adopt(duty, placement);
            }
        }
    }

    /// <summary>
    /// Lets a duty have places that others hold, if all of them together then cost less (rip-up and reroute).
    /// </summary>
    /// <param name="duties">All that hold places.</param>
    public void MakeRoom(LinkedDuty duty, IEnumerable<LinkedDuty> duties)
    {
        var own = duty.Placement!;
        Release(duty);
        Labelling.Book = emptyBook.Value;
        ForgetWays(duty);
        var ideal = Cheapest(duty);
        Labelling.Book = book;
        List<Call> wanted = [.. VisitsOf(ideal).Where(visit => ideal.Cost < own.Cost && !book.HasPlaceFor(visit))];
        var inTheWay =
            wanted.Count == 0
                ? []
                : duties.Where(other => other != duty && VisitsOf(other.Placement).Any(IsWanted)).ToList();
        List<(LinkedDuty Duty, Placement Placement)> before =
        [
            (duty, own),
            .. inTheWay.Select(other => (other, other.Placement!)),
        ];

        inTheWay.ForEach(Release);
        long cost = before.Aggregate(0L, (sum, each) => Sum(sum, Place(each.Duty)));
        if (cost > before.Aggregate(0L, (sum, each) => Sum(sum, each.Placement)))
        {
            before.ForEach(each => Release(each.Duty));
            before.ForEach(each => Adopt(each.Duty, each.Placement));
            before.ForEach(each => Forget(each.Duty));
            before.ForEach(each => ForgetWays(each.Duty));
        }

        bool IsWanted(Call visit) =>
            wanted.Exists(each => each.Depot == visit.Depot && each.Start < visit.End && visit.Start < each.End);

        static long Sum(long sum, Placement placement) => Math.Min(8 * Front.Illegal, sum + placement.Cost);
    }

    public void Release(LinkedDuty duty)
    {
        for (var slot = duty.Start; slot is not null; slot = slot.Next)
        {
            Release(slot);
        }
    }

    /// <summary>The places on either side of a slot.</summary>
    public void Release(Slot slot)
    {
        Release(slot.Before);
        Release(slot.After);
        (slot.Before, slot.After) = (null, null);
    }

    private static IEnumerable<Call> VisitsOf(Placement? placement) =>
        placement?.Ways.SelectMany(way => way.LastCall?.WithEarlier() ?? []).Where(call => call.Depot != Call.NoDepot)
        ?? [];

    private static void Forget(LinkedDuty duty)
    {
        for (var slot = duty.Start; slot is not null; slot = slot.Next)
        {
            slot.Forget();
        }
    }

    private static void ForgetWays(LinkedDuty duty)
    {
        for (var slot = duty.Start; slot is not null; slot = slot.Next)
        {
            slot.Ways.Forget(slot.Next);
        }
    }

    /// <returns>Whether any way of the placement had a place that has been taken since.</returns>
    private bool ForgetTaken(LinkedDuty duty, Placement placement)
    {
        bool isTaken = false;
        var slot = duty.Start;
        foreach (ref var way in placement.Ways.AsSpan())
        {
            for (var call = way.LastCall; call is not null; call = call.Earlier)
            {
                if (call.Depot != Call.NoDepot && !book.CanKeep(call.Keeps ?? call))
                {
                    slot!.Ways.Forget(slot.Next);
                    isTaken = true;
                }
            }

            slot = slot!.Next;
        }

        return isTaken;
    }

    private void Release(Booking? booking)
    {
        if (booking is { IsHeld: true })
        {
            book.Release(booking.Last);
            booking.IsHeld = false;
        }
    }

    private Call? StillFree(Call[] booked) =>
        booked
            .Where(book.CanKeep)
            .Aggregate((Call?)null, (last, visit) => visit with { Keeps = visit, Earlier = last });

    private Placement Adopt(LinkedDuty duty, Placement placement)
    {
        var slot = duty.Start;
        foreach (ref var way in placement.Ways.AsSpan())
        {
            Hold(duty, slot!, way.LastCall);
            slot = slot!.Next;
        }

        return duty.Placement = placement;
    }

    private void Hold(LinkedDuty duty, Slot from, Call? last)
    {
        from.Duty = duty;
        if (last is not null)
        {
            book.Take(last);
            from.After = new Booking(last);
            from.Next?.Before = from.After;
        }
    }

    /// <summary>Labels the duty from its end, and follows the cheapest labels from its start.</summary>
    /// <remarks>Of equal ways it takes the first, which has the fewest visits.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement Cheapest(LinkedDuty duty)
    {
        Forget(duty);
        var rules = duty.Worker.Rules;
        var state = duty.Start.Start!.Limits;
        var chosen = new List<Way>();
        long cost = 0;
        for (var slot = duty.Start; slot is not null; slot = slot.Next)
        {
            var worker = duty.Worker.From(slot.Train);
            var ahead = Labelling.Ahead(slot.Next, worker);
            var ways = CollectionsMarshal.AsSpan(Labelling.Between(slot, slot.Next, worker));
            (int best, long least) = (-1, Front.Illegal / 2);
            for (int index = 0; index < ways.Length; index++)
            {
                ref var way = ref ways[index];
                long total = state.Covers(way.Need)
                    ? way.Cost + ahead.LeastFor(rules.Counters.After(way, state), least - way.Cost)
                    : least;
                (best, least) = total < least ? (index, total) : (best, least);
            }

            if (best < 0)
            {
                return new Placement(Front.Illegal, []);
            }

            cost = slot == duty.Start ? least : cost;
            chosen.Add(ways[best]);
            state = slot.Next is null
                ? state
                : Labelling.After(slot.Next, rules, rules.Counters.After(ways[best], state));
        }

        return new Placement(cost, [.. chosen]);
    }
}
