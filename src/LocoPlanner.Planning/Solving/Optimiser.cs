using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>
/// Takes a problem to its outcome: a first plan for each family of types, and a search where that is not proven.
/// </summary>
internal sealed class Optimiser(
    PlanSettings settings,
    ProgressMeter meter,
    CancellationToken cancellation,
    CancellationToken keepBest = default
)
{
    // Of the time limit.
    private const int PercentWithoutVisits = 30;
    private const int PercentForKnockOn = 20;

    // Of the time limit, for placing the visits a last time and for the check. A large month needs more.
    private const int PercentKept = 12;
    private const int MostPercentKept = 40;
    private const int DemandsPerPercentKept = 6500;

    private readonly SearchClock clock = new(settings, cancellation, keepBest);

    /// <summary>For questions, where nobody watches the progress.</summary>
    public Optimiser(PlanSettings settings, CancellationToken cancellation)
        : this(settings, new ProgressMeter(0, null), cancellation) { }

    public int Rounds => clock.Rounds;

    public bool HasStoppedKnockOnSearch => clock.HasStoppedLastStep;

    /// <summary>The best plan that the settings ask for, with its proof.</summary>
    /// <exception cref="BadInputException">The settings allow too few locomotives.</exception>
    public Outcome Solve(ProblemStatement statement)
    {
        var problem = statement.Problem;
        if (MinimumCut.IsUnlimited(problem))
        {
            return Solve(Begin(statement));
        }

        // The proof needs a flow of its own, which can be found beside the first plan.
        var (first, cuts) = Cores.Both(
            () => Begin(statement),
            () => MinimumCut.Of(problem, [], cancellation),
            cancellation
        );
        return Solve(first with { Cuts = cuts });
    }

    /// <summary>The same, with trains shifted wherever they may be and that gains cover or a locomotive.</summary>
    public Outcome SolveWithShifts(ProblemStatement statement) =>
        statement.Timetable.Trains.Any(train => train.Shift != 0) || statement.Timetable.Month.AllowsShifts(settings)
            ? new ShiftOptimiser(this, clock, meter, cancellation).Solve(statement)
            : Solve(statement);

    /// <summary>The same from a first plan.</summary>
    public Outcome Solve(Outcome first)
    {
        var statement = first.Statement;
        var flows = first.Searches.SelectMany(search => search.Best.Flows);
        var cuts = first.Cuts.Count > 0 ? first.Cuts : MinimumCut.Of(statement.Problem, flows, cancellation);
        var fewest = first with { Cuts = cuts, CutBounds = MinimumCut.Bounds(statement, cuts, cancellation) };
        bool isCapped = settings.Locomotives is not null && statement.Problem.BasePlan is null;
        return LowerKnockOn(Search(isCapped ? WithAtMost(settings.Locomotives!.Value, fewest) : fewest));
    }

    /// <summary>The first plan, with no proof.</summary>
    /// <param name="wished">By default the base plan's types, or else the booked ones.</param>
    public Outcome Begin(ProblemStatement statement, TypesOnTrain? wished = null)
    {
        var problem = statement.Problem;
        if (problem.HasChoice || statement.Timetable.Services.Exist || statement.Timetable.Month.AllowsShifts(settings))
        {
            statement.Timetable.RequireRoomForAllPairs();
        }

        wished ??= problem.BasePlan is { } basePlan ? basePlan.TypesOn : Typing.Booked;
        var searches = Cores.Map(problem.Split(), family => family.Demands.Count, BeginFamily, cancellation);
        return new Outcome(statement, searches);

        FamilySearch BeginFamily(RosterProblem family) =>
            FamilySearch.Begin(family, wished, cancellation, meter.ForSolver(PlanStage.Rosters))
            ?? throw new UnreachableException("A train is either optional or can have locomotives of its own.");
    }

    /// <summary>Searches until nothing more is gained or the time is up, and then settles the ties.</summary>
    /// <param name="isEnough">Ends a family's search sooner.</param>
    public Outcome Search(Outcome outcome, Func<FamilySearch, bool>? isEnough = null)
    {
        outcome = WithVisits(outcome);
        int kept = Math.Min(MostPercentKept, PercentKept + (outcome.Problem.Demands.Count / DemandsPerPercentKept));
        int mostPercent = 100 - (outcome.Servicing is null ? 0 : kept);
        mostPercent -= settings.RobustPercent > 0 ? PercentForKnockOn : 0;
        clock.Run(outcome.Parts, IsOver, () => Report(outcome), mostPercent);
        foreach (var search in outcome.Parts)
        {
            search.Finish(cancellation);
        }

        return outcome;

        bool IsOver(ISearch search) =>
            search.IsOver
            || (isEnough is not null && (search is FamilySearch family ? isEnough(family) : search.LocomotivesProven));
    }

    /// <summary>The same plan as the start of a search for the least light running with at most so many.</summary>
    public Outcome Capped(Outcome fewest, int most)
    {
        var problem = fewest.Problem with { Cap = most };
        List<Duty> duties = [.. fewest.Searches.SelectMany(search => search.Best.Duties)];
        return fewest with
        {
            Searches = [FamilySearch.From(problem, duties, cancellation)],
            Servicing = null,
            Fewest = fewest,
        };
    }

    private static Message TooFew(int most, Outcome fewest) =>
        fewest.LocomotivesProven
            ? Message.Of(
                $"""
                This month needs at least {fewest.Locomotives:# locomotive|# locomotives},
                so it cannot be planned with {most}.
                """
            )
            : Message.Of(
                $"""
                No plan with {most:# locomotive|# locomotives} was found.
                The fewest found is {fewest.Locomotives}, and at least {fewest.LowerBound} are needed.
                """
            );

    /// <summary>The fewest locomotives come first: they are the least that may be asked for, and a start.</summary>
    private Outcome WithAtMost(int most, Outcome fewest)
    {
        fewest = WithVisits(fewest);
        clock.Run(fewest.Parts, IsSized, () => Report(fewest), mostPercent: 50);
        clock.Run(fewest.Parts, search => IsSized(search) || fewest.Locomotives <= most, () => Report(fewest));
        return most >= fewest.Locomotives ? Capped(fewest, most) : throw new BadInputException(TooFew(most, fewest));
    }

    /// <summary>The search without services comes first, as far as it settles the types and the locomotives.</summary>
    private Outcome WithVisits(Outcome outcome)
    {
        if (!outcome.Statement.Timetable.Services.Exist)
        {
            return outcome;
        }

        List<FamilySearch> relaxed = [.. outcome.Searches.Where(search => search.Problem.HasServices)];
        clock.Run(
            relaxed,
            search => search.IsOver || (search.LocomotivesProven && search.IsLarge),
            report: () => { },
            PercentWithoutVisits
        );
        relaxed.ForEach(search => search.Finish(cancellation));
        var known = relaxed.Count > 0 ? outcome.Fewest?.Duties : null;
        return outcome with { Servicing = new ServiceSearch(outcome.Statement, relaxed, known, cancellation) };
    }

    /// <summary>The last tie of every plan, and then what a fresh plan's settings allow to be spent on it.</summary>
    private Outcome LowerKnockOn(Outcome outcome)
    {
        var measure = new KnockOnMeasure(outcome.Statement.Timetable);
        List<FamilySearch> searches = [.. outcome.Parts.OfType<FamilySearch>()];
        var families = Cores.Map(searches, search => search.Problem.Demands.Count, SettleTies, cancellation);
        decimal percent = settings.RobustPercent ?? 0;
        if (outcome.Problem.BasePlan is null && (percent > 0 || outcome.Servicing is not null))
        {
            clock.LastStep(Spend);
        }

        return outcome;

        void Spend(CancellationToken stop)
        {
            FlowKnockOn.Spend(families, percent, stop);
            if (outcome.Servicing is { } visits)
            {
                visits.Best = new VisitKnockOn(visits.Compiled, visits.Best, measure).Lower(percent, stop);
            }
        }

        FlowKnockOn SettleTies(FamilySearch search)
        {
            var family = new FlowKnockOn(search, measure, cancellation);
            family.SettleTies(cancellation);
            return family;
        }
    }

    private static bool IsSized(ISearch search) => search.IsOver || search.LocomotivesProven;

    private void Report(Outcome outcome)
    {
        var best = new BestSoFar(outcome.Uncovered, outcome.Locomotives, outcome.LightRunning, outcome.LowerBound);
        meter.Enter(PlanStage.Improving, 5 + (clock.Percent * 90 / 100), best);
    }
}
