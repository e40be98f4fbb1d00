namespace LocoPlanner.Planning;

/// <summary>So many locomotives go straight to a seat.</summary>
/// <param name="From">An earlier seat, the bitwise complement of a berth, or <see cref="BroughtIn"/>.</param>
internal readonly record struct Hop(int From, int Seat, int Locomotives)
{
    public const int BroughtIn = int.MinValue;
}

/// <summary>The way of one unit of flow through the seats.</summary>
internal sealed record Strand(Engine? Engine, List<(int Seat, bool Towed)> Steps);

/// <summary>A solved <see cref="RosterNetwork"/>, in the railway's terms.</summary>
internal sealed class Routing(
    Workload work,
    IReadOnlyList<Seat> seats,
    IReadOnlyList<Engine[]> berths,
    List<Hop> hops,
    int[] hauling,
    int[] towed
)
{
    public IReadOnlyList<Seat> Seats => seats;

    /// <summary>The flow's own score, with part of a train counted as a whole one.</summary>
    public required Score Reached { get; init; }

    /// <summary>No legal duties on these seats score better.</summary>
    public required Score Bound { get; init; }

    /// <summary>Those of the departure nodes, then those of the arrival nodes; the sink's is last.</summary>
    public required IReadOnlyList<long> Potentials { get; init; }

    public required long Pivots { get; init; }

    /// <summary>The trains that are hauled by fewer locomotives than they need, or by none.</summary>
    public IEnumerable<Train> Lacking => TrainsWhere((seat, hauling, _) => hauling < seat.Haul);

    /// <summary>The trains that carry locomotives but are not hauled by as many as they need, in order of departure.</summary>
    public static List<Train> HalfCovered(params IReadOnlyList<Routing> routings)
    {
        var lacking = routings.SelectMany(routing => routing.Lacking).ToHashSet();
        return
        [
            .. routings
                .SelectMany(routing => routing.TrainsWhere((_, hauling, towed) => hauling + towed > 0))
                .Where(lacking.Contains)
                .Distinct()
                .OrderBy(train => train.Index),
        ];
    }

    /// <summary>Only where each seat has one type, or each strand a named locomotive.</summary>
    public IEnumerable<Duty> Duties() =>
        Strands()
            .Select(strand => new Duty(
                strand.Engine,
                strand.Engine?.Type ?? seats[strand.Steps[0].Seat].Types[0],
                [.. strand.Steps.Select(step => new Stint(seats[step.Seat].Train, step.Towed))]
            ));

    /// <summary>Splits the flow into paths. Where several share a train or a berth, each goes on as it did in the base plan.</summary>
    public List<Strand> Strands()
    {
        var leaving = hops.OrderBy(hop => hop.Seat)
            .SelectMany(hop => Enumerable.Repeat(hop, hop.Locomotives))
            .ToLookup(hop => hop.From, hop => hop.Seat);
        var aboard = new List<Strand>?[seats.Count];
        var strands = new List<Strand>();
        for (int berth = 0; berth < berths.Count; berth++)
        {
            Send([.. berths[berth].Select(engine => new Strand(engine, []))], [.. leaving[~berth]]);
        }

        Send([.. leaving[Hop.BroughtIn].Select(_ => new Strand(null, []))], [.. leaving[Hop.BroughtIn]]);
        for (int seat = 0; seat < seats.Count; seat++)
        {
            if (aboard[seat] is not { } crew)
            {
                continue;
            }

            crew = towed[seat] == 0 ? crew : [.. crew.OrderBy(strand => BaseLeg(strand, seat)?.Kind != LegKind.Haul)];
            strands.AddRange(crew.Where(strand => strand.Steps.Count == 0));
            for (int place = 0; place < crew.Count; place++)
            {
                crew[place].Steps.Add((seat, place >= hauling[seat]));
            }

            Send(crew, [.. leaving[seat]]);
        }

        return strands;

        void Send(List<Strand> free, List<int> targets)
        {
            if (free.Count > 1 && work.Precedent is { } precedent)
            {
                SendOwn(free, targets, (strand, seat) =>
                    strand.Engine is { } engine
                    && precedent.Made(
                        engine.Name,
                        strand.Steps is [.., var last] ? seats[last.Seat].Train : engine.Position.Last,
                        seats[seat].Train
                    )
                );
                SendOwn(free, targets, (strand, seat) => BaseLeg(strand, seat) is not null);
            }

            for (int index = 0; index < targets.Count; index++)
            {
                (aboard[targets[index]] ??= []).Add(free[index]);
            }
        }

        void SendOwn(List<Strand> free, List<int> targets, Func<Strand, int, bool> belongs)
        {
            for (int index = targets.Count - 1; index >= 0; index--)
            {
                if (free.FindIndex(strand => belongs(strand, targets[index])) is var own and >= 0)
                {
                    (aboard[targets[index]] ??= []).Add(free[own]);
                    free.RemoveAt(own);
                    targets.RemoveAt(index);
                }
            }
        }
    }

    private Leg? BaseLeg(Strand strand, int seat) =>
        strand.Engine is { } engine ? work.Precedent?.LegOf(engine.Name, seats[seat].Train) : null;

    private IEnumerable<Train> TrainsWhere(Func<Seat, int, int, bool> holds) =>
        seats.Where((seat, index) => holds(seat, hauling[index], towed[index])).Select(seat => seat.Train);
}
