namespace LocoPlanner.Planning;

/// <summary>The figures of a whole month, from what is fact and from the searches as they stand.</summary>
internal sealed record Outcome(ProblemStatement Statement, IReadOnlyList<FamilySearch> Searches)
{
    /// <summary>One for each family of types, or none where no proof is wanted.</summary>
    public IReadOnlyList<Cut> Cuts { get; init; } = [];

    /// <summary>The locomotives that each of those shows to be needed.</summary>
    public IReadOnlyList<int> CutBounds { get; init; } = [];

    /// <summary>Under a cap, the outcome with the fewest locomotives that came before.</summary>
    public Outcome? Fewest { get; init; }

    public RosterProblem Problem => Statement.Problem;

    public List<Duty> Duties => [.. Searches.SelectMany(search => search.Best.Duties)];

    public int Locomotives =>
        Statement.Locomotives.Count(locomotive => locomotive.Done.Count > 0)
        + Duties.Count(duty => duty.Locomotive is not { Done.Count: > 0 });

    public int Uncovered
    {
        get
        {
            int departed = Statement.Timetable.Trains.Count - Problem.Demands.Count;
            int worked = Done.Where(leg => leg.WorksOrder).DistinctBy(leg => leg.Order).Count();
            return departed - worked + Searches.Sum(search => search.Best.Score.Uncovered);
        }
    }

    public Distance LightRunning =>
        Distance.Sum(Done.Where(leg => leg.Kind == LegKind.Light).Select(leg => leg.Length))
        + new Distance(Solution.Metres(Problem, Duties)!.Value);

    /// <summary>Each family needs what its cut shows, or what its search has proven of covering every order.</summary>
    public int LowerBound
    {
        get
        {
            bool searchesProve = Problem.BasePlan is null && !Statement.HasGuessedType;
            var bounds = CutBounds.Select(
                (bound, family) => Math.Max(bound, searchesProve ? BoundOf(Searches[family]) : 0)
            );
            return Fewest?.LowerBound ?? bounds.Sum();
        }
    }

    public bool LocomotivesProven
    {
        get
        {
            if (Fewest is not null)
            {
                return Fewest.LocomotivesProven && (Fewest.Uncovered, Fewest.Locomotives) == (Uncovered, Locomotives);
            }

            bool meetsBound = Problem.BasePlan is null ? LowerBound == Locomotives : !Duties.Any(duty => duty.Counts);
            return AreAll(search => search.LocomotivesProven) || (Uncovered == 0 && meetsBound);
        }
    }

    public bool LightRunningProven => AreAll(search => search.IsOptimal);

    /// <summary>A search's bound says something of the light running only once it meets the plan in all else.</summary>
    public Distance? LightRunningBound
    {
        get
        {
            bool isKnown = Problem.MetresPerChange is null
                ? AreAll(search => search.Bound.WithoutMetres == search.Best.Score.WithoutMetres)
                : LightRunningProven;
            long toGain = Searches.Sum(search => Math.Max(0, search.Best.Score.Metres - search.Bound.Metres));
            return isKnown ? new Distance(LightRunning.Metres - toGain) : null;
        }
    }

    private IEnumerable<Leg> Done => Statement.Locomotives.SelectMany(locomotive => locomotive.Done);

    private static int BoundOf(FamilySearch search) =>
        search.Bound.Unheeded == search.Best.Score.Unheeded && search.Bound.Uncovered == 0
            ? search.Bound.Locomotives
            : 0;

    private bool AreAll(Func<FamilySearch, bool> holds) => !Statement.HasGuessedType && Searches.All(holds);
}
