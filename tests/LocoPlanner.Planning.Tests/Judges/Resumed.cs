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
        var (past, ahead) = (
            new List<(int Departure, int Arrival, string To, Order Order)>(),
            new List<(Order Order, LegKind Kind)>()
        );
        bool hasLeft = true;
        foreach (var (index, leg) in roster.Legs.Index())
        {
            var order = OrderOf(leg);
            int departure = order is null
                ? past.Select(each => each.Arrival).Append(leg.Departure.Minutes).Max()
                : Rulebook.Minute(order.Departure);
            bool isOvertaken = roster
                .Legs.Skip(index)
                .Select(OrderOf)
                .Any(later => later is not null && Rulebook.Minute(later.Departure) < departure);
            hasLeft = departure < now && (leg.WorksOrder ? order is not null : hasLeft && !isOvertaken);
            if (hasLeft)
            {
                past.Add(
                    (departure, order is null ? departure + leg.Minutes : Rulebook.Minute(order.Arrival), leg.To, order)
                );
            }
            else if (order is not null)
            {
                ahead.Add((order, leg.Kind));
            }
        }

        var at = start;
        int? lastDeparture = past.Max(leg => (int?)leg.Departure);
        foreach (var (_, arrival, to, order) in past.OrderBy(leg => (leg.Departure, leg.Arrival)))
        {
            at = (order is null ? at : at.After(order)) with
            {
                Station = to,
                Free = Math.Max(at.Free ?? 0, arrival),
                HasWorked = true,
            };
        }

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

        Order OrderOf(Leg leg) => leg.WorksOrder ? orders.GetValueOrDefault(leg.Order) : null;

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
