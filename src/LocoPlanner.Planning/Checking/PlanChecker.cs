namespace LocoPlanner.Planning;

/// <summary>Judges a plan by the rules, one leg at a time. It shares the timetable and the routes with the solver, and nothing else.</summary>
internal sealed class PlanChecker
{
    private readonly Timetable timetable;
    private readonly Dictionary<string, Engine> fleet;
    private readonly Dictionary<Train, List<(Roster Roster, LegKind Kind)>> crews;

    public PlanChecker(Timetable timetable, IReadOnlyList<Roster> rosters, IEnumerable<string> uncovered)
    {
        this.timetable = timetable;
        fleet = timetable.Fleet.ToDictionary(engine => engine.Name);
        crews = timetable.Trains.ToDictionary(train => train, _ => new List<(Roster, LegKind)>(1));
        foreach (var (name, _) in rosters.CountBy(roster => roster.Locomotive).Where(same => same.Value > 1))
        {
            Violations.Add(new Violation(Message.Of($"{name} has more than one roster."), name));
        }

        foreach (var roster in rosters)
        {
            CheckRoster(roster);
        }

        CheckCover([.. uncovered]);
        CheckAssignments();
    }

    public List<Violation> Violations { get; } = [];

    /// <summary>The rules broken by what departed before now. They are facts, and no violations.</summary>
    public List<Violation> Past { get; } = [];

    /// <summary>The orders that are not on the locomotive that the planner gave them to.</summary>
    public List<Violation> Unheeded { get; } = [];

    /// <summary>Checks the totals and the proof as well as the rosters.</summary>
    public static PlanChecker Of(Timetable timetable, Plan plan, Plan? basePlan = null)
    {
        var checker = new PlanChecker(timetable, plan.Rosters, plan.Uncovered.Select(entry => entry.Order));
        var summary = plan.Summary;
        var totals = (
            timetable.Trains.Count,
            plan.Rosters.Count,
            Distance.Sum(plan.Rosters.Select(roster => roster.LightRunning)),
            plan.Uncovered.Count
        );
        if ((summary.Orders, summary.Locomotives, summary.LightRunning, summary.Uncovered) != totals)
        {
            checker.Violations.Add(new Violation(Message.Of($"The summary does not add up the rosters.")));
        }

        // A fleet, or a search among types, can prove more than any cut. Then the bound is only held against the plan itself.
        var named = plan.Proof.Orders.Distinct().Select(timetable.Find).OfType<Train>().ToList();
        int bound = OnlyCutsProve()
            ? Math.Max(0, new Cut(timetable, timetable.Trains, named, timetable.WindowMinutes).Bound)
            : int.MaxValue;
        if (summary.LowerBound > bound || (summary.Uncovered == 0 && summary.LowerBound > summary.Locomotives))
        {
            checker.Violations.Add(
                new Violation(Message.Of($"The proof does not bear out the bound of {summary.LowerBound}."))
            );
        }

        if (basePlan is not null)
        {
            checker.CheckPast(basePlan, plan);
        }

        return checker;

        bool OnlyCutsProve() => timetable.Fleet.Count == 0 && timetable.Trains.All(train => train.Types.Count == 1);
    }

    /// <summary>Both plans must have the same departures before now, an order's by its revised time.</summary>
    private void CheckPast(Plan basePlan, Plan plan)
    {
        var departed = Departed(basePlan);
        departed.SymmetricExceptWith(Departed(plan));
        Violations.AddRange(
            departed.Select(each => new Violation(
                Message.Of($"The past of {each.Locomotive} has changed."),
                each.Locomotive,
                each.Order
            ))
        );

        HashSet<(string Locomotive, string? Order, Moment? LightRun)> Departed(Plan of) =>
            [
                .. of.Rosters.SelectMany(roster =>
                    roster
                        .Legs.Where(leg =>
                            (leg.Order is null ? leg.Departure : timetable.Find(leg.Order)?.Departure) < timetable.Now
                        )
                        .Select(leg =>
                            (roster.Locomotive, leg.Order, leg.Order is null ? leg.Departure : (Moment?)null)
                        )
                ),
            ];
    }

    private void CheckRoster(Roster roster)
    {
        string name = roster.Locomotive;
        if (roster.Legs.All(leg => leg.Kind == LegKind.Light && !(leg.Departure < timetable.Now)))
        {
            Violations.Add(new Violation(Message.Of($"{name} has no work."), name));
        }

        var listed = fleet.GetValueOrDefault(name);
        if (fleet.Count > 0 && listed?.Type != roster.Type && roster.Legs is [.., var last])
        {
            Fault(roster, last with { Order = null }, $"The fleet has no {roster.Type} named {name}.");
        }

        string? station = listed?.Position.Station is { } depot ? timetable.Stations[depot] : null;
        Moment? free = listed?.Position.Free;
        Train? previous = null;
        foreach (var leg in roster.Legs)
        {
            var train = leg.Order is null ? null : timetable.Find(leg.Order);
            if ((station ?? leg.From) != leg.From || free > leg.Departure)
            {
                Fault(
                    roster,
                    leg,
                    train is null
                        ? Message.Of($"{name} is not at {leg.From} by {Show(leg.Departure)}.")
                        : Message.Of($"{name} is not at {leg.From} by {Show(leg.Departure)}, when {train.Id} departs.")
                );
            }
            else if (train is not null && free + timetable.Turnaround(train.From) > leg.Departure)
            {
                Fault(
                    roster,
                    leg,
                    $"{name} has {leg.Departure - free:# minute|# minutes} to turn round before {train.Id}, and needs {timetable.Turnaround(train.From)}."
                );
            }

            if (timetable.Outages.TryGetValue(name, out var outage) && leg.Arrival > outage)
            {
                Fault(
                    roster,
                    leg,
                    $"{name} is out of service from {Show(outage)}, but is under way until {Show(leg.Arrival)}."
                );
            }

            if (leg.Kind == LegKind.Light)
            {
                CheckLightRun(roster, leg);
            }
            else if (train is not null)
            {
                CheckOrder(roster, leg, train);
                CheckConnection(roster, leg, previous, train);
                crews[train].Add((roster, leg.Kind));
                previous = train;
            }
            else
            {
                Fault(roster, leg, $"{name} works {leg.Order}, which is not among the orders.");
            }

            (station, free) = (leg.To, leg.Arrival);
        }
    }

