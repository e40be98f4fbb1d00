namespace LocoPlanner.Planning;

/// <summary>Turns an outcome into a plan, with its proof, its reasons and its warnings.</summary>
internal sealed class PlanAssembly(Outcome outcome, int rounds, CancellationToken cancellation)
{
    private readonly Situation situation = outcome.Situation;
    private readonly Timetable timetable = outcome.Situation.Timetable;

    public Plan Plan()
    {
        var rosters = outcome.Rosters();
        var shortage = new Shortage(situation, rosters);
        var missing = shortage.MissingLocomotives(outcome.Duties, cancellation);
        var summary = Summary(rosters, shortage.Uncovered.Count);
        var plan = new Plan
        {
            Settings = timetable.Settings,
            Summary = summary,
            Rosters = rosters,
            Proof = new Proof(Ids(cut => cut.Named), Ids(cut => cut.Cut.Bottleneck), Ids(cut => cut.Cut.Relief)),
            Uncovered = [.. shortage.Uncovered.Select(train => new UncoveredOrder(train.Id, shortage.Reason(train)))],
            Types = TypeUses.Of(timetable, rosters, missing),
            Substitutes = TypeUses.Substitutes(timetable, rosters),
            Warnings = [.. timetable.Warnings, .. situation.Warnings, .. Warnings(summary, missing)],
        };
        return situation.BasePlan is { } basePlan
            ? plan with
            {
                Changes = PlanDifference.Between(basePlan, plan) with { Now = timetable.Now },
            }
            : plan;
    }

    private PlanSummary Summary(List<Roster> rosters, int uncovered)
    {
        var fewest = outcome.Fewest ?? outcome;
        var gains = Cores.Map(fewest.Searches, search => search.Work.Seats.Count, GainWithoutWindow, cancellation);
        return new PlanSummary
        {
            Orders = timetable.Trains.Count,
            Locomotives = rosters.Count,
            LightRunning = Distance.Sum(rosters.Select(roster => roster.LightRunning)),
            Uncovered = uncovered,

            // A past that broke the rules can have made do with fewer than any legal plan.
            LowerBound =
                situation.BasePlan is not null && uncovered == 0
                    ? Math.Min(outcome.LowerBound, rosters.Count)
                    : outcome.LowerBound,
            LocomotivesWithoutWindow =
                Math.Min(rosters.Count, fewest.Locomotives) - gains.Sum(gain => gain.Locomotives),
            UncoveredWithoutWindow = Math.Min(uncovered, fewest.Uncovered - gains.Sum(gain => gain.Uncovered)),
            SpareLocomotives = Math.Max(0, rosters.Count - fewest.Locomotives),
            LocomotivesProven = outcome.LocomotivesProven,
            LightRunningProven = outcome.LightRunningProven,
            LightRunningBound = outcome.LightRunningBound,
            SearchRounds = rounds,
            Pivots = outcome.Searches.Sum(search => search.Best.Pivots),
        };
    }

    /// <summary>With the types as they are planned.</summary>
    private (int Uncovered, int Locomotives) GainWithoutWindow(TypeSearch search)
    {
        var work = search.Work with { WindowMinutes = null };
        var with = search.Best.Score;
        var without = search.Work.WindowMinutes is null
            ? with
            : Solution.On(work, work.TypedLike(search.Best.Duties), cancellation, fleetOnly: true)?.Score ?? with;
        return
            without.Uncovered > with.Uncovered
            || (without.Uncovered == with.Uncovered && without.Locomotives > with.Locomotives)
            ? (0, 0)
            : (with.Uncovered - without.Uncovered, with.Locomotives - without.Locomotives);
    }

    private IEnumerable<Message> Warnings(PlanSummary summary, Dictionary<string, int> missing)
    {
        var settings = timetable.Settings;
        if (missing.Count > 0)
        {
            string more = string.Join(
                ", ",
                missing
                    .OrderBy(type => type.Key, StringComparer.Ordinal)
                    .Select(type => FormattableString.Invariant($"{type.Value} × {type.Key}"))
            );
            yield return Message.Of(
                $"The fleet leaves {summary.Uncovered:# order|# orders} uncovered. With {missing.Values.Sum():# more locomotive|# more locomotives} ({more}), every order still to depart could be covered."
            );
        }

        if (summary.UncoveredWithoutWindow < summary.Uncovered)
        {
            yield return Message.Of(
                $"The {settings.WindowHours}-hour window leaves orders uncovered: {summary.Uncovered} in this plan, against {summary.UncoveredWithoutWindow} without it."
            );
        }

        if (summary.WindowCost > 0)
        {
            yield return WindowWarning.For(settings, summary);
        }

        if (situation.BasePlan is not null && summary.Locomotives > settings.Locomotives)
        {
            yield return Message.Of(
                $"This re-plan needs {summary.Locomotives} locomotives, more than the {settings.Locomotives} that the settings ask for."
            );
        }
    }

    private string[] Ids(Func<MinimumCut, IEnumerable<Train>> trains) =>
        [.. outcome.Cuts.SelectMany(trains).Select(train => train.Id)];
}
