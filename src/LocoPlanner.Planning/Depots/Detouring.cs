using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>How far a way has come, and where that leaves the locomotive.</summary>
internal struct Progress
{
    public Way Way;
    public int Station;
    public Moment Free;

    /// <summary>Where and when its last leg ended. Null before its first.</summary>
    public (int Station, Moment End)? LastLeg;

    /// <summary>Its next light run may be overdue, if it leads straight to a visit.</summary>
    public bool MayBeOverdue;

    public bool IsAtOutageStation;
}

/// <summary>Where a stretch of a way leads.</summary>
/// <param name="By">When the locomotive must be there. Null has it make its visits as soon as it can.</param>
internal readonly record struct Target(int Station, Moment? By)
{
    public bool IsVisit { get; init; }

    /// <summary>What comes there ends later than the last run, so the limits need not be held against that.</summary>
    public bool IsTrain { get; init; }
}

/// <summary>Gives the detours of one stretch their times, in the places that the depots have free.</summary>
/// <remarks>
/// A locomotive may stand overdue, and a clock starts when its visit ends. So runs to depots leave at once, and visits
/// are as late as they can be. Only where a run follows a visit may an early visit be better, and both are tried.
/// </remarks>
internal sealed class Detouring(Moment? now, VisitCosts costs)
{
    private (Moment Start, int Depot)[] times = new (Moment, int)[8];

    public required DepotBook Book { get; set; }
    public ServiceRules Rules { get; set; } = null!;

    /// <summary>How many detours it has looked for times for, which is most of the work of a search.</summary>
    public long Tried { get; private set; }

    /// <summary>Of the locomotive, if the way begins its duty.</summary>
    public ServiceState? Start { get; set; }

    /// <summary>Adds each way on to a target, the one with no visit first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Go(in Progress from, Target to, List<Progress> into)
    {
        if (Rules.Run(from.Station, to.Station) is not { } direct)
        {
            return;
        }

        var earliest = now > from.Free ? now.Value : from.Free;
        bool moves = Moves(from.Station, to.Station);
        if ((moves ? earliest : from.Free) + direct.Minutes > to.By)
        {
            return;
        }

        var straight = from;
        Arrive(ref straight, to, direct);
        into.Add(straight);

        bool needsNoVisit = from.Station == ServiceRules.Anywhere && Start is { IsNew: true };
        int time = (to.By - earliest) ?? int.MaxValue;
        foreach (var detour in needsNoVisit ? [] : Rules.Detours.Between(from.Station, to.Station))
        {
            if (detour.Minutes <= time)
            {
                Try(from, to, detour, earliest, into);
            }
        }
    }

    public void Visit(ref Progress at, Offer offer, Call call)
    {
        StartClocks(ref at, call.Start);
        Rules.Counters.Reset(ref at.Way, offer.Resets, call.End);
        at.Way.Cost += costs.Visit;
        at.Way.LastCall = call;
        Stand(ref at, call.Station, call.End);
    }

    /// <summary>With no history, the clocks start with the first leg.</summary>
    public void StartClocks(ref Progress at, Moment departure)
    {
        if (at.LastLeg is null)
        {
            Rules.Counters.Reset(ref at.Way, Start!.Unstarted, departure);
        }
    }

    private static bool Moves(int from, int to) =>
        from != to && from != ServiceRules.Anywhere && to != ServiceRules.Anywhere;

    private static void Stand(ref Progress at, int station, Moment free)
    {
        (at.Station, at.Free, at.LastLeg) = (station, free, (station, free));
        (at.MayBeOverdue, at.IsAtOutageStation) = (false, false);
    }

    private void Try(in Progress from, Target to, Detour detour, Moment earliest, List<Progress> into)
    {
        Tried++;
        int count = detour.Visits.Length;
        if (times.Length < count)
        {
            Array.Resize(ref times, count);
        }

        if (to.By is not null)
        {
            if (!Schedule(detour, earliest, to.By, early: 0))
            {
                return;
            }

            into.Add(Follow(from, to, detour));
            if (detour.AtLastDepot > 0 && Schedule(detour, earliest, to.By, detour.AtLastDepot))
            {
                into.Add(Follow(from, to, detour));
            }
        }

        if (!to.IsTrain && Schedule(detour, earliest, to.By, early: count))
        {
            into.Add(Follow(from, to, detour));
        }
    }

    /// <summary>Finds times for the visits: so many as early as can be, and the others as late.</summary>
    private bool Schedule(Detour detour, Moment free, Moment? by, int early)
    {
        var (visits, runs) = (detour.Visits, detour.Runs);
        var limit = by ?? TimedOutage.Never;
        var first = Start?.FirstVisit ?? free;
        for (int step = 0; step < visits.Length; step++)
        {
            int index = step < early ? step : visits.Length - 1 - (step - early);
            int minutes = visits[index].Service.Minutes;
            var earliest = free + runs[Math.Min(index, early)].Minutes;
            var latest = limit - runs[step < early ? ^1 : index + 1].Minutes - minutes;
            if (Book.Find(visits[index], earliest > first ? earliest : first, latest, step >= early) is not { } found)
            {
                return false;
            }

            times[index] = found;
            (free, limit) = step < early ? (found.Start + minutes, limit) : (free, found.Start);
        }

        return true;
    }

    private Progress Follow(Progress at, Target to, Detour detour)
    {
        for (int index = 0; index < detour.Visits.Length; index++)
        {
            var offer = detour.Visits[index];
            var (start, depot) = times[index];
            Arrive(ref at, new Target(offer.Station, start) { IsVisit = true }, detour.Runs[index]);
            var call = new Call(offer.Station, start, start + offer.Service.Minutes, offer.Service)
            {
                Depot = depot,
                Earlier = at.Way.LastCall,
            };
            Visit(ref at, offer, call);
        }

        Arrive(ref at, to, detour.Runs[^1]);
        return at;
    }

    /// <summary>A roster's first run leaves as late as it can, and any other at once.</summary>
    private void Arrive(ref Progress at, Target to, Route run)
    {
        if (!Moves(at.Station, to.Station))
        {
            at.Station = to.Station == ServiceRules.Anywhere ? at.Station : to.Station;
            return;
        }

        var end = at.LastLeg is null ? to.By!.Value : (now > at.Free ? now.Value : at.Free) + run.Minutes;
        StartClocks(ref at, end - run.Minutes);
        at.Way.Metres += run.Length.Metres;
        at.Way.Cost += run.Length.Metres * VisitCosts.Metre;
        bool isExcused = to.IsVisit && (at.MayBeOverdue || Start is { IsStranded: true });
        if (!isExcused && !to.IsTrain)
        {
            Counters.Require(ref at.Way, Rules.Counters.Reading(end, at.Way.Metres));
        }

        Stand(ref at, to.Station, end);
    }
}
