namespace LocoPlanner.Planning;

/// <summary>Room on a train for locomotives of some types.</summary>
/// <param name="Haul">How many must pull it. With none, the seat is only for locomotives in tow.</param>
/// <param name="Optional">The train may be left uncovered, at a cost.</param>
internal readonly record struct Seat(Train Train, IReadOnlyList<string> Types, int Haul, int Tow, bool Optional)
{
    /// <summary>Its locomotives take nothing after it.</summary>
    public bool EndsDuty { get; init; }

    public Seat As(string type) => this with { Types = [type] };
}

/// <summary>The trains still to be covered, and the locomotives that there are to cover them.</summary>
internal sealed record Workload(Timetable Timetable, IReadOnlyList<Seat> Seats, IReadOnlyList<Engine> Engines)
{
    /// <summary>Whether locomotives beyond the named ones may be brought in, of any type and at any station.</summary>
    public required bool MayAdd { get; init; }

    public required RunLengths Runs { get; init; }

    public int? WindowMinutes { get; init; } = Timetable.WindowMinutes;

    /// <summary>With a cap, locomotives up to that many are no aim of their own.</summary>
    public int? Cap { get; init; }

    /// <summary>The base plan of a re-plan.</summary>
    public Precedent? Precedent { get; init; }

    /// <summary>Lets a roster begin with an order that is kept after another, as the cut does.</summary>
    public bool KeptOrdersMayBegin { get; init; }

    public bool HasChoice => Seats.Any(seat => seat.Types.Count > 1);

    /// <summary>The whole of a month that is planned afresh.</summary>
    public static Workload Of(Timetable timetable) =>
        Of(timetable, timetable.Trains, timetable.Fleet, mayAdd: timetable.Fleet.Count == 0);

    public static Workload Of(
        Timetable timetable,
        IEnumerable<Train> trains,
        IReadOnlyList<Engine> engines,
        bool mayAdd
    )
    {
        var rulings = timetable.Rulings;
        var present = engines.Select(engine => engine.Type).ToHashSet();

        // Where every train must run, so must a whole chain of kept connections, on one type.
        var seats = trains.Select(train => new Seat(
            train,
            mayAdd ? rulings.TypesOf(train) : [.. train.Types.Where(present.Contains)],
            train.Locos,
            rulings.RoomInTow(train),
            Optional: !mayAdd
        ));
        return new Workload(timetable, [.. seats], engines) { MayAdd = mayAdd, Runs = new RunLengths(timetable) };
    }

    /// <summary>The connection rule: the metres run light to be ready for a train, or null if the locomotive may not work it next.</summary>
    public long? Metres(string type, Position from, Train train) =>
        !(train.Departure - from.Last?.Arrival > WindowMinutes)
        && Timetable.Rulings.Permits(from.Last, train)
        && Timetable.Approach(type, from, train.From) is { } approach
        && !(approach.Ready > train.Departure)
            ? approach.Run.Length.Metres
            : null;

    /// <summary>The same for a whole roster.</summary>
    public long? Metres(string type, Position from, IEnumerable<Train> trains)
    {
        long? metres = 0;
        foreach (var train in trains)
        {
            metres += train.Types.Contains(type) ? Metres(type, from, train) : null;
            from = Position.After(train);
        }

        return metres;
    }

    /// <summary>Parts that share no type, and so can be planned apart.</summary>
    public List<Workload> Split()
    {
        var families = new TypeFamilies(Seats.Select(seat => seat.Train));
        var engines = Engines.ToLookup(engine => families.Of(engine.Type));
        return
        [
            .. Seats
                .GroupBy(seat => families.Of(seat.Train.Types[0]))
                .OrderBy(part => part.Key, StringComparer.Ordinal)
                .Select(part => this with { Seats = [.. part], Engines = [.. engines[part.Key]] }),
        ];
    }

    /// <summary>A seat of one type for each train: the type wished for, unless the train or a kept connection calls for another.</summary>
    public List<Seat> Typed(Func<Seat, string?> wish)
    {
        var chosen = new Dictionary<Train, string>();
        foreach (var engine in Engines.Where(engine => engine.Position.Last is not null))
        {
            chosen[engine.Position.Last!] = engine.Type;
        }

        var counts = Engines.CountBy(engine => engine.Type).ToDictionary();
        var typed = new List<Seat>(Seats.Count);
        foreach (var seat in Seats.Where(seat => seat.Types.Count > 0))
        {
            string? type = Timetable.Rulings.KeptBefore(seat.Train) is { } before
                ? chosen.GetValueOrDefault(before)
                : wish(seat);
            if (type is null || !seat.Types.Contains(type))
            {
                var workable = Timetable.Rulings.TypesOf(seat.Train);
                type = seat.Types.FirstOrDefault(
                    each => workable.Contains(each) && (MayAdd || counts.GetValueOrDefault(each) >= seat.Haul),
                    seat.Types[0]
                );
            }

            chosen[seat.Train] = type;
            typed.Add(seat.Types.Count == 1 ? seat : seat.As(type));
        }

        return typed;
    }

    /// <summary>The seats of one type each on which these duties are a plan, with those of the trains that they leave out.</summary>
    public List<Seat> TypedLike(IEnumerable<Duty> duties)
    {
        var aboard = duties
            .SelectMany(duty => duty.Stints.Select(stint => (duty.Type, stint.Train, stint.Towed)))
            .ToLookup(each => each.Train);
        return WithPassengers(Typed(seat => aboard[seat.Train].FirstOrDefault(each => !each.Towed).Type), train =>
            aboard[train].Where(each => each.Towed).Select(each => each.Type)
        );
    }

    /// <summary>The same for an earlier plan. With none, each train has its booked type.</summary>
    public List<Seat> TypedLike(Precedent? earlier) =>
        WithPassengers(Typed(seat => earlier?.TypesOn(seat.Train, towed: false).FirstOrDefault()), train =>
            earlier?.TypesOn(train, towed: true) ?? []
        );

    /// <summary>Gives each locomotive that is to be towed by another type a seat of its own, while the train has room.</summary>
    public static List<Seat> WithPassengers(List<Seat> typed, Func<Train, IEnumerable<string>> towed) =>
        [
            .. typed.SelectMany(seat =>
            {
                string[] others =
                [
                    .. towed(seat.Train)
                        .Where(type => type != seat.Types[0] && seat.Train.Types.Contains(type))
                        .Take(seat.Tow),
                ];
                return others
                    .Select(type => new Seat(seat.Train, [type], 0, 1, Optional: false))
                    .Prepend(seat with { Tow = seat.Tow - others.Length });
            }),
        ];
}
