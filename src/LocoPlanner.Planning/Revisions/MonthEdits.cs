namespace LocoPlanner.Planning;

/// <summary>
/// The changes that a planner makes to a month.
/// Each returns a new month, or throws a <see cref="BadInputException"/> that says why not.
/// </summary>
/// <remarks>
/// An order keeps its id whatever happens to its times.
/// Typed stations, types and locomotives take the month's spelling.
/// </remarks>
public static class MonthEdits
{
    public const int MostDelayMinutes = 366 * 24 * 60;
    private const int FirstYear = 1971;
    private const int LastYear = 2199;

    /// <param name="minutes">Negative brings the train forward.</param>
    /// <param name="timeZone">Makes the delay a true duration across a change of the clocks.</param>
    /// <param name="arrivalOnly">For a train that left on time and is late on its way.</param>
    public static Month Delay(
        Month month,
        string orderId,
        int minutes,
        string? timeZone = null,
        bool arrivalOnly = false
    ) => OrderEdits.Delay(month, [orderId], minutes, timeZone, arrivalOnly);

    /// <summary>The rulings that name the order go with it.</summary>
    public static Month Cancel(Month month, string orderId) => OrderEdits.Cancel(month, [orderId]);

    /// <summary>The order comes last. If its number already runs on another day, its id gets its date.</summary>
    public static Month Add(Month month, Order order) =>
        OrderEdits.Add(month, [order with { File = null, Row = null }]);

    /// <summary>
    /// A sentence for each name that the month has never seen. An edit may bring one in, but it is most likely a slip.
    /// </summary>
    public static IReadOnlyList<Message> Doubts(Month month, IEnumerable<string> stations, IEnumerable<string> types) =>
        [.. new TypedNames(month).Strangers(stations, types)];

    /// <summary>Puts an order in the place of the one with its id.</summary>
    public static Month Replace(Month month, Order order) => OrderEdits.Replace(month, [order]);

    /// <summary>For good, in place of any earlier outage of that kind.</summary>
    /// <remarks>With no fleet, the name is that of a locomotive in the plan that is to be planned again.</remarks>
    public static Month TakeOutOfService(Month month, string locomotive, WallTime from) =>
        AddOutage(month, new Outage(locomotive, from));

    /// <summary>
    /// It replaces the locomotive's outage from the same time. One with no end replaces any other such.
    /// </summary>
    public static Month AddOutage(Month month, Outage outage)
    {
        outage = new TypedNames(month).Of(outage) with { Locomotive = NameOf(month, outage.Locomotive) };
        RequireYear(outage.From);
        RequireYear(outage.Until ?? outage.From);
        BadInputException.ThrowIfAny([.. MonthFaults.OfOutages([outage])]);
        var others = month.Outages.Where(other => !IsReplaced(other));
        return TypedNames.WithStationWarnings(month, month with { Outages = [.. others, outage] });

        bool IsReplaced(Outage other) =>
            other.Locomotive == outage.Locomotive
            && (other.From == outage.From || (other.Until is null && outage.Until is null));
    }

    /// <summary>Lifts the one outage that begins at this time.</summary>
    public static Month RemoveOutage(Month month, string locomotive, WallTime from)
    {
        string name = NameOf(month, locomotive);
        Outage[] others = [.. month.Outages.Where(outage => (outage.Locomotive, outage.From) != (name, from))];
        return others.Length < month.Outages.Count
            ? TypedNames.WithStationWarnings(month, month with { Outages = others })
            : throw new BadInputException(Message.Of($"{name} has no outage from {from}."));
    }

    /// <summary>Lifts all the locomotive's outages.</summary>
    public static Month ReturnToService(Month month, string locomotive) =>
        NameOf(month, locomotive) is var name && month.Outages.Any(outage => outage.Locomotive == name)
            ? month with
            {
                Outages = [.. month.Outages.Where(outage => outage.Locomotive != name)],
            }
            : throw new BadInputException(Message.Of($"{name} is not out of service."));

