namespace LocoPlanner.Planning;

/// <summary>Writes duties out as rosters: it adds the light runs, and names the locomotives brought in.</summary>
internal sealed class RosterWriter(RosterProblem problem)
{
    private readonly Timetable timetable = problem.Timetable;

    public static List<Roster> Write(Outcome outcome)
    {
        var problem = outcome.Problem;
        bool prefersBooked = problem.BasePlan is null && problem.HasChoice && outcome.Servicing is null;
        IReadOnlyList<Duty> duties = prefersBooked
            ? BookedTypes.ByWholeDuties(problem, outcome.Duties)
            : outcome.Duties;
        var writer = new RosterWriter(problem);
        var month = new Lazy<CheckedMonth>(problem.Timetable.AsChecked);
        duties = TakingBack.Needless(problem, duties, duty => PlanChecker.Passes(month.Value, writer.Write(duty)));
        var named = duties.Where(duty => duty.Locomotive is not null).ToDictionary(duty => duty.Locomotive!.Name);
        Work[] work =
        [
            .. problem.Locomotives.Select(each => new Work(each, named.GetValueOrDefault(each.Name))),
            .. writer.BroughtIn(outcome.Statement, duties.Where(duty => duty.Locomotive is null)),
        ];
        var rosters = Cores
            .MapIf(problem.IsWorthSharingOut, work, each => writer.Write(each.Locomotive, each.Duty))
            .Concat(outcome.Statement.Withdrawn.Select(each => new Roster(each.Name, each.Type, each.Done)));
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
    public Roster Write(LocomotiveState locomotive, Duty? duty)
    {
        var rules = locomotive.Class.Rules;
        var itinerary = duty?.Itinerary;
        List<Leg> legs = [.. locomotive.Done];
        var runs = new List<LightRun>();
        var position = locomotive.Position;
        bool hasOrder = locomotive.Previous is not null;
        int interval = 0;
        foreach (var activity in duty?.Activities ?? [])
        {
            var train = activity.Train;
            var ready = itinerary is null
                ? problem.Connections.Between(rules, position, train, runs).Ready
                : Follow(train);
            if (AddLegsBefore(train.Id))
            {
                var there = legs[^1].Arrival + timetable.Turnaround(train.From);
                ready = ready > there ? ready : there;
            }

            legs.Add(Legs.Of(timetable, locomotive.Class, activity, hasOrder ? ready : null));
            position = Position.After(train);
            hasOrder = true;
            interval++;
        }

        if (itinerary is null)
        {
            problem.Connections.MetresToEnd(rules, position, runs);
        }
        else
        {
            Follow(train: null);
        }

        AddLegsBefore(nextOrder: null);
        var roster = new Roster(locomotive.Name, locomotive.Type, legs);
        return OwnLightRunTimes.WithRunsToDepots(timetable, roster, locomotive.Done.Count);

        Moment? Follow(Train? train) =>
            new CallRuns(timetable, rules.NeedsWires, itinerary!, hasLeg: legs.Count > 0).Add(
                position,
                interval,
                train,
                runs
            );

        bool AddLegsBefore(string? nextOrder)
        {
            if (runs.Count == 0 && itinerary?.Calls[interval] is null)
            {
                return false;
            }

            int known = legs.Count;
            foreach (var run in runs)
            {
                var departure = Departure(locomotive.Name, run, hasOrder, run == runs[^1] ? nextOrder : null);
                legs.Add(Legs.Of(timetable, run, departure));
            }

            runs.Clear();
            if (itinerary?.Calls[interval] is { } last)
            {
                legs.AddRange(
                    last.WithEarlier().Where(call => call.Service is not null).Select(call => Legs.Of(timetable, call))
                );
            }

            SortFrom(legs, known);
            return legs.Count > known;
        }
    }

    /// <summary>Legs at the same times keep their order.</summary>
    private static void SortFrom(List<Leg> legs, int first)
    {
        if (legs.Count - first > 1)
        {
            Leg[] sorted = [.. legs[first..].OrderBy(leg => (leg.Departure, leg.Arrival))];
            legs.RemoveRange(first, sorted.Length);
            legs.AddRange(sorted);
        }
    }

    private Roster Write(Duty duty) => Write(duty.Locomotive ?? new LocomotiveState("", duty.Class, default), duty);

    private IEnumerable<Work> BroughtIn(ProblemStatement statement, IEnumerable<Duty> duties)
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
                yield return new Work(new LocomotiveState(name, duty.Class, default), duty);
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
            : Planned(locomotive, run) ?? (hasOrder ? earliest : null) ?? latest;
        return earliest > wished ? earliest.Value : wished;
    }

    private Moment? Planned(string locomotive, LightRun run)
    {
        var (from, to) = (timetable.Stations[run.From], timetable.Stations[run.To]);
        foreach (var leg in problem.BasePlan?.LegsOf(locomotive) ?? [])
        {
            if (leg.Kind == LegKind.Light && (leg.From, leg.To) == (from, to) && run.FitsFrom(leg.Departure))
            {
                return leg.Departure;
            }
        }

        return null;
    }

    private sealed record Work(LocomotiveState Locomotive, Duty? Duty);
}
