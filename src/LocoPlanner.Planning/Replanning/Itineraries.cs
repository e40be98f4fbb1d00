namespace LocoPlanner.Planning;

/// <summary>Settles first the work of the locomotives that have rules of their own: an outage ahead, or an order given to them.</summary>
/// <remarks>
/// A flow cannot tell one unit from another. So such a locomotive keeps as much of its roster in an earlier plan as its
/// rules allow, up to its outage or its last given order, and the flow plans the rest around that.
/// </remarks>
internal static class Itineraries
{
    /// <summary>The workload that is left, and every named locomotive with what is now settled for it.</summary>
    /// <param name="earlier">The orders that a locomotive had in the earlier plan.</param>
    /// <param name="sharedTrains">Whether a locomotive may keep a train that needs others as well, which the rest must then supply.</param>
    public static (Workload Work, List<Engine> Engines, bool Exact) Settle(
        Workload work,
        Func<string, IEnumerable<Train>> earlier,
        bool sharedTrains
    )
    {
        var timetable = work.Timetable;
        var seats = work.Seats.ToDictionary(seat => seat.Train);
        var given = timetable
            .Assignments.Select(each => (each.Locomotive, Train: timetable.Find(each.Order)))
            .Where(each => each.Train is not null && seats.ContainsKey(each.Train))
            .ToLookup(each => each.Locomotive, each => each.Train!);
        var spokenFor = given
            .SelectMany(trains => trains)
            .SelectMany(train => Chain(timetable.Rulings, train))
            .Where(train => train.Locos == 1)
            .ToHashSet();
        var engines = new List<Engine>();
        bool exact = true;
        foreach (var engine in work.Engines)
        {
            Moment? until =
                timetable.Outages.TryGetValue(engine.Name, out var outage)
                && work.Seats.Any(seat => seat.Train.Arrival > outage)
                    ? outage
                    : null;
            if (engine.Withdrawn || (until is null && !given.Contains(engine.Name)))
            {
                engines.Add(engine);
                continue;
            }

            var required = given[engine.Name].SelectMany(train => Chain(timetable.Rulings, train)).ToHashSet();
            var possible = seats
                .Values.Where(seat =>
                    seat.Haul > 0 && seat.Types.Contains(engine.Type) && !(seat.Train.Arrival > until)
                )
                .Select(seat => seat.Train)
                .ToHashSet();
            var candidates = earlier(engine.Name)
                .Where(train => !spokenFor.Contains(train))
                .Union(required)
                .Where(train => possible.Contains(train) && (sharedTrains || train.Locos == 1));
            var trains = Longest(
                work,
                engine,
                [.. candidates.OrderBy(train => train.Index)],
                required,
                ends: until is not null
            );
            trains = until is null ? trains[..(trains.FindLastIndex(required.Contains) + 1)] : trains;

            exact &=
                required.Count == 0
                && !possible.Any(train => work.Metres(engine.Type, engine.Position, train) is not null);
            trains.ForEach(train =>
                seats[train] = seats[train] with
                {
                    Haul = seats[train].Haul - 1,
                    Types = [engine.Type],
                    Optional = false,
                }
            );
            engines.Add(
                RosterWriter.Send(work, engine, trains.Select(train => new Stint(train, Towed: false))) with
                {
                    Counts = engine.Counts && trains.Count == 0,
                    Withdrawn = until is not null,
                }
            );
        }

        var left = work.Seats.Select(seat => seats[seat.Train]).Where(seat => seat.Haul > 0);
        return (
            work with
            {
                Seats = [.. left],
                Engines = engines.FindAll(engine => !engine.Withdrawn),
            },
            engines,
            exact
        );
    }

    /// <summary>A train with all that is kept before it, as those must be on the same locomotive.</summary>
    public static IEnumerable<Train> Chain(Rulings rulings, Train train)
    {
        for (var link = train; link is not null; link = rulings.KeptBefore(link))
        {
            yield return link;
        }
    }

    /// <summary>The legal sequence with the most required trains, and then the most trains.</summary>
    /// <param name="ends">The locomotive does nothing afterwards, so it must not stop inside a chain of kept connections.</param>
    public static List<Train> Longest(
        Workload work,
        Engine engine,
        List<Train> candidates,
        HashSet<Train> required,
        bool ends
    )
    {
        var best = new (int Worth, int Previous)[candidates.Count];
        int last = -1;
        for (int index = 0; index < candidates.Count; index++)
        {
            var train = candidates[index];
            int own = required.Contains(train) ? candidates.Count + 1 : 1;
            best[index] = (work.Metres(engine.Type, engine.Position, train) is null ? 0 : own, -1);
            for (int before = 0; before < index; before++)
            {
                if (
                    best[before].Worth > 0
                    && best[before].Worth + own > best[index].Worth
                    && work.Metres(engine.Type, Position.After(candidates[before]), train) is not null
                )
                {
                    best[index] = (best[before].Worth + own, before);
                }
            }

            if (
                best[index].Worth > (last < 0 ? 0 : best[last].Worth)
                && !(ends && work.Timetable.Rulings.KeptAfter(train) is not null)
            )
            {
                last = index;
            }
        }

        var trains = new List<Train>();
        for (; last >= 0; last = best[last].Previous)
        {
            trains.Insert(0, candidates[last]);
        }

        return trains;
    }
}
