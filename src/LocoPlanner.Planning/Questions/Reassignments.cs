namespace LocoPlanner.Planning;

/// <summary>Says which locomotives could take a train, by the connection rule alone and so at once.</summary>
/// <remarks>The price of one is that of a re-plan with its rulings.</remarks>
public sealed class Reassignments
{
    private const Obstacles Impassable = Obstacles.NoRoute | Obstacles.Late | Obstacles.Outage;

    private readonly Month month;
    private readonly ProblemStatement statement;
    private readonly Train train;

    /// <exception cref="BadInputException">There is no such order, or it has departed.</exception>
    public Reassignments(Month month, Plan plan, string orderId, WallTime now)
    {
        this.month = month;
        string id = MonthEdits.Find(month, orderId).Id;

        // The planner's new word overrules their earlier ones.
        statement = ProblemStatement.Of(month with { Connections = [], Assignments = [] }, plan.Settings, plan, now);
        train = Timetable.Find(id)!;
        if (Timetable.HasDeparted(train))
        {
            var departure = Timetable.Clock.Show(train.Departure);
            throw new BadInputException(
                Message.Of($"{orderId} departed at {departure}, so it stays on its locomotive.")
            );
        }
    }

    private RosterProblem Problem => statement.Problem;

    private Timetable Timetable => statement.Timetable;

    /// <summary>For each locomotive that does not haul the train: it does, after what it can keep of its own.</summary>
    public IReadOnlyList<Reassignment> Moves() =>
        [
            .. statement
                .Locomotives.Where(each => Problem.BasePlan!.MemberOf(train, each.Name)?.Kind != LegKind.Haul)
                .Select(each => Unfit(each) ?? Move(each)),
        ];

    /// <summary>For each other locomotive: it and this one exchange their work from the train on.</summary>
    /// <exception cref="BadInputException">The locomotive does not work the train.</exception>
    public IReadOnlyList<Reassignment> Swaps(string locomotive)
    {
        var giver = Problem.Locomotives.FirstOrDefault(each => each.Name == locomotive);
        return giver is null || !TrainsOf(giver).Contains(train)
            ? throw new BadInputException(Message.Of($"{locomotive} does not work {train.Id}."))
            :
            [
                .. statement
                    .Locomotives.Where(each => !TrainsOf(each).Contains(train))
                    .Select(each => Unfit(each) ?? Swap(giver, each)),
            ];
    }

    private Reassignment? Unfit(LocomotiveState taker) =>
        !train.Types.Contains(taker.Type) ? Refused(taker, Message.Of($"The train does not allow its type."))
        : statement.Withdrawn.Contains(taker) || Timetable.Outages[taker.Name].Any(outage => outage.Overlaps(train))
            ? Refused(taker, Message.Of($"It is out of service."))
        : null;

    private Reassignment Move(LocomotiveState taker)
    {
        var own = TrainsOf(taker);
        own.Remove(train);
        int earlier = own.Count(each => each.Index < train.Index);
        for (int cut = earlier; cut >= 0; cut--)
        {
            var from = PositionAt(taker, own, cut);
            var connection = Connect(taker, from, train);
            if (connection.Obstacles == Obstacles.None)
            {
                var lost = own.Skip(earlier).TakeWhile(later => IsOutOfReach(taker, Position.After(train), later));
                return new Reassignment(train.Id, taker.Name, null)
                {
                    Approach = new Distance(connection.Metres),
                    InTheWay = earlier - cut + lost.Count(),
                    Assignments = [new(train.Id, taker.Name)],
                    Kept = Keeping(taker, from, train) is { } kept ? [kept] : [],
                    Released = [.. Against(from, train), .. KeptWhere(choice => choice.Before == train.Id)],
                };
            }
        }

        return Refused(taker, WhyNot(Connect(taker, taker.Position, train)));
    }

