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
        if (basePlan.Rosters.CountBy(roster => roster.Locomotive).FirstOrDefault(rosters => rosters.Value > 1).Key is { } twice)
        {
            throw new BadInputException(Message.Of($"The base plan has more than one roster for {twice}."));
        }

        var timetable = new Timetable(month, settings, now, basePlan.Rosters.SelectMany(roster => roster.Legs).SelectMany(leg => new[] { leg.From, leg.To }));
        basePlan = Past.OnClock(basePlan, settings.TimeZone);
        var precedent = new Precedent(timetable, basePlan);
        var past = new Past(timetable, basePlan);
        var work = Workload.Of(timetable, timetable.Trains.Where(train => !timetable.HasDeparted(train)), past.Engines, mayAdd: timetable.Fleet.Count == 0);
        return new Situation(work with { Precedent = precedent }, past.Engines) { BasePlan = basePlan, Warnings = [.. past.Warnings(precedent)] };
    }

    /// <summary>Applies the outages and the assignments, keeping close to earlier rosters.</summary>
    public Situation WithItineraries(IReadOnlyList<Roster> earlier, bool sharedTrains)
    {
        var hauls = earlier.SelectMany(roster => roster.Legs.Where(leg => leg.Kind == LegKind.Haul).Select(leg => (roster.Locomotive, leg.Order)))
            .ToLookup(haul => haul.Locomotive, haul => haul.Order!);
        var (work, engines, exact) = Itineraries.Settle(Work, name => hauls[name].Select(Timetable.Find).OfType<Train>(), sharedTrains);
        return (this with { Work = work, Engines = engines, Exact = exact }).WithKeptConnectionsUnderWay();
    }

    /// <summary>Where a kept connection leads out of what is settled, its second order must go to that locomotive, if it still can.</summary>
    private Situation WithKeptConnectionsUnderWay()
    {
        var rulings = Timetable.Rulings;
        var seats = Work.Seats.ToDictionary(seat => seat.Train);
        List<Message> warnings = [.. Warnings];
        foreach (var (before, after) in rulings.Kept.Where(kept => !seats.ContainsKey(kept.Before) && seats.ContainsKey(kept.After)))
        {
            // Nothing has been overtaken where the base plan could cover neither order.
            if (!Work.MayAdd && Work.Precedent?.LeftUncovered(before) == true && Work.Precedent.LeftUncovered(after))
            {
                continue;
            }

            var engine = Work.Engines.FirstOrDefault(engine => engine.Position.Last == before);
            if (engine is null || !rulings.TypesOf(after).Contains(engine.Type) || Work.Metres(engine.Type, engine.Position, after) is null)
            {
                rulings.Release(before);
                warnings.Add(Message.Of($"The connection from {before.Id} to {after.Id} can no longer be kept, so {after.Id} is planned without it."));
                continue;
            }

            for (var train = after; train is not null; train = rulings.KeptAfter(train))
            {
                seats[train] = seats[train].As(engine.Type);
            }
        }

        return this with { Work = Work with { Seats = [.. Work.Seats.Select(seat => seats[seat.Train])] }, Warnings = warnings };
    }
}
