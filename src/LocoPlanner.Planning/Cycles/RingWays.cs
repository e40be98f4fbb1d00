namespace LocoPlanner.Planning;

/// <summary>A way from one train of a ring to the next.</summary>
/// <param name="Steps">Each is a light run, and the visit to which it leads. The last leads to the train.</param>
internal sealed record RingWay(RingStep[] Steps)
{
    public long Metres { get; } = Steps.Sum(step => step.Run.Length.Metres);

    /// <summary>The services that it resets, as a bit for each.</summary>
    public ulong Resets { get; } = Steps.Aggregate(0UL, (bits, step) => bits | step.Resets);

    public Call? LastVisit => Steps is [.., var last, _] ? last.Visit : null;
}

internal readonly record struct RingStep(Route Run, Call? Visit, ulong Resets);

/// <summary>Finds the ways between two trains of a cycle, and keeps the depots' places, which repeat too.</summary>
/// <remarks>A way has up to two visits, each as late as it can be, so that it lasts longest.</remarks>
internal sealed class RingWays(CycleProblem cycle)
{
    private const int MostWaysAlike = 3;

    /// <summary>As far as the depots' calendars reach beyond the trains, and a little.</summary>
    private const int MarginMinutes = 20 * 24 * 60;

    private readonly DepotBook book = new(cycle.Timetable);
    private readonly int repeats = 2 + (MarginMinutes / cycle.Period);

    /// <summary>Straight, and the shortest few for each set of services.</summary>
    public List<RingWay> After(RingSlot slot, ServiceRules rules)
    {
        var (from, to) = (slot.Train, slot.Next.Train);
        var due = to.Departure + (slot.Join.Laps * cycle.Period) - cycle.Timetable.Turnaround(to.From);
        List<RingWay> ways = [new([new RingStep(slot.Join.Run, null, 0)])];
        foreach (var offer in rules.Offers)
        {
            if (
                rules.Run(offer.Station, to.From) is not { } onward
                || Step(offer, due - onward.Minutes) is not { } last
            )
            {
                continue;
            }

            var toTrain = new RingStep(onward, null, 0);
            ways.Add(new([last, toTrain]));
            foreach (var other in rules.Offers.Where(other => (other.Services & ~offer.Services) != 0))
            {
                if (
                    rules.Run(other.Station, offer.Station) is { } between
                    && Step(other, last.Visit!.Start - between.Minutes) is { } first
                )
                {
                    ways.Add(
                        new([first, new(between, last.Visit with { Earlier = first.Visit }, last.Resets), toTrain])
                    );
                }
            }
        }

        return
        [
            .. ways.GroupBy(way => way.Resets)
                .SelectMany(alike => alike.OrderBy(way => way.Metres).Take(MostWaysAlike)),
        ];

        RingStep? Step(Offer offer, Moment end) =>
            rules.Run(from.To, offer.Station) is { } run
            && book.Find(offer, from.Arrival + run.Minutes, end - offer.Service.Minutes, isLate: true)
                is var (start, depot)
                ? new(
                    run,
                    new Call(offer.Station, start, start + offer.Service.Minutes, offer.Service) { Depot = depot },
                    offer.Services
                )
                : null;
    }

    public bool HasPlaceFor(Call? last) => (last?.WithEarlier() ?? []).All(book.HasPlaceFor);

    public void Take(Call? last) => EachRepeat(last, book.Take);

    public void Release(Call? last) => EachRepeat(last, book.Release);

    private void EachRepeat(Call? last, Action<Call> act)
    {
        for (var visit = last; visit is not null; visit = visit.Earlier)
        {
            for (int later = -repeats * cycle.Period; later <= repeats * cycle.Period; later += cycle.Period)
            {
                act(visit with { Start = visit.Start + later, End = visit.End + later, Earlier = null });
            }
        }
    }
}
