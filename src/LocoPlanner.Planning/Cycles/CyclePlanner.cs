namespace LocoPlanner.Planning;

/// <summary>Plans orders that repeat for ever.</summary>
/// <remarks>
/// After the fewest locomotives, the least light running, the least towing and the booked types come short rings, and
/// then the least knock-on. Where light running is spent on knock-on, that comes before short rings.
/// </remarks>
internal sealed class CyclePlanner(Timetable timetable, CancellationToken cancellation, CancellationToken keepBest)
{
    /// <summary>Of the time limit, for the plan without a cycle whose types are a start.</summary>
    private const int PercentForDatedPlan = 30;

    private const int PercentBeforeVisits = 40;

    private readonly PlanSettings settings = timetable.Settings;
    private readonly SearchClock clock = new(timetable.Settings, cancellation, keepBest);
    private readonly KnockOnMeasure measure = new(timetable);

    /// <exception cref="BadInputException">No rosters close the cycle.</exception>
    public Plan Plan(ProgressMeter meter)
    {
        var whole = ProblemStatement.Of(timetable).Problem;
        var workable = whole.Demands.ToLookup(demand => demand.Classes.Count > 0);
        var cycle = new CycleProblem(whole with { Demands = [.. workable[true]] }, settings.CycleMinutes!.Value);
        var searches = Cores.Map(cycle.Problem.Split(), family => family.Demands.Count, Begin, cancellation);
        OfferDatedTypes([.. searches.Where(search => search.IsLarge && !search.IsOver)]);
        clock.Run(searches, search => search.IsOver, Report, timetable.Services.Exist ? PercentBeforeVisits : 100);
        Array.ForEach(searches, search => search.Finish(cancellation));
        if (Array.Find(searches, search => search.Flow is null) is { } unclosed)
        {
            string types = string.Join(
                ", ",
                unclosed.Problem.Problem.Demands.SelectMany(each => each.Train.Types).Distinct()
            );
            throw new BadInputException(
                Message.Of(
                    $"""
                    No choice among the types {types} was found on which rosters close the cycle.
                    Try a longer window, or none.
                    """
                )
            );
        }

        var rings = RingsOf(cycle, Array.ConvertAll(searches, search => search.Flow!));
        PlaceVisits(cycle, rings, Report);
        var rosters = new RingWriter(cycle).Write(rings.SelectMany(family => family.All()));
        var summary = Summary(searches, rosters) with { Uncovered = workable[false].Count() };
        Message[] window = summary.WindowCost > 0 ? [WindowWarning.For(settings, summary)] : [];
        return new Plan
        {
            Settings = settings,
            Summary = summary,
            Rosters = rosters,
            Proof = new Proof([], [], []),
            Uncovered = [.. workable[false].Select(demand => Unworkable(demand.Train))],
            Types = TypeUses.Of(timetable, rosters, missing: []),
            Substitutes = TypeUses.Substitutes(timetable, rosters),
            Warnings = [.. timetable.Warnings, .. window],
            IsKnockOnSearchStopped = clock.HasStoppedLastStep,
        };

        CycleSearch Begin(RosterProblem family) => new(cycle with { Problem = family }, cancellation);

        void Report() => meter.Enter(PlanStage.Improving, clock.Percent * 95 / 100);
    }

    private UncoveredOrder Unworkable(Train train) =>
        new(train.Id, timetable.Services.LimitBrokenBy(train, train.Types[0], onlyIfCertain: true)!);

