namespace LocoPlanner.Planning;

/// <summary>Tries to give each path of a pooled flow one type that all its seats allow.</summary>
internal sealed class StrandTyping
{
    private readonly Workload work;
    private readonly IReadOnlyList<Seat> seats;
    private readonly string?[] chosen;

    public StrandTyping(Workload work, Routing routing)
    {
        this.work = work;
        seats = routing.Seats;
        chosen = new string?[seats.Count];
        var strands = routing.Strands();
        strands.ForEach(Type);
        Undecided = strands
            .SelectMany(strand => strand.Steps)
            .Select(step => step.Seat)
            .Where(seat => seats[seat].Types.Count > 1)
            .OrderByDescending(seat => seats[seat].Types.DistinctBy(work.Timetable.NeedsWires).Count())
            .Cast<int?>()
            .FirstOrDefault();
    }

    /// <summary>The paths that could be given a type.</summary>
    public List<Duty> Duties { get; } = [];

    /// <summary>A seat with a choice of types, on the first path that could not.</summary>
    public int? Conflict { get; private set; }

    /// <summary>Any seat in use that has a choice, and if possible one that makes a difference to the routes.</summary>
    public int? Undecided { get; }

    /// <summary>Seats of one type each that follow the flow as far as it is legal, for those of the trains that are among the given seats.</summary>
    public List<Seat> Seats(IEnumerable<Seat> running)
    {
        var trains = running.Select(seat => seat.Train).ToHashSet();
        var types = Enumerable
            .Range(0, seats.Count)
            .Where(seat => chosen[seat] is not null)
            .ToLookup(seat => (seats[seat].Train, Towed: seats[seat].Haul == 0), seat => chosen[seat]!);
        var typed = work.Typed(seat => types[(seat.Train, false)].FirstOrDefault())
            .FindAll(seat => trains.Contains(seat.Train));
        return Workload.WithPassengers(typed, train => types[(train, true)]);
    }

    private void Type(Strand strand)
    {
        var steps = strand.Steps;
        List<string> types = strand.Engine is { } engine ? [engine.Type] : [.. Open(steps[0].Seat)];
        int first = 0;
        int? clash = null;
        for (int step = 0; step < steps.Count; step++)
        {
            var open = Open(steps[step].Seat);
            if (types.Exists(open.Contains))
            {
                types.RemoveAll(type => !open.Contains(type));
                continue;
            }

            // The path breaks here. Each stretch keeps a type of its own, as a hint for a plan.
            Choose(first, step, types[0]);
            (first, types, clash) = (step, [.. open], clash ?? step);
        }

        var start = strand.Engine?.Position ?? default;
        var trains = steps.ConvertAll(step => seats[step.Seat].Train);
        string? fitting = clash is null ? types.MinBy(type => work.Metres(type, start, trains) ?? long.MaxValue) : null;
        Choose(first, steps.Count, fitting ?? types[0]);
        if (fitting is not null && work.Metres(fitting, start, trains) is not null)
        {
            Duties.Add(
                new Duty(
                    strand.Engine,
                    fitting,
                    [.. steps.Select(step => new Stint(seats[step.Seat].Train, step.Towed))]
                )
            );
            return;
        }

        Conflict ??= steps
            .Take((clash ?? steps.Count) + 1)
            .Select(step => step.Seat)
            .LastOrDefault(seat => seats[seat].Types.Count > 1, steps[0].Seat);

        void Choose(int from, int end, string type) => steps[from..end].ForEach(step => chosen[step.Seat] ??= type);
    }

    private IReadOnlyList<string> Open(int seat) => chosen[seat] is { } type ? [type] : seats[seat].Types;
}
