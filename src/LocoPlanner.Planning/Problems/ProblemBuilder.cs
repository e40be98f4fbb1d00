namespace LocoPlanner.Planning;

/// <summary>States a month's problem: who can still work, from where, and which classes each train can have.</summary>
internal sealed class ProblemBuilder(Timetable timetable, BasePlan? basePlan)
{
    private readonly Dictionary<string, LocomotiveClass> types = [];
    private readonly List<LocomotiveState> withdrawn = [];
    private readonly List<Message> warnings = [];
    private bool hasGuessedType;

    private bool MayAdd => timetable.Fleet.Count == 0;

    public ProblemStatement Build()
    {
        List<Train> trains = [.. timetable.Trains.Where(train => !timetable.HasDeparted(train))];
        foreach (string type in timetable.Month.AnyType())
        {
            ClassOf(type);
        }

        var ownRules = new OwnRules(timetable, trains, basePlan);
        var inService = new List<LocomotiveState>();
        foreach (var locomotive in NamedLocomotives())
        {
            var classed = ownRules.Apply(locomotive);
            (classed is null ? withdrawn : inService).Add(classed ?? locomotive);
        }

        var kept = new KeptUnderWay(timetable, basePlan, inService);
        var demands = new DemandBuilder(kept, types, inService, MayAdd);
        var problem = new RosterProblem(kept.Connections, trains.ConvertAll(demands.For), inService)
        {
            MayAdd = MayAdd,
            Types = types,
            Assignments = ownRules.Assignments,
            BasePlan = basePlan,
            MetresPerChange = basePlan is null ? null : MetresPerChange(),
        };
        return new ProblemStatement(problem)
        {
            Withdrawn = withdrawn,
            Warnings = [.. warnings, .. kept.Warnings],
            HasGuessedType = hasGuessedType,
        };
    }

    private long? MetresPerChange() => timetable.Settings.ChangeKm is { } km ? Distance.FromKm(km).Metres : null;

    private LocomotiveClass ClassOf(string type) =>
        types.TryGetValue(type, out var known) ? known : types[type] = new(type, timetable.RulesOf(type));

    /// <summary>Those of the base plan, and then the rest of the fleet.</summary>
    private List<LocomotiveState> NamedLocomotives()
    {
        var named = new List<LocomotiveState>();
        var unused = timetable.Fleet.ToDictionary(entry => entry.Name);
        var past = basePlan is null ? null : new Past(timetable, basePlan);
        foreach (var roster in basePlan?.Plan.Rosters ?? [])
        {
            unused.Remove(roster.Locomotive, out var listed);
            var locomotive = past!.Follow(new(roster.Locomotive, ClassOf(roster.Type), listed?.Position ?? default));
            if (MayAdd || listed?.Type == roster.Type)
            {
                named.Add(locomotive);
            }
            else if (locomotive.Done.Count > 0)
            {
                withdrawn.Add(locomotive);
            }
            else if (listed is not null)
            {
                named.Add(StateOf(listed) with { Counts = false });
            }
        }

        warnings.AddRange(past?.Warnings() ?? []);
        named.AddRange(timetable.Fleet.Where(entry => unused.ContainsKey(entry.Name)).Select(StateOf));
        if (MayAdd)
        {
            named.AddRange(BroughtInByAssignments([.. named.Select(locomotive => locomotive.Name)]));
            WarnOfIdleOutages([.. named.Select(locomotive => locomotive.Name)]);
        }

        return named;
    }

    private LocomotiveState StateOf(FleetEntry entry) => new(entry.Name, ClassOf(entry.Type), entry.Position);

    /// <summary>With no fleet, a new name is a locomotive of the type that most of its orders allow.</summary>
    private IEnumerable<LocomotiveState> BroughtInByAssignments(HashSet<string> known)
    {
        var assigned = timetable.Month.Assignments.Where(assignment => !known.Contains(assignment.Locomotive));
        foreach (var own in assigned.GroupBy(each => each.Locomotive).OrderBy(own => own.Key, StringComparer.Ordinal))
        {
            var trains = own.Select(each => timetable.Find(each.Order)).OfType<Train>().OrderBy(train => train.Index);
            var allowed = trains.SelectMany(train => train.Types).CountBy(type => type).ToList();
            if (allowed.Count > 0)
            {
                hasGuessedType |= allowed.Count > 1;
                var anywhere = new Position { NotBefore = timetable.Now };
                yield return new LocomotiveState(own.Key, ClassOf(allowed.MaxBy(type => type.Value).Key), anywhere);
            }
        }
    }

    private void WarnOfIdleOutages(HashSet<string> known)
    {
        string[] idle = [.. timetable.Outages.Select(own => own.Key).Where(name => !known.Contains(name))];
        if (idle.Length == 0)
        {
            return;
        }

        var names = Message.Some(idle, 10);
        warnings.Add(
            basePlan is null
                ? Message.Of(
                    $"There is no fleet, so this plan does without the locomotives that have outages: {names}."
                )
                : Message.Of(
                    $"These locomotives are out of service, but the base plan has no work for them anyway: {names}."
                )
        );
    }
}
