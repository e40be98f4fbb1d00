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
            var made = Made(month, was[name].SelectMany(roster => roster.Legs));
            var kept = now[name].SelectMany(roster => roster.Legs).Where(leg => leg.Departure < month.Now);
            if (!made.Select(Movement).SequenceEqual(kept.Select(Movement)))
            {
                yield return new Violation(Message.Of($"The past of {name} has changed."), name);
            }
        }
    }

    /// <summary>
    /// An order has left by its revised time, and a light run by its own once the leg before has arrived.
    /// </summary>
    private static IEnumerable<Leg> Made(CheckedMonth month, IEnumerable<Leg> legs)
    {
        Moment? free = null;
        bool isMade = true;
        foreach (var leg in legs)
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
                isMade &= departure < month.Now;
                free = isMade ? departure + leg.Minutes : free;
            }

            if (isMade)
            {
                yield return leg;
            }
        }
    }

    private static (LegKind, string?, string?) Movement(Leg leg) =>
        leg.WorksOrder ? (leg.Kind, leg.Order, null) : (leg.Kind, leg.From, leg.To);
}
