namespace LocoPlanner.Planning;

/// <summary>Judges a plan by the rules, one leg at a time. It shares the timetable and the routes with the solver, and nothing else.</summary>
internal sealed class PlanChecker
{
    private readonly Timetable timetable;
    private readonly Dictionary<string, Crew> crews;
    private readonly List<Message> violations = [];

    private PlanChecker(Timetable timetable)
    {
        this.timetable = timetable;
        crews = timetable.Trains.ToDictionary(train => train.Id, train => new Crew(train));
    }

    public static IReadOnlyList<Message> Check(Timetable timetable, Plan plan)
    {
        var checker = new PlanChecker(timetable);
        foreach (var roster in plan.Rosters)
        {
            checker.CheckRoster(roster);
        }

        checker.CheckCover();
        checker.CheckTotals(plan);
        checker.CheckProof(plan);
        return checker.violations;
    }

    private void CheckRoster(Roster roster)
    {
        if (roster.Legs.All(leg => leg.Kind == LegKind.Light))
        {
            Fault($"{roster.Locomotive} has no work.");
        }

        Leg? previousLeg = null;
        Train? previousTrain = null;
        foreach (var leg in roster.Legs)
        {
            if (previousLeg is not null && (previousLeg.To != leg.From || previousLeg.Arrival > leg.Departure))
            {
                Fault($"{roster.Locomotive} is not at {leg.From} by {timetable.Clock.Show(leg.Departure)}.");
            }

            if (leg.Kind == LegKind.Light)
            {
                CheckLightRun(roster, leg);
            }
            else if (crews.TryGetValue(leg.Order!, out var crew))
            {
                CheckOrder(roster, leg, crew.Train);
                CheckConnection(roster, previousLeg, previousTrain, crew.Train);
                crew.Add(leg.Kind, roster.Type);
                previousTrain = crew.Train;
            }
            else
            {
                Fault($"{roster.Locomotive} works {leg.Order}, which is not among the orders.");
            }

            previousLeg = leg;
        }
    }

    private void CheckLightRun(Roster roster, Leg leg)
    {
        var route = (timetable.IndexOf(leg.From), timetable.IndexOf(leg.To)) is ({ } from, { } to) ? timetable.LightRuns(roster.Type, from)[to] : null;
        if (route != new Route(leg.Minutes, leg.Length))
        {
            Fault($"The light run of {roster.Locomotive} from {leg.From} to {leg.To} is not the fastest route open to a {roster.Type}.");
        }
    }

    private void CheckOrder(Roster roster, Leg leg, Train train)
    {
        if ((leg.From, leg.Departure, leg.To, leg.Arrival) != (train.Order.From, train.Departure, train.Order.To, train.Arrival))
        {
            Fault($"{roster.Locomotive} works {train.Id} at other times or stations than were ordered.");
        }

        if (!train.Types.Contains(roster.Type))
        {
            Fault($"{train.Id} does not allow a {roster.Type}, such as {roster.Locomotive}.");
        }
    }

    private void CheckConnection(Roster roster, Leg? previousLeg, Train? previousTrain, Train train)
    {
        if (previousLeg is not null && previousLeg.Arrival + timetable.Turnaround(train.From) > train.Departure)
        {
            Fault($"{roster.Locomotive} has too little turnaround time before {train.Id}.");
        }

        if (previousTrain is not null && train.Departure - previousTrain.Arrival > timetable.WindowMinutes)
        {
            Fault($"{roster.Locomotive} waits longer than the window between {previousTrain.Id} and {train.Id}.");
        }
    }

    private void CheckCover()
    {
        foreach (var crew in crews.Values)
        {
            if (crew.Hauling != crew.Train.Locos)
            {
                Fault($"{crew.Train.Id} is hauled by {crew.Hauling:# locomotive|# locomotives} and needs {crew.Train.Locos}.");
            }

            if (crew.MixesTypes)
            {
                Fault($"{crew.Train.Id} is hauled by locomotives of different types.");
            }

            if (crew.Towed > timetable.Settings.Tow)
            {
                Fault($"{crew.Train.Id} has {crew.Towed} in tow, and {timetable.Settings.Tow} may be.");
            }
        }
    }

    private void CheckTotals(Plan plan)
    {
        foreach (var (name, _) in plan.Rosters.CountBy(roster => roster.Locomotive).Where(rosters => rosters.Value > 1))
        {
            Fault($"{name} has more than one roster.");
        }

        var totals = (timetable.Trains.Count, plan.Rosters.Count, Distance.Sum(plan.Rosters.Select(roster => roster.LightRunning)));
        if ((plan.Summary.Orders, plan.Summary.Locomotives, plan.Summary.LightRunning) != totals)
        {
            Fault($"The summary does not add up the rosters.");
        }
    }

    private void CheckProof(Plan plan)
    {
        var named = plan.Proof.Orders.Distinct().Select(id => crews.GetValueOrDefault(id)?.Train).OfType<Train>().ToList();
        int bound = Math.Max(0, new Cut(timetable, timetable.Trains, named, timetable.WindowMinutes).Bound);
        if (bound < plan.Summary.LowerBound)
        {
            Fault($"The proof gives a bound of {bound}, not {plan.Summary.LowerBound}.");
        }
    }

    private void Fault(FormattableString violation) => violations.Add(Message.Of(violation));

    /// <summary>The locomotives found on one train so far.</summary>
    private sealed class Crew(Train train)
    {
        private string? haulingType;

        public Train Train => train;

        public int Hauling { get; private set; }

        public int Towed { get; private set; }

        public bool MixesTypes { get; private set; }

        public void Add(LegKind kind, string type)
        {
            if (kind == LegKind.Tow)
            {
                Towed++;
                return;
            }

            Hauling++;
            MixesTypes |= (haulingType ??= type) != type;
        }
    }
}
