namespace LocoPlanner.Planning;

/// <summary>
/// Judges rosters by the rules, from the month alone. It shares no rule and no route with the solver.
/// </summary>
internal sealed class PlanChecker
{
    public PlanChecker(CheckedMonth month, IReadOnlyList<Roster> rosters, IEnumerable<string> uncovered)
        : this(month)
    {
        foreach (var same in rosters.GroupBy(roster => roster.Locomotive).Where(same => same.Count() > 1))
        {
            Violations.Add(new Violation(Message.Of($"{same.Key} has more than one roster."), same.Key));
        }

        var broken = month.Settings.CycleDays is null ? null : RingCheck.Faults(rosters);
        Violations.AddRange(
            broken?.Where(fault => !Violations.Exists(known => known.Locomotive == fault.Locomotive)).ToList() ?? []
        );
        var rings = broken is [] ? new RingCheck(month, rosters) : null;

        foreach (var alike in rosters.GroupBy(roster => month.IsElectric(roster.Type)))
        {
            var legs = alike.SelectMany(roster => roster.Legs);
            month.Routes.Prepare(electric: alike.Key, legs.Where(leg => leg.Kind == LegKind.Light));
        }

        var cover = new CoverCheck(this);
        foreach (var roster in rosters)
        {
            new RosterCheck(this, cover, roster).Run(rings?.StartOf(roster));
        }

        cover.Run([.. uncovered]);
        new ServiceCheck(this).Run(rosters, rings);
    }

    private PlanChecker(CheckedMonth month)
    {
        Month = month;
        AllRulings = CheckedRulings.All(month);
        Rulings = CheckedRulings.Binding(month);
    }

    public CheckedMonth Month { get; }

    /// <summary>Those that still bind.</summary>
    public CheckedRulings Rulings { get; }

    public CheckedRulings AllRulings { get; }

    public List<Violation> Violations { get; } = [];

    /// <summary>The rules broken by what departed before now. They are facts, and no violations.</summary>
    public List<Violation> Past { get; } = [];

    /// <summary>The assigned orders and the fixed visits that are not as the planner ruled.</summary>
    public List<Violation> Unheeded { get; } = [];

    /// <summary>A sentence for each fact of <see cref="Past"/>.</summary>
    public IEnumerable<Message> PastWarnings =>
        Past.Select(broken =>
            Message.Of(
                $"""
                A rule was broken before {Month.Clock.Show(Month.Now!.Value)},
                and the plan goes on from the facts: {broken.Cause}
                """
            )
        );

    /// <summary>Checks the totals, the proof and a re-plan's past as well as the rosters.</summary>
    public static PlanChecker Of(CheckedMonth month, Plan plan, Plan? basePlan = null)
    {
        // Only the rosters' check reads further times, which is not safe for two threads.
        var (checker, shown) = Cores.Both(
            () => new PlanChecker(month, plan.Rosters, plan.Uncovered.Select(entry => entry.Order)),
            () =>
                ProofCheck.Applies(month)
                    ? new ProofCheck(month, CheckedRulings.All(month), plan.Proof).Bound()
                    : (int?)null,
            CancellationToken.None
        );
        var summary = plan.Summary;
        bool addsUp =
            summary.Orders == month.Orders.Count
            && summary.Locomotives == plan.Rosters.Count
            && summary.LightRunning == Distance.Sum(plan.Rosters.Select(roster => roster.LightRunning))
            && (summary.Visits ?? 0) == plan.Rosters.Sum(roster => roster.Legs.Count(leg => leg.IsVisit))
            && (summary.Shifted ?? 0) == OrderShift.Of(plan.Rosters).Count
            && summary.Uncovered == plan.Uncovered.Count;
        if (!addsUp)
        {
            checker.Violations.Add(new Violation(Message.Of($"The summary does not add up the rosters.")));
        }

        if (summary.LowerBound > shown || (summary.Uncovered == 0 && summary.LowerBound > summary.Locomotives))
        {
            var cause = Message.Of($"The proof does not bear out the bound of {summary.LowerBound}.");
            checker.Violations.Add(new Violation(cause));
        }

        checker.Violations.AddRange(basePlan is null ? [] : PastCheck.Of(month, basePlan, plan));
        return checker;
    }

    /// <summary>Whether one roster keeps the rules that concern it alone. The month takes on its shifts.</summary>
    public static bool Passes(CheckedMonth month, Roster roster)
    {
        var checker = new PlanChecker(month.WithShiftsOf([roster]));
        new RosterCheck(checker, new CoverCheck(checker), roster).Run(start: null);
        new ServiceCheck(checker).Run([roster], rings: null);
        return checker.Violations.Count == 0;
    }

    /// <param name="departure">Of what breaks the rule.</param>
    public void Add(Moment departure, Violation violation) =>
        (departure < Month.Now ? Past : Violations).Add(violation);
}
