namespace LocoPlanner.Planning;

/// <summary>The visits of one ring, and what they come to.</summary>
/// <param name="Visits">For each slot, the last visit after it.</param>
/// <param name="Breaches">How often a service is overdue, or has no place.</param>
internal sealed record ServicedRing(RingSlot[] Slots, Call?[] Visits, int Laps, long Metres, int Breaches);

/// <summary>Places the visits round a ring, by one pass of label setting.</summary>
/// <remarks>
/// The state in which the ring begins is not known until it ends. So a label also keeps what was used of each limit
/// before the first visit, and at the end that must fit in what the last visit has left. A service that falls overdue
/// starts again at a price, so that a search can tell a ring that is nearly legal.
/// </remarks>
internal sealed class RingLabelling(CycleProblem cycle, RingWays ways, ServiceRules rules)
{
    /// <summary>Half of them are the cheapest, and half those with the most left.</summary>
    private const int MostLabels = 24;

    private const long Breach = 1L << 40;
    private const long Metre = 64;
    private const long Unknown = long.MaxValue;

    private readonly int[] everyMinutes = [.. rules.Services.Select(each => each.EveryMinutes ?? int.MaxValue)];
    private readonly long[] everyMetres = [.. rules.Services.Select(each => each.EveryDistance?.Metres ?? Breach)];

    /// <summary>Also takes their places.</summary>
    public ServicedRing Place(RingSlot[] slots)
    {
        var begin = new Counter(slots[0].Train.Departure.Minutes, 0, Unknown, 0);
        List<Label> front = [new(0, [.. everyMinutes.Select(_ => begin)], null, null)];
        int laps = 0;
        foreach (var slot in slots)
        {
            front = Extend(front, slot, laps * cycle.Period);
            laps += slot.Join.Laps;
        }

        var best = front.MinBy(label => label.Cost + (Breach * BreachesAtJoin(label, laps)))!;
        int breaches = (int)(best.Cost / Breach) + BreachesAtJoin(best, laps);
        var visits = new Call?[slots.Length];
        long metres = 0;
        for (int index = slots.Length - 1; index >= 0; index--, best = best.Before!)
        {
            // Two laps of the ring may want the same place at the same time of the period.
            bool hasPlace = ways.HasPlaceFor(best.Way!.LastVisit);
            visits[index] = hasPlace ? best.Way.LastVisit : null;
            ways.Take(visits[index]);
            (metres, breaches) = (metres + best.Way.Metres, breaches + (hasPlace ? 0 : 1));
        }

        return new ServicedRing(slots, visits, laps, metres, breaches);
    }

    private static bool Dominates(Label one, long cost, Counter[] counters)
    {
        for (int service = 0; service < counters.Length && one.Cost <= cost; service++)
        {
            ref var own = ref one.Counters[service];
            ref var other = ref counters[service];
            if (
                own.Since < other.Since
                || own.Metres > other.Metres
                || own.FirstDue > other.FirstDue
                || own.FirstMetres > other.FirstMetres
            )
            {
                return false;
            }
        }

        return one.Cost <= cost;
    }

    private List<Label> Extend(List<Label> front, RingSlot slot, int later)
    {
        var next = new List<Label>();
        var counters = new Counter[everyMinutes.Length];
        long hauled = rules.MetresOf(slot.Train);
        foreach (var way in ways.After(slot, rules))
        {
            foreach (var label in front)
            {
                long cost = label.Cost + (way.Metres * Metre) + way.Steps.Length - 1;
                for (int service = 0; service < counters.Length; service++)
                {
                    counters[service] = label.Counters[service];
                    cost +=
                        Breach * Follow(ref counters[service], service, slot.Train.Arrival.Minutes, hauled, way, later);
                }

                Add(next, cost, counters, way, label);
            }
        }

        if (next.Count <= MostLabels)
        {
            return next;
        }

        next = [.. next.OrderBy(label => label.Cost)];
        var freshest = next.Skip(MostLabels / 2)
            .OrderBy(label => (label.Cost / Breach, Used(label, slot.Train.Arrival.Minutes + later)));
        return [.. next.Take(MostLabels / 2), .. freshest.Take(MostLabels / 2)];
    }

    private static void Add(List<Label> front, long cost, Counter[] counters, RingWay way, Label before)
    {
        foreach (var other in front)
        {
            if (Dominates(other, cost, counters))
            {
                return;
            }
        }

        var label = new Label(cost, [.. counters], way, before);
        front.RemoveAll(other => Dominates(label, other.Cost, other.Counters));
        front.Add(label);
    }

    /// <summary>In thousandths of the limits.</summary>
    private long Used(Label label, long now) =>
        label
            .Counters.Select(
                (each, service) =>
                    (1000 * (now - each.Since) / everyMinutes[service]) + (1000 * each.Metres / everyMetres[service])
            )
            .Sum();

    /// <summary>Through a train and the way after it.</summary>
    /// <returns>The breaches.</returns>
    private int Follow(ref Counter counter, int service, long arrival, long hauled, RingWay way, int later)
    {
        long ran = arrival + later;
        long free = ran;
        int breaches = Run(ref counter, service, ran, hauled);
        foreach (var (route, visit, resets) in way.Steps)
        {
            if (route != default)
            {
                ran = free + route.Minutes;
                breaches += Run(ref counter, service, ran, route.Length.Metres);
            }

            free = visit is null ? free : visit.End.Minutes + later;
            counter = ((resets >> service) & 1) == 0 ? counter : Reset(counter, service, ran, free);
        }

        return breaches;
    }

    private int Run(ref Counter counter, int service, long end, long metres)
    {
        bool isOverdue = end - counter.Since > everyMinutes[service] || counter.Metres + metres > everyMetres[service];
        counter = isOverdue
            ? Reset(counter, service, counter.Since, end)
            : counter with
            {
                Metres = everyMetres[service] == Breach ? 0 : counter.Metres + metres,
            };
        return isOverdue ? 1 : 0;
    }

    /// <summary>What a service does not limit is kept at nothing, so that more labels are comparable.</summary>
    private Counter Reset(Counter counter, int service, long lastRun, long end)
    {
        bool isTimed = everyMinutes[service] != int.MaxValue;
        return counter.FirstDue == Unknown
            ? new(isTimed ? end : counter.Since, 0, isTimed ? lastRun : 0, counter.Metres)
            : counter with
            {
                Since = isTimed ? end : counter.Since,
                Metres = 0,
            };
    }

    private int BreachesAtJoin(Label label, int laps) =>
        label
            .Counters.Where(
                (each, service) =>
                    each.FirstDue == Unknown
                    || each.FirstDue + ((long)laps * cycle.Period) - each.Since > everyMinutes[service]
                    || each.FirstMetres + each.Metres > everyMetres[service]
            )
            .Count();

    /// <param name="Since">The end of the last visit, or else the ring's beginning.</param>
    /// <param name="FirstDue">The end of the last run before the first visit.</param>
    /// <param name="FirstMetres">Run before the first visit.</param>
    private readonly record struct Counter(long Since, long Metres, long FirstDue, long FirstMetres);

    private sealed record Label(long Cost, Counter[] Counters, RingWay? Way, Label? Before);
}
