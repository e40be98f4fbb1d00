namespace LocoPlanner.Planning;

/// <summary>The problem of a whole month, with what is fact already and what was noticed in stating it.</summary>
internal sealed record ProblemStatement(RosterProblem Problem)
{
    /// <summary>The named locomotives that take no more work: they have left the fleet, or are out for good.</summary>
    public required IReadOnlyList<LocomotiveState> Withdrawn { get; init; }

    public required IReadOnlyList<Message> Warnings { get; init; }

    /// <summary>
    /// A locomotive known only by its assigned orders got one of several types, so nothing is proven.
    /// </summary>
    public bool HasGuessedType { get; init; }

    public Timetable Timetable => Problem.Timetable;

    public IEnumerable<LocomotiveState> Locomotives => Problem.Locomotives.Concat(Withdrawn);

    /// <summary>A month that is planned afresh.</summary>
    public static ProblemStatement Of(Timetable timetable) => new ProblemBuilder(timetable, basePlan: null).Build();

    /// <summary>A month that is planned again from a time on.</summary>
    /// <exception cref="BadInputException">
    /// The month cannot be planned, or the base plan contradicts itself.
    /// </exception>
    public static ProblemStatement Of(Month month, PlanSettings settings, Plan basePlan, WallTime now)
    {
        var names = basePlan.Rosters.CountBy(roster => roster.Locomotive);
        if (names.FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new BadInputException(Message.Of($"The base plan has more than one roster for {twice}."));
        }

        var stations = basePlan.Rosters.SelectMany(roster => roster.Legs).SelectMany(leg => new[] { leg.From, leg.To });
        settings.Validate();
        var onClock = basePlan.OnClock(settings.TimeZone);
        var timetable = new Timetable(WithNamesOf(basePlan, month), settings, now, stations, from =>
            PlannedShifts.Of(month, onClock, from)
        );
        return new ProblemBuilder(timetable, new BasePlan(timetable, onClock)).Build();
    }

    /// <summary>The same problem with its trains at other times.</summary>
    public ProblemStatement On(Timetable retimed) =>
        new ProblemBuilder(
            retimed,
            Problem.BasePlan is { } basePlan ? new BasePlan(retimed, basePlan.Plan) : null
        ).Build();

    /// <summary>With no fleet, only the base plan knows how a locomotive's name is spelt.</summary>
    private static Month WithNamesOf(Plan basePlan, Month month)
    {
        if (month.Fleet.Count > 0)
        {
            return month;
        }

        var names = basePlan.Rosters.Select(roster => roster.Locomotive).ToLookup(NameText.Key);
        var outages = month.Outages.Select(each => each with { Locomotive = Known(each.Locomotive) });
        var assignments = month.Assignments.Select(each => each with { Locomotive = Known(each.Locomotive) });
        return month with { Outages = [.. outages], Assignments = [.. assignments] };

        string Known(string name) => names[NameText.Key(name)].ToList() is [var only] ? only : name;
    }
}
