namespace LocoPlanner.Planning;

/// <summary>The figures of a whole month, from what is settled and from the searches as they stand.</summary>
internal sealed record Outcome(Situation Situation, IReadOnlyList<TypeSearch> Searches, IReadOnlyList<MinimumCut> Cuts)
{
    /// <summary>Under a cap, the outcome with the fewest locomotives that came before.</summary>
    public Outcome? Fewest { get; init; }

    public List<Duty> Duties => [.. Searches.SelectMany(search => search.Best.Duties)];

    public int Locomotives =>
        Situation.Engines.Count(engine => engine.Done.Count > 0)
        + Duties.Count(duty => duty.Engine is not { Done.Count: > 0 });

    /// <summary>The locomotives at work that the base plan, if any, did not use.</summary>
    public int Added => Situation.Engines.Count(engine => !IsInBaseOrIdle(engine)) + Duties.Count(duty => duty.Counts);

    /// <summary>The orders that are settled on the locomotive that the planner gave them to.</summary>
    public int Heeded =>
        Situation.Timetable.Assignments.Count(given =>
            Situation.Engines.Any(engine =>
                engine.Name == given.Locomotive && engine.Done.Any(leg => leg.Order == given.Order)
            )
        );

    public int Uncovered =>
        Situation.Timetable.Trains.Count
        - Done.Select(leg => leg.Order)
            .Concat(Duties.SelectMany(duty => duty.Trains).Select(train => train.Id))
            .OfType<string>()
            .Distinct()
            .Count();

    public Distance LightRunning => SettledRunning + new Distance(Searches.Sum(search => search.Best.Score.Metres));

    /// <summary>Each family needs what its cut shows, or what its search has proven where that is about covering every order.</summary>
    public int LowerBound =>
        Fewest?.LowerBound
        ?? (
            Situation is { BasePlan: null, Exact: true } && Cuts.Count == Searches.Count
                ? Cuts.Zip(Searches, (cut, search) =>
                        Math.Max(cut.Bound, search.Bound.Uncovered == 0 ? search.Bound.Locomotives : 0)
                    )
                    .Sum()
                : Cuts.Sum(cut => cut.Bound)
        );

    public bool LocomotivesProven =>
        Fewest is not null
            ? Fewest.LocomotivesProven && (Fewest.Uncovered, Fewest.Locomotives) == (Uncovered, Locomotives)
            : (Situation.Exact && Searches.All(search => search.LocomotivesProven))
                || (Uncovered == 0 && (Situation.BasePlan is null ? LowerBound == Locomotives : Added == 0));

    public bool LightRunningProven => CountsExactly && Searches.All(search => search.IsOptimal);

    /// <summary>A search's bound on the light running says something only once it meets the plan in all the higher aims.</summary>
    public Distance? LightRunningBound =>
        CountsExactly
        && Searches.All(search => search.Bound with { Metres = 0 } == search.Best.Score with { Metres = 0 })
            ? SettledRunning + new Distance(Searches.Sum(search => search.Bound.Metres))
            : null;

    private bool CountsExactly => Situation.Exact && Situation.Work.Precedent?.IsSimple != false;

    private IEnumerable<Leg> Done => Situation.Engines.SelectMany(engine => engine.Done);

    private Distance SettledRunning =>
        Distance.Sum(Done.Where(leg => leg.Kind == LegKind.Light).Select(leg => leg.Length));

    public List<Roster> Rosters()
    {
        var work = Situation.Work;
        var duties = work.HasChoice && work.Precedent is null ? BookedTypes.Prefer(work, Duties) : Duties;
        return RosterWriter.Write(
            work,
            Situation.Engines,
            duties,
            work.Timetable.Outages.Keys.Concat(work.Timetable.Assignments.Select(each => each.Locomotive))
        );
    }

    private bool IsInBaseOrIdle(Engine engine) =>
        engine.Done.Count == 0 || Situation.BasePlan?.Rosters.Any(roster => roster.Locomotive == engine.Name) == true;
}
