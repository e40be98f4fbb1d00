namespace LocoPlanner.Planning;

/// <summary>Checks that a re-plan has just those departures before now that its base plan has made.</summary>
internal static class PastCheck
{
    /// <param name="basePlan">With its times on the month's clock.</param>
    public static IEnumerable<Violation> Of(CheckedMonth month, Plan basePlan, Plan plan)
    {
        var was = basePlan.Rosters.ToLookup(roster => roster.Locomotive);
        var now = plan.Rosters.ToLookup(roster => roster.Locomotive);
        foreach (string name in was.Concat(now).Select(own => own.Key).Distinct())
        {
            var made = Made(month, [.. was[name].SelectMany(roster => roster.Legs)]);
            var kept = now[name].SelectMany(roster => roster.Legs).Where(leg => leg.Departure < month.Now);
            if (
                !Movements(made).SequenceEqual(Movements(kept))
                || was[name].SelectMany(roster => roster.Legs).Any(leg => IsShiftedAcrossNow(month, leg))
            )
            {
                yield return new Violation(Message.Of($"The past of {name} has changed."), name);
            }
        }
    }

    /// <summary>
    /// An order has left by its revised time, and any other leg by its own once the leg before has arrived.
    /// </summary>
    private static IEnumerable<Leg> Made(CheckedMonth month, Leg[] legs)
    {
        Moment? free = null;
        bool isMade = true;
        foreach (var (index, leg) in legs.Index())
        {
            if (leg.WorksOrder)
            {
                var order = month.Find(leg.Order);
                isMade = order is not null && month.HasDeparted(order);
                free = isMade && !(free > order!.Arrival) ? order.Arrival : free;
            }
            else
            {
                var departure = free > leg.Departure ? free.Value : leg.Departure;
                isMade &= departure < month.Now && !legs.Skip(index).Any(later => LeavesBefore(later, departure));

                // A visit that its locomotive was late for has not begun, unless the roster has gone on since.
                isMade &= !leg.IsVisit || departure == leg.Departure || HasGoneOn(index, departure + leg.Minutes);
                free = isMade ? departure + leg.Minutes : free;
            }

            if (isMade)
            {
                yield return leg;
            }
        }

        bool HasGoneOn(int index, Moment end) =>
            legs.Skip(index).Any(later => LeavesBefore(later, month.Now!.Value))
            && !legs.Skip(index).Any(later => LeavesBefore(later, end));

        bool LeavesBefore(Leg leg, Moment time) => leg.WorksOrder && month.Find(leg.Order)?.Departure < time;
    }

    /// <summary>No shift changes a departure that has been made, or puts one before now.</summary>
    private static bool IsShiftedAcrossNow(CheckedMonth month, Leg was) =>
        was.WorksOrder
        && month.Find(was.Order) is { } order
        && order.Ordered + was.ShiftMinutes == was.Departure
        && order.Departure != was.Departure
        && (was.Departure < month.Now || (order.Shift != 0 && month.HasDeparted(order)));

    private static IEnumerable<string> Movements(IEnumerable<Leg> legs) =>
        legs.Select(leg => leg.WorksOrder ? $"{leg.Kind} {leg.Order}" : $"{leg.Kind} {leg.From} {leg.To}")
            .Order(StringComparer.Ordinal);
}
