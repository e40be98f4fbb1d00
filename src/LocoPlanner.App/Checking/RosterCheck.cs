namespace LocoPlanner.App;

/// <summary>Judges a roster together with what its file says of itself, for the page and the command alike.</summary>
internal sealed record RosterCheck(GivenRoster Roster, RosterClaims Claims)
{
    /// <summary>A summary that was written by hand may be rounded to a tenth of a km.</summary>
    private const decimal Rounding = 0.05m;

    /// <summary>The plan's own rules, or else the usual ones, with the rest as in <paramref name="usual"/>.</summary>
    public PlanSettings OwnRules(PlanSettings usual) => Claims.Settings is { } own ? WithRulesOf(own, usual) : usual;

    /// <summary>Says by which rules a plan that has its own is judged.</summary>
    public Message[] RulesNote(PlanSettings used, Wording wording)
    {
        if (Claims.Settings is not { } own)
        {
            return [];
        }

        string ownRules = wording.Rules(WithRulesOf(own, new()));
        string usedRules = wording.Rules(WithRulesOf(used, new()));
        return OwnRules(used) == used
            ? [Message.Of($"The plan is judged by its own settings: {ownRules}.")]
            : [Message.Of($"The plan is judged by the settings given ({usedRules}), not by its own ({ownRules}).")];
    }

    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public Verdict Judge(Month month, PlanSettings settings, CancellationToken cancellation = default)
    {
        var verdict = ExcuseShortage(month, RosterJudge.Judge(month, settings, Roster, cancellation));
        var falseFigures = FalseFigures(month, verdict, isByOwnRules: OwnRules(settings) == settings);
        return verdict with
        {
            Violations = [.. verdict.Violations, .. falseFigures.Select(cause => new Violation(cause))],
        };
    }

    private static PlanSettings WithRulesOf(PlanSettings rules, PlanSettings rest) =>
        rest with
        {
            TurnaroundMinutes = rules.TurnaroundMinutes,
            WindowHours = rules.WindowHours,
            Tow = rules.Tow,
            CycleDays = rules.CycleDays,
            MeanDelayMinutes = rules.MeanDelayMinutes,
            UnlimitedTow = rules.UnlimitedTow,
            TimeZone = rules.TimeZone,
        };

    /// <summary>A table has no way to own to uncovered orders, so it may leave out as many as our plan does.</summary>
    private Verdict ExcuseShortage(Month month, Verdict verdict)
    {
        var listed = Roster.Entries.Select(entry => entry.Order);
        string[] leftOut = [.. month.Orders.Select(order => order.Id).Except(listed)];
        if (Claims.ListsUncovered || leftOut.Length == 0 || verdict.Uncovered > verdict.Best.Uncovered)
        {
            return verdict;
        }

        var excused = leftOut.ToHashSet<string?>();
        var warning = Message.Of(
            $"""
            The roster leaves out {leftOut.Length:# order|# orders}: {Message.Some(leftOut, 10)}.
            That is allowed, as our own plan covers no more.
            """
        );
        return verdict with
        {
            Violations =
            [
                .. verdict.Violations.Where(each => each.Locomotive is not null || !excused.Contains(each.Order)),
            ],
            Warnings = [.. verdict.Warnings, warning],
        };
    }

    private IEnumerable<Message> FalseFigures(Month month, Verdict verdict, bool isByOwnRules)
    {
        var running = Roster.LightRuns?.Select(run => run.Locomotive) ?? [];
        int locomotives = Roster
            .Entries.Select(entry => entry.Locomotive)
            .Union(running)
            .Union(Roster.Next.Keys)
            .Count();
        decimal km = Roster.LightRuns?.Sum(run => run.Length.Km) ?? verdict.LightRunning.Km;
        (string Name, decimal Value)[] figures =
        [
            ("orders", month.Orders.Count),
            ("locomotives", locomotives),
            ("lightKm", km),
            ("uncovered", verdict.Uncovered),
            ("visits", Roster.Visits.Count),
            ("shifted", OrderShift.Of(verdict.Rosters).Count),
        ];
        foreach (var (name, value) in figures)
        {
            if (
                Claims.Summary.TryGetValue(name, out decimal stated)
                && (stated < value - Rounding || stated > value + Rounding)
            )
            {
                yield return Message.Of($"The summary gives {name} as {stated}, but it is {value}.");
            }
        }

        // Our plan refutes a higher bound, unless it was made by other rules or without the re-plan's past.
        if (!isByOwnRules || Claims.IsReplan || verdict.Best.Uncovered > 0)
        {
            yield break;
        }

        int enough = verdict.Best.Locomotives;
        if (Claims.Summary.GetValueOrDefault("lowerBound") is var bound && bound > enough)
        {
            yield return Message.Of(
                $"The summary gives lowerBound as {bound}, but a plan with {enough:# locomotive|# locomotives} exists."
            );
        }
    }
}
