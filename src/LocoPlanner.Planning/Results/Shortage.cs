namespace LocoPlanner.Planning;

/// <summary>Why orders are uncovered, and what would cover them.</summary>
internal sealed class Shortage
{
    private const int LongestUsefulDelay = 12 * 60;

    private readonly Outcome outcome;
    private readonly RosterProblem problem;
    private readonly Timetable timetable;

    /// <summary>For each locomotive in service, the trains that it is still to work.</summary>
    private readonly ILookup<string, Train> ahead;

    public Shortage(Outcome outcome, IReadOnlyList<Roster> rosters)
    {
        this.outcome = outcome;
        problem = outcome.Problem;
        timetable = problem.Timetable;
        var worked = rosters
            .SelectMany(
                roster => roster.Legs.Where(leg => leg.WorksOrder),
                (roster, leg) => (roster.Locomotive, leg.Order)
            )
            .Select(each => (each.Locomotive, Train: timetable.Find(each.Order!)!))
            .ToList();
        Uncovered = [.. timetable.Trains.Except(worked.Select(each => each.Train))];
        ahead = worked
            .Where(each => !timetable.HasDeparted(each.Train))
            .ToLookup(each => each.Locomotive, each => each.Train);
    }

    public List<Train> Uncovered { get; }

    /// <summary>The fewest more locomotives, free to start anywhere, that cover all on the types as planned.</summary>
    public Dictionary<string, int> MissingLocomotives(CancellationToken cancellation)
    {
        if (Uncovered.TrueForAll(timetable.HasDeparted))
        {
            return [];
        }

        var duties = outcome.Duties;
        var rest = Remainder.Around(problem, duties).Problem;
        var unlimited = rest with
        {
            Demands = [.. rest.Demands.Select(Required)],
            Locomotives = [.. rest.Locomotives.Select(locomotive => locomotive with { Counts = false })],
            MayAdd = true,
            FleetOnly = true,
        };
        var solution = new TypedFlows().Solve(unlimited, Typing.Like(unlimited, duties), cancellation);
        var added = solution?.Duties.Where(duty => duty.Locomotive is null) ?? [];
        return added.CountBy(duty => duty.Class.Type).ToDictionary();

        Demand Required(Demand demand)
        {
            var types = problem.Connections.TypesFor(demand.Train);
            var classes = demand.Optional ? [.. types.Select(type => problem.Types[type])] : demand.Classes;
            return demand with { Classes = classes, Optional = false };
        }
    }

    /// <summary>The first obstacle that a planner would have to remove.</summary>
    public Message Reason(Train train)
    {
        if (timetable.HasDeparted(train))
        {
            return Message.Of($"It departed before {Show(timetable.Now!.Value)} with no locomotive in the plan.");
        }

        string types = string.Join(", ", train.Types);
        var allowed = problem.Locomotives.Where(locomotive => train.Types.Contains(locomotive.Type)).ToList();
        return BreaksLimit(train)
            ?? NoTimeForVisits(train, allowed)
            ?? TooFew(train, allowed, types)
            ?? TooFar(train, allowed, types)
            ?? Busy(train, allowed, types);
    }

    private static int MostOfOneType(IEnumerable<LocomotiveState> locomotives) =>
        locomotives.CountBy(locomotive => locomotive.Type).Select(type => type.Value).DefaultIfEmpty().Max();

    private Message? BreaksLimit(Train train)
    {
        var broken = train
            .Types.Select(type => timetable.Services.LimitBrokenBy(train, type, onlyIfCertain: false))
            .ToList();
        return broken.Contains(null) ? null : broken[0];
    }

    /// <summary>Where the connection rule would let a locomotive take it, only a service can be in the way.</summary>
    private Message? NoTimeForVisits(Train train, List<LocomotiveState> allowed)
    {
        var services = Message.Some([
            .. train.Types.SelectMany(timetable.Services.Of).Select(service => service.Name).Distinct(),
        ]);
        if (!train.Types.Any(timetable.Services.Concern))
        {
            return null;
        }

        if (problem.MayAdd)
        {
            return problem.Rulings.KeptBefore(train) is { } before
                ? Message.Of(
                    $"""
                    It is kept after {before.Id},
                    and no way was found to fit the services ({services}) round both. Release that connection.
                    """
                )
                : Message.Of(
                    $"No way was found to fit the services ({services}) round it. Check the depots' hours and places."
                );
        }

        var free = allowed
            .SelectMany(each => Openings(each, train))
            .Where(each => each is { Delay: 0, InWindow: true });
        var able = free.Select(each => each.Locomotive).Distinct().ToList();
        return MostOfOneType(able) < train.Locos
            ? null
            : Message.Of(
                $"""
                {able[0].Name} is free for it,
                but no way was found to fit its services ({services}) round it as well.
                """
            );
    }

