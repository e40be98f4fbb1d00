using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>One line of the list for the depots: a leg that a locomotive gains, loses or works differently.</summary>
internal sealed record LegChange(LocomotiveChange Locomotive, Leg Leg, Message What, Message? Remark)
{
    /// <summary>By locomotive, then by time.</summary>
    public static IEnumerable<LegChange> In(PlanChanges changes, Clock clock)
    {
        var (earlier, later) = (Holders(changes, change => change.Before), Holders(changes, change => change.After));
        HashSet<string> cancelled = [.. changes.Cancelled.Select(change => change.Order)],
            added = [.. changes.New.Select(change => change.Order)];
        return changes.Locomotives.SelectMany(locomotive => Of(locomotive).OrderBy(change => change.Leg.Departure));

        IEnumerable<LegChange> Of(LocomotiveChange locomotive)
        {
            var (before, after) = (locomotive.Before.ToLookup(Identity), locomotive.After.ToLookup(Identity));
            foreach (var leg in locomotive.Before.Where(leg => !after.Contains(Identity(leg))))
            {
                yield return new(
                    locomotive,
                    leg,
                    Message.Of($"Dropped"),
                    leg.Order switch
                    {
                        null => null,
                        var order when cancelled.Contains(order) => Message.Of($"The order is cancelled."),
                        var order => Others(later, earlier, order) is { Count: > 0 } others
                            ? Message.Of($"Now on {Message.Some(others)}.")
                        : leg.Kind == LegKind.Haul ? Message.Of($"The order is not covered.")
                        : null,
                    }
                );
            }

            foreach (var leg in locomotive.After)
            {
                if (before[Identity(leg)].FirstOrDefault() is not { } old)
                {
                    yield return new(
                        locomotive,
                        leg,
                        Message.Of($"Added"),
                        leg.Order switch
                        {
                            null => null,
                            var order when added.Contains(order) => Message.Of($"A new order."),
                            var order => Others(earlier, later, order) is { Count: > 0 } others
                                ? Message.Of($"Was on {Message.Some(others)}.")
                                : null,
                        }
                    );
                }
                else if (
                    (old.Kind, old.From, old.Departure, old.To, old.Arrival)
                    != (leg.Kind, leg.From, leg.Departure, leg.To, leg.Arrival)
                )
                {
                    bool retimed = (old.Departure, old.Arrival) != (leg.Departure, leg.Arrival);
                    yield return new(
                        locomotive,
                        leg,
                        Message.Of($"Altered"),
                        retimed
                            ? Message.Of(
                                $"Was to depart at {clock.Show(old.Departure)} and arrive at {clock.Show(old.Arrival)}."
                            )
                            : null
                    );
                }
            }
        }
    }

    /// <summary>An order stays itself when it is retimed. A light run at another time needs another path, so it is another run.</summary>
    private static string Identity(Leg leg) => leg.Order ?? $"\n{leg.From}\n{leg.To}\n{leg.Departure.Minutes}";

    private static ILookup<string?, string> Holders(
        PlanChanges changes,
        Func<LocomotiveChange, IReadOnlyList<Leg>> legs
    ) =>
        changes
            .Locomotives.SelectMany(change => legs(change).Select(leg => (leg.Order, change.Locomotive)))
            .ToLookup(pair => pair.Order, pair => pair.Locomotive);

    private static List<string> Others(
        ILookup<string?, string> holders,
        ILookup<string?, string> except,
        string order
    ) => [.. holders[order].Except(except[order])];
}