    private Reassignment Swap(LocomotiveState giver, LocomotiveState taker)
    {
        var (given, own) = (TrainsOf(giver), TrainsOf(taker));
        int start = given.IndexOf(train);
        var giverAt = PositionAt(giver, given, start);

        // The other's rest begins with its first train that the giver can reach, or with the one after.
        int first = own.TakeWhile(each => IsOutOfReach(giver, giverAt, each)).Count();
        int last = Math.Max(first, own.Count(each => each.Index < train.Index));
        for (int cut = last; cut >= first; cut--)
        {
            var takerAt = PositionAt(taker, own, cut);
            if (
                Problem.Allows(taker.Class, takerAt, given[start..]) && Problem.Allows(giver.Class, giverAt, own[cut..])
            )
            {
                return Exchange((giver, giverAt, given[start..]), (taker, takerAt, own[cut..]));
            }
        }

        var connection = Connect(taker, PositionAt(taker, own, first), train);
        return Refused(
            taker,
            connection.Obstacles == Obstacles.None
                ? Message.Of($"The two cannot work the rest of each other's trains.")
                : WhyNot(connection)
        );
    }

    private Reassignment Exchange(
        (LocomotiveState Locomotive, Position At, List<Train> Tail) giver,
        (LocomotiveState Locomotive, Position At, List<Train> Tail) taker
    )
    {
        var (one, other) = (giver.Locomotive.Name, taker.Locomotive.Name);
        var back = taker.Tail.FirstOrDefault();
        var keptBack = back is null ? null : Keeping(giver.Locomotive, giver.At, back);
        Assignment[] firsts = back is null || keptBack is not null ? [] : [new(back.Id, one)];
        return new Reassignment(train.Id, other, null)
        {
            Approach = new Distance(Connect(taker.Locomotive, taker.At, train).Metres),
            Assignments =
            [
                .. Passed(giver.Tail, one, other),
                .. Passed(taker.Tail, other, one),
                .. firsts,
                new(train.Id, other),
            ],
            Kept = [.. new[] { Keeping(taker.Locomotive, taker.At, train), keptBack }.OfType<ConnectionChoice>()],
            Released = [.. Against(taker.At, train), .. Against(giver.At, back)],
        };

        IEnumerable<Assignment> Passed(List<Train> tail, string from, string to) =>
            month
                .Assignments.Where(each => each.Locomotive == from && tail.Exists(own => own.Id == each.Order))
                .Select(each => new Assignment(each.Order, to));
    }

    /// <summary>Only orders with one locomotive can be kept together, and not across an outage.</summary>
    private ConnectionChoice? Keeping(LocomotiveState locomotive, Position from, Train after) =>
        from.Last is { Locos: 1 } before
        && after.Locos == 1
        && !Timetable
            .Outages[locomotive.Name]
            .Any(outage => outage.From < after.Arrival && before.Departure < outage.Until)
            ? new ConnectionChoice(before.Id, after.Id, ConnectionRule.Keep)
            : null;

    private Message WhyNot(Connection connection) =>
        connection.Obstacles.HasFlag(Obstacles.NoRoute) ? Message.Of($"It has no route to the train.")
        : connection.Obstacles.HasFlag(Obstacles.Late)
            ? Message.Of($"It would be {connection.Ready - train.Departure:# minute|# minutes} late.")
        : connection.Obstacles.HasFlag(Obstacles.Window) ? Message.Of($"It would wait longer than the window.")
        : Message.Of($"It would miss its outage.");

    private static Position PositionAt(LocomotiveState locomotive, List<Train> own, int cut) =>
        cut == 0 ? locomotive.Position : Position.After(own[cut - 1]);

    private List<Train> TrainsOf(LocomotiveState locomotive) => [.. Problem.BasePlan!.DutyOf(locomotive).Trains];

    /// <summary>The rulings that stand in the way of going straight on to a train, or to none.</summary>
    private IEnumerable<ConnectionChoice> Against(Position from, Train? after) =>
        month.Connections.Where(choice =>
            choice.Rule == ConnectionRule.Keep
                ? choice.Before == from.Last?.Id || choice.After == after?.Id
                : choice.Before == from.Last?.Id && choice.After == after?.Id
        );

    private List<ConnectionChoice> KeptWhere(Func<ConnectionChoice, bool> concerns) =>
        [.. month.Connections.Where(choice => choice.Rule == ConnectionRule.Keep && concerns(choice))];

    private Connection Connect(LocomotiveState locomotive, Position from, Train to) =>
        Problem.Connections.Between(locomotive.Class.Rules, from, to);

    private bool IsOutOfReach(LocomotiveState locomotive, Position from, Train to) =>
        (Connect(locomotive, from, to).Obstacles & Impassable) != Obstacles.None;

    private Reassignment Refused(LocomotiveState taker, Message obstacle) => new(train.Id, taker.Name, obstacle);
}