    private Message? TooFew(Train train, List<LocomotiveState> allowed, string types)
    {
        if (allowed.Count == 0)
        {
            return Message.Of(
                $"""
                The fleet has no locomotive in service of a type that it allows ({types}).
                Add one, or allow another type.
                """
            );
        }

        int most = MostOfOneType(
            allowed.Where(each => !each.Class.Rules.Outages.Any(outage => outage.Overlaps(train)))
        );
        if (most == 0)
        {
            return Message.Of($"Every locomotive that it allows ({types}) is out of service then.");
        }

        if (most < train.Locos)
        {
            return Message.Of(
                $"It needs {train.Locos} locomotives of one type ({types}), and the fleet has only {most} in service."
            );
        }

        return problem.Rulings.KeptBefore(train) is { } before
            ? Message.Of(
                $"""
                It is kept after {before.Id}, and no locomotive is free for both.
                Release that connection, or add a locomotive ({types}).
                """
            )
            : null;
    }

    private Message? TooFar(Train train, List<LocomotiveState> allowed, string types)
    {
        var routed = allowed
            .Select(each => (each.Name, Way: problem.Connections.Between(each.Class.Rules, each.Position, train)))
            .Where(each => !each.Way.Obstacles.HasFlag(Obstacles.NoRoute))
            .ToList();
        if (routed.Count == 0)
        {
            return Message.Of(
                $"""
                No locomotive of a type that it allows ({types}) has a route to {train.Order.From}.
                Check the links and their electrification.
                """
            );
        }

        if (routed.Exists(each => !each.Way.Obstacles.HasFlag(Obstacles.Late)))
        {
            return null;
        }

        var (name, way) = routed.MinBy(each => each.Way.Ready);
        return Message.Of(
            $"""
            No locomotive can be at {train.Order.From} in time.
            The first is {name}, ready to leave at {Show(way.Ready!.Value)}.
            """
        );
    }

    private Message Busy(Train train, List<LocomotiveState> allowed, string types)
    {
        var openings = allowed.SelectMany(each => Openings(each, train)).OrderBy(opening => opening.Delay).ToList();
        if (train.Locos > 1)
        {
            var free = openings.Where(each => each is { Delay: 0, InWindow: true }).Select(each => each.Locomotive);
            return Message.Of(
                $"""
                It needs {train.Locos} locomotives of one type ({types}),
                and {MostOfOneType(free.Distinct()):# is|# are} free for it. The others are busy or too far away.
                """
            );
        }

        if (openings.Find(each => each is { Delay: 0, InWindow: false }) is { } idle)
        {
            return Message.Of(
                $"""
                {idle.Locomotive.Name} is free for it, but would wait longer than the
                {timetable.Settings.WindowHours}-hour window. Widen the window, or plan without it.
                """
            );
        }

        return openings.Find(each => each is { Delay: > 0, InWindow: true }) is { } later
            ? Message.Of(
                $"""
                Every locomotive that it allows ({types}) is busy or too far away.
                {later.Locomotive.Name} could haul it if it left {later.Delay:# minute|# minutes} later.
                """
            )
            : Message.Of(
                $"Every locomotive that it allows ({types}) is busy or too far away. Add one, or allow another type."
            );
    }

    /// <summary>The places in a locomotive's roster where the train would fit, if need be by leaving later.</summary>
    private IEnumerable<Opening> Openings(LocomotiveState locomotive, Train train)
    {
        var position = locomotive.Position;
        foreach (var next in ahead[locomotive.Name].Append(null))
        {
            if (position.Free > train.Departure + LongestUsefulDelay)
            {
                break;
            }

            if (!(next?.Departure < train.Arrival) && OpeningBetween(locomotive, position, train, next) is { } opening)
            {
                yield return opening;
            }

            position = next is null ? position : Position.After(next);
        }
    }

    private Opening? OpeningBetween(LocomotiveState locomotive, Position from, Train train, Train? next)
    {
        var (connections, rules) = (problem.Connections, locomotive.Class.Rules);
        int delay = Math.Max(0, (connections.Between(rules, from, train).Ready - train.Departure) ?? 0);
        if (delay > LongestUsefulDelay)
        {
            return null;
        }

        var later = train.Delayed(delay);
        var obstacles = connections.Between(rules, from, later).Obstacles;
        obstacles |= next is null ? Obstacles.None : connections.Between(rules, Position.After(later), next).Obstacles;
        obstacles |= connections.MetresToEnd(rules, Position.After(next ?? later)) is null
            ? Obstacles.Outage
            : Obstacles.None;
        return obstacles is Obstacles.None or Obstacles.Window
            ? new(locomotive, delay, obstacles == Obstacles.None)
            : null;
    }

    private WallTime Show(Moment moment) => timetable.Clock.Show(moment);

    private sealed record Opening(LocomotiveState Locomotive, int Delay, bool InWindow);
}
