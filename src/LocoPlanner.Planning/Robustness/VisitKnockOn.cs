namespace LocoPlanner.Planning;

/// <summary>
/// Lowers the knock-on of duties with visits, by swapping tails (2-opt*) and placing the visits again.
/// </summary>
/// <remarks>
/// A swap is tried where it would gain before any visit is placed. It is kept if it then still gains, and the light
/// running stays within the limit. Each pass allows a dearer gain than the last. Nothing is proven.
/// </remarks>
internal sealed class VisitKnockOn
{
    private const int TriesForTies = 600;
    private const int TriesForSpending = 6000;

    /// <summary>The least knock-on, in its units, that a metre must save.</summary>
    private static readonly int[] Prices = [32, 16, 8, 4, 2, 1, 0];

    private readonly ServiceProblem compiled;
    private readonly KnockOnMeasure measure;
    private readonly Solution start;
    private readonly VisitPlacer placer;
    private readonly Duty[] duties;
    private readonly LinkedDuty[] linked;
    private readonly HashSet<(Train, Train)> tried = [];
    private long spareMetres;
    private int triesLeft;

    public VisitKnockOn(ServiceProblem compiled, Solution start, KnockOnMeasure measure)
    {
        this.compiled = compiled;
        this.start = start;
        this.measure = measure;
        placer = new VisitPlacer(compiled, isFinal: true, allowsBreaches: false);
        duties = [.. start.Duties];
        linked = Array.ConvertAll(duties, Reserved);
    }

    /// <param name="percent">Of the light running, which may be spent.</param>
    /// <param name="stop">Ends the search with the best duties so far.</param>
    public Solution Lower(decimal percent, CancellationToken stop)
    {
        spareMetres = (long)(start.Score.Metres * percent / 100);
        long most = start.Score.Metres + spareMetres;
        bool spends = spareMetres > 0;
        triesLeft = spends ? TriesForSpending : TriesForTies;
        foreach (int price in spends ? Prices : [0])
        {
            tried.Clear();
            while (Pass(price, spends, stop)) { }
        }

        return
            compiled.Evaluate(duties) is { } found
            && found.Score.Fleet <= start.Score.Fleet
            && found.Score.Metres <= most
            ? found
            : start;
    }

    /// <returns>Whether anything was gained.</returns>
    private bool Pass(int price, bool spends, CancellationToken stop)
    {
        var changed = new HashSet<int>();
        foreach (var swap in Swaps(price, stop).OrderByDescending(swap => swap.Gain))
        {
            if (triesLeft <= 0 || stop.IsCancellationRequested)
            {
                return false;
            }

            if (!changed.Contains(swap.One.Duty) && !changed.Contains(swap.Other.Duty))
            {
                triesLeft--;
                tried.Add((swap.One.Before, swap.Other.Before));
                changed.UnionWith(Try(swap, price, mayAddVisits: spends) ? [swap.One.Duty, swap.Other.Duty] : []);
            }
        }

        return changed.Count > 0;
    }

    private IEnumerable<Swap> Swaps(int price, CancellationToken stop)
    {
        var joints =
            from duty in duties.Index()
            where !linked[duty.Index].Worker.HasOwnRules
            from place in Enumerable.Range(1, Math.Max(0, duty.Item.Activities.Count - 1))
            let activities = duty.Item.Activities
            orderby activities[place - 1].Train.Arrival
            select new Joint(duty.Index, place, activities[place - 1].Train, activities[place].Train);
        foreach (var type in joints.GroupBy(joint => duties[joint.Duty].Class))
        {
            Joint[] all = [.. type];
            for (int one = 0; one < all.Length && !stop.IsCancellationRequested; one++)
            {
                var until = all[one].After.Departure;
                for (int other = one + 1; other < all.Length && all[other].Before.Arrival <= until; other++)
                {
                    if (GainOf(all[one], all[other], type.Key.Rules, price) is var gain and > 0)
                    {
                        yield return new Swap(all[one], all[other], gain);
                    }
                }
            }
        }
    }

    /// <summary>With straight light runs in place of any visits.</summary>
    private long GainOf(Joint one, Joint other, LocomotiveRules rules, int price)
    {
        long? more = Metres(one, other) + Metres(other, one) - Metres(one, one) - Metres(other, other);
        if (one.Duty == other.Duty || !(more <= spareMetres) || tried.Contains((one.Before, other.Before)))
        {
            return 0;
        }

        return (long)Now(one)
            + Now(other)
            - KnockOn(one, other)
            - KnockOn(other, one)
            - (price * Math.Max(0, more.Value));

        long? Metres(Joint from, Joint to) =>
            compiled.Problem.Connections.Metres(rules, Position.After(from.Before), to.After);

        int KnockOn(Joint from, Joint to) => measure.Of(rules, from.Before, to.After);

        int Now(Joint joint) => KnockOn(joint, joint);
    }

    private bool Try(Swap swap, int price, bool mayAddVisits)
    {
        int[] both = [swap.One.Duty, swap.Other.Duty];
        Duty[] before = Array.ConvertAll(both, index => duties[index]);
        Array.ForEach(both, index => placer.Release(linked[index]));
        LinkedDuty[] swapped = [Joined(swap.One, swap.Other), Joined(swap.Other, swap.One)];
        Duty[] after = Array.ConvertAll(swapped, duty => duty.ToDuty());

        bool isKept = Array.TrueForAll(after, duty => duty.Itinerary is not null);
        long metres = isKept ? More(itinerary => itinerary.Metres) : 0;
        isKept =
            isKept
            && metres <= spareMetres
            && (mayAddVisits || More(itinerary => itinerary.Visits.Count()) <= 0)
            && measure.Of(before) - measure.Of(after) > price * Math.Max(0, metres);
        if (!isKept)
        {
            Array.ForEach(swapped, placer.Release);
            Array.ForEach(both, index => linked[index] = Reserved(duties[index]));
            return false;
        }

        // Where ties are settled, metres that a swap happens to save are not for spending.
        spareMetres -= mayAddVisits ? metres : 0;
        (duties[both[0]], duties[both[1]]) = (after[0], after[1]);
        (linked[both[0]], linked[both[1]]) = (swapped[0], swapped[1]);
        return true;

        long More(Func<Itinerary, long> figure) =>
            after.Sum(duty => figure(duty.Itinerary!)) - before.Sum(duty => figure(duty.Itinerary!));
    }

    private LinkedDuty Joined(Joint head, Joint tail)
    {
        var first = duties[head.Duty];
        var activities = first.Activities.Take(head.Place).Concat(duties[tail.Duty].Activities.Skip(tail.Place));
        var joined = compiled.Linked(first with { Activities = [.. activities] });
        placer.Place(joined);
        return joined;
    }

    private LinkedDuty Reserved(Duty duty)
    {
        var held = compiled.Linked(duty);
        placer.Reserve(held, duty.Itinerary);
        return held;
    }

    /// <summary>The connection into the activity at a place of a duty.</summary>
    private sealed record Joint(int Duty, int Place, Train Before, Train After);

    private sealed record Swap(Joint One, Joint Other, long Gain);
}
