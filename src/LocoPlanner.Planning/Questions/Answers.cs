namespace LocoPlanner.Planning;

/// <summary>
/// The questions that a planner asks of a plan. The month must be the one that the plan was made for.
/// </summary>
public static class Answers
{
    private static readonly int[] UsualTurnarounds = [0, 15, 30, 45, 60, 90, 120];

    /// <summary>
    /// The bottleneck of each family of types, and the orders without which a locomotive would be freed.
    /// </summary>
    public static FleetExplanation WhyThisMany(Month month, Plan plan, CancellationToken cancellation = default)
    {
        var statement = Afresh.Problem(month, plan, plan.Settings);
        var cuts = MinimumCut.Of(statement.Problem, solved: [], cancellation).Where(cut => cut.Bottleneck.Count > 0);
        var planned = new Optimiser(plan.Settings, cancellation).Begin(statement, Afresh.TypesOf(plan, statement));
        return new FleetExplanation(
            [.. cuts.Select(cut => new BottleneckStory(statement.Timetable, cut, plan).Tell())],
            CostlyOrders.Of(statement.Problem, planned.Duties, cancellation)
        );
    }

    /// <summary>What the services cost, and which depot or limit binds. Null for a month that has none.</summary>
    public static ServiceCost? WhatServicesCost(Month month, Plan plan, CancellationToken cancellation = default) =>
        month.Network.Services.Count == 0 ? null : new ServiceStory(month, plan, cancellation).Tell();

    /// <summary>
    /// What spare locomotives would buy: the least light running with the fewest, and with up to so many more.
    /// Each order keeps its type.
    /// </summary>
    /// <returns>A point for each number of locomotives, until one more would save nothing.</returns>
    public static IReadOnlyList<TradeOff> FleetAgainstLightRunning(
        Month month,
        Plan plan,
        int spares = 10,
        CancellationToken cancellation = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(spares);
        return TradeOffs.OfSpares(month, plan, spares, cancellation);
    }

    /// <summary>What the month needs at other turnaround times. A station's own turnaround stays as it is.</summary>
    /// <param name="minutes">By default the usual times from 0 to 120 minutes, and the plan's own.</param>
    /// <returns>A point for each time, except where a kept connection rules it out.</returns>
    /// <exception cref="BadInputException">A time is out of range.</exception>
    public static IReadOnlyList<TradeOff> FleetAgainstTurnaround(
        Month month,
        Plan plan,
        IReadOnlyList<int>? minutes = null,
        CancellationToken cancellation = default
    )
    {
        var times = (minutes ?? [.. UsualTurnarounds, plan.Settings.TurnaroundMinutes]).Distinct().Order();
        List<PlanSettings> choices = [.. times.Select(each => plan.Settings with { TurnaroundMinutes = each })];
        choices.ForEach(settings => settings.Validate());
        return [.. choices.Select(each => TradeOffs.OfTurnaround(month, plan, each, cancellation)).OfType<TradeOff>()];
    }

    /// <summary>
    /// Where the plan will break: the connections with the least slack,
    /// and of those first the ones where a delay spreads furthest.
    /// </summary>
    /// <remarks>For a re-plan, only those that lie ahead.</remarks>
    public static IReadOnlyList<TightConnection> TightestConnections(Plan plan, int delayMinutes = 60, int most = 20)
    {
        var spread = new DelaySpread(plan);
        return
        [
            .. spread
                .Connections.Where(each => !(each.Departure < plan.Changes?.Now))
                .Select(each => each with { TrainsHit = spread.From(each.Before, delayMinutes).Count })
                .OrderBy(each => (each.SlackMinutes, -each.TrainsHit, each.Departure))
                .Take(most),
        ];
    }

    /// <summary>
    /// The later trains that would leave late if an order arrived so late and no roster were changed, by departure.
    /// </summary>
    /// <exception cref="BadInputException">The plan has no such order.</exception>
    public static IReadOnlyList<KnockOn> KnockOn(Plan plan, string orderId, int delayMinutes) =>
        plan.Rosters.Any(roster => roster.Legs.Any(leg => leg.Order == orderId))
            ? new DelaySpread(plan).From(orderId, delayMinutes)
            : throw new BadInputException(Message.Of($"No locomotive works {orderId} in this plan."));

    public static PlanComparison Compare(Plan first, Plan second)
    {
        var changes = PlanDifference.Between(first.OnClock(second.Settings.TimeZone), second);
        var one = first.Rosters.ToLookup(roster => roster.Type);
        var other = second.Rosters.ToLookup(roster => roster.Type);
        var types = one.Concat(other)
            .Select(type => type.Key)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(type => new TypeComparison(
                type,
                one[type].Count(),
                other[type].Count(),
                Running(one[type]),
                Running(other[type])
            ));
        return new PlanComparison(
            PlanDifference.Cost(first, second, changes),
            [.. types],
            [.. Differences(first.Settings, second.Settings)],
            changes
        );

        static Distance Running(IEnumerable<Roster> rosters) =>
            Distance.Sum(rosters.Select(roster => roster.LightRunning));
    }

    private static IEnumerable<Message> Differences(PlanSettings one, PlanSettings other)
    {
        var none = Message.Of($"none");
        var unlimited = Message.Of($"any number");
        Message[] sentences =
        [
            Message.Of($"Turnaround in minutes: {one.TurnaroundMinutes} against {other.TurnaroundMinutes}."),
            Message.Of($"Window in hours: {Or(one.WindowHours)} against {Or(other.WindowHours)}."),
            Message.Of($"Locomotives in tow: {InTow(one)} against {InTow(other)}."),
            Message.Of($"Time zone: {Or(one.TimeZone)} against {Or(other.TimeZone)}."),
            Message.Of($"Limit on locomotives: {Or(one.Locomotives)} against {Or(other.Locomotives)}."),
            Message.Of($"Km that a change is worth: {Or(one.ChangeKm)} against {Or(other.ChangeKm)}."),
            Message.Of(
                $"Slack after a light run: {Or(one.LightBufferMinutes)} against {Or(other.LightBufferMinutes)}."
            ),
            Message.Of($"Percent more light km: {Or(one.RobustPercent)} against {Or(other.RobustPercent)}."),
            Message.Of($"Mean delay in minutes: {one.MeanDelayMinutes} against {other.MeanDelayMinutes}."),
            Message.Of($"Shift in minutes: {one.ShiftMinutes} against {other.ShiftMinutes}."),
            Message.Of($"Cycle in days: {Or(one.CycleDays)} against {Or(other.CycleDays)}."),
            Message.Of($"Time limit in seconds: {one.TimeLimitSeconds} against {other.TimeLimitSeconds}."),
            Message.Of($"Algorithm: {one.Algorithm} against {other.Algorithm}."),
            Message.Of($"Start: {Or(one.Start)} against {Or(other.Start)}."),
            Message.Of($"Tie rule: {Or(one.TieRule)} against {Or(other.TieRule)}."),
        ];
        return sentences.Where(sentence => !sentence.Values[0].Equals(sentence.Values[1]));

        object Or(object? value) => value ?? none;

        object InTow(PlanSettings settings) => settings.UnlimitedTow ? unlimited : settings.Tow;
    }
}
