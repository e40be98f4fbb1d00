using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>Plans whatever goes beyond the paper's model: a fleet, a choice of types, rulings, a cap or a base plan.</summary>
internal sealed class Rostering(
    PlanSettings settings,
    ProgressMeter meter,
    CancellationToken cancellation,
    CancellationToken keepBest
)
{
    private readonly SearchClock clock = new(settings, cancellation, keepBest);

    public Plan Plan(Situation situation)
    {
        meter.Enter(PlanStage.Rosters, 5);
        var outcome = Improve(Begin(situation) with { Cuts = MinimumCut.Of(situation.Work, cancellation) });
        meter.Enter(PlanStage.Window, 95);
        return new PlanAssembly(outcome, clock.Rounds, cancellation).Plan();
    }

    /// <summary>The rosters alone, with no proof and no explanations, for questions that try many plans.</summary>
    public List<Roster> Rosters(Situation situation) => Improve(Begin(situation)).Rosters();

    /// <summary>A locomotive that is given an order keeps its own roster until then, unless swapping rosters on the way needs fewer locomotives.</summary>
    private Outcome Begin(Situation situation)
    {
        var timetable = situation.Timetable;
        bool hasOwnRules = timetable.Outages.Count + timetable.Assignments.Count > 0;
        var earlier = situation.Hauls(
            situation.BasePlan?.Rosters
                ?? (hasOwnRules ? new Outcome(situation, FirstPlans(situation.Work)!, []).Rosters() : [])
        );
        earlier = LastDuties.Instead(situation.Work, earlier, cancellation);
        var direct = Begin(situation, earlier, mayRelease: true)
            ?? throw new UnreachableException("A train is either optional or can have locomotives of its own.");
        if (
            timetable.Assignments.Count == 0
            || direct.Searches.All(search => search.Best.Score is { Uncovered: 0, Locomotives: 0 })
        )
        {
            return direct;
        }

        var crossing = Begin(
            situation with
            {
                Warnings = direct.Situation.Warnings,
            },
            Crossings.Instead(situation.Work, earlier),
            mayRelease: false
        );
        return crossing is not null && Rank(crossing).CompareTo(Rank(direct)) < 0 ? crossing : direct;

        static (int, int, int) Rank(Outcome outcome) => (-outcome.Heeded, outcome.Uncovered, outcome.Added);
    }

    private Outcome? Begin(Situation situation, Func<string, IEnumerable<Train>> earlier, bool mayRelease)
    {
        foreach (bool sharedTrains in new[] { true, false })
        {
            if (situation.WithItineraries(earlier, sharedTrains, mayRelease) is not { } settled)
            {
                return null;
            }

            if (FirstPlans(settled.Work) is { } searches)
            {
                return new Outcome(settled, searches, []);
            }

            situation = situation with { Warnings = settled.Warnings };
        }

        return null;
    }

    private TypeSearch[]? FirstPlans(Workload work)
    {
        var searches = Cores.Map(
            work.Split(),
            part => part.Seats.Count,
            part => TypeSearch.Begin(part, part.Precedent, cancellation),
            cancellation
        );
        return searches.Contains(null) ? null : [.. searches.OfType<TypeSearch>()];
    }

    private Outcome Improve(Outcome fewest)
    {
        if (settings.Locomotives is not { } most || fewest.Situation.BasePlan is not null)
        {
            return SearchToTheEnd(fewest);
        }

        // The fewest locomotives come first: they are the least that may be asked for, and a plan to start from.
        clock.Run(
            fewest.Searches,
            search => search.IsOver || search.LocomotivesProven,
            () => Report(fewest),
            mostPercent: 50
        );
        clock.Run(
            fewest.Searches,
            search => search.IsOver || search.LocomotivesProven || fewest.Locomotives <= most,
            () => Report(fewest)
        );
        if (most < fewest.Locomotives)
        {
            throw new BadInputException(
                fewest.LocomotivesProven
                    ? Message.Of(
                        $"This month needs at least {fewest.Locomotives:# locomotive|# locomotives}, so it cannot be planned with {most}."
                    )
                    : Message.Of(
                        $"No plan with {most:# locomotive|# locomotives} was found. The fewest found is {fewest.Locomotives}, and at least {fewest.LowerBound} are needed."
                    )
            );
        }

        var work = fewest.Situation.Work with { Cap = most - (fewest.Locomotives - fewest.Duties.Count) };
        return SearchToTheEnd(
            fewest with
            {
                Searches = [TypeSearch.From(work, fewest.Duties, cancellation)],
                Fewest = fewest,
            }
        );
    }

    private Outcome SearchToTheEnd(Outcome outcome)
    {
        clock.Run(outcome.Searches, search => search.IsOver, () => Report(outcome));
        foreach (var search in outcome.Searches)
        {
            search.Finish(cancellation);
        }

        return outcome;
    }

    private void Report(Outcome outcome) =>
        meter.Enter(
            PlanStage.Improving,
            5 + (clock.Percent * 90 / 100),
            new BestSoFar(outcome.Uncovered, outcome.Locomotives, outcome.LightRunning, outcome.LowerBound)
        );
}
