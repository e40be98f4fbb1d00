namespace LocoPlanner.Planning;

/// <summary>Tells a minimum cut in the planner's words.</summary>
internal static class BottleneckStory
{
    public static Bottleneck Of(Timetable timetable, MinimumCut cut, Plan plan)
    {
        var orders = cut.Cut.Bottleneck;
        string[] types = [.. cut.Trains.SelectMany(train => train.Types).Distinct().Order(StringComparer.Ordinal)];
        var (from, to) = (orders.Min(train => train.Departure), orders.Max(train => train.Arrival));
        var (first, last, named) = (timetable.Clock.Show(from), timetable.Clock.Show(to), string.Join(", ", types));
        int needed = orders.Sum(train => train.Locos),
            used = plan.Rosters.Count(roster => types.Contains(roster.Type));
        List<Message> story =
        [
            orders.Count == 1
                ? Message.Of($"{named}: order {orders[0].Id} alone needs {needed:# locomotive|# locomotives}.")
            : cut.Cut.Relief.Count == 0
                ? Message.Of(
                    $"{named}: no locomotive can work two of these {orders.Count} orders between {first} and {last}, so they need {needed} locomotives."
                )
            : Message.Of(
                $"{named}: these {orders.Count} orders between {first} and {last} need {needed} locomotives. One can get from one of them to another only by way of {cut.Cut.Relief.Count:# other order|# other orders}, which can carry {needed - cut.Bound}. That leaves {cut.Bound}."
            ),
        ];

        var (busiest, hauling) = orders
            .Select(train =>
                (
                    train.Departure,
                    orders
                        .Where(other => other.Departure <= train.Departure && train.Departure < other.Arrival)
                        .Sum(other => other.Locos)
                )
            )
            .MaxBy(moment => moment.Item2);
        if (hauling < cut.Bound)
        {
            story.Add(
                Message.Of(
                    $"At most {hauling:# of these locomotives is|# of these locomotives are} hauling one of those orders at any time, as at {timetable.Clock.Show(busiest)}. The others are turning round, or are too far away to take over."
                )
            );
        }

        if (
            orders.Max(train => train.Departure) - orders.Min(train => train.Arrival) > timetable.WindowMinutes
            && plan.Summary.WindowCost > 0
        )
        {
            story.Add(
                Message.Of(
                    $"Some of them lie further apart than the {timetable.Settings.WindowHours}-hour window, and a locomotive that stands so long is counted again."
                )
            );
        }

        if (used > cut.Bound)
        {
            story.Add(
                Message.Of(
                    $"This plan uses {used - cut.Bound} more. These orders show only the least that any plan needs, whatever its types, starting places and earlier rosters."
                )
            );
        }

        return new Bottleneck(types, cut.Bound, [.. orders.Select(train => train.Id)], from, to, story);
    }
}
