namespace LocoPlanner.Planning.Tests;

/// <summary>Prices serve only large months. Here they meet small ones, of which branching proves the optimum.</summary>
public class PricedSearchTests
{
    private const int Rounds = 12;

    [Fact]
    public void Prices_never_prove_too_much_and_mostly_find_and_prove_the_optimum()
    {
        int months = 0;
        int proven = 0;
        Seeds.Each(Seeds.Campaign(100), random =>
        {
            foreach (var problem in Make(random).Split().Where(PricedSearch.CanPrice))
            {
                var first = FamilySearch
                    .Begin(problem, problem.BasePlan is null ? Typing.Booked : problem.BasePlan.TypesOn, default)!
                    .Best;
                var tree = new BranchAndBound(problem);
                var optimum = tree.Advance(first, nodes: 100_000, default).Score;
                var search = new PricedSearch(problem);

                var best = first;
                for (int round = 0; round < Rounds && search.Bound < best.Score; round++)
                {
                    best = search.Round(best, search.Bound, default);
                    Assert.True(search.Bound <= optimum, $"{search.Bound} is beyond {optimum}.");
                    bool isAsGood = best.Score.Uncovered == optimum.Uncovered && problem.BasePlan is null;
                    Assert.False(
                        isAsGood && search.MetresBound(best.Score) > Math.Min(optimum.Metres, best.Score.Metres)
                    );
                }

                months++;
                proven += search.Bound == best.Score ? 1 : 0;
            }
        });
        Assert.True(Seeds.Replaying || proven > months / 2, $"{proven} of {months} are proven.");
    }

    /// <summary>The checker sees each plan, and a search that goes on must not pass an earlier bound.</summary>
    [Fact]
    public void A_large_month_with_every_rule_keeps_to_the_bound_of_a_shorter_search() =>
        Seeds.Each(Seeds.Campaign(4), random =>
        {
            var features = RandomMonths.Some(random, With.Everything & ~With.Rulings) | With.Choice;
            var (month, settings) = RandomMonths.Make(random, random.Next(155, 220), features);
            var early = Planner.Plan(month, settings with { SearchRounds = 3 }).Summary;

            var plan = Planner.Plan(month, settings);

            bool hasSameCover = plan.Summary.Uncovered == early.Uncovered;
            Assert.False(hasSameCover && plan.Summary.LightRunning.Metres < early.LightRunningBound?.Metres);
            Assert.False(early.LocomotivesProven && (plan.Summary.Locomotives < early.Locomotives || !hasSameCover));
            var disturbed = ReplanTests.Disturb(random, month, With.Nothing);
            disturbed = RandomRules.Add(
                random,
                disturbed,
                [.. plan.Rosters.Select(roster => roster.Locomotive)],
                most: 1
            );
            var replan = Planner.Replan(disturbed, settings, plan, RandomRules.AnyTime(random, month));
            Assert.Equal(disturbed.Orders.Count, replan.Summary.Orders);
        });

    [Fact]
    public void One_blank_cell_in_the_real_month_is_proven_in_two_rounds()
    {
        var month = ReferenceMonthTests.Read("db-cargo/booked");
        month = month with
        {
            Orders = [.. month.Orders.Select(each => each.Id == "T1000" ? each with { Types = [] } : each)],
        };

        var summary = Planner.Plan(month, new() { SearchRounds = 2, TimeLimitSeconds = 600 }).Summary;

        Assert.Equal((59, 80_717.7m, true), (summary.Locomotives, summary.LightRunning.Km, summary.LightRunningProven));
    }

    private static RosterProblem Make(Random random)
    {
        var features = RandomMonths.Some(random, With.Everything) | With.Choice;
        var (month, settings) = RandomMonths.Make(random, random.Next(6, 16), features);
        if (random.Next(2) == 0)
        {
            var fresh = ProblemStatement.Of(new Timetable(month, settings)).Problem;
            return fresh.Split().Count == 1 && fresh.MayAdd && random.Next(3) == 0
                ? fresh with
                {
                    Cap = 3 * month.Orders.Count,
                }
                : fresh;
        }

        var basePlan = Planner.Plan(month, settings with { SearchRounds = 0 });
        settings = settings with { ChangeKm = random.Pick<int?>(null, null, 30) };
        var disturbed = ReplanTests.Disturb(random, month, With.Nothing);
        return ProblemStatement.Of(disturbed, settings, basePlan, RandomMonths.At(15 * random.Next(8))).Problem;
    }
}
