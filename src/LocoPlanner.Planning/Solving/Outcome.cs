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

    /// <summary>
    /// Takes over from the searches whose types have services, which then give only its start and bound.
    /// </summary>
    public ServiceSearch? Servicing { get; init; }

    /// <summary>Where trains may be shifted, it stands in for what the searches prove at the chosen times.</summary>
    public ShiftProof? Shifts { get; init; }

    /// <summary>The aims down to the locomotives.</summary>
    public Score Fleet =>
        Parts.Aggregate(ShiftedPlan.OutOfReach(Problem), (sum, search) => sum + search.Best.Score.Fleet);

    public RosterProblem Problem => Statement.Problem;

    /// <summary>The searches whose plans make up the month's.</summary>
    public IReadOnlyList<ISearch> Parts =>
        Servicing is null ? Searches : [Servicing, .. Searches.Where(search => !search.Problem.HasServices)];

    public List<Duty> Duties => [.. Parts.SelectMany(search => search.Best.Duties)];

    public int Locomotives =>
        Statement.Locomotives.Count(locomotive => locomotive.Done.Count > 0)
        + Duties.Count(duty => duty.Locomotive is not { Done.Count: > 0 });

    public int Uncovered
    {
        get
        {
            int departed = Statement.Timetable.Trains.Count - Problem.Demands.Count;
            int worked = Done.Where(leg => leg.WorksOrder).DistinctBy(leg => leg.Order).Count();
            return departed - worked + Parts.Sum(search => search.Best.Score.Uncovered);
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
                (bound, family) =>
                    Math.Max(bound, searchesProve && Parts.Contains(Searches[family]) ? BoundOf(Searches[family]) : 0)
            );
            int ofParts = searchesProve && Servicing is not null ? Parts.Sum(BoundOf) : 0;
            return Shifts?.LowerBound ?? Fewest?.LowerBound ?? Math.Max(bounds.Sum(), ofParts);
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
            bool areFewest = Shifts is null
                ? AreAll(search => search.LocomotivesProven)
                : !Statement.HasGuessedType && Shifts.FleetBound >= Fleet;
            return areFewest || (Uncovered == 0 && meetsBound);
        }
    }

    public bool LightRunningProven =>
        AreShiftsProven && AreAll(search => search.Bound >= search.Best.Score with { Visits = 0 });

    public Distance? LightRunningBound
    {
        get
        {
            // A locomotive that one family could spare might shorten the light running of another.
            bool fleetsAreSettled = Parts
                .OfType<FamilySearch>()
                .All(search => search.LocomotivesProven || Parts.Count == 1);
            bool isKnown = Problem.MetresPerChange is null
                ? fleetsAreSettled && AreAll(search => search.MetresBound is not null)
                : LightRunningProven;
            long toGain = Parts.Sum(search => Math.Max(0, (search.Best.Score.Metres - search.MetresBound) ?? 0));
            return isKnown && AreShiftsProven ? new Distance(LightRunning.Metres - toGain) : null;
        }
    }

    private bool AreShiftsProven => Shifts is null || (Shifts.AreShiftsProven && Shifts.FleetBound >= Fleet);

    private IEnumerable<Leg> Done => Statement.Locomotives.SelectMany(locomotive => locomotive.Done);

    private static int BoundOf(ISearch search) =>
        search.Bound.Unheeded == search.Best.Score.Unheeded && search.Bound.Uncovered == 0
            ? search.Bound.Locomotives
            : 0;

    private bool AreAll(Func<ISearch, bool> holds) => !Statement.HasGuessedType && Parts.All(holds);
}
