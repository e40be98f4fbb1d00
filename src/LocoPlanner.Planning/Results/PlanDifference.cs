namespace LocoPlanner.Planning;

internal static class PlanDifference
{
    public static PlanChanges Between(Plan before, Plan after)
    {
        var (was, now) = (Postings(before), Postings(after));
        var orders = was.Keys.Union(now.Keys).OrderBy(DepartureOf).ThenBy(order => order, StringComparer.Ordinal);
        var changes = orders
            .Select(ChangeOf)
            .ToLookup(each => (was.ContainsKey(each.Order), now.ContainsKey(each.Order)));
        var inBoth = changes[(true, true)].ToLookup(change => change.HasOtherPredecessors);
        List<LocomotiveChange> locomotives = [.. Locomotives(before, after)];
        return new PlanChanges
        {
            Changed = [.. inBoth[true]],
            Moved = [.. inBoth[false].Where(change => change.HasOtherLocomotives)],
            New = [.. changes[(false, true)]],
            Cancelled = [.. changes[(true, false)]],
            Locomotives = locomotives,
            Visits =
            [
                .. locomotives.SelectMany(VisitsOf).OrderBy(change => (change.Before ?? change.After)!.Departure),
            ],
        };

        Moment? DepartureOf(string order) =>
            now.GetValueOrDefault(order)?.Departure ?? was.GetValueOrDefault(order)?.Departure;

        OrderChange ChangeOf(string order) =>
            new(order, was.GetValueOrDefault(order)?.Postings ?? [], now.GetValueOrDefault(order)?.Postings ?? []);
    }

    public static Consequence Cost(Plan before, Plan after, PlanChanges changes)
    {
        decimal km =
            after.Rosters.Sum(roster => roster.LightRunning.Km) - before.Rosters.Sum(roster => roster.LightRunning.Km);
        int uncovered = after.Uncovered.Count - before.Uncovered.Count;
        return new Consequence(uncovered, after.Rosters.Count - before.Rosters.Count, km, changes.Changed.Count);
    }

    private static Dictionary<string, Crew> Postings(Plan plan)
    {
        var crews = new Dictionary<string, Crew>();
        foreach (var roster in plan.Rosters)
        {
            string? previous = null;
            foreach (var leg in roster.Legs.Where(leg => leg.WorksOrder))
            {
                crews.TryAdd(leg.Order!, new Crew(leg.Departure, []));
                crews[leg.Order!].Postings.Add(new Posting(roster.Locomotive, previous));
                previous = leg.Order;
            }
        }

        foreach (var entry in plan.Uncovered)
        {
            crews.TryAdd(entry.Order, new Crew(null, []));
        }

        return crews;
    }

    private static IEnumerable<LocomotiveChange> Locomotives(Plan before, Plan after)
    {
        var was = before.Rosters.ToDictionary(roster => roster.Locomotive);
        var now = after.Rosters.ToDictionary(roster => roster.Locomotive);
        foreach (string name in was.Keys.Union(now.Keys).Order(StringComparer.Ordinal))
        {
            var old = was.GetValueOrDefault(name)?.Legs ?? [];
            var legs = now.GetValueOrDefault(name)?.Legs ?? [];
            int same = old.Zip(legs).TakeWhile(pair => Movement(pair.First) == Movement(pair.Second)).Count();
            if (same < Math.Max(old.Count, legs.Count))
            {
                string type = (now.GetValueOrDefault(name) ?? was[name]).Type;
                yield return new LocomotiveChange(name, type, same, old, legs);
            }
        }
    }

    /// <summary>A visit that has gone is taken as moved to the nearest new one for the same service.</summary>
    private static IEnumerable<VisitChange> VisitsOf(LocomotiveChange locomotive)
    {
        var before = locomotive.Before.Where(leg => leg.IsVisit).Select(Movement).ToList();
        var after = locomotive.After.Where(leg => leg.IsVisit).Select(Movement).ToList();
        var (gone, added) = (before.Except(after).ToList(), after.Except(before).ToList());
        var pairs = gone.SelectMany(
            old => added.Where(each => each.Service == old.Service),
            (old, now) => (Old: old, Now: now)
        );
        foreach (var (old, now) in pairs.OrderBy(pair => Math.Abs(pair.Now.Departure - pair.Old.Departure)))
        {
            if (gone.Contains(old) && added.Remove(now))
            {
                gone.Remove(old);
                yield return new VisitChange(locomotive.Locomotive, old.Service!, old, now);
            }
        }

        var dropped = gone.Select(old => new VisitChange(locomotive.Locomotive, old.Service!, old, After: null));
        foreach (
            var change in dropped.Concat(
                added.Select(now => new VisitChange(locomotive.Locomotive, now.Service!, null, now))
            )
        )
        {
            yield return change;
        }
    }

    /// <summary>What a depot sees of a leg. A plan read from a file may lack the rest.</summary>
    private static Leg Movement(Leg leg) => leg with { Length = default, SlackMinutes = null, ShiftMinutes = 0 };

    private sealed record Crew(Moment? Departure, List<Posting> Postings);
}
