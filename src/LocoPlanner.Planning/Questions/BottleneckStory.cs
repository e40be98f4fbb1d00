namespace LocoPlanner.Planning;

/// <summary>Tells a minimum cut in the planner's words.</summary>
internal sealed class BottleneckStory(Timetable timetable, Cut cut, Plan plan)
{
    private readonly List<Train> orders = cut.Bottleneck;
    private readonly Moment from = cut.Bottleneck.Min(train => train.Departure);
    private readonly Moment to = cut.Bottleneck.Max(train => train.Arrival);
    private readonly string[] types =
    [
        .. cut.Trains.SelectMany(train => train.Types).Distinct().Order(StringComparer.Ordinal),
    ];

    public Bottleneck Tell() =>
        new(types, cut.Bound, [.. orders.Select(train => train.Id)], from, to, [Need(), .. Remarks()]);

    private Message Need()
    {
        var (first, last) = (timetable.Clock.Show(from), timetable.Clock.Show(to));
        string named = string.Join(", ", types);
        int needed = orders.Sum(train => train.Locos);
        if (orders.Count == 1)
        {
            return Message.Of($"{named}: order {orders[0].Id} alone needs {needed:# locomotive|# locomotives}.");
        }

        return cut.Relief.Count == 0
            ? Message.Of(
                $"""
                {named}: no locomotive can work two of these {orders.Count} orders between {first} and {last},
                so they need {needed} locomotives.
                """
            )
            : Message.Of(
                $"""
                {named}: these {orders.Count} orders between {first} and {last} need {needed} locomotives.
                One can get from one of them to another only by way of {cut.Relief.Count:# other order|# other orders},
                which can carry {needed - cut.Bound}. That leaves {cut.Bound}.
                """
            );
    }

    private IEnumerable<Message> Remarks()
    {
        var busiest = orders.Select(train => train.Departure).MaxBy(HaulingAt);
        if (HaulingAt(busiest) is var hauling && hauling < cut.Bound)
        {
            yield return Message.Of(
                $"""
                At most {hauling:# of these locomotives is|# of these locomotives are} hauling one of those orders
                at any time, as at {timetable.Clock.Show(busiest)}.
                The others are turning round, or are too far away to take over.
                """
            );
        }

        int spread = orders.Max(train => train.Departure) - orders.Min(train => train.Arrival);
        if (spread > timetable.WindowMinutes && plan.Summary.WindowCost > 0)
        {
            yield return Message.Of(
                $"""
                Some of them lie further apart than the {timetable.Settings.WindowHours}-hour window,
                and a locomotive that stands so long is counted again.
                """
            );
        }

        var rosters = plan.Rosters.Where(roster => types.Contains(roster.Type)).ToList();
        if (rosters.Count > cut.Bound)
        {
            yield return Message.Of(
                $"""
                This plan uses {rosters.Count - cut.Bound} more. These orders show only the least that any plan needs,
                whatever its types, starting places and earlier rosters.
                """
            );
        }

        var assigned = timetable.Month.Assignments.Select(assignment => assignment.Locomotive).ToHashSet();
        var ruled = timetable
            .Fleet.Where(entry => types.Contains(entry.Type))
            .Select(entry => entry.Name)
            .Union(rosters.Select(roster => roster.Locomotive))
            .Where(name => timetable.Outages.Contains(name) || assigned.Contains(name))
            .ToList();
        if (rosters.Count != cut.Bound && ruled.Count > 0)
        {
            yield return Message.Of(
                $"That count leaves aside the outages and assigned orders of {Message.Some(ruled)}."
            );
        }
    }

    private int HaulingAt(Moment moment) =>
        orders.Where(train => train.Departure <= moment && moment < train.Arrival).Sum(train => train.Locos);
}
