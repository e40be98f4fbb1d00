namespace LocoPlanner.Planning;

/// <summary>Writes duties out as rosters: it adds the light runs, and names the locomotives brought in.</summary>
internal sealed class RosterWriter(RosterProblem problem)
{
    private readonly Timetable timetable = problem.Timetable;

    public static List<Roster> Write(Outcome outcome)
    {
        var problem = outcome.Problem;
        bool prefersBooked = problem.BasePlan is null && problem.HasChoice;
        var duties = prefersBooked ? BookedTypes.ByWholeDuties(problem, outcome.Duties) : outcome.Duties;
        var writer = new RosterWriter(problem);
        var named = duties.Where(duty => duty.Locomotive is not null).ToDictionary(duty => duty.Locomotive!.Name);
        var rosters = problem
            .Locomotives.Select(each => writer.Write(each, named.GetValueOrDefault(each.Name)?.Activities ?? []))
            .Concat(outcome.Statement.Withdrawn.Select(each => new Roster(each.Name, each.Type, each.Done)))
            .Concat(writer.BroughtIn(outcome.Statement, duties.Where(duty => duty.Locomotive is null)));
        return
        [
            .. rosters
                .Where(roster => roster.Legs.Count > 0)
                .OrderBy(roster => roster.Type, StringComparer.Ordinal)
                .ThenBy(roster => roster.Locomotive.Length)
                .ThenBy(roster => roster.Locomotive, StringComparer.Ordinal),
        ];
    }

    /// <summary>Where the locomotive has no route to a train, the light run is left out.</summary>
    public Roster Write(LocomotiveState locomotive, IEnumerable<Activity> activities)
    {
        var rules = locomotive.Class.Rules;
        List<Leg> legs = [.. locomotive.Done];
        var runs = new List<LightRun>();
        var position = locomotive.Position;
        bool hasOrder = locomotive.Previous is not null;
        foreach (var activity in activities)
        {
            var train = activity.Train;
            var ready = problem.Connections.Between(rules, position, train, runs).Ready;
            if (runs.Count > 0)
            {
                AddLightRuns(train.Id);
                var there = legs[^1].Arrival + timetable.Turnaround(train.From);
                ready = ready > there ? ready : there;
            }

            legs.Add(Legs.Of(timetable, locomotive.Class, activity, hasOrder ? ready : null));
            position = Position.After(train);
            hasOrder = true;
        }

        problem.Connections.MetresToEnd(rules, position, runs);
        AddLightRuns(nextOrder: null);
        return new Roster(locomotive.Name, locomotive.Type, legs);

        void AddLightRuns(string? nextOrder)
        {
            foreach (var run in runs)
            {
                var departure = Departure(locomotive.Name, run, hasOrder, run == runs[^1] ? nextOrder : null);
                legs.Add(Legs.Of(timetable, run, departure));
            }

            runs.Clear();
        }
    }

    private IEnumerable<Roster> BroughtIn(ProblemStatement statement, IEnumerable<Duty> duties)
    {
        var month = timetable.Month;
        HashSet<string> taken =
        [
            .. statement.Locomotives.Select(locomotive => locomotive.Name),
            .. month.Outages.Select(outage => outage.Locomotive),
            .. month.Assignments.Select(assignment => assignment.Locomotive),
        ];
        foreach (var type in duties.OrderBy(duty => duty.Activities[0].Train.Index).GroupBy(duty => duty.Class.Type))
        {
            int count = type.Count() + statement.Locomotives.Count(locomotive => locomotive.Type == type.Key);
            foreach (var (duty, name) in type.Zip(LocomotiveNames.For(type.Key, count).Where(taken.Add)))
            {
                yield return Write(new LocomotiveState(name, duty.Class, default), duty.Activities);
            }
        }
    }

    /// <summary>When a light run leaves. The planner's own time for it comes first.</summary>
    /// <remarks>
    /// With a buffer, as late as still gives that much slack. Otherwise it keeps its time from the base plan if it can,
    /// or leaves as soon as its locomotive is free; but a locomotive stays at its depot until it is first needed.
    /// </remarks>
    private Moment Departure(string locomotive, LightRun run, bool hasOrder, string? nextOrder)
    {
        if (OwnLightRunTimes.Departure(timetable, locomotive, run, nextOrder) is { } own)
        {
            return own;
        }

        var earliest = run.Gap.From;
        var latest = run.Gap.Until - run.Route.Minutes;
        var wished = timetable.Settings.LightBufferMinutes is { } buffer
            ? latest - buffer
            : Planned() ?? (hasOrder ? earliest : null) ?? latest;
        return earliest > wished ? earliest.Value : wished;

        Moment? Planned()
        {
            var (from, to) = (timetable.Stations[run.From], timetable.Stations[run.To]);
            var same = problem
                .BasePlan?.LegsOf(locomotive)
                .Where(leg => leg.Kind == LegKind.Light && (leg.From, leg.To) == (from, to));
            return same?.FirstOrDefault(leg => leg.Departure <= latest && !(leg.Departure < earliest))?.Departure;
        }
    }
}
