namespace LocoPlanner.Planning;

/// <summary>The shifts that a planner has to negotiate, and what follows from the answers.</summary>
public static class Shifts
{
    /// <summary>What counts as a small shift, where neither the order nor the settings allow more.</summary>
    public const int SmallMinutes = 30;

    private const int MostTrainsInOffer = 3;
    private const int MostOffers = 5;

    /// <summary>
    /// The plan's shifts that are still to come, type by type, grouped by the locomotives that they save.
    /// </summary>
    public static IReadOnlyList<ShiftRequest> Requests(Month month, Plan plan)
    {
        var open = OrderShift.Of(plan.Rosters).Where(shift => !(shift.Departure < plan.Changes?.Now)).ToList();
        if (open.Count == 0)
        {
            return [];
        }

        var now = new Clock(plan.Settings.TimeZone).Show(plan.Changes?.Now ?? BeforeAll(plan));
        var problem = ProblemStatement.Of(month, plan.Settings, plan, now).Problem;
        List<Duty> duties =
        [
            .. problem.Locomotives.Select(problem.BasePlan!.DutyOf).Where(duty => duty.Activities.Count > 0),
        ];
        var hauling = plan
            .Rosters.SelectMany(
                roster => roster.Legs.Where(leg => leg.Kind == LegKind.Haul),
                (roster, leg) => (leg.Order, roster.Type)
            )
            .ToLookup(each => each.Order, each => each.Type);
        var byType = open.GroupBy(shift => hauling[shift.Order].First())
            .OrderBy(own => own.Key, StringComparer.Ordinal);
        return [.. byType.SelectMany(own => RequestsOf(problem, duties, own.Key, [.. own]))];
    }

    /// <summary>Fixes an order at a shift that was agreed. A refusal is a shift of no minutes.</summary>
    /// <exception cref="BadInputException">There is no such order, or the shift is longer than any may be.</exception>
    public static Month Settle(Month month, string order, int minutes, string? timeZone)
    {
        if (minutes is < -PlanSettings.MostShiftMinutes or > PlanSettings.MostShiftMinutes)
        {
            throw new BadInputException(
                Message.Of(
                    $"Order {order} may be shifted by 0 to {PlanSettings.MostShiftMinutes} minutes, not {minutes}."
                )
            );
        }

        var moved = minutes == 0 ? month : OrderEdits.Delay(month, [order], minutes, timeZone);
        return OrderEdits.Replace(moved, [MonthEdits.Find(moved, order) with { EarlierMinutes = 0, LaterMinutes = 0 }]);
    }

    /// <summary>For connections that a re-plan gave up as late, the small shifts with which they would hold.</summary>
    public static IReadOnlyList<ShiftOffer> ThatSaveConnections(
        Month month,
        Plan basePlan,
        Plan replan,
        CancellationToken cancellation = default
    )
    {
        if (replan.Changes is not { Now: { } from } changes)
        {
            return [];
        }

        var (settings, now) = (replan.Settings, new Clock(replan.Settings.TimeZone).Show(from));
        var problem = ProblemStatement.Of(month, settings, basePlan, now).Problem;
        var changed = changes.Changed.Select(change => change.Order).ToHashSet();
        var late = problem.Locomotives.SelectMany(each => LateConnections(problem, problem.BasePlan!.DutyOf(each)));
        var lost = late.Where(each => changed.Contains(each.Shifts[0].Order)).DistinctBy(each => each.Shifts[0].Order);
        return [.. lost.OrderBy(each => each.Shifts[0].Departure).Take(MostOffers).Select(Priced).OfType<ShiftOffer>()];

        ShiftOffer? Priced((string Before, List<OrderShift> Shifts) offer)
        {
            var agreed = offer.Shifts.Aggregate(month, (so, shift) =>
                Settle(so, shift.Order, shift.Minutes, settings.TimeZone)
            );
            var tried = Planner.Replan(agreed, Replans.Quick(settings), basePlan, now, cancellation: cancellation);
            var cost = PlanDifference.Cost(replan, tried, tried.Changes!);
            cost = cost with { ChangedOrders = cost.ChangedOrders - changed.Count };
            string after = offer.Shifts[0].Order;
            bool holds = tried.Changes!.Changed.All(change => change.Order != after);
            return holds && (cost.Uncovered, cost.Locomotives, cost.ChangedOrders).CompareTo((0, 0, 0)) < 0
                ? new ShiftOffer(offer.Before, after, offer.Shifts, cost)
                {
                    OnOtherLocomotives = tried.Changes.OnOtherLocomotives - changes.OnOtherLocomotives,
                }
                : null;
        }
    }

    /// <summary>So early that no light run to a first train is held back by it.</summary>
    private static Moment BeforeAll(Plan plan) => plan.Rosters.Min(roster => roster.Legs[0].Departure) - (30 * 24 * 60);

    private static IEnumerable<ShiftRequest> RequestsOf(
        RosterProblem problem,
        List<Duty> duties,
        string type,
        List<OrderShift> open
    )
    {
        // A matching knows nothing of visits, so it cannot say what a shift saves among them.
        bool hasServices = problem.Timetable.Services.Exist && problem.Timetable.Services.Concern(type);
        foreach (
            var (saves, trains) in hasServices ? [] : new ShiftGroups(new ShiftGraph(problem, duties, type)).Find()
        )
        {
            var shifts = open.FindAll(shift => trains.Exists(train => train.Id == shift.Order));
            open.RemoveAll(shifts.Contains);
            var gain = Message.Of(
                $"Move {shifts.Count:# train|# trains} to free {saves:# locomotive|# locomotives} of type {type}"
            );
            yield return new ShiftRequest(type, saves, shifts, gain);
        }

        if (open.Count > 0)
        {
            var gain = Message.Of($"Move {open.Count:# train|# trains} to keep the rosters of type {type} as planned");
            yield return new ShiftRequest(type, 0, open, gain);
        }
    }

    private static IEnumerable<(string Before, List<OrderShift> Shifts)> LateConnections(
        RosterProblem problem,
        Duty duty
    )
    {
        var from = duty.Start;
        foreach (var (index, train) in duty.Trains.Index())
        {
            if (from.Last is { } before && Waiting(problem, duty, from, index) is [_, ..] shifts)
            {
                yield return (before.Id, shifts);
            }

            from = Position.After(train);
        }
    }

    /// <summary>
    /// The trains of a duty that would have to wait, from one on. None if they are many, or wait too long.
    /// </summary>
    private static List<OrderShift> Waiting(RosterProblem problem, Duty duty, Position from, int first)
    {
        var shifts = new List<OrderShift>();
        foreach (var train in duty.Trains.Skip(first))
        {
            var connection = problem.Connections.Between(duty.Class.Rules, from, train);
            if (connection.Obstacles != Obstacles.Late)
            {
                break;
            }

            var waiting = train.ShiftedTo(train.Shift + (connection.Ready!.Value - train.Departure));
            int most = train.Order.LaterMinutes ?? Math.Max(SmallMinutes, problem.Timetable.Settings.ShiftMinutes);
            if (waiting.Shift > most || shifts.Count == MostTrainsInOffer)
            {
                return [];
            }

            shifts.Add(new OrderShift(train.Id, waiting.Departure - waiting.Shift, waiting.Shift));
            from = Position.After(waiting);
        }

        return shifts;
    }
}
