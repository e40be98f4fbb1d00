namespace LocoPlanner.Planning;

/// <summary>The questions that a planner asks of a plan. The month must be the one that the plan was made for.</summary>
public static class Answers
{
    private const int MostSearchSecondsPerPoint = 3;
    private static readonly int[] UsualTurnarounds = [0, 15, 30, 45, 60, 90, 120];

    /// <summary>The bottleneck of each family of types, and the orders without which a locomotive would be freed.</summary>
    public static FleetExplanation WhyThisMany(Month month, Plan plan, CancellationToken cancellation = default)
    {
        var work = Afresh(month, plan, plan.Settings);
        return new FleetExplanation(
            [
                .. MinimumCut
                    .Of(work, cancellation)
                    .Where(cut => cut.Cut.Bottleneck.Count > 0)
                    .Select(cut => BottleneckStory.Of(work.Timetable, cut, plan)),
            ],
            CostlyOrders.Of(work, work.TypedLike(new Precedent(work.Timetable, plan)), cancellation)
        );
    }

    /// <summary>What spare locomotives would buy: the least light running with the fewest, and with up to so many more. Each order keeps its type.</summary>
    /// <returns>A point for each number of locomotives, until one more would save nothing.</returns>
    public static IReadOnlyList<TradeOff> FleetAgainstLightRunning(
        Month month,
        Plan plan,
        int spares = 10,
        CancellationToken cancellation = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(spares);
        var work = Afresh(month, plan, plan.Settings);
        var seats = work.TypedLike(new Precedent(work.Timetable, plan));
        int fewest = Solution.On(work, seats, cancellation, fleetOnly: true)!.Duties.Count;
        var points = Cores.Map(
            [.. Enumerable.Range(fewest, spares + 1)],
            _ => 0,
            most =>
            {
                var solution = Solution.On(work with { Cap = most }, seats, cancellation)!;
                return new TradeOff(
                    most,
                    solution.Score.Uncovered,
                    solution.Duties.Count,
                    new Distance(solution.Score.Metres),
                    solution.Exact && !work.HasChoice
                );
            },
            cancellation
        );
        return [.. points.TakeWhile((point, index) => index == 0 || point.Locomotives == point.Setting)];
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
        var quick = plan.Settings with
        {
            TimeLimitSeconds = Math.Min(plan.Settings.TimeLimitSeconds, MostSearchSecondsPerPoint),
        };
        List<PlanSettings> choices =
        [
            .. (minutes ?? [.. UsualTurnarounds, quick.TurnaroundMinutes])
                .Distinct()
                .Order()
                .Select(each => quick with { TurnaroundMinutes = each }),
        ];
        choices.ForEach(settings => settings.Validate());
        return [.. choices.Select(Point).OfType<TradeOff>()];

        TradeOff? Point(PlanSettings settings)
        {
            Workload work;
            try
            {
                work = Afresh(month, plan, settings);
            }
            catch (BadInputException) when (month.Connections.Count > 0)
            {
                return null;
            }

            var earlier = new Precedent(work.Timetable, plan);
            var searches = Cores.Map(
                work.Split(),
                part => part.Seats.Count,
                part => TypeSearch.Begin(part, earlier, cancellation)!,
                cancellation
            );
            new SearchClock(settings, cancellation, default).Run(
                searches,
                search => search.IsOver || search.LocomotivesProven,
                () => { }
            );
            var outcome = new Outcome(new Situation(work, work.Engines), searches, []);
            return new TradeOff(
                settings.TurnaroundMinutes,
                outcome.Uncovered,
                outcome.Locomotives,
                outcome.LightRunning,
                outcome.LightRunningProven
            );
        }
    }

    /// <summary>Where the plan will break: the connections with the least slack, and of those first the ones where a delay spreads furthest.</summary>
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

    /// <summary>The later trains that would leave late if an order arrived so late and no roster were changed, by departure.</summary>
    /// <exception cref="BadInputException">The plan has no such order.</exception>
    public static IReadOnlyList<KnockOn> KnockOn(Plan plan, string orderId, int delayMinutes) =>
        plan.Rosters.Any(roster => roster.Legs.Any(leg => leg.Order == orderId))
            ? new DelaySpread(plan).From(orderId, delayMinutes)
            : throw new BadInputException(Message.Of($"No locomotive works {orderId} in this plan."));

    public static PlanComparison Compare(Plan first, Plan second)
    {
        var changes = PlanDifference.Between(Past.OnClock(first, second.Settings.TimeZone), second);
        var (one, other) = (
            first.Rosters.ToLookup(roster => roster.Type),
            second.Rosters.ToLookup(roster => roster.Type)
        );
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

    /// <summary>The whole month with nothing settled. A kept connection that a re-plan's past may have overtaken is left out.</summary>
    private static Workload Afresh(Month month, Plan plan, PlanSettings settings)
    {
        var now = plan.Changes?.Now;
        var ahead = plan
            .Rosters.SelectMany(roster => roster.Legs)
            .Where(leg => !(leg.Departure < now))
            .Select(leg => leg.Order)
            .ToHashSet();
        var connections = month.Connections.Where(choice =>
            now is null || choice.Rule == ConnectionRule.Forbid || ahead.Contains(choice.Before)
        );
        return Workload.Of(new Timetable(month with { Connections = [.. connections] }, settings));
    }

    private static IEnumerable<Message> Differences(PlanSettings one, PlanSettings other)
    {
        var none = Message.Of($"none");
        (bool Differs, Message Sentence)[] settings =
        [
            (
                one.TurnaroundMinutes != other.TurnaroundMinutes,
                Message.Of($"Turnaround in minutes: {one.TurnaroundMinutes} against {other.TurnaroundMinutes}.")
            ),
            (
                one.WindowHours != other.WindowHours,
                Message.Of($"Window in hours: {Or(one.WindowHours)} against {Or(other.WindowHours)}.")
            ),
            (one.Tow != other.Tow, Message.Of($"Locomotives in tow: {one.Tow} against {other.Tow}.")),
            (
                one.TimeZone != other.TimeZone,
                Message.Of($"Time zone: {Or(one.TimeZone)} against {Or(other.TimeZone)}.")
            ),
            (
                one.Locomotives != other.Locomotives,
                Message.Of($"Limit on locomotives: {Or(one.Locomotives)} against {Or(other.Locomotives)}.")
            ),
            (
                one.TimeLimitSeconds != other.TimeLimitSeconds,
                Message.Of($"Time limit in seconds: {one.TimeLimitSeconds} against {other.TimeLimitSeconds}.")
            ),
            (one.Algorithm != other.Algorithm, Message.Of($"Algorithm: {one.Algorithm} against {other.Algorithm}.")),
            (one.Start != other.Start, Message.Of($"Start: {Or(one.Start)} against {Or(other.Start)}.")),
        ];
        return settings.Where(setting => setting.Differs).Select(setting => setting.Sentence);

        object Or(object? value) => value ?? none;
    }
}
