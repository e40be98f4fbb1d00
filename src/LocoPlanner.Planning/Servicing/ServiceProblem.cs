using System.Collections.Concurrent;

namespace LocoPlanner.Planning;

/// <summary>A problem whose types have services, compiled once for all the searches on it.</summary>
internal sealed class ServiceProblem
{
    private readonly ConcurrentDictionary<(string Type, string? Home), ServiceRules> rules = [];
    private readonly Dictionary<(string Type, string? Home), Worker> common = [];
    private readonly Dictionary<string, Worker> own = [];
    private readonly Dictionary<string, string?> homes;

    /// <summary>The visits that hold their places whatever is planned.</summary>
    private readonly List<Call> settled = [];
    private readonly Dictionary<Train, List<Call>> bookedBefore = [];
    private readonly Dictionary<Train, List<Call>> bookedAfter = [];
    private readonly Dictionary<string, Call[]> bookedFirst = [];

    /// <param name="problem">
    /// The part of the statement's problem that has services. Any train may stay uncovered.
    /// </param>
    /// <param name="isThorough">
    /// Tries far more detours and keeps far more labels, which only a small problem has time for.
    /// </param>
    public ServiceProblem(ProblemStatement statement, RosterProblem problem, bool isThorough = false)
    {
        IsThorough = isThorough;
        Problem = problem;
        Costs = new VisitCosts(problem);
        Shortcuts = Timetable.WithShortcuts();
        homes = Timetable.Fleet.ToDictionary(entry => entry.Name, entry => entry.Home);
        var book = new DepotBook(Timetable);
        SettleOthers(statement, book);
        foreach (var locomotive in problem.Locomotives)
        {
            var plain = CommonWorker(locomotive.Class.Common, HomeOf(locomotive.Name));
            Call[] fixedVisits = [.. SettleFixed(locomotive, plain.Rules, book)];
            var assigned = problem.Assignments.Where(each => each.Class == locomotive.Class).Select(each => each.Train);
            bool isSpecial = locomotive.Class.IsSingle || fixedVisits.Length > 0;
            own[locomotive.Name] = isSpecial ? new Worker(plain, locomotive.Class, assigned, fixedVisits) : plain;
            FixedVisits += fixedVisits.Length;
            ReadBooked(locomotive, book);
        }
    }

    public RosterProblem Problem { get; }
    public Timetable Timetable => Problem.Timetable;
    public VisitCosts Costs { get; }
    public Timetable Shortcuts { get; }
    public bool IsThorough { get; }

    /// <summary>The visits of the base plan that have not begun, also those that cannot be kept.</summary>
    public int BookedVisits { get; private set; }

    /// <summary>Those that a depot has a place for.</summary>
    public int FixedVisits { get; }

    /// <summary>Whether it can be searched through and through.</summary>
    public static bool IsSmall(RosterProblem problem) => problem.Demands.Count <= 12;

    /// <summary>With only those places taken that no plan can have.</summary>
    public DepotBook NewBook()
    {
        var book = new DepotBook(Timetable);
        settled.ForEach(book.Take);
        return book;
    }

    public LinkedDuty NewDuty(LocomotiveState? locomotive, LocomotiveClass worker)
    {
        var kind = locomotive is null ? CommonWorker(worker, home: null) : own[locomotive.Name];
        var next = locomotive is null
            ? null
            : Problem.BasePlan?.LegsOf(locomotive.Name).ElementAtOrDefault(locomotive.Done.Count);
        var start = new Slot
        {
            Start = new ServiceState(Timetable, kind.Rules, locomotive, next),
            Position = locomotive?.Position ?? default,
            Worked = locomotive?.Previous,
            Locomotive = locomotive,
            BookedAfter = locomotive is null ? [] : bookedFirst.GetValueOrDefault(locomotive.Name, []),
            BreachCost = Costs.Unheeded,
        };
        return start.Duty = new LinkedDuty(start, kind);
    }

    public Slot NewSlot(Activity activity, IReadOnlyList<string> types) =>
        new()
        {
            Train = activity.Train,
            Kind = activity.Kind,
            Types = types,
            Position = Position.After(activity.Train),
            Worked = activity.Train,
            BookedBefore = InOrder(bookedBefore.GetValueOrDefault(activity.Train)),
            BookedAfter = InOrder(bookedAfter.GetValueOrDefault(activity.Train)),
            BreachCost = Costs.Unheeded,
        };

    /// <summary>With slots of its own, which no other type may take.</summary>
    public LinkedDuty Linked(Duty duty)
    {
        var linked = NewDuty(duty.Locomotive, duty.Class);
        string[] type = [duty.Class.Type];
        linked.Link(duty.Activities.Select(activity => NewSlot(activity, type)));
        return linked;
    }

    /// <summary>These duties, and an empty one for each named locomotive that has none.</summary>
    public IEnumerable<Duty> WithIdle(IReadOnlyList<Duty> duties)
    {
        var working = duties.Select(duty => duty.Locomotive?.Name).ToHashSet();
        return duties.Concat(
            Problem
                .Locomotives.Where(each => !working.Contains(each.Name))
                .Select(each => new Duty(each, each.Class, []))
        );
    }