    private void CheckLightRun(Roster roster, Leg leg)
    {
        var route = (timetable.IndexOf(leg.From), timetable.IndexOf(leg.To)) is ({ } from, { } to)
            ? timetable.LightRuns(roster.Type, from)[to]
            : null;
        if (route != new Route(leg.Minutes, leg.Length))
        {
            Fault(
                roster,
                leg,
                $"The light run of {roster.Locomotive} from {leg.From} to {leg.To} is not the fastest route open to a {roster.Type}."
            );
        }
    }

    private void CheckOrder(Roster roster, Leg leg, Train train)
    {
        if (
            (leg.From, leg.Departure, leg.To, leg.Arrival)
            != (train.Order.From, train.Departure, train.Order.To, train.Arrival)
        )
        {
            Fault(roster, leg, $"{roster.Locomotive} works {train.Id} at other times or stations than were ordered.");
        }

        if (!train.Types.Contains(roster.Type))
        {
            Fault(roster, leg, $"{train.Id} does not allow a {roster.Type}, such as {roster.Locomotive}.");
        }
    }

    private void CheckConnection(Roster roster, Leg leg, Train? previous, Train train)
    {
        if (train.Departure - previous?.Arrival > timetable.WindowMinutes)
        {
            Fault(
                roster,
                leg,
                $"{roster.Locomotive} waits longer than the window between {previous!.Id} and {train.Id}."
            );
        }

        var rulings = timetable.Rulings;
        if ((rulings.KeptBefore(train) ?? rulings.WasKeptBefore(train)) is { } before && before != previous)
        {
            Fault(
                roster,
                leg,
                $"{train.Id} is kept after {before.Id}, but {roster.Locomotive} does not come to it from there."
            );
        }
        else if (previous is not null && rulings.KeptAfter(previous) is { } after && after != train)
        {
            Fault(
                roster,
                leg,
                $"{previous.Id} is kept before {after.Id}, but {roster.Locomotive} goes on to {train.Id}."
            );
        }
        else if (!rulings.Permits(previous, train))
        {
            Fault(roster, leg, $"{roster.Locomotive} goes from {previous!.Id} to {train.Id}, which is forbidden.");
        }
    }

    private void CheckCover(HashSet<string> uncovered)
    {
        foreach (string unknown in uncovered.Where(order => timetable.Find(order) is null))
        {
            Violations.Add(
                new Violation(
                    Message.Of($"{unknown} is listed as uncovered, but is not among the orders."),
                    Order: unknown
                )
            );
        }

        foreach (var (train, crew) in crews)
        {
            if (CoverFault(train, crew, uncovered.Contains(train.Id)) is { } fault)
            {
                (timetable.HasDeparted(train) ? Past : Violations).Add(new Violation(fault, Order: train.Id));
            }
        }
    }

    private Message? CoverFault(Train train, List<(Roster Roster, LegKind Kind)> crew, bool uncovered)
    {
        var hauling = crew.FindAll(each => each.Kind == LegKind.Haul);
        int room = timetable.Rulings.RoomInTow(train);
        return uncovered && crew.Count > 0
                ? Message.Of($"{train.Id} is listed as uncovered, but {crew[0].Roster.Locomotive} works it.")
            : uncovered
                ? (
                    fleet.Count > 0 || timetable.HasDeparted(train)
                        ? null
                        : Message.Of($"{train.Id} is uncovered, although the fleet is not limited.")
                )
            : hauling.Count == 0 ? Message.Of($"No locomotive hauls {train.Id}.")
            : hauling.Count != train.Locos
                ? Message.Of(
                    $"{train.Id} is hauled by {hauling.Count:# locomotive|# locomotives} and needs {train.Locos}."
                )
            : hauling.Exists(each => each.Roster.Type != hauling[0].Roster.Type)
                ? Message.Of($"{train.Id} is hauled by locomotives of different types.")
            : crew.Count - hauling.Count > room
                ? Message.Of($"{train.Id} has {crew.Count - hauling.Count} in tow, and {room} may be.")
            : null;
    }

    private void CheckAssignments()
    {
        foreach (var (order, locomotive) in timetable.Assignments)
        {
            if (
                timetable.Find(order) is { } train
                && !timetable.HasDeparted(train)
                && !crews[train].Exists(each => each.Roster.Locomotive == locomotive && each.Kind == LegKind.Haul)
            )
            {
                Unheeded.Add(
                    new Violation(
                        Message.Of($"{order} was given to {locomotive}, which does not haul it in this plan."),
                        locomotive,
                        order
                    )
                );
            }
        }
    }

    private WallTime Show(Moment moment) => timetable.Clock.Show(moment);

    private void Fault(Roster roster, Leg leg, FormattableString cause) => Fault(roster, leg, Message.Of(cause));

    private void Fault(Roster roster, Leg leg, Message cause) =>
        (leg.Departure < timetable.Now ? Past : Violations).Add(new Violation(cause, roster.Locomotive, leg.Order));
}
