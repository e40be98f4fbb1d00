namespace LocoPlanner.Planning;

/// <summary>Turns an outcome into a plan, with its proof, its reasons and its warnings.</summary>
internal sealed class PlanAssembly(Outcome outcome, int rounds, CancellationToken cancellation)
{
    private readonly Timetable timetable = outcome.Statement.Timetable;
    private readonly BasePlan? basePlan = outcome.Problem.BasePlan;

    /// <summary>What more locomotives or no window would gain is known from flows, which know no services.</summary>
    private bool CanAskFlows => outcome.Servicing is null;

    public Plan Plan()
    {
        var ((rosters, uncovered, missing), gain) = Cores.Both(RostersAndShortage, GainWithoutWindow, cancellation);
        var summary = Summary(rosters, uncovered.Count, gain);
        var plan = new Plan
        {
            Settings = timetable.Settings,
            Summary = summary,
            Rosters = rosters,
            Proof = Cut.ProofOf(outcome.Shifts?.Cuts ?? outcome.Cuts),
            Uncovered = uncovered,
            Types = TypeUses.Of(timetable, rosters, missing),
            Substitutes = TypeUses.Substitutes(timetable, rosters),
            Warnings =
            [
                .. timetable.Warnings,
                .. outcome.Statement.Warnings,
                .. Warnings(summary, missing),
                .. OwnLightRunTimes.Warnings(timetable, rosters),
            ],
        };
        var changes = basePlan is null
            ? null
            : PlanDifference.Between(basePlan.Plan, plan) with
            {
                Now = timetable.Now,
            };
        return plan with { Changes = changes };
    }

    private (List<Roster>, List<UncoveredOrder>, Dictionary<string, int> Missing) RostersAndShortage()
    {
        var rosters = RosterWriter.Write(outcome);
        var shortage = outcome.Uncovered > 0 ? new Shortage(outcome, rosters) : null;
        var uncovered = shortage?.Uncovered.ConvertAll(train => new UncoveredOrder(train.Id, shortage.Reason(train)));
        return (rosters, uncovered ?? [], (CanAskFlows ? shortage?.MissingLocomotives(cancellation) : null) ?? []);
    }

    private WindowGain GainWithoutWindow() =>
        CanAskFlows ? WindowGain.Of(outcome.Fewest ?? outcome, cancellation) : new WindowGain(0, 0);

    private PlanSummary Summary(List<Roster> rosters, int uncovered, WindowGain gain)
    {
        var fewest = outcome.Fewest ?? outcome;
        var flows = outcome.Searches.SelectMany(search => search.Best.Flows).ToList();

        int visits = rosters.Sum(roster => roster.Legs.Count(leg => leg.IsVisit));

        // A past that broke the rules can have made do with fewer than any legal plan.
        bool mayBeatBound = basePlan is not null && uncovered == 0;
        return new PlanSummary
        {
            Orders = timetable.Trains.Count,
            Locomotives = rosters.Count,
            LightRunning = Distance.Sum(rosters.Select(roster => roster.LightRunning)),
            Uncovered = uncovered,
            Visits = visits > 0 || timetable.Services.Exist ? visits : null,
            KnockOnMinutes = new KnockOnMeasure(timetable).MinutesOf(rosters),
            Shifted = outcome.Shifts is null ? null : OrderShift.Of(rosters).Count,
            LowerBound = mayBeatBound ? Math.Min(outcome.LowerBound, rosters.Count) : outcome.LowerBound,
            LocomotivesWithoutWindow = Math.Min(rosters.Count, fewest.Locomotives) - gain.Locomotives,
            UncoveredWithoutWindow = Math.Min(uncovered, fewest.Uncovered - gain.Uncovered),
            SpareLocomotives = Math.Max(0, rosters.Count - fewest.Locomotives),
            LocomotivesProven = outcome.LocomotivesProven,
            LightRunningProven = outcome.LightRunningProven,
            LightRunningBound = outcome.LightRunningBound,
            SearchRounds = rounds,
            Pivots = flows.Sum(flow => flow.Pivots),
            DegeneratePivots = flows.Sum(flow => flow.DegeneratePivots),
        };
    }

    private IEnumerable<Message> Warnings(PlanSummary summary, Dictionary<string, int> missing)
    {
        var settings = timetable.Settings;
        if (missing.Count > 0)
        {
            var types = missing.OrderBy(type => type.Key, StringComparer.Ordinal);
            string more = string.Join(
                ", ",
                types.Select(type => FormattableString.Invariant($"{type.Value} × {type.Key}"))
            );
            yield return Message.Of(
                $"""
                The fleet leaves {summary.Uncovered:# order|# orders} uncovered.
                With {missing.Values.Sum():# more locomotive|# more locomotives} ({more}),
                every order still to depart could be covered.
                """
            );
        }

        if (summary.UncoveredWithoutWindow < summary.Uncovered)
        {
            yield return Message.Of(
                $"""
                The {settings.WindowHours}-hour window leaves orders uncovered:
                {summary.Uncovered} in this plan, against {summary.UncoveredWithoutWindow} without it.
                """
            );
        }

        if (summary.WindowCost > 0)
        {
            yield return WindowWarning.For(settings, summary);
        }

        if (basePlan is not null && summary.Locomotives > settings.Locomotives)
        {
            yield return Message.Of(
                $"""
                This re-plan needs {summary.Locomotives} locomotives,
                more than the {settings.Locomotives} that the settings ask for.
                """
            );
        }
    }
}
