namespace LocoPlanner.Planning;

/// <summary>Checks the limits of every service, each visit, and the places of every depot.</summary>
internal sealed class ServiceCheck(PlanChecker checker)
{
    private readonly CheckedMonth month = checker.Month;
    private readonly CheckedDepots depots = new(checker.Month);
    private readonly Dictionary<Depot, List<(string Locomotive, Leg Leg)>> visits = new(
        ReferenceEqualityComparer.Instance
    );

    /// <param name="rings">Null unless the rosters are a cycle.</param>
    public void Run(IReadOnlyList<Roster> rosters, RingCheck? rings)
    {
        foreach (var roster in rings?.TwiceRound() ?? rosters.Where(roster => roster.Legs.Count > 0))
        {
            CheckLimits(roster, isRing: rings is not null);
        }

        foreach (var roster in rosters)
        {
            foreach (var visit in roster.Legs.Where(leg => leg.IsVisit))
            {
                CheckVisit(roster, visit);
            }
        }

        foreach (var (depot, booked) in visits)
        {
            CheckPlaces(
                depot,
                rings is null
                    ? booked
                    : [.. booked.SelectMany(each => rings.Repeats(each.Leg), (each, leg) => (each.Locomotive, leg))]
            );
        }

        foreach (var wanted in month.Month.FixedVisits)
        {
            CheckFixed(wanted, rosters.FirstOrDefault(roster => roster.Locomotive == wanted.Locomotive));
        }
    }

    private void CheckLimits(Roster roster, bool isRing)
    {
        var counters = depots.ServicesOf(roster.Type).ConvertAll(service => new ServiceCounter(month, roster, service));
        if (counters.Count == 0)
        {
            return;
        }

        // What a re-plan's past has made overdue is a fact, until the locomotive leaves with its next train.
        var faults = roster.Legs[0].Departure < month.Now ? checker.Past : checker.Violations;
        var told = new HashSet<(string Service, Moment Since)>();
        foreach (var (index, leg) in roster.Legs.Index())
        {
            if (faults == checker.Past && leg.WorksOrder && !(leg.Departure < month.Now))
            {
                faults = checker.Violations;
                told.Clear();
            }

            counters.ForEach(counter => counter.Pass(leg));
            var overdue = counters.Where(counter => !leg.IsVisit && counter.IsOverdue(leg.Arrival));
            foreach (var counter in overdue.Where(_ => !MayBeOverdue(roster, index)))
            {
                // One sentence for each service that is missed, and not one for each leg after it.
                if (told.Add((counter.Service.Name, counter.DoneAt)))
                {
                    faults.Add(new Violation(Overdue(roster, leg, counter), roster.Locomotive, leg.Order));
                }
            }
        }

        var last = roster.Legs[^1];
        foreach (var counter in counters.Where(each => !told.Contains((each.Service.Name, each.DoneAt))))
        {
            if (isRing && counter.DoneAt == roster.Legs[0].Departure)
            {
                var cause = Message.Of($"The ring of rosters of {roster.Locomotive} has no {counter.Service.Name}.");
                faults.Add(new Violation(cause, roster.Locomotive));
            }
            else if (!isRing && !IsInReach(roster, counter))
            {
                var cause = Message.Of(
                    $"""
                    {roster.Locomotive} ends at {last.To},
                    out of reach of a depot for its next {counter.Service.Name}.
                    """
                );
                faults.Add(new Violation(cause, roster.Locomotive, last.Order));
            }
        }
    }

    /// <summary>A light run straight to a visit may be, as the first leg of a roster or after an outage.</summary>
    private bool MayBeOverdue(Roster roster, int index)
    {
        var legs = roster.Legs;
        if (legs[index].Kind != LegKind.Light || index + 1 == legs.Count || !legs[index + 1].IsVisit)
        {
            return false;
        }

        return (index == 0 || HasOutageBefore(index)) && !HasOutageBefore(index + 1);

        bool HasOutageBefore(int leg) =>
            month
                .OutagesOf(roster.Locomotive)
                .Any(outage => legs[leg - 1].Departure < outage.From && outage.From <= legs[leg].Departure);
    }

