namespace LocoPlanner.Planning;

internal static class PlanDifference
{
    public static PlanChanges Between(Plan before, Plan after)
    {
        var (was, now) = (Postings(before), Postings(after));
        var orders = was
            .Keys.Union(now.Keys)
            .OrderBy(order => now.GetValueOrDefault(order)?.Departure ?? was.GetValueOrDefault(order)?.Departure)
            .ThenBy(order => order, StringComparer.Ordinal)
            .Select(order => new OrderChange(
                order,
                was.GetValueOrDefault(order)?.Postings ?? [],
                now.GetValueOrDefault(order)?.Postings ?? []
            ))
            .ToLookup(change => (Was: was.ContainsKey(change.Order), Is: now.ContainsKey(change.Order)));
        return new PlanChanges
        {
            Changed = [.. orders[(true, true)].Where(change => Differ(change, posting => posting.Previous))],
            Moved =
            [
                .. orders[(true, true)]
                    .Where(change =>
                        !Differ(change, posting => posting.Previous) && Differ(change, posting => posting.Locomotive)
                    ),
            ],
            New = [.. orders[(false, true)]],
            Cancelled = [.. orders[(true, false)]],
            Locomotives = [.. Locomotives(before, after)],
        };
    }

    public static Consequence Cost(Plan before, Plan after, PlanChanges changes) =>
        new(
            after.Uncovered.Count - before.Uncovered.Count,
            after.Rosters.Count - before.Rosters.Count,
            after.Rosters.Sum(roster => roster.LightRunning.Km) - before.Rosters.Sum(roster => roster.LightRunning.Km),
            changes.Changed.Count
        );

    private static bool Differ(OrderChange change, Func<Posting, string?> part) =>
        !change
            .Before.Select(part)
            .Order(StringComparer.Ordinal)
            .SequenceEqual(change.After.Select(part).Order(StringComparer.Ordinal));

    private static Dictionary<string, Crew> Postings(Plan plan)
    {
        var crews = new Dictionary<string, Crew>();
        foreach (var roster in plan.Rosters)
        {
            string? previous = null;
            foreach (var leg in roster.Legs.Where(leg => leg.Order is not null))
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
        var (was, now) = (
            before.Rosters.ToDictionary(roster => roster.Locomotive),
            after.Rosters.ToDictionary(roster => roster.Locomotive)
        );
        foreach (string name in was.Keys.Union(now.Keys).Order(StringComparer.Ordinal))
        {
            IReadOnlyList<Leg> old = was.GetValueOrDefault(name)?.Legs ?? [],
                legs = now.GetValueOrDefault(name)?.Legs ?? [];
            int same = old.Zip(legs).TakeWhile(pair => Movement(pair.First) == Movement(pair.Second)).Count();
            if (same < Math.Max(old.Count, legs.Count))
            {
                yield return new LocomotiveChange(
                    name,
                    (now.GetValueOrDefault(name) ?? was[name]).Type,
                    same,
                    old,
                    legs
                );
            }
        }
    }

    /// <summary>What a depot sees of a leg. A plan read from a file may lack the rest.</summary>
    private static Leg Movement(Leg leg) => leg with { Length = default, SlackMinutes = null };

    private sealed record Crew(Moment? Departure, List<Posting> Postings);
}
