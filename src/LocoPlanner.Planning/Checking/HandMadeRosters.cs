namespace LocoPlanner.Planning;

/// <summary>Makes rosters of a list of who works what, reading it as kindly as the rules allow, and notes the rows that match no order.</summary>
internal sealed class HandMadeRosters
{
    private readonly Timetable timetable;
    private readonly ILookup<string, Train> byNumber;

    public HandMadeRosters(Workload work, GivenRoster given)
    {
        timetable = work.Timetable;
        byNumber = timetable.Trains.ToLookup(train => OrderIdentity.NumberOf(train.Id));
        List<Row> rows = [.. given.Entries.Select(Read).OfType<Row>().OrderBy(row => row.Train.Index)];
        var fleet = timetable.Fleet.ToDictionary(engine => engine.Name);
        var types = new Dictionary<string, string>();
        var locomotives = rows.GroupBy(row => row.Entry.Locomotive).ToList();
        var crews = rows.ToLookup(row => row.Train);
        foreach (var own in locomotives)
        {
            string[] stated = [.. own.Select(row => row.Entry.Type).OfType<string>().Distinct()];
            if (stated.Length > 1)
            {
                Violations.Add(
                    new Violation(
                        Message.Of($"{own.Key} is given more than one type: {Message.Some(stated)}."),
                        own.Key
                    )
                );
            }

            if ((stated.FirstOrDefault() ?? fleet.GetValueOrDefault(own.Key)?.Type) is { } type)
            {
                types[own.Key] = type;
            }
        }

        foreach (var own in locomotives.Where(own => !types.ContainsKey(own.Key)))
        {
            types[own.Key] = LikeliestType(work, own.Key, locomotives, crews, types);
        }

        // Of the locomotives that are not said to be in tow, those of the commonest type haul.
        var towed = crews
            .SelectMany(crew =>
                crew.Where(row => row.Entry.Towed is null)
                    .OrderByDescending(row =>
                        crew.Count(other =>
                            other.Entry.Towed != true && types[other.Entry.Locomotive] == types[row.Entry.Locomotive]
                        )
                    )
                    .ThenBy(row => types[row.Entry.Locomotive], StringComparer.Ordinal)
                    .Skip(crew.Key.Locos - crew.Count(row => row.Entry.Towed == false))
            )
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var lightRuns = (given.LightRuns ?? []).ToLookup(run => run.Locomotive);
        foreach (var own in locomotives)
        {
            var engine = new Engine(own.Key, types[own.Key], fleet.GetValueOrDefault(own.Key)?.Position ?? default);
            var legs = RosterWriter
                .Send(work, engine, own.Select(row => new Stint(row.Train, row.Entry.Towed ?? towed.Contains(row))))
                .Done;
            Rosters.Add(
                new Roster(
                    own.Key,
                    engine.Type,
                    given.LightRuns is null
                        ? legs
                        :
                        [
                            .. legs.Where(leg => leg.Order is not null)
                                .Concat(lightRuns[own.Key].Select(Read).OfType<Leg>())
                                .OrderBy(leg => (leg.Departure, leg.Arrival)),
                        ]
                )
            );
        }

        Violations.AddRange(
            lightRuns
                .Select(own => own.Key)
                .Except(types.Keys)
                .Select(name => new Violation(Message.Of($"{name} has no work."), name))
        );
    }

    public List<Roster> Rosters { get; } = [];

    public List<Violation> Violations { get; } = [];

    /// <summary>The type that breaks the fewest rules for a locomotive and for those that it hauls trains with, and then runs least light.</summary>
    private static string LikeliestType(
        Workload work,
        string name,
        List<IGrouping<string, Row>> locomotives,
        ILookup<Train, Row> crews,
        Dictionary<string, string> known
    )
    {
        List<IGrouping<string, Row>> team = [locomotives.Find(own => own.Key == name)!];
        for (int member = 0; member < team.Count; member++)
        {
            var partners = team[member]
                .Where(row => row.Entry.Towed != true)
                .Select(row => crews[row.Train].Where(other => other.Entry.Towed != true).ToList())
                .Where(crew => crew.Count <= crew[0].Train.Locos)
                .SelectMany(crew => crew)
                .Select(row => row.Entry.Locomotive)
                .ToHashSet();
            team.AddRange([.. locomotives.Where(own => partners.Contains(own.Key)).Except(team)]);
        }

        return team.Select(own => known.GetValueOrDefault(own.Key)).FirstOrDefault(type => type is not null)
            ?? team[0]
                .SelectMany(row => row.Train.Types)
                .Distinct()
                .MinBy(type =>
                    (
                        team.Sum(own => own.Count(row => !row.Train.Types.Contains(type))),
                        team.Sum(own =>
                            work.Metres(type, default, own.Select(row => row.Train)) ?? int.MaxValue * 1000L
                        )
                    )
                )!;
    }

    private Row? Read(RosterEntry entry)
    {
        // A train number that runs on several days is told apart by its departure.
        var train = timetable.Find(entry.Order)
            ?? (
                entry.Departure is { } departure
                    ? byNumber[entry.Order]
                        .FirstOrDefault(each => each.Order.Departure.Local.Date == departure.Local.Date)
                    : null
            );
        if (train is null)
        {
            Violations.Add(
                new Violation(
                    Message.Of($"{entry.Locomotive} works {entry.Order}, which is not among the orders."),
                    entry.Locomotive,
                    entry.Order
                )
            );
            return null;
        }

        if (
            (entry.From ?? train.Order.From, entry.To ?? train.Order.To) != (train.Order.From, train.Order.To)
            || Differs(entry.Departure, train.Departure)
            || Differs(entry.Arrival, train.Arrival)
        )
        {
            Violations.Add(
                new Violation(
                    Message.Of($"{entry.Locomotive} works {train.Id} at other times or stations than were ordered."),
                    entry.Locomotive,
                    train.Id
                )
            );
        }

        return new Row(entry, train);
    }

    private Leg? Read(GivenLightRun run)
    {
        if (
            (timetable.Clock.Read(run.Departure), timetable.Clock.Read(run.Arrival)) is
            ([var departure, ..], [var arrival, ..])
        )
        {
            return new Leg(LegKind.Light, null, run.From, departure, run.To, arrival, run.Length);
        }

        Violations.Add(
            new Violation(
                Message.Of(
                    $"The light run of {run.Locomotive} from {run.From} to {run.To} is at a time that the clocks skip."
                ),
                run.Locomotive
            )
        );
        return null;
    }

    private bool Differs(WallTime? written, Moment ordered) =>
        written is { } time && !timetable.Clock.Read(time).Contains(ordered);

    private sealed record Row(RosterEntry Entry, Train Train);
}