    private Message Overdue(Roster roster, Leg leg, ServiceCounter counter)
    {
        var (name, service, end) = (roster.Locomotive, counter.Service.Name, month.Clock.Show(leg.Arrival));
        int? late = -counter.MinutesLeft(leg.Arrival);
        return late > 0
            ? Message.Of($"{name} reaches {leg.To} at {end}, when its {service} is {late:# minute|# minutes} overdue.")
            : Message.Of(
                $"{name} reaches {leg.To} at {end}, when its {service} is {-counter.MetresLeft / 1000m} km overdue."
            );
    }

    private bool IsInReach(Roster roster, ServiceCounter counter)
    {
        var last = roster.Legs[^1];
        return depots
            .ServicesOf(roster.Type)
            .Where(service => service.Resets(counter.Service))
            .SelectMany(service => depots.For(service, roster))
            .Select(depot => month.Routes.Find(month.IsElectric(roster.Type), last.To, depot.Station))
            .Any(route => route is not null && !counter.IsOverdue(last.Arrival + route.Minutes, route.Metres));
    }

    private void CheckVisit(Roster roster, Leg visit)
    {
        var depot = depots.Of(roster, visit);
        if (FaultOf(roster, visit, depot) is { } cause)
        {
            checker.Add(visit.Departure, new Violation(cause, roster.Locomotive));
        }
        else
        {
            visits.TryAdd(depot!, []);
            visits[depot!].Add((roster.Locomotive, visit));
        }
    }

    private Message? FaultOf(Roster roster, Leg visit, Depot? depot)
    {
        var (name, start) = (roster.Locomotive, month.Clock.Show(visit.Departure));
        if (depots.ServicesOf(roster.Type).Find(each => each.Name == visit.Service) is not { } service)
        {
            return Message.Of($"{name} has a visit for {visit.Service}, which is no service of a {roster.Type}.");
        }

        if (visit.Minutes != service.Minutes || visit.From != visit.To)
        {
            return Message.Of(
                $"The {service.Name} of {name} at {start} must take {service.Minutes:# minute|# minutes}, at one depot."
            );
        }

        if (depots.For(service, roster).All(each => each.Station != visit.From))
        {
            return Message.Of($"{name} cannot have its {service.Name} at {visit.From}.");
        }

        return depot is null || depots.ClosureDuring(visit) is not null
            ? Message.Of($"{visit.From} is not open throughout the {service.Name} of {name} at {start}.")
            : null;
    }

    private void CheckPlaces(Depot depot, List<(string Locomotive, Leg Leg)> booked)
    {
        var inside = new List<Leg>();
        foreach (var (name, visit) in booked.OrderBy(each => each.Leg.Departure))
        {
            inside.RemoveAll(other => other.Arrival <= visit.Departure);
            inside.Add(visit);
            if (inside.Count > depot.Places)
            {
                var cause = Message.Of(
                    $"""
                    {depot.Station} has {depot.Places:# place|# places}, and none is free
                    for the {visit.Service} of {name} at {month.Clock.Show(visit.Departure)}.
                    """
                );
                checker.Add(visit.Departure, new Violation(cause, name));
            }
        }
    }

    private void CheckFixed(FixedVisit wanted, Roster? roster)
    {
        var start = month.StartOf(wanted);
        bool isHeeded =
            roster?.Legs.Any(leg =>
                leg.Service == wanted.Service && leg.From == wanted.Station && leg.Departure == start
            ) == true;
        if (!isHeeded && !(start < month.Now))
        {
            var cause = Message.Of(
                $"""
                The {wanted.Service} of {wanted.Locomotive} was fixed for {wanted.Start} at {wanted.Station},
                and is not there in this plan.
                """
            );
            checker.Unheeded.Add(new Violation(cause, wanted.Locomotive));
        }
    }
}
