namespace LocoPlanner.Planning.Tests;

/// <summary>Holds plans with every rule in use to an independent exact model. No miss is allowed.</summary>
public class ExactModelTests
{
    [Fact]
    public void A_fresh_plan_is_the_optimum_and_every_claim_is_true() => Seeds.Each(Seeds.Campaign(250), random =>
        {
            var (month, settings, _) = Make(random);

            var plan = Planner.Plan(month, settings);

            new Rulebook(month, settings).AssertLegal(plan);
            var best = IntegerProgram.Fresh(month, settings);
            Assert.Equal(best, Aims.Of(month, plan));
            Assert.True(plan.Summary is { LocomotivesProven: true, LightRunningProven: true });
            Assert.True(best.Uncovered > 0 || plan.Summary.LowerBound <= best.Locomotives);
            Assert.Equal(best.Unheeded, plan.Warnings.Count(warning => warning.Template.Contains("was given to")));
        });

    [Fact]
    public void A_search_that_is_cut_short_is_legal_and_claims_only_what_is_true() => Seeds.Each(200, random =>
        {
            var (month, settings, _) = Make(random);

            var plan = Planner.Plan(month, settings with { SearchRounds = random.Next(2) });

            new Rulebook(month, settings).AssertLegal(plan);
            var (summary, found, best) = (plan.Summary, Aims.Of(month, plan), IntegerProgram.Fresh(month, settings));
            bool isHeededAlike = found.Unheeded == best.Unheeded;
            bool hasBestFleet = (found.Uncovered, found.Locomotives) == (best.Uncovered, best.Locomotives);
            Assert.True(best.Uncovered > 0 || summary.LowerBound <= best.Locomotives);
            Assert.True(hasBestFleet || !isHeededAlike || !(summary.LocomotivesProven || summary.IsProvenMinimum));
            Assert.True(found == best || !summary.LightRunningProven);
            Assert.False(summary.LightRunningBound?.Metres > best.Metres);
        });

    internal static (Month Month, PlanSettings Settings, With Features) Make(Random random)
    {
        var features = RandomMonths.Some(random, With.Everything) | (random.Next(2) == 0 ? With.Fleet : With.Nothing);
        var (month, settings) = RandomMonths.Make(random, random.Next(3, 12), features);
        month =
            month.Fleet.Count > 0
                ? RandomRules.Add(random, month, [.. month.Fleet.Select(locomotive => locomotive.Id)])
                : RandomRules.AddNewName(random, month);
        return (month, settings with { SearchRounds = null }, features);
    }
}

/// <summary>A class of its own, so that it runs beside <see cref="ExactModelTests"/>.</summary>
public class ExactReplanTests
{
    [Fact]
    public void A_replan_is_the_optimum_and_is_proven() => Seeds.Each(Seeds.Campaign(250), random =>
        {
            var (month, settings, features) = ExactModelTests.Make(random);
            var basePlan = Planner.Plan(month, settings with { SearchRounds = 2 });
            var now = RandomRules.AnyTime(random, month);
            month = ReplanTests.Disturb(random, month, features);
            month = RandomRules.Add(random, month, [.. basePlan.Rosters.Select(roster => roster.Locomotive)], most: 2);
            settings = settings with { ChangeKm = random.Pick<decimal?>(null, null, null, 0, 25, 100) };

            var plan = Planner.Replan(month, settings, basePlan, now);

            var best = IntegerProgram.Replan(StillKept(month, plan, now), settings, basePlan, now);
            Assert.Equal(best, Aims.Of(month, plan).Priced(settings));
            Assert.True(plan.Summary is { LocomotivesProven: true, LightRunningProven: true });
        });

    /// <summary>Without the kept connections into the past, and those that the plan says it had to release.</summary>
    private static Month StillKept(Month month, Plan plan, WallTime now)
    {
        var departed = month
            .Orders.Where(order => order.Departure.Local < now.Local)
            .Select(order => order.Id)
            .ToList();
        string warnings = plan.Warnings.Text();
        return month with
        {
            Connections = [.. month.Connections.Where(choice => choice.Rule == ConnectionRule.Forbid || Binds(choice))],
        };

        bool Binds(ConnectionChoice kept) =>
            !departed.Contains(kept.After) && !warnings.Contains($"from {kept.Before} to {kept.After} can no longer");
    }
}
