namespace LocoPlanner.App;

/// <summary>
/// How many locomotives are at work through the month, as the highest number in each of some hundred equal steps.
/// </summary>
/// <param name="Bottleneck">Those on the orders that prove the fleet size.</param>
internal sealed record Demand(
    int[] Hauling,
    int[] Bottleneck,
    int Fleet,
    int Peak,
    Moment PeakAt,
    int BottleneckOrders,
    Moment? BottleneckAt
)
{
    public const int Steps = 560;

    /// <param name="type">Null for all.</param>
    public static Demand Of(PlanView view, string? type)
    {
        var rosters = view.Plan.Rosters.Where(roster => type is null || roster.Type == type).ToList();
        var hauls = rosters.SelectMany(roster => roster.Legs).Where(leg => leg.Kind == LegKind.Haul).ToList();
        var named = view.Plan.Proof.Bottleneck.ToHashSet();
        var bottleneck = hauls.FindAll(leg => named.Contains(leg.Order!));
        var (hauling, peakAt) = Profile(view, hauls);
        var (inBottleneck, bottleneckAt) = Profile(view, bottleneck);
        return new(
            hauling,
            inBottleneck,
            rosters.Count,
            hauling.Max(),
            peakAt,
            bottleneck.DistinctBy(leg => leg.Order).Count(),
            bottleneck.Count > 0 ? bottleneckAt : null
        );
    }

    public static int StepOf(PlanView view, Moment moment) =>
        (int)((long)(moment - view.Start) * Steps / (view.End - view.Start));

    private static (int[] Highest, Moment PeakAt) Profile(PlanView view, List<Leg> legs)
    {
        // Sorted, an arrival comes before a departure of the same minute.
        (Moment At, int Change)[] events =
        [
            .. legs.Select(leg => (leg.Departure, 1)),
            .. legs.Select(leg => (leg.Arrival, -1)),
        ];
        Array.Sort(events);
        var highest = new int[Steps];
        var (underWay, peak, peakAt, step) = (0, 0, view.Start, 0);
        foreach (var (at, change) in events)
        {
            while (step < StepOf(view, at))
            {
                highest[++step] = underWay;
            }

            underWay += change;
            highest[step] = Math.Max(highest[step], underWay);
            (peak, peakAt) = underWay > peak ? (underWay, at) : (peak, peakAt);
        }

        return (highest, peakAt);
    }
}
