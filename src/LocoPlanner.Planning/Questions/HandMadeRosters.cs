namespace LocoPlanner.Planning;

/// <summary>Makes rosters of a list of who works what, reading it as kindly as the rules allow.</summary>
internal sealed class HandMadeRosters
{
    private readonly Timetable timetable;
    private readonly RosterProblem problem;
    private readonly ILookup<string, Train> byNumber;
    private readonly ILookup<string, Row> locomotives;
    private readonly ILookup<Train, Row> crews;
    private readonly Dictionary<string, FleetEntry> fleet;
    private readonly HandMadeVisits visits;
    private readonly Dictionary<string, string> types = [];

    public HandMadeRosters(Timetable timetable, GivenRoster given, CancellationToken cancellation)
    {
        this.timetable = timetable;
        problem = new RosterProblem(timetable.Connections, [], [])
        {
            MayAdd = true,
            Types = new Dictionary<string, LocomotiveClass>(),
        };
        byNumber = timetable.Trains.ToLookup(train => OrderIdentity.NumberOf(train.Id));
        fleet = timetable.Fleet.ToDictionary(entry => entry.Name);
        List<Row> rows = [.. given.Entries.Select(Read).OfType<Row>().OrderBy(row => row.Train.Index)];
        locomotives = rows.ToLookup(row => row.Locomotive);
        crews = rows.ToLookup(row => row.Train);
        FindTypes();

        var towed = crews.SelectMany(TakenAsTowed).ToHashSet(ReferenceEqualityComparer.Instance);
        var lightRuns = given.LightRuns?.ToLookup(run => run.Locomotive);
        visits = new HandMadeVisits(timetable, given, Violations);
        foreach (var duty in visits.AddTo([.. locomotives.Select(DutyOf)], cancellation))
        {
            var roster = new RosterWriter(problem).Write(duty.Locomotive!, duty);
            Rosters.Add(lightRuns is null ? roster : AsGiven(roster, lightRuns[roster.Locomotive]));
        }

        // In a re-plan, a locomotive may have run light or had a visit for an order that was then cancelled.
        var others = (given.LightRuns ?? []).Select(run => run.Locomotive).Union(visits.Given.Select(own => own.Key));
        foreach (string name in others.Where(name => !locomotives.Contains(name)))
        {
            var roster = AsGiven(new Roster(name, Type: "", Legs: []), lightRuns?[name] ?? []);
            Rosters.Add(roster with { Type = fleet.GetValueOrDefault(name)?.Type ?? TypeThatRuns(roster.Legs) });
        }

        Duty DutyOf(IGrouping<string, Row> own)
        {
            var state = StateOf(own.Key);
            var activities = own.Select(row => new Activity(
                (row.Entry.Towed ?? towed.Contains(row)) ? LegKind.Tow : LegKind.Haul,
                row.Train
            ));
            return new Duty(state, state.Class, [.. activities]);
        }
    }

    public List<Roster> Rosters { get; } = [];

    /// <summary>The faults of the list itself, such as a row that matches no order.</summary>
    public List<Violation> Violations { get; } = [];

    private LocomotiveClass ClassOf(string type) => new(type, timetable.RulesOf(type));

    private LocomotiveState StateOf(string name)
    {
        var start = new LocomotiveState(name, ClassOf(types[name]), fleet.GetValueOrDefault(name)?.Position ?? default);

        // The roster is written from its very beginning, also where it is a re-plan.
        start = start with { Position = start.Position with { NotBefore = null } };
        return new OwnRules(timetable, timetable.Trains).Apply(start) ?? start;
    }

    private Roster AsGiven(Roster roster, IEnumerable<GivenLightRun> runs)
    {
        var legs = roster
            .Legs.Where(leg => leg.WorksOrder)
            .Concat(runs.Select(Read).OfType<Leg>())
            .Concat(visits.Given[roster.Locomotive]);
        return roster with { Legs = [.. legs.OrderBy(leg => (leg.Departure, leg.Arrival))] };
    }

    private string TypeThatRuns(IReadOnlyList<Leg> runs)
    {
        return timetable.Month.AnyType().MaxBy(type => runs.Count(run => Takes(type, run)))!;

        bool Takes(string type, Leg run) =>
            run.IsVisit
                ? timetable.Services.Of(type).Exists(service => service.Name == run.Service)
                : timetable.LightRuns(timetable.RulesOf(type).NeedsWires, timetable.IndexOf(run.From)!.Value)[
                    timetable.IndexOf(run.To)!.Value
                ] == new Route(run.Minutes, run.Length);
    }

