using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>Plans whatever goes beyond the paper's model: a fleet, a choice of types, rulings, a cap or a base plan.</summary>
internal sealed class Rostering(PlanSettings settings, ProgressMeter meter, CancellationToken cancellation, CancellationToken keepBest)
{
    private readonly SearchClock clock = new(settings, cancellation, keepBest);

    public Plan Plan(Situation situation)
    {
        meter.Enter(PlanStage.Rosters, 5);
        var (settled, searches) = Begin(situation);
        var cuts = MinimumCut.Of(situation.Work, cancellation);
        var outcome = Improve(new Outcome(settled, searches, cuts));
        meter.Enter(PlanStage.Window, 95);
        return new PlanAssembly(outcome, clock.Rounds, cancellation).Plan();
    }

    /// <summary>The rosters alone, with no proof and no explanations, for questions that try many plans.</summary>
    public List<Roster> Rosters(Situation situation)
    {
        var (settled, searches) = Begin(situation);
        return Improve(new Outcome(settled, searches, [])).Rosters();
    }

    private (Situation Settled, TypeSearch[] Searches) Begin(Situation situation)
    {
        var timetable = situation.Timetable;
        var earlier = situation.BasePlan?.Rosters ?? [];
        if (situation.BasePlan is null && timetable.Outages.Count + timetable.Assignments.Count > 0)
        {
            earlier = new Outcome(situation, FirstPlans(situation.Work)!, []).Rosters();
        }

        foreach (bool sharedTrains in new[] { true, false })
        {
            var settled = situation.WithItineraries(earlier, sharedTrains);
            if (FirstPlans(settled.Work) is { } searches)
            {
                return (settled, searches);
            }
        }

        throw new UnreachableException("A train is either optional or can have locomotives of its own.");
    }

    private TypeSearch[]? FirstPlans(Workload work)
    {
        var searches = Cores.Map(work.Split(), part => part.Seats.Count, part => TypeSearch.Begin(part, part.Precedent, cancellation), cancellation);
        return searches.Contains(null) ? null : [.. searches.OfType<TypeSearch>()];
    }

    private Outcome Improve(Outcome fewest)
    {
        if (settings.Locomotives is not { } most || fewest.Situation.BasePlan is not null)
        {
            return SearchToTheEnd(fewest);
        }

        // The fewest locomotives come first: they are the least that may be asked for, and a plan to start from.
        clock.Run(fewest.Searches, search => search.IsOver || search.LocomotivesProven, () => Report(fewest), mostPercent: 50);
        clock.Run(fewest.Searches, search => search.IsOver || search.LocomotivesProven || fewest.Locomotives <= most, () => Report(fewest));
        if (most < fewest.Locomotives)
        {
            throw new BadInputException(fewest.LocomotivesProven
                ? Message.Of($"This month needs at least {fewest.Locomotives:# locomotive|# locomotives}, so it cannot be planned with {most}.")
                : Message.Of($"No plan with {most:# locomotive|# locomotives} was found. The fewest found is {fewest.Locomotives}, and at least {fewest.LowerBound} are needed."));
        }

        var work = fewest.Situation.Work with { Cap = most - (fewest.Locomotives - fewest.Duties.Count) };
        return SearchToTheEnd(fewest with { Searches = [TypeSearch.From(work, fewest.Duties, cancellation)], Fewest = fewest });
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

    private void Report(Outcome outcome) => meter.Enter(
        PlanStage.Improving, 5 + (clock.Percent * 90 / 100), new BestSoFar(outcome.Uncovered, outcome.Locomotives, outcome.LightRunning, outcome.LowerBound));
}
