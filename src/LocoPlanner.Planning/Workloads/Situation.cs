namespace LocoPlanner.Planning;

/// <summary>What is settled before the solver starts, and the workload that this leaves.</summary>
/// <param name="Engines">Every named locomotive, the withdrawn ones too.</param>
internal sealed record Situation(Workload Work, IReadOnlyList<Engine> Engines)
{
    public Plan? BasePlan { get; init; }

    /// <summary>Whether the best plan for the workload is the best plan of all.</summary>
    public bool Exact { get; init; } = true;

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    public Timetable Timetable => Work.Timetable;

    public static Situation Fresh(Timetable timetable) => new(Workload.Of(timetable), timetable.Fleet);

    /// <exception cref="BadInputException">The month cannot be planned with these settings, or the base plan contradicts itself.</exception>
    public static Situation At(WallTime now, Month month, PlanSettings settings, Plan basePlan)
    {
        if (
            basePlan.Rosters.CountBy(roster => roster.Locomotive).FirstOrDefault(rosters => rosters.Value > 1).Key is
            { } twice
        )
        {
            throw new BadInputException(Message.Of($"The base plan has more than one roster for {twice}."));
        }

        month = month.Fleet.Count == 0 ? WithNamesOf(basePlan, month) : month;
        var timetable = new Timetable(
            month,
            settings,
            now,
            basePlan.Rosters.SelectMany(roster => roster.Legs).SelectMany(leg => new[] { leg.From, leg.To })
        );
        basePlan = Past.OnClock(basePlan, settings.TimeZone);
        var precedent = new Precedent(timetable, basePlan);
        var past = new Past(timetable, basePlan);
        var work = Workload.Of(
            timetable,
            timetable.Trains.Where(train => !timetable.HasDeparted(train)),
            past.Engines,
            mayAdd: timetable.Fleet.Count == 0
        );
        return new Situation(work with { Precedent = precedent }, past.Engines)
        {
            BasePlan = basePlan,
            Warnings = [.. past.Warnings(precedent)],
        };
    }

    /// <summary>For each locomotive's name, the trains that it hauls in these rosters.</summary>
    public Func<string, IEnumerable<Train>> Hauls(IReadOnlyList<Roster> rosters)
    {
        var hauls = rosters
            .SelectMany(roster =>
                roster.Legs.Where(leg => leg.Kind == LegKind.Haul).Select(leg => (roster.Locomotive, leg.Order))
            )
            .ToLookup(haul => haul.Locomotive, haul => haul.Order!);
        return name => hauls[name].Select(Timetable.Find).OfType<Train>();
    }

    /// <summary>Applies the outages and the assignments, keeping close to earlier rosters.</summary>
    /// <param name="mayRelease">Whether a kept connection that can no longer hold is given up, for good. If not, the result is then null.</param>
    public Situation? WithItineraries(Func<string, IEnumerable<Train>> earlier, bool sharedTrains, bool mayRelease)
    {
        var (work, engines, exact) = Itineraries.Settle(Work, earlier, sharedTrains);
        return (this with { Work = work, Engines = engines, Exact = exact }).WithKeptConnectionsUnderWay(mayRelease);
    }

    /// <summary>With no fleet, only the base plan knows how a locomotive's name is spelt, and whether there is one.</summary>
    private static Month WithNamesOf(Plan basePlan, Month month)
    {
        var names = basePlan.Rosters.Select(roster => roster.Locomotive).ToLookup(NameText.Key);
        string[] idle =
        [
            .. month.Outages.Select(outage => outage.Locomotive).Where(name => !names.Contains(NameText.Key(name))),
        ];
        return month with
        {
            Outages = [.. month.Outages.Select(outage => outage with { Locomotive = Known(outage.Locomotive) })],
            Assignments =
            [
                .. month.Assignments.Select(assignment =>
                    assignment with
                    {
                        Locomotive = Known(assignment.Locomotive),
                    }
                ),
            ],
            Warnings =
                idle.Length == 0
                    ? month.Warnings
                    :
                    [
                        .. month.Warnings,
                        Message.Of(
                            $"These locomotives are out of service, but the base plan has no work for them anyway: {Message.Some(idle, 10)}."
                        ),
                    ],
        };

        string Known(string name) => names[NameText.Key(name)].ToList() is [var only] ? only : name;
    }

    /// <summary>Where a kept connection leads out of what is settled, its second order must go to that locomotive, if it still can.</summary>
    private Situation? WithKeptConnectionsUnderWay(bool mayRelease)
    {
        var rulings = Timetable.Rulings;
        var seats = Work.Seats.ToDictionary(seat => seat.Train);
        List<Message> warnings = [.. Warnings];
        foreach (
            var (before, after) in rulings.Kept.Where(kept =>
                !seats.ContainsKey(kept.Before) && seats.ContainsKey(kept.After)
            )
        )
        {
            // Nothing has been overtaken where the base plan could cover neither order.
            if (!Work.MayAdd && Work.Precedent?.LeftUncovered(before) == true && Work.Precedent.LeftUncovered(after))
            {
                continue;
            }

            var engine = Work.Engines.FirstOrDefault(engine => engine.Position.Last == before);
            if (
                engine is null
                || !rulings.TypesOf(after).Contains(engine.Type)
                || Work.Metres(engine.Type, engine.Position, after) is null
            )
            {
                if (!mayRelease)
                {
                    return null;
                }

                rulings.Release(before);
                warnings.Add(
                    Message.Of(
                        $"The connection from {before.Id} to {after.Id} can no longer be kept, so {after.Id} is planned without it."
                    )
                );
                continue;
            }

            for (var train = after; train is not null; train = rulings.KeptAfter(train))
            {
                seats[train] = seats[train].As(engine.Type);
            }
        }

        return this with
        {
            Work = Work with { Seats = [.. Work.Seats.Select(seat => seats[seat.Train])] },
            Warnings = warnings,
        };
    }
}