    private void FindTypes()
    {
        foreach (var own in locomotives)
        {
            string[] stated = [.. own.Select(row => row.Entry.Type).OfType<string>().Distinct()];
            if (stated.Length > 1)
            {
                var cause = Message.Of($"{own.Key} is given more than one type: {Message.Some(stated)}.");
                Violations.Add(new Violation(cause, own.Key));
            }

            if ((stated.FirstOrDefault() ?? fleet.GetValueOrDefault(own.Key)?.Type) is { } type)
            {
                types[own.Key] = type;
            }
        }

        foreach (var own in locomotives.Where(own => !types.ContainsKey(own.Key)))
        {
            types[own.Key] = LikeliestType(own.Key);
        }
    }

    /// <summary>
    /// The type that breaks the fewest rules for a locomotive and its team, and then runs least light.
    /// </summary>
    private string LikeliestType(string name)
    {
        var team = TeamOf(name);
        var allowed = locomotives[name].SelectMany(row => row.Train.Types).Distinct();
        return team.Select(types.GetValueOrDefault).FirstOrDefault(type => type is not null)
            ?? allowed.MinBy(type =>
                (team.Sum(member => Misfits(member, type)), team.Sum(member => Metres(member, type)))
            )!;

        int Misfits(string member, string type) => locomotives[member].Count(row => !row.Train.Types.Contains(type));

        long Metres(string member, string type) =>
            problem.Metres(ClassOf(type), default, locomotives[member].Select(row => row.Train))
            ?? int.MaxValue * 1000L;
    }

    /// <summary>A locomotive, those that it hauls trains with, those that they do, and so on.</summary>
    private List<string> TeamOf(string name)
    {
        List<string> team = [name];
        for (int member = 0; member < team.Count; member++)
        {
            foreach (var row in locomotives[team[member]].Where(row => row.MayHaul))
            {
                var hauling = crews[row.Train].Where(other => other.MayHaul).Select(other => other.Locomotive).ToList();
                team.AddRange(hauling.Count <= row.Train.Locos ? [.. hauling.Except(team)] : []);
            }
        }

        return team;
    }

    /// <summary>
    /// Of those not said to be in tow, the commonest type hauls, and others ride while there is room.
    /// </summary>
    private IEnumerable<Row> TakenAsTowed(IGrouping<Train, Row> crew)
    {
        int toHaul = crew.Key.Locos - crew.Count(row => row.Entry.Towed == false);
        int most = timetable.Settings.UnlimitedTow ? int.MaxValue : timetable.Settings.Tow;
        int room = most - crew.Count(row => row.Entry.Towed == true);
        return crew.Where(row => row.Entry.Towed is null)
            .OrderByDescending(row =>
                crew.Count(other => other.MayHaul && types[other.Locomotive] == types[row.Locomotive])
            )
            .ThenBy(row => types[row.Locomotive], StringComparer.Ordinal)
            .Skip(toHaul)
            .Take(room);
    }

    private Row? Read(RosterEntry entry)
    {
        // A train number that runs on several days is told apart by its departure.
        var day = entry.Departure?.Local.Date;
        var train = timetable.Find(entry.Order)
            ?? byNumber[entry.Order].FirstOrDefault(each => each.Order.Departure.Local.Date == day);
        if (train is null)
        {
            var cause = Message.Of($"{entry.Locomotive} works {entry.Order}, which is not among the orders.");
            Violations.Add(new Violation(cause, entry.Locomotive, entry.Order));
            return null;
        }

        var order = train.Order;
        bool runsElsewhere = (entry.From ?? order.From) != order.From || (entry.To ?? order.To) != order.To;
        if (runsElsewhere || Differs(entry.Departure, train.Departure) || Differs(entry.Arrival, train.Arrival))
        {
            var cause = Message.Of(
                $"{entry.Locomotive} works {train.Id} at other times or stations than were ordered."
            );
            Violations.Add(new Violation(cause, entry.Locomotive, train.Id));
        }

        return new Row(entry, train);
    }

    private Leg? Read(GivenLightRun run)
    {
        var clock = timetable.Clock;
        if (clock.Read(run.Departure) is [var departure, ..] && clock.Read(run.Arrival) is [var arrival, ..])
        {
            return new Leg(LegKind.Light, null, run.From, departure, run.To, arrival, run.Length);
        }

        var cause = Message.Of(
            $"The light run of {run.Locomotive} from {run.From} to {run.To} is at a time that the clocks skip."
        );
        Violations.Add(new Violation(cause, run.Locomotive));
        return null;
    }

    private bool Differs(WallTime? written, Moment ordered) =>
        written is { } time && !timetable.Clock.Read(time).Contains(ordered);

    private sealed record Row(RosterEntry Entry, Train Train)
    {
        public string Locomotive => Entry.Locomotive;

        public bool MayHaul => Entry.Towed != true;
    }
}
