using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>One line of the list for the depots: a leg that a locomotive gains, loses or works differently.</summary>
internal sealed record LegChange(LocomotiveChange Locomotive, Leg Leg, Message What, Message? Remark)
{
    /// <summary>The leg as it was, if it is altered or moved.</summary>
    public Leg? Former { get; private init; }

    /// <summary>By locomotive, then by time.</summary>
    public static IEnumerable<LegChange> In(PlanChanges changes, Clock clock, StationNames stations)
    {
        var earlier = LocomotivesByOrder(changes, change => change.Before);
        var later = LocomotivesByOrder(changes, change => change.After);
        HashSet<string> cancelled = [.. changes.Cancelled.Select(change => change.Order)];
        HashSet<string> added = [.. changes.New.Select(change => change.Order)];
        var moves = changes
            .Visits.Where(visit => visit is { Before: not null, After: not null })
            .ToLookup(visit => visit.Locomotive);
        return changes.Locomotives.SelectMany(locomotive => Of(locomotive).OrderBy(change => change.Leg.Departure));

        IEnumerable<LegChange> Of(LocomotiveChange locomotive)
        {
            var (before, after) = (locomotive.Before.ToLookup(Identity), locomotive.After.ToLookup(Identity));
            var movedFrom = moves[locomotive.Locomotive].Select(move => Identity(move.Before!)).ToHashSet();
            var movedTo = moves[locomotive.Locomotive].ToLookup(move => Identity(move.After!), move => move.Before!);
            foreach (
                var leg in locomotive.Before.Where(leg =>
                    !after.Contains(Identity(leg)) && !movedFrom.Contains(Identity(leg))
                )
            )
            {
                var remark = leg.WorksOrder ? WhereItWent(leg.Order, leg.Kind) : null;
                yield return new(locomotive, leg, Message.Of($"Dropped"), remark);
            }

            foreach (var leg in locomotive.After)
            {
                if (movedTo[Identity(leg)].FirstOrDefault() is { } booked)
                {
                    var remark = Message.Of(
                        $"Was booked at {stations[booked.From]} for {clock.Show(booked.Departure)}."
                    );
                    yield return new(locomotive, leg, Message.Of($"Moved"), remark) { Former = booked };
                }
                else if (before[Identity(leg)].FirstOrDefault() is not { } old)
                {
                    var remark = leg.WorksOrder ? WhereItCameFrom(leg.Order) : null;
                    yield return new(locomotive, leg, Message.Of($"Added"), remark);
                }
                else if (Journey(old) != Journey(leg))
                {
                    bool retimed = (old.Departure, old.Arrival) != (leg.Departure, leg.Arrival);
                    yield return new(locomotive, leg, Message.Of($"Altered"), retimed ? FormerTimes(old) : null)
                    {
                        Former = old,
                    };
                }
            }
        }

        Message? WhereItWent(string order, LegKind kind)
        {
            List<string> gainers = [.. later[order].Except(earlier[order])];
            return cancelled.Contains(order) ? Message.Of($"The order is cancelled.")
                : gainers.Count > 0 ? Message.Of($"Now on {Message.Some(gainers)}.")
                : kind == LegKind.Haul ? Message.Of($"The order is not covered.")
                : null;
        }

        Message? WhereItCameFrom(string order)
        {
            List<string> losers = [.. earlier[order].Except(later[order])];
            return added.Contains(order) ? Message.Of($"A new order.")
                : losers.Count > 0 ? Message.Of($"Was on {Message.Some(losers)}.")
                : null;
        }

        Message FormerTimes(Leg old) =>
            Message.Of($"Was to depart at {clock.Show(old.Departure)} and arrive at {clock.Show(old.Arrival)}.");
    }

    /// <summary>
    /// An order stays itself when it is retimed. A light run at another time needs another path, so it is another run.
    /// </summary>
    private static string Identity(Leg leg) =>
        leg.WorksOrder ? leg.Order : $"\n{leg.Service}\n{leg.From}\n{leg.To}\n{leg.Departure.Minutes}";

    private static (LegKind, string, Moment, string, Moment) Journey(Leg leg) =>
        (leg.Kind, leg.From, leg.Departure, leg.To, leg.Arrival);

    private static ILookup<string, string> LocomotivesByOrder(
        PlanChanges changes,
        Func<LocomotiveChange, IReadOnlyList<Leg>> legs
    )
    {
        var work =
            from change in changes.Locomotives
            from leg in legs(change)
            where leg.WorksOrder
            select (Order: leg.Order!, change.Locomotive);
        return work.ToLookup(pair => pair.Order, pair => pair.Locomotive);
    }
}
