namespace LocoPlanner.Planning.Tests;

/// <summary>Where a base plan's past leaves the locomotives, worked out apart from the product.</summary>
internal static class Resumed
{
    public static List<Standing> Locomotives(Rulebook rules, Plan basePlan, int now)
    {
        var standings = rules.Fleet.ToDictionary(standing => standing.Name);
        foreach (var roster in basePlan.Rosters)
        {
            var start = standings.GetValueOrDefault(roster.Locomotive) ?? rules.Named(roster.Locomotive, roster.Type);
            standings[roster.Locomotive] = Follow(rules, start with { Counts = false }, roster, now);
        }

        return [.. standings.Values];
    }

    /// <summary>For each order of a plan, what its locomotives worked just before. Null is nothing.</summary>
    public static Dictionary<string, List<string>> Predecessors(Plan plan)
    {
        var before = plan.Uncovered.ToDictionary(entry => entry.Order, _ => new List<string>());
        foreach (var roster in plan.Rosters)
        {
            var orders = roster.Legs.Where(leg => leg.WorksOrder).Select(leg => leg.Order).ToList();
            foreach (var (previous, order) in orders.Prepend(null).Zip(orders))
            {
                before.TryAdd(order, []);
                before[order].Add(previous);
            }
        }

        return before;
    }

    private static Standing Follow(Rulebook rules, Standing start, Roster roster, int now)
    {
        var orders = rules.Month.Orders.ToDictionary(order => order.Id);
        var at = start;
        var ahead = new List<(Order Order, LegKind Kind)>();
        int? lastDeparture = null;
        bool isOver = true;
        foreach (var leg in roster.Legs)
        {
            int free = at.HasWorked ? at.Free.Value : 0;
            var order = leg.WorksOrder ? orders.GetValueOrDefault(leg.Order) : null;
            int departure = order is null ? Math.Max(leg.Departure.Minutes, free) : Rulebook.Minute(order.Departure);
            isOver = departure < now && (leg.WorksOrder ? order is not null : isOver);
            if (isOver)
            {
                lastDeparture = departure;
                at = order is null
                    ? at with
                    {
                        Station = leg.To,
                        Free = departure + leg.Minutes,
                        HasWorked = true,
                    }
                    : at.After(order) with
                    {
                        Free = Math.Max(free, Rulebook.Minute(order.Arrival)),
                    };
            }
            else if (order is not null)
            {
                ahead.Add((order, leg.Kind));
            }
        }

        at = at with { Free = at.Free is { } since ? Math.Max(since, start.Free ?? 0) : null };
        at = at with { Outages = start.Outages };
        while (at.Outages is [var earlier, ..] && Rulebook.Minute(earlier.From) <= lastDeparture)
        {
            var last = at.Last?.Departure.Local < earlier.From.Local ? null : at.Last;
            at = at.AfterOutage() with { Station = at.Station, Last = last };
        }

        // An outage that has begun, or that it can no longer reach, is a fact.
        while (
            at.Outages is [var outage, ..]
            && (Rulebook.Minute(outage.From) <= Math.Max(at.Free ?? 0, now) || !CanReach(at, 0))
        )
        {
            at = at.AfterOutage();
        }

        return at;

        bool CanReach(Standing from, int next)
        {
            bool isInsideChain = next > 0 && rules.Kept.Any(kept => kept.Before == from.Previous);
            if (rules.MetresToEnd(from) is not null && !isInsideChain)
            {
                return true;
            }

            return next < ahead.Count
                && ahead[next] is ({ Locos: 1 } order, LegKind.Haul)
                && rules.Metres(from, order) is not null
                && CanReach(from.After(order), next + 1);
        }
    }
}
