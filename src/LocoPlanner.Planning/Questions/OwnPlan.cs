namespace LocoPlanner.Planning;

/// <summary>Makes a plan of a planner's own roster, so that it can be published and re-planned from.</summary>
public static class OwnPlan
{
    /// <summary>The month's bounds hold for any roster. It is called proven only where it meets them.</summary>
    /// <param name="verdict">What <see cref="RosterJudge"/> said of it, for this month and these settings.</param>
    /// <param name="file">The name of its file.</param>
    /// <param name="now">If the roster is a re-plan, its now.</param>
    /// <exception cref="BadInputException">The roster breaks a rule.</exception>
    public static Plan Of(Month month, PlanSettings settings, Verdict verdict, string file, WallTime? now = null)
    {
        if (!verdict.IsLegal)
        {
            throw new BadInputException(Message.Of($"Only a roster that breaks no rule can become a plan."));
        }

        var timetable = new Timetable(month, settings, now);
        List<Roster> rosters =
        [
            .. verdict
                .Rosters.OrderBy(roster => roster.Type, StringComparer.Ordinal)
                .ThenBy(roster => roster.Locomotive.Length)
                .ThenBy(roster => roster.Locomotive, StringComparer.Ordinal),
        ];
        var worked = rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Order).ToHashSet();
        var leftOut = timetable.Trains.Where(train => !worked.Contains(train.Id));
        var reason = Message.Of($"The planner's own roster leaves it out.");
        return new Plan
        {
            Settings = settings,
            Summary = Summary(month, verdict, isComparable: now is null) with
            {
                OwnRoster = file,
                KnockOnMinutes = new KnockOnMeasure(timetable).MinutesOf(rosters),
            },
            Rosters = rosters,
            Proof = verdict.Proof,
            Uncovered = [.. leftOut.Select(train => new UncoveredOrder(train.Id, reason))],
            Types = TypeUses.Of(timetable, rosters, missing: []),
            Substitutes = TypeUses.Substitutes(timetable, rosters),
            Warnings = [.. timetable.Warnings, .. verdict.Warnings, .. OwnLightRunTimes.Warnings(timetable, rosters)],
        };
    }

    /// <param name="isComparable">False for a re-plan, whose past may have broken the rules.</param>
    private static PlanSummary Summary(Month month, Verdict verdict, bool isComparable)
    {
        var best = verdict.Best;
        bool isAsGood = isComparable && (verdict.Uncovered, verdict.Locomotives) == (best.Uncovered, best.Locomotives);
        bool shiftsAsFew = OrderShift.Of(verdict.Rosters).Count == (best.Shifted ?? 0);
        var legs = verdict.Rosters.SelectMany(roster => roster.Legs);
        return new PlanSummary
        {
            Orders = month.Orders.Count,
            Locomotives = verdict.Locomotives,
            LightRunning = verdict.LightRunning,
            Uncovered = verdict.Uncovered,
            Visits = best.Visits is null ? null : legs.Count(leg => leg.IsVisit),
            Shifted = best.Shifted is null ? null : OrderShift.Of(verdict.Rosters).Count,
            LowerBound = verdict.Uncovered == 0 ? Math.Min(best.LowerBound, verdict.Locomotives) : best.LowerBound,
            LocomotivesWithoutWindow = Math.Min(best.LocomotivesWithoutWindow, verdict.Locomotives),
            UncoveredWithoutWindow = Math.Min(best.UncoveredWithoutWindow, verdict.Uncovered),
            LocomotivesProven = isAsGood && best.LocomotivesProven,
            LightRunningProven =
                isAsGood && shiftsAsFew && best.LightRunningProven && verdict.LightRunning == best.LightRunning,
            LightRunningBound = isAsGood && shiftsAsFew ? best.LightRunningBound : null,
        };
    }
}
