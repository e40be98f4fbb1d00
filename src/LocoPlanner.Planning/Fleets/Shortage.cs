namespace LocoPlanner.Planning;

/// <summary>Why orders are uncovered, and what would cover them.</summary>
internal sealed class Shortage
{
    private const int LongestUsefulDelay = 12 * 60;

    private readonly Workload work;
    private readonly Timetable timetable;
    private readonly Dictionary<string, List<Train>> ahead;

    public Shortage(Situation situation, IReadOnlyList<Roster> rosters)
    {
        work = situation.Work;
        timetable = work.Timetable;
        var covered = rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Order).ToHashSet();
        Uncovered = [.. timetable.Trains.Where(train => !covered.Contains(train.Id))];
        var legs = rosters.ToDictionary(roster => roster.Locomotive, roster => roster.Legs);
        ahead = work.Engines.ToDictionary(
            engine => engine.Name,
            engine =>
                (legs.GetValueOrDefault(engine.Name) ?? [])
                    .Skip(engine.Done.Count)
                    .Where(leg => leg.Order is not null)
                    .Select(leg => timetable.Find(leg.Order!)!)
                    .ToList()
        );
    }

    public List<Train> Uncovered { get; }

    /// <summary>The fewest more locomotives, free to start anywhere, that cover every order on the types as planned.</summary>
    public Dictionary<string, int> MissingLocomotives(IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        if (Uncovered.TrueForAll(timetable.HasDeparted))
        {
            return [];
        }

        var unlimited = work with
        {
            Seats =
            [
                .. work.Seats.Select(seat =>
                    seat with
                    {
                        Types =
                            seat.Optional && !IsBound(seat.Train) ? timetable.Rulings.TypesOf(seat.Train) : seat.Types,
                        Optional = false,
                    }
                ),
            ],
            Engines = [.. work.Engines.Select(engine => engine with { Counts = false })],
            MayAdd = true,
        };
        var solution = Solution.On(unlimited, unlimited.TypedLike(duties), cancellation, fleetOnly: true);
        return solution?.Duties.Where(duty => duty.Engine is null).CountBy(duty => duty.Type).ToDictionary() ?? [];

        bool IsBound(Train train) =>
            Itineraries
                .Chain(timetable.Rulings, train)
                .Any(link => work.Engines.Any(engine => engine.Position.Last == link));
    }

    /// <summary>The first obstacle that a planner would have to remove.</summary>
    public Message Reason(Train train)
    {
        string types = string.Join(", ", train.Types);
        var engines = work.Engines.Where(engine => train.Types.Contains(engine.Type)).ToList();
        var able = engines.FindAll(engine =>
            !(
                timetable.Approach(engine.Type, engine.Position, train.From) is not { } approach
                || approach.Ready > train.Departure
            )
        );
        if (timetable.HasDeparted(train))
        {
            return Message.Of($"It departed before {Show(timetable.Now!.Value)} with no locomotive in the plan.");
        }

        if (MostOfOneType(engines) < train.Locos)
        {
            return engines.Count == 0
                ? Message.Of(
                    $"The fleet has no locomotive in service of a type that it allows ({types}). Add one, or allow another type."
                )
                : Message.Of(
                    $"It needs {train.Locos} locomotives of one type ({types}), and the fleet has only {MostOfOneType(engines)} in service."
                );
        }

        if (timetable.Rulings.KeptBefore(train) is { } before)
        {
            return Message.Of(
                $"It is kept after {before.Id}, and no locomotive is free for both. Release that connection, or add a locomotive ({types})."
            );
        }

        if (able.Count == 0)
        {
            var ready = engines
                .Select(engine => (engine.Name, timetable.Approach(engine.Type, engine.Position, train.From)?.Ready))
                .Where(each => each.Ready is not null)
                .ToList();
            return ready.Count > 0 && ready.MinBy(each => each.Ready) is var first
                ? Message.Of(
                    $"No locomotive can be at {train.Order.From} in time. The first is {first.Name}, ready to leave at {Show(first.Ready!.Value)}."
                )
                : Message.Of(
                    $"No locomotive of a type that it allows ({types}) has a route to {train.Order.From}. Check the links and their electrification."
                );
        }

        var gaps = engines.SelectMany(engine => Gaps(engine, train)).OrderBy(gap => gap.Delay).ToList();
        if (train.Locos > 1)
        {
            int free = MostOfOneType(
                gaps.Where(gap => gap is { Delay: 0, InWindow: true }).Select(gap => gap.Engine).Distinct()
            );
            return Message.Of(
                $"It needs {train.Locos} locomotives of one type ({types}), and {free:# is|# are} free for it. The others are busy or too far away."
            );
        }

        if (gaps.Find(gap => gap is { Delay: 0, InWindow: false }) is { } idle)
        {
            return Message.Of(
                $"{idle.Engine.Name} is free for it, but would wait longer than the {timetable.Settings.WindowHours}-hour window. Widen the window, or plan without it."
            );
        }

        return gaps.Find(gap => gap is { Delay: > 0 and <= LongestUsefulDelay, InWindow: true }) is { } later
            ? Message.Of(
                $"Every locomotive that it allows ({types}) is busy or too far away. {later.Engine.Name} could haul it if it left {later.Delay:# minute|# minutes} later."
            )
            : Message.Of(
                $"Every locomotive that it allows ({types}) is busy or too far away. Add one, or allow another type."
            );
    }

    private static int MostOfOneType(IEnumerable<Engine> engines) =>
        engines.CountBy(engine => engine.Type).Select(type => type.Value).DefaultIfEmpty().Max();

    /// <summary>The places in a locomotive's roster where the train would fit, if need be by leaving later.</summary>
    private IEnumerable<Gap> Gaps(Engine engine, Train train)
    {
        var position = engine.Position;
        foreach (var next in ahead[engine.Name].Append(null))
        {
            if (
                timetable.Approach(engine.Type, position, train.From) is { } approach
                && timetable.Rulings.Permits(position.Last, train)
            )
            {
                int delay = Math.Max(0, approach.Ready - train.Departure ?? 0);
                var after = new Position(train.To, train.Arrival + delay, train);
                if (
                    next is null
                    || (
                        timetable.Rulings.Permits(train, next)
                        && timetable.Approach(engine.Type, after, next.From)?.Ready <= next.Departure
                    )
                )
                {
                    yield return new Gap(
                        engine,
                        delay,
                        InWindow: !(
                            train.Departure + delay - position.Last?.Arrival > work.WindowMinutes
                            || next?.Departure - after.Free > work.WindowMinutes
                        )
                    );
                }
            }

            position = next is null ? position : Position.After(next);
        }
    }

    private WallTime Show(Moment moment) => timetable.Clock.Show(moment);

    private sealed record Gap(Engine Engine, int Delay, bool InWindow);
}