    private void PlaceVisits(CycleProblem cycle, List<Rings> rings, Action report)
    {
        var serviced = rings
            .SelectMany(family => family.Slots)
            .Where(slot => timetable.Services.Concern(slot.Class.Type));
        if (!serviced.Any())
        {
            return;
        }

        var annealer = new RingAnnealer(cycle, serviced);
        clock.Run([annealer], search => search.IsOver, report, mostPercent: 97);
        annealer.Finish(cancellation);
        if (annealer.Overdue.Select(train => train.Id).ToList() is [_, ..] orders)
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    No rosters were found that close the cycle with every service in time, for the locomotives of
                    {Message.Some(orders, 5)}. Try a longer time limit or window, or more depots.
                    """
                )
            );
        }
    }

    /// <summary>The types that need the fewest locomotives for one period usually need few for the cycle too.</summary>
    private void OfferDatedTypes(List<CycleSearch> searches)
    {
        foreach (var search in searches)
        {
            var family = search.Problem.Problem;
            var dated = FamilySearch.Begin(family, Typing.Booked, cancellation)!;
            clock.Run(
                [dated],
                each => each.IsOver,
                () => search.Offer(Typing.Of(dated.Best.Duties), cancellation),
                PercentForDatedPlan
            );
        }
    }

    private List<Rings> RingsOf(CycleProblem cycle, CycleFlow[] flows)
    {
        long spare = (long)(flows.Sum(flow => flow.Score!.Value.Metres) * (settings.RobustPercent ?? 0) / 100);
        var faces = Array.ConvertAll(flows, flow => flow.Face(measure, spare));
        var union = Face.Union(faces);
        int[] onArcs = spare == 0 ? new TieBreak(union).Solve(cancellation) : Spent(union, spare);

        var all = new List<Rings>();
        int first = 0;
        foreach (var (flow, face) in flows.Zip(faces))
        {
            var handovers = flow.Handovers(face, onArcs[first..(first += face.Arcs.Count)]);
            all.Add(new Rings(cycle, flow.Demands, handovers));
            all[^1].Shorten(handovers, measure, settings.RobustPercent is null ? long.MaxValue : 0, cancellation);
        }

        return all;
    }

    private int[] Spent(Face face, long spareMetres)
    {
        int[] flow = [];
        clock.LastStep(stop => flow = new BudgetedFlow(face, spareMetres).Solve(stop));
        return flow;
    }

    private PlanSummary Summary(CycleSearch[] searches, List<Roster> rosters)
    {
        var running = Distance.Sum(rosters.Select(roster => roster.LightRunning));
        int fewest = searches.Sum(search => search.Bound.Locomotives);
        long leastMetres = searches.Sum(search => search.Bound.Metres);
        bool isFewest = fewest == rosters.Count;
        int ofFlows = searches.Sum(search => search.Best.Score.Locomotives);
        int windowCost = ofFlows - Cores.Map(searches, _ => 0, WithoutWindow, cancellation).Sum();

        // A way through a depot can be shorter than the fastest route, so the circulation bounds no km then.
        bool hasServices = timetable.Services.Exist;
        return new PlanSummary
        {
            Orders = timetable.Trains.Count,
            Locomotives = rosters.Count,
            LightRunning = running,
            KnockOnMinutes = measure.MinutesOf(rosters),
            Visits = hasServices ? rosters.Sum(roster => roster.Legs.Count(leg => leg.IsVisit)) : null,
            LowerBound = fewest,
            LocomotivesWithoutWindow = rosters.Count - (hasServices ? 0 : windowCost),
            LocomotivesProven = isFewest,
            LightRunningProven = isFewest && running.Metres == (hasServices ? 0 : leastMetres),
            LightRunningBound = isFewest && !hasServices ? new Distance(leastMetres) : null,
            SearchRounds = clock.Rounds,
            Pivots = searches.Sum(search => search.Flow!.Pivots),
            DegeneratePivots = searches.Sum(search => search.Flow!.DegeneratePivots),
        };
    }

    /// <summary>On the same types.</summary>
    private int WithoutWindow(CycleSearch search)
    {
        var (cycle, flow) = (search.Problem, search.Flow!);
        var unlimited = cycle.Problem with { Connections = cycle.Problem.Connections with { WindowMinutes = null } };
        var without = settings.WindowHours is null
            ? flow
            : new CycleFlow(cycle with { Problem = unlimited }, flow.Demands, cancellation);
        return without.Score!.Value.Locomotives;
    }
}