    /// <summary>
    /// Keeps or forbids a connection, in place of any earlier ruling on it. A null rule only lifts that.
    /// </summary>
    /// <remarks>
    /// It is refused only for its own faults,
    /// so that an older ruling which a delay has overtaken stands in nobody's way.
    /// </remarks>
    public static Month Rule(Month month, PlanSettings settings, string before, string after, ConnectionRule? rule)
    {
        var lifted = month with
        {
            Connections = [.. month.Connections.Where(choice => (choice.Before, choice.After) != (before, after))],
        };
        if (rule is not null || lifted.Connections.Count == month.Connections.Count)
        {
            _ = (Find(month, before), Find(month, after));
        }

        if (rule is null)
        {
            return lifted;
        }

        var ruled = lifted with
        {
            Connections = [.. lifted.Connections, new ConnectionChoice(before, after, rule.Value)],
        };
        var timetable = new Timetable(month with { Connections = [] }, settings);
        timetable = timetable.Retimed(KeptShifts.Of(timetable, ruled.Connections));
        var older = new RulingReader(timetable, lifted.Connections).Problems.Select(problem => problem.ToString());
        var all = new RulingReader(timetable, ruled.Connections).Problems;
        BadInputException.ThrowIfAny([.. all.ExceptBy(older, problem => problem.ToString())]);
        return ruled;
    }

    /// <summary>
    /// Gives an order to a locomotive for every later re-plan, in place of any earlier choice.
    /// A null locomotive only lifts that.
    /// </summary>
    public static Month Assign(Month month, string orderId, string? locomotive)
    {
        var order = Find(month, orderId);
        var others = month.Assignments.Where(assignment => assignment.Order != order.Id);
        locomotive = locomotive is null ? null : NameOf(month, locomotive);
        if (
            month.Fleet.FirstOrDefault(each => each.Id == locomotive) is { } listed
            && order.Types.Count > 0
            && !order.Types.Contains(listed.Type)
        )
        {
            throw new BadInputException(
                Message.Of($"{order.Id} does not allow a {listed.Type}, such as {locomotive}.")
            );
        }

        return month with
        {
            Assignments = locomotive is null ? [.. others] : [.. others, new Assignment(order.Id, locomotive)],
        };
    }

    /// <summary>Outages, assignments, history and fixed visits stay for the locomotives that do.</summary>
    public static Month WithFleet(Month month, IReadOnlyList<Locomotive> fleet) =>
        FleetEdits.WithFleet(month, month, fleet);

    internal static Order Find(Month month, string orderId) =>
        month.Orders.FirstOrDefault(order => order.Id == orderId)
        ?? throw new BadInputException(
            month.Orders.Select(order => order.Id).Where(id => OrderIdentity.NumberOf(id) == orderId).ToList()
                is [_, ..] dated
                ? Message.Of($"Train {orderId} is known by its days. Name one of these: {Message.Some(dated)}.")
                : Message.Of($"There is no order {orderId}.")
        );

    internal static string NameOf(Month month, string locomotive)
    {
        string name = TypedNames.Clean(locomotive, "loco_id"),
            key = NameText.Key(name);
        var known = month
            .Fleet.Select(each => each.Id)
            .Concat(month.Outages.Select(outage => outage.Locomotive))
            .Concat(month.Assignments.Select(each => each.Locomotive));
        return name.Length == 0
            ? throw new BadInputException(Message.Of($"Name a locomotive."))
            : known.Where(each => NameText.Key(each) == key).OrderBy(each => each != name).FirstOrDefault()
                ?? (
                    month.Fleet.Count == 0
                        ? name
                        : throw new BadInputException(Message.Of($"The fleet has no locomotive named {name}."))
                );
    }

    internal static void RequireYear(WallTime time)
    {
        if (time.Local.Year is < FirstYear or > LastYear)
        {
            throw new BadInputException(Message.Of($"{time} is not between the years {FirstYear:0} and {LastYear:0}."));
        }
    }
}
