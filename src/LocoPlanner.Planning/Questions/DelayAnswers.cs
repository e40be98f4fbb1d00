namespace LocoPlanner.Planning;

/// <summary>A plan's light running against how it bears delays.</summary>
/// <param name="Percent">The <see cref="PlanSettings.RobustPercent"/> that gives it.</param>
public sealed record DelayTradeOff(
    decimal Percent,
    int Locomotives,
    Distance LightRunning,
    int KnockOnMinutes,
    ReplayedDelays Replayed
)
{
    /// <summary>Its search ran out of time, so a plan with that share may pass on less.</summary>
    public bool MayBeCutShort { get; init; }
}

/// <summary>How plans bear delays. The month must be the one that the plan was made for.</summary>
public static class DelayAnswers
{
    public const int Replays = DelayReplay.Replays;

    private static readonly decimal[] UsualPercents = [0, 1, 2, 5, 10, 20];

    /// <summary>The plan as it is, replayed under seeded random delays.</summary>
    /// <param name="meanDelayMinutes">By default the plan's own.</param>
    public static DelayTradeOff Replay(
        Month month,
        Plan plan,
        int? meanDelayMinutes = null,
        CancellationToken cancellation = default
    )
    {
        var settings = plan.Settings with { MeanDelayMinutes = meanDelayMinutes ?? plan.Settings.MeanDelayMinutes };
        var timetable = TimetableOf(month, plan, settings);
        return new DelayTradeOff(
            plan.Settings.RobustPercent ?? 0,
            plan.Summary.Locomotives,
            plan.Summary.LightRunning,
            new KnockOnMeasure(timetable).MinutesOf(plan.Rosters),
            DelayReplay.Of(timetable, plan.Rosters, cancellation)
        )
        {
            MayBeCutShort = plan.IsKnockOnSearchStopped,
        };
    }

    /// <summary>
    /// What more light running would buy: a fresh plan for each share, with each order on its present type.
    /// </summary>
    /// <remarks>Where a plan needs a search, that is a short one, and the points are estimates.</remarks>
    public static IReadOnlyList<DelayTradeOff> KnockOnAgainstLightRunning(
        Month month,
        Plan plan,
        CancellationToken cancellation = default
    )
    {
        var whole = plan.Changes is null ? month : Afresh.WithoutOvertaken(TimetableOf(month, plan, plan.Settings));
        var aboard = plan
            .Rosters.SelectMany(roster => roster.Legs, (roster, leg) => (leg.Order, roster.Type))
            .ToLookup(each => each.Order, each => each.Type);
        var typed = whole with { Orders = [.. whole.Orders.Select(OnItsType)] };
        bool hasNoChoice = plan.Settings.CycleDays is not null && month.Network.Services.Count > 0;
        return hasNoChoice
            ? [Replay(month, plan, null, cancellation)]
            : [.. UsualPercents.Append(plan.Settings.RobustPercent ?? 0).Distinct().Order().Select(Point)];

        Order OnItsType(Order order) =>
            aboard.Contains(order.Id) ? order with { Types = [.. aboard[order.Id].Distinct()] } : order;

        DelayTradeOff Point(decimal percent)
        {
            var settings = TradeOffs.Quick(plan.Settings) with
            {
                RobustPercent = percent > 0 ? percent : null,
                Algorithm = PlanSettings.DefaultAlgorithm,
            };
            return Replay(typed, Planner.Plan(typed, settings, cancellation: cancellation), null, cancellation);
        }
    }

    private static Timetable TimetableOf(Month month, Plan plan, PlanSettings settings) =>
        new(
            Cycle.MonthOf(month, settings),
            settings,
            plan.Changes?.Now is { } now ? new Clock(settings.TimeZone).Show(now) : null
        );
}
