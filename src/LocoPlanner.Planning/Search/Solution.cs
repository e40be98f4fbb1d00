namespace LocoPlanner.Planning;

/// <summary>Legal duties for a problem, and their score.</summary>
internal sealed record Solution(IReadOnlyList<Duty> Duties, Score Score)
{
    /// <summary>No duties on the same classes score better.</summary>
    public bool IsExact { get; init; }

    /// <summary>The flows that the duties were read from, if any.</summary>
    public IReadOnlyList<RosterFlow> Flows { get; init; } = [];

    /// <summary>The first of those with the least score.</summary>
    public static Solution Least(Solution first, params IEnumerable<Solution?> others) =>
        others.Aggregate(first, (least, other) => other?.Score < least.Score ? other : least);

    /// <summary>The evaluator: every move and every flow is judged here. Null if the duties break a rule.</summary>
    public static Solution? Of(RosterProblem problem, IReadOnlyList<Duty> duties)
    {
        int locomotives = duties.Count(duty => duty.Counts);
        if (locomotives > problem.Cap)
        {
            return null;
        }

        var figures = Cores.BothIf(
            problem.IsWorthSharingOut,
            () => Uncovered(problem, duties),
            () => Metres(problem, duties)
        );
        return figures is ({ } uncovered, { } metres)
            ? new(duties, problem.ScoreOf(Unheeded(problem, duties).Count(), uncovered, locomotives, Changes(), metres))
            : null;

        int Changes() => problem.CountsChanges ? Changed(problem, duties).Count() : 0;
    }

    public static IEnumerable<AssignedTrain> Unheeded(RosterProblem problem, IReadOnlyList<Duty> duties) =>
        problem.Assignments.Where(assigned =>
            !duties.Any(duty =>
                duty.Class == assigned.Class && duty.Activities.Contains(new Activity(LegKind.Haul, assigned.Train))
            )
        );

    public static IEnumerable<Train> Changed(RosterProblem problem, IReadOnlyList<Duty> duties)
    {
        var trains = problem.Demands.Select(demand => demand.Train).Distinct();
        return problem.BasePlan!.Changed(trains, duties.SelectMany(duty => duty.Connections));
    }

    /// <summary>Run light. A class of one with no duty may still have to run to an outage.</summary>
    public static long? Metres(RosterProblem problem, IReadOnlyList<Duty> duties)
    {
        long? metres = 0;
        foreach (var duty in duties)
        {
            metres += duty.Itinerary?.Metres ?? problem.Metres(duty.Class, duty.Start, duty.Trains);
        }

        foreach (var idle in problem.Singles.Where(single => duties.All(duty => duty.Class != single.Class)))
        {
            metres += problem.Metres(idle.Class, idle.Position, []);
        }

        return metres;
    }

    /// <summary>Null if a train has too many or too few locomotives, or is hauled by two types.</summary>
    private static int? Uncovered(RosterProblem problem, IReadOnlyList<Duty> duties)
    {
        if (problem.Demands.Count == 0)
        {
            return 0;
        }

        int first = problem.Demands[0].Train.Index;
        var crews = new Crew[problem.Demands[^1].Train.Index + 1 - first];
        foreach (var demand in problem.Demands)
        {
            crews[demand.Train.Index - first].Expect(demand);
        }

        foreach (var duty in duties)
        {
            foreach (var (kind, train) in duty.Activities)
            {
                crews[train.Index - first].Board(kind, duty.Class.Type);
            }
        }

        int uncovered = 0;
        foreach (var crew in crews)
        {
            if (!crew.IsLegal)
            {
                return null;
            }

            uncovered += crew.IsUncovered ? 1 : 0;
        }

        return uncovered;
    }

    private struct Crew
    {
        private int haulPlaces;
        private int towPlaces;
        private int hauling;
        private int towed;
        private bool mustRun;
        private bool hasTwoTypes;
        private string? type;

        public readonly bool IsUncovered => haulPlaces > 0 && hauling + towed == 0;

        public readonly bool IsLegal =>
            IsUncovered ? !mustRun : hauling == haulPlaces && towed <= towPlaces && !hasTwoTypes;

        public void Expect(Demand demand)
        {
            haulPlaces += demand.Haul;
            towPlaces += demand.Tow;
            mustRun |= demand is { Haul: > 0, Optional: false };
        }

        public void Board(LegKind kind, string itsType)
        {
            if (kind == LegKind.Tow)
            {
                towed++;
                return;
            }

            hauling++;
            hasTwoTypes |= (type ??= itsType) != itsType;
        }
    }
}
