namespace LocoPlanner.Planning;

/// <summary>A family's plan, on a timetable that has its shifts.</summary>
internal sealed record ShiftedPlan(RosterProblem Problem, Solution Solution)
{
    /// <summary>The shifts that the base plan did not have.</summary>
    public int Shifted { get; } = Problem.Demands.Count(demand => demand.Train.IsNewlyShifted);

    public Score Score { get; } = Solution.Score + OutOfReach(Problem);

    public Score Fleet => Score.Fleet;

    /// <summary>The aims in their order. Less is better.</summary>
    public (Score Fleet, int Shifted, Score Others) Rank => (Fleet, Shifted, Score);

    /// <summary>
    /// The assigned orders that a problem leaves out as out of reach. With them, scores at different times compare.
    /// </summary>
    public static Score OutOfReach(RosterProblem problem)
    {
        var assigned = problem.Timetable.Month.Assignments.Select(assignment => assignment.Order).ToHashSet();
        int all = problem.Demands.Count(demand => assigned.Contains(demand.Train.Id));
        return new Score { Unheeded = all - problem.Assignments.DistinctBy(each => each.Train).Count() };
    }
}

/// <summary>One family of types, which can be stated and planned at any times of its trains.</summary>
internal sealed class ShiftedFamily(ProblemStatement statement, RosterProblem family)
{
    private readonly Timetable timetable = statement.Timetable;

    /// <summary>Those still to be planned.</summary>
    public IReadOnlyList<Train> Trains { get; } = [.. family.Demands.Select(demand => demand.Train)];

    /// <summary>The same duties in another statement of their problem. Null if they break a rule there.</summary>
    public static Solution? Carry(IEnumerable<Duty> duties, RosterProblem to)
    {
        var named = to.Locomotives.ToDictionary(locomotive => locomotive.Name);
        var carried = new List<Duty>();
        foreach (var duty in duties)
        {
            var locomotive = duty.Locomotive is { } own ? named.GetValueOrDefault(own.Name) : null;
            if (locomotive?.Type != duty.Locomotive?.Type)
            {
                return null;
            }

            var activities = duty.Activities.Select(each => each with { Train = to.Timetable.Find(each.Train.Id)! });
            carried.Add(new Duty(locomotive, locomotive?.Class ?? to.Types[duty.Class.Type], [.. activities]));
        }

        return Solution.Of(to, carried);
    }

    /// <param name="trains">The family's, each with the range that it is to have.</param>
    public RosterProblem Loosened(IEnumerable<Train> trains) => On(Loosening.Of(timetable, WithOthers(trains)));

    /// <summary>The best rosters on the shifts of some duties, with those taken back that they do not need.</summary>
    /// <returns>Null if the duties break a rule.</returns>
    public ShiftedPlan? Settle(IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        while (true)
        {
            var worked = duties.SelectMany(duty => duty.Trains).DistinctBy(train => train.Id);
            var shifts = worked.ToDictionary(train => train.Id, train => train.Shift);
            var trains = Trains.Select(train =>
                train.ShiftedTo(shifts.GetValueOrDefault(train.Id, train.Range.Nearest))
            );
            var problem = On(timetable.Retimed(WithOthers(trains)));
            if (Carry(duties, problem) is not { } known)
            {
                return null;
            }

            // On lesser shifts a flow may find other rosters, which need less again.
            var best = Solution.Least(known, FirstPlan.Like(problem, known.Duties, cancellation));
            duties = TakingBack.Needless(problem, best.Duties);
            int needed = duties.SelectMany(duty => duty.Trains).Distinct().Sum(Excess);
            if (needed == problem.Demands.Sum(demand => Excess(demand.Train)))
            {
                return new ShiftedPlan(problem, best);
            }
        }

        static int Excess(Train train) => Math.Abs(train.Shift - train.Range.Nearest);
    }

    /// <summary>The other families' trains matter only to a base plan and to assigned orders.</summary>
    private List<Train> WithOthers(IEnumerable<Train> own) =>
        family.BasePlan is null && timetable.Month.Assignments.Count == 0
            ? [.. own]
            : [.. own.UnionBy(timetable.Trains, train => train.Id)];

    private RosterProblem On(Timetable retimed) =>
        statement.On(retimed).Problem.Split().First(part => part.Demands.Any(each => each.Train.Id == Trains[0].Id));
}