    /// <summary>The evaluator, with the aims that visits add. Null if the duties break a rule.</summary>
    public Solution? Evaluate(IEnumerable<Duty> all)
    {
        List<Duty> duties = [.. all.Where(duty => duty.Activities.Count > 0 || duty.Locomotive is { Done.Count: > 0 })];
        if (duties.Exists(duty => duty.Itinerary is null) || Solution.Of(Problem, duties) is not { } solution)
        {
            return null;
        }

        var visits = duties.SelectMany(duty => duty.Itinerary!.Visits).ToList();
        int moved = BookedVisits - visits.Count(visit => visit is { Keeps: not null, Depot: not Call.NoDepot });
        int missed = FixedVisits - visits.Count(visit => visit.Depot == Call.NoDepot);
        var score = solution.Score with
        {
            Unheeded = solution.Score.Unheeded + missed + duties.Count(duty => duty.Itinerary!.IsLastResort),
            MovedVisits = Problem.MetresPerChange is null ? moved : 0,
            Metres = solution.Score.Metres + (moved * Problem.MetresPerChange ?? 0),
            Visits = visits.Count,
        };
        return solution with { Score = score };
    }

    private static Call[] InOrder(List<Call>? visits) =>
        visits is null ? [] : [.. visits.OrderBy(visit => visit.Start)];

    private string? HomeOf(string locomotive) => homes.GetValueOrDefault(locomotive);

    public ServiceRules RulesOf(string type, string? home)
    {
        var key = (type, home: Timetable.Services.Of(type).Exists(service => service.HomeOnly) ? home : null);
        return rules.GetOrAdd(key, _ => new ServiceRules(Timetable, type, key.home, IsThorough));
    }

    private Worker CommonWorker(LocomotiveClass worker, string? home)
    {
        var key = (worker.Type, RulesOf(worker.Type, home) == RulesOf(worker.Type, null) ? null : home);
        return common.TryGetValue(key, out var known)
            ? known
            : common[key] = new Worker(worker, RulesOf(worker.Type, home));
    }

    /// <summary>
    /// Those that have begun, and all of the locomotives that a question about one family leaves alone.
    /// </summary>
    private void SettleOthers(ProblemStatement statement, DepotBook book)
    {
        var known = statement.Locomotives.ToDictionary(each => each.Name);
        var types = known.Values.Select(each => each.Type).ToHashSet();
        foreach (var roster in Problem.BasePlan?.Plan.Rosters ?? [])
        {
            var legs = known.GetValueOrDefault(roster.Locomotive)?.Done
                ?? (types.Contains(roster.Type) ? [] : roster.Legs);
            var visits = legs.Where(leg => leg.IsVisit).Select(leg => book.CallOf(RulesOf(roster.Type, null), leg));
            settled.AddRange(visits.OfType<Call>());
        }

        settled.ForEach(book.Take);
    }

    /// <summary>The checker warns of one for which no depot is open or has a place.</summary>
    private IEnumerable<Call> SettleFixed(LocomotiveState locomotive, ServiceRules itsRules, DepotBook book)
    {
        var ahead = Timetable.Services.Fixed[locomotive.Name].Where(visit => !(visit.Departure < Timetable.Now));
        foreach (var visit in ahead.Distinct().OrderBy(visit => visit.Departure))
        {
            if (book.CallOf(itsRules, visit) is { } call && book.HasPlaceFor(call))
            {
                book.Take(call);
                settled.Add(call);
                yield return call with
                {
                    Depot = Call.NoDepot,
                };
            }
        }
    }

    /// <summary>Hangs each booked visit on the trains on either side of it, so that it can follow either.</summary>
    private void ReadBooked(LocomotiveState locomotive, DepotBook book)
    {
        List<Leg> legs = [.. Problem.BasePlan?.LegsOf(locomotive.Name) ?? []];
        var ahead = legs.Where(leg => leg.IsVisit).Skip(locomotive.Done.Count(leg => leg.IsVisit)).ToList();

        // A fixed visit takes the place of the nearest one that was booked for the same service.
        foreach (var wanted in own[locomotive.Name].FixedVisits)
        {
            var same = ahead.Where(visit => visit.Service == wanted.Service!.Name);
            ahead.Remove(same.MinBy(visit => Math.Abs(visit.Departure - wanted.Start))!);
        }

        BookedVisits += ahead.Count;
        Train? before = null;
        var between = new List<Call>();
        foreach (var leg in legs)
        {
            if (leg.WorksOrder && Timetable.Find(leg.Order) is { } train && !Timetable.HasDeparted(train))
            {
                Hang(train);
            }
            else if (leg.IsVisit && !(leg.Departure < Timetable.Now) && ahead.Contains(leg))
            {
                between.AddRange(book.CallOf(own[locomotive.Name].Rules, leg) is { } call ? [call] : []);
            }
        }

        Hang(null);

        void Hang(Train? next)
        {
            if (before is null)
            {
                bookedFirst[locomotive.Name] = [.. between];
            }

            foreach (var (train, booked) in new[] { (before, bookedAfter), (next, bookedBefore) })
            {
                if (train is not null && between.Count > 0)
                {
                    booked[train] = [.. booked.GetValueOrDefault(train) ?? [], .. between];
                }
            }

            before = next;
            between.Clear();
        }
    }
}
