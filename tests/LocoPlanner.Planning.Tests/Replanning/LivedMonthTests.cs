namespace LocoPlanner.Planning.Tests;

/// <summary>Lives through small months, re-plan by re-plan, with every kind of event.</summary>
public class LivedMonthTests
{
    private const int Steps = 5;

    [Fact]
    public void Each_step_gives_a_plan_that_keeps_the_past_and_passes_the_check() => Seeds.Each(150, random =>
        {
            var (month, settings, features) = ExactModelTests.Make(random);
            settings = settings with
            {
                SearchRounds = 2,
                ChangeKm = random.Pick<decimal?>(null, 0, 100),
                LightBufferMinutes = random.Pick<int?>(null, 0, 45),
            };
            var plan = Planner.Plan(month, settings);
            bool hasLateReport = false;
            foreach (
                var now in Enumerable
                    .Range(0, Steps)
                    .Select(_ => RandomRules.AnyTime(random, month))
                    .OrderBy(time => time.Local)
            )
            {
                var (earlier, basePlan) = (month, plan);
                month = ReplanTests.Disturb(random, month, features);
                month = RandomRules.Add(random, month, [.. plan.Rosters.Select(roster => roster.Locomotive)], most: 1);
                month =
                    random.Next(2) == 0 || !RewritesThePast(earlier, month, now)
                        ? month
                        : Delayed(random, earlier, now);
                hasLateReport |= RewritesThePast(earlier, month, now);

                plan = Planner.Replan(month, settings, basePlan, now);

                Assert.Equal(Departed(month, basePlan, now), Departed(month, plan, now));
                Assert.Empty(RosterJudge.Judge(month, settings, plan.AsGiven(now)).Violations);
                Assert.All(plan.Rosters, roster => AssertInOnePlace(month, roster, hasLateReport ? now : null));
            }
        });

    /// <summary>
    /// Events that are reported on time: a train that has not left is held, or one under way is late.
    /// </summary>
    private static Month Delayed(Random random, Month month, WallTime now)
    {
        var order = random.Pick([.. month.Orders]);
        return order.Arrival.Local < now.Local
            ? month
            : MonthEdits.Delay(
                month,
                order.Id,
                15 * random.Next(1, 20),
                arrivalOnly: order.Departure.Local < now.Local
            );
    }

    /// <summary>Whether something is reported after it has happened.</summary>
    private static bool RewritesThePast(Month before, Month after, WallTime now)
    {
        return !Facts(before).SetEquals(Facts(after)) || after.Outages.Except(before.Outages).Any();

        HashSet<(string, WallTime, WallTime?)> Facts(Month month) =>
            [
                .. month
                    .Orders.Where(order => order.Departure.Local < now.Local)
                    .Select(order =>
                        (order.Id, order.Departure, order.Arrival.Local < now.Local ? order.Arrival : (WallTime?)null)
                    ),
            ];
    }

    private static HashSet<string> Departed(Month month, Plan plan, WallTime now)
    {
        var departed = month
            .Orders.Where(order => order.Departure.Local < now.Local)
            .Select(order => order.Id)
            .ToHashSet();
        return
        [
            .. from roster in plan.Rosters
            from leg in roster.Legs
            where leg.WorksOrder && departed.Contains(leg.Order)
            select $"{roster.Locomotive} {leg.Kind} {leg.Order}",
        ];
    }

    /// <param name="from">
    /// A late report can contradict what the plan had done. Then this holds only from now on.
    /// </param>
    private static void AssertInOnePlace(Month month, Roster roster, WallTime? from)
    {
        int first = from is { } now ? Rulebook.Minute(now) : 0;
        bool mayBeMoved = month.Outages.Any(outage =>
            outage.Locomotive == roster.Locomotive && outage.Station is not null
        );
        foreach (
            var (before, leg) in roster
                .Legs.Zip(roster.Legs.Skip(1))
                .Where(pair => pair.Second.Departure.Minutes >= first)
        )
        {
            Assert.True(before.Arrival <= leg.Departure);
            Assert.True(before.To == leg.From || mayBeMoved);
        }
    }
}
