namespace LocoPlanner.Planning;

/// <summary>
/// Checks who is on each train: enough locomotives of one type, not too many in tow, the assigned one.
/// </summary>
internal sealed class CoverCheck(PlanChecker checker)
{
    private readonly CheckedMonth month = checker.Month;
    private readonly ShortLists<Member> crews = new(checker.Month.Orders.Count);

    public void Board(CheckedOrder order, Roster roster, LegKind kind) =>
        crews.Add(order.Index, new Member(roster, Hauls: kind == LegKind.Haul));

    public void Run(HashSet<string> uncovered)
    {
        foreach (string unknown in uncovered.Where(order => month.Find(order) is null))
        {
            var cause = Message.Of($"{unknown} is listed as uncovered, but is not among the orders.");
            checker.Violations.Add(new Violation(cause, Order: unknown));
        }

        foreach (var order in month.Orders)
        {
            if ((uncovered.Contains(order.Id) ? FaultOfUncovered(order) : FaultOfCovered(order)) is { } fault)
            {
                checker.Add(order.Departure, new Violation(fault, Order: order.Id));
            }
        }

        foreach (var (id, locomotive) in month.Month.Assignments)
        {
            var order = month.Find(id);
            if (
                order is not null
                && !month.HasDeparted(order)
                && !CrewOf(order).Exists(each => each.Hauls && each.Roster.Locomotive == locomotive)
            )
            {
                var cause = Message.Of($"{id} was given to {locomotive}, which does not haul it in this plan.");
                checker.Unheeded.Add(new Violation(cause, locomotive, id));
            }
        }
    }

    private Message? FaultOfUncovered(CheckedOrder order)
    {
        if (CrewOf(order) is [var member, ..])
        {
            return Message.Of($"{order.Id} is listed as uncovered, but {member.Roster.Locomotive} works it.");
        }

        bool hasServices = month.Month.Network.Services.Count > 0;
        return month.Fleet.Count > 0 || hasServices || month.HasDeparted(order)
            ? null
            : Message.Of($"{order.Id} is uncovered, although the fleet is not limited.");
    }

    private Message? FaultOfCovered(CheckedOrder order)
    {
        var crew = crews[order.Index];
        var (hauling, hasTwoTypes, type) = (0, false, default(string));
        foreach (var (roster, hauls) in crew)
        {
            if (hauls)
            {
                hauling++;
                hasTwoTypes |= (type ??= roster.Type) != roster.Type;
            }
        }

        if (hauling == 0)
        {
            return Message.Of($"No locomotive hauls {order.Id}.");
        }

        if (hauling < order.Locos)
        {
            return Message.Of($"{order.Id} is hauled by {hauling:# locomotive|# locomotives} and needs {order.Locos}.");
        }

        if (hauling > order.Locos)
        {
            var names = Message.Some([.. CrewOf(order).Select(member => member.Roster.Locomotive)], 10);
            return Message.Of(
                $"{order.Id} is given to {names}, but needs only {order.Locos:# locomotive|# locomotives}."
            );
        }

        if (hasTwoTypes)
        {
            return Message.Of($"{order.Id} is hauled by locomotives of different types.");
        }

        int towed = crew.Length - hauling;
        int room = checker.Rulings.RoomInTow(order.Id);
        return towed > room ? Message.Of($"{order.Id} has {towed} in tow, and {room} may be.") : null;
    }

    private List<Member> CrewOf(CheckedOrder order) => [.. crews[order.Index]];

    private readonly record struct Member(Roster Roster, bool Hauls);
}
