using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>The time between two trains of a duty, or before its first or after its last.</summary>
/// <param name="Start">Of the locomotive, if this comes before its first train.</param>
/// <param name="To">Null after the last train.</param>
/// <param name="Booked">Visits of the base plan that it may keep, in order of time.</param>
internal readonly record struct Interval(Position From, ServiceState? Start, Train? To, Call[] Booked);

/// <summary>
/// Finds the ways through an interval: past its outages, with or without its booked visits and new ones.
/// </summary>
internal sealed class WayFinder(Timetable timetable, DepotBook book, VisitCosts costs)
{
    /// <summary>Ways multiply with each outage and booked visit, so only the cheapest so many go on.</summary>
    private const int MostReached = 40;

    /// <summary>Before any train, and still safe to take from.</summary>
    private static readonly Moment LongAgo = new(Limits.None / 2);

    private readonly Detouring detouring = new(timetable.Now, costs) { Book = book };
    private readonly List<Progress> reached = [];
    private readonly List<Progress> further = [];

    public DepotBook Book
    {
        get => detouring.Book;
        set => detouring.Book = value;
    }

    /// <inheritdoc cref="Detouring.Tried"/>
    public long Tried => detouring.Tried;

    private Counters Counters => detouring.Rules.Counters;

    /// <summary>The connection rule must allow the interval. No way that is added dominates another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(Worker worker, in Interval interval, List<Way> into)
    {
        (detouring.Rules, detouring.Start) = (worker.Rules, interval.Start);
        reached.Clear();
        reached.Add(Beginning(interval));
        if (worker.HasOwnRules || interval.Booked.Length > 0)
        {
            PassAppointments(worker, interval);
        }

        var target = interval.To is { } train
            ? new Target(train.From, train.Departure - timetable.Turnaround(train.From)) { IsTrain = true }
            : new Target(ServiceRules.Anywhere, By: null);
        GoOn(target);
        foreach (ref var end in CollectionsMarshal.AsSpan(further))
        {
            if (interval.To is { } next)
            {
                detouring.StartClocks(ref end, next.Departure);
                Add(end.Way, into);
            }
            else if (end.LastLeg is var (station, time))
            {
                AddEndings(end.Way, station, time, into);
            }
        }
    }

    private Progress Beginning(in Interval interval) =>
        new()
        {
            Way = Counters.Empty,
            Station = interval.From.Station ?? ServiceRules.Anywhere,
            Free = interval.From.Free ?? LongAgo,
            LastLeg = interval.Start is { } start
                ? start.LastLeg
                : (interval.From.Station!.Value, interval.From.Free!.Value),
            MayBeOverdue = interval.Start?.MayBeOverdue == true,
        };

    /// <summary>A roster must end where a light run would still reach each service.</summary>
    private void AddEndings(in Way way, int station, Moment time, List<Way> into)
    {
        foreach (var reach in detouring.Rules.Reaches(station))
        {
            var ending = way;
            Counters.Require(ref ending, Counters.Reading(time, way.Metres) + reach);
            Add(ending, into);
        }
    }

    private void Add(in Way way, List<Way> into)
    {
        foreach (ref var known in CollectionsMarshal.AsSpan(into))
        {
            if (Counters.Dominates(known, way))
            {
                return;
            }
        }

        into.Add(way);
    }

    private void GoOn(Target target)
    {
        further.Clear();
        foreach (ref var from in CollectionsMarshal.AsSpan(reached))
        {
            detouring.Go(from, target, further);
        }
    }

    /// <summary>Outages must be kept, and booked and fixed visits may be.</summary>
    private void PassAppointments(Worker worker, Interval interval)
    {
        var (free, end) = (interval.From.Free, interval.To?.Arrival ?? TimedOutage.Never);
        var outages = new Queue<TimedOutage>(
            worker.Class.Rules.Outages.Where(each => each.From < end && !(each.From < free))
        );
        var visits =
            worker.FixedVisits.Length == 0
                ? interval.Booked
                : [.. interval.Booked.Concat(worker.FixedVisits).OrderBy(visit => visit.Start)];
        foreach (
            var visit in visits.Where(visit =>
                visit.End < end && !(visit.Start < free || visit.Start < interval.Start?.FirstVisit)
            )
        )
        {
            PassOutagesBefore(visit.End);
            Offer(visit);
        }

        PassOutagesBefore(TimedOutage.Never);

        void PassOutagesBefore(Moment time)
        {
            while (outages.TryPeek(out var outage) && outage.From < time)
            {
                outages.Dequeue();
                int? nextStation = outages.Select(each => each.Station).FirstOrDefault(each => each is not null);
                Pass(outage, nextStation ?? interval.To?.From);
            }
        }
    }

    private void Offer(Call visit)
    {
        var offer = Array.Find(detouring.Rules.Offers, each =>
            each.Station == visit.Station && each.Service == visit.Service
        );
        bool isFixed = visit.Depot == Call.NoDepot;
        if (offer is null || !(isFixed || (offer.Depots.Contains(visit.Depot) && Book.CanKeep(visit))))
        {
            return;
        }

        GoOn(new Target(visit.Station, visit.Start) { IsVisit = true });
        foreach (ref var at in CollectionsMarshal.AsSpan(further))
        {
            detouring.Visit(ref at, offer, visit with { Keeps = visit, Earlier = at.Way.LastCall });
            at.Way.Cost -= isFixed ? costs.Unheeded : costs.MovedVisit;
        }

        further.AddRange(reached);
        KeepUndominated();
    }

    /// <param name="nextStation">
    /// Where the locomotive is next wanted. It may run there before an outage that has none.
    /// </param>
    private void Pass(TimedOutage outage, int? nextStation)
    {
        further.Clear();
        foreach (var at in reached)
        {
            int known = further.Count;
            detouring.Go(at, new Target(outage.Station ?? ServiceRules.Anywhere, outage.From), further);
            if (
                outage is { Station: null, IsForGood: false }
                && nextStation is { } next
                && at.Station != ServiceRules.Anywhere
            )
            {
                detouring.Go(at, new Target(next, outage.From), further);
            }

            // Only a locomotive that has worked must run there, and from one workshop to the next only if it has time.
            bool isTaken =
                at.LastLeg is null || (further.Count == known && (at.IsAtOutageStation || outage.Station is null));
            for (int index = known; index < further.Count; index++)
            {
                further[index] = Through(further[index], outage, isTaken: false);
            }

            if (isTaken)
            {
                further.Add(Through(at with { Station = outage.Station ?? at.Station }, outage, isTaken: true));
            }
        }

        KeepUndominated();
    }

    private static Progress Through(Progress at, TimedOutage outage, bool isTaken)
    {
        at.Way.LastCall = new Call(at.Station, outage.From, outage.Until, Service: null)
        {
            IsTakenThere = isTaken,
            Earlier = at.Way.LastCall,
        };
        at.Free = at.Free > outage.Until ? at.Free : outage.Until;
        at.MayBeOverdue = true;
        at.IsAtOutageStation |= outage.Station is not null;
        return at;
    }

    private void KeepUndominated()
    {
        reached.Clear();
        foreach (var each in further.OrderBy(each => each.Way.Cost).TakeWhile(_ => reached.Count < MostReached))
        {
            if (!reached.Exists(known => StandAlike(known, each) && Counters.Dominates(known.Way, each.Way)))
            {
                reached.Add(each);
            }
        }

        static bool StandAlike(in Progress one, in Progress other) =>
            (one.Station, one.Free, one.LastLeg) == (other.Station, other.Free, other.LastLeg);
    }
}
