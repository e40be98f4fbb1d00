namespace LocoPlanner.Planning;

/// <summary>Plans the visits with the trains, for all the types that have services, as they share the depots.</summary>
/// <remarks>
/// It starts from the best duties without services. The annealing then goes in cycles of heating and cooling, each
/// twice as long as the last, so that it needs to know nothing of the time that it has.
/// </remarks>
internal sealed class ServiceSearch : ISearch
{
    private const int WorkPerRound = 50_000;
    private const int WorkOfFirstPlan = 150_000;

    // In sweeps.
    private const int FirstRepairs = 12;
    private const int MostRepairs = 40;
    private const int FinalSweeps = 2;

    /// <summary>With more, the visits are placed a last time and no train is moved, so as to end in time.</summary>
    private const int MostSlotsForFinalSweeps = 15_000;

    private readonly ProblemStatement statement;
    private readonly ServiceProblem compiled;
    private readonly ServiceBound bound;

    /// <summary>
    /// The first bound on the locomotives. The annealing goes by it, as the other thread may raise the bound.
    /// </summary>
    private readonly Score fewest;
    private readonly long scale;
    private readonly ServiceAnnealer annealer;
    private readonly Cooling cooling;
    private Score beforeCycle;
    private int repairs;
    private bool isEnumerated;

    /// <param name="relaxed">The searches without services, for the same types.</param>
    /// <param name="known">Duties that the result is to be no worse than, once they are made legal.</param>
    public ServiceSearch(
        ProblemStatement statement,
        IReadOnlyList<FamilySearch> relaxed,
        IReadOnlyList<Duty>? known,
        CancellationToken cancellation
    )
    {
        var whole = relaxed is [{ Problem.Cap: not null } capped] ? capped.Problem : statement.Problem;
        var demands = relaxed.SelectMany(search => search.Problem.Demands).OrderBy(demand => demand.Train.Index);
        var types = demands.SelectMany(demand => demand.Train.Types).ToHashSet();
        var problem = whole with
        {
            Demands = [.. demands.Select(demand => demand with { Optional = true })],
            Locomotives =
            [
                .. whole.Locomotives.Where(each =>
                    types.Contains(each.Type) || whole.Timetable.Services.Concern(each.Type)
                ),
            ],
            Assignments = [.. relaxed.SelectMany(search => search.Problem.Assignments)],
        };
        this.statement = statement;
        compiled = new ServiceProblem(statement, problem);

        List<Duty> start = [.. relaxed.SelectMany(search => Start(search, cancellation))];
        if (
            problem.Demands.Any(demand =>
                demand.Classes.Count > 0 && problem.BasePlan?.LeftUncovered(demand.Train) == true
            )
        )
        {
            known = [.. relaxed.SelectMany(search => search.Best.Duties)];
        }

        long metres = Solution.Metres(problem, start) ?? 0;
        scale = Math.Max(1 + (problem.Timetable.LongestRun / 100), metres / Math.Max(1, problem.Demands.Count));
        bound = new ServiceBound(compiled, relaxed, scale);
        fewest = Bound.Fleet;
        annealer = new ServiceAnnealer(compiled, start, scale, seed: 0);
        cooling = new Cooling(problem.BasePlan is not null);
        while (IsRepairing && repairs < FirstRepairs && annealer.Work < WorkOfFirstPlan)
        {
            Repair(cancellation);
        }

        Best = Solution.Least(
            Legal(cancellation),
            known is null ? null : new LegalDuties(compiled).Of(known, cancellation)
        );
        beforeCycle = Best.Score;
    }

    public ServiceProblem Compiled => compiled;

    public Solution Best { get; set; }
    public Score Bound => bound.Score;
    public long? MetresBound => bound.MetresFor(Best.Score);

    public bool IsOver
    {
        get
        {
            var score = Best.Score;
            bool isUndisturbed =
                compiled.Problem is { BasePlan: not null, MetresPerChange: null } && score.WithoutMetres == Bound.Fleet;
            bool isOptimal = Bound >= score with { Visits = 0 };
            return isUndisturbed || (IsSmall ? isEnumerated : isOptimal || (IsStale && bound.IsFinal));
        }
    }

    private bool IsSmall => ServiceProblem.IsSmall(compiled.Problem);

    /// <summary>Until the first legal duties, breaches only grow dearer.</summary>
    private bool IsRepairing => repairs < MostRepairs && !annealer.IsLegal;

    private bool IsStale => IsSmall ? cooling.Cycle > 1 : cooling.HasEnded(fewest == Best.Score.Fleet, annealer.Size);

    public void Round(CancellationToken stop)
    {
        if (IsSmall && IsStale && bound.IsFinal)
        {
            Best = new Enumeration(
                new ServiceProblem(statement, compiled.Problem, isThorough: true),
                Best,
                stop
            ).Best();
            isEnumerated = true;
            return;
        }

        Best = Threads.Each(thread => thread == 0 ? Anneal(stop) : RaiseBound(stop), stop)[0];
    }

    public void Finish(CancellationToken cancellation)
    {
        // Where no visit is new, there is none to do without.
        bool hasNewVisits = Best.Duties.SelectMany(duty => duty.Itinerary!.Visits).Any(visit => visit.Keeps is null);
        if (compiled.Problem.BasePlan is null || hasNewVisits)
        {
            SettleTies(cancellation);
        }

        bound.Finish(Best.Score, cancellation);
    }

    /// <summary>
    /// The duties without services, less what a re-plan would gain in them only for the visits to take back.
    /// </summary>
    /// <remarks>
    /// That is light running bought with changes, and cover for the orders that the base plan left out.
    /// </remarks>
    private static IReadOnlyList<Duty> Start(FamilySearch relaxed, CancellationToken cancellation)
    {
        var problem = relaxed.Problem with { MetresPerChange = null };
        List<Demand> covered =
        [
            .. problem.Demands.Where(demand => problem.BasePlan?.LeftUncovered(demand.Train) != true),
        ];
        if (covered.Count < problem.Demands.Count)
        {
            var assignments = problem.Assignments.Where(each => !problem.BasePlan!.LeftUncovered(each.Train));
            var asBefore = problem with { Demands = covered, Assignments = [.. assignments] };
            return (covered.Count == 0 ? null : FamilySearch.Begin(asBefore, problem.BasePlan!.TypesOn, cancellation))
                ?.Best
                .Duties
                ?? relaxed.Best.Duties;
        }

        return (
            relaxed.Problem.MetresPerChange is null
                ? relaxed
                : FamilySearch.From(problem, relaxed.Best.Duties, cancellation)
        )
            .Best
            .Duties;
    }

    private Solution Legal(CancellationToken cancellation) =>
        new LegalDuties(compiled).Of(annealer.ToDuties(), cancellation);

    private Solution RaiseBound(CancellationToken stop)
    {
        bound.Improve(stop);
        return Best;
    }

    private void Repair(CancellationToken stop)
    {
        annealer.Run(new SweepStyle(Heat: 10, IsClosing: true), stop);
        repairs++;
    }

    private Solution Anneal(CancellationToken stop)
    {
        var best = Best;
        long leastCost = long.MaxValue;
        for (long end = annealer.Work + WorkPerRound; annealer.Work < end && !IsStale; )
        {
            bool isCooling = !IsRepairing;
            if (isCooling)
            {
                Cool(stop);
            }
            else
            {
                Repair(stop);
            }

            if (annealer.IsLegal && annealer.Cost < leastCost)
            {
                leastCost = annealer.Cost;
                best = Solution.Least(best, compiled.Evaluate(annealer.ToDuties()));
            }

            if (isCooling && cooling.IsBetweenCycles)
            {
                best = Solution.Least(best, annealer.IsLegal ? null : Legal(stop));
                cooling.EndCycle(hasGained: best.Score with { Visits = 0 } < beforeCycle);
                beforeCycle = best.Score with { Visits = 0 };
            }
        }

        // Cutting a few duties may already beat a plan that has locomotives to spare.
        return best.Score.Fleet == fewest || annealer.IsLegal ? best : Solution.Least(best, Legal(stop));
    }

    private void Cool(CancellationToken stop)
    {
        repairs = MostRepairs;
        if (cooling.IsBetweenCycles)
        {
            annealer.Reweigh();
        }

        annealer.Run(cooling.Next(), stop);
    }

    /// <summary>Leaves no needless visit, tow or substitute.</summary>
    private void SettleTies(CancellationToken cancellation)
    {
        var final = new ServiceAnnealer(compiled, Best.Duties, scale, seed: 0, isFinal: true);
        int sweeps = final.Size <= MostSlotsForFinalSweeps ? FinalSweeps : 0;
        for (int sweep = 0; sweep <= sweeps && final.IsLegal; sweep++)
        {
            Best = Solution.Least(Best, compiled.Evaluate(final.ToDuties()));
            if (sweep < sweeps)
            {
                bool makesRoom = sweep == 0 && compiled.Problem.BasePlan is null;
                final.Run(new SweepStyle(Heat: 0, IsClosing: true) { MakesRoom = makesRoom }, cancellation);
            }
        }
    }
}
