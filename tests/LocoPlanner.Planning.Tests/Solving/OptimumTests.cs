using System.Text.Json;

namespace LocoPlanner.Planning.Tests;

public class OptimumTests
{
    [Fact]
    public void A_plan_is_as_good_as_the_best_of_all_rosters() => Seeds.Each(300, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(1, 9),
                RandomMonths.Some(random, With.Fleet | With.Rulings)
            );

            var plan = Planner.Plan(month, settings);

            new Rulebook(month, settings).AssertLegal(plan);
            Assert.Equal(BruteForce.Plan(month, settings), plan.Figures());
            Assert.True(plan.Summary.LocomotivesProven && plan.Summary.LightRunningProven);
        });

    [Fact]
    public void With_double_traction_towing_and_rulings_the_plan_is_optimal_and_its_proof_equals_its_fleet() =>
        Seeds.Each(120, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(2, 20),
                RandomMonths.Some(random, With.Doubles | With.Tow | With.Rulings)
            );

            var plan = Planner.Plan(month, settings);

            var rules = new Rulebook(month, settings);
            rules.AssertLegal(plan);
            Assert.Equal(IntegerProgram.Optimum(month, settings), plan.Figures());
            Assert.Equal(plan.Summary.Locomotives, rules.Bound(plan.Proof));
            Assert.True(plan.Summary.IsProvenMinimum);
        });

    /// <remarks>With few rules the potentials often settle it, and no flow is solved without the window.</remarks>
    [Theory]
    [InlineData(false, 13)]
    [InlineData(true, 40)]
    public void The_figures_without_the_window_are_those_of_planning_without_it(bool hasFewRules, int mostOrders) =>
        Seeds.Each(150, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(2, mostOrders),
                RandomMonths.Some(random, hasFewRules ? With.Fleet | With.Tow : With.Everything)
            );
            settings = settings with { SearchRounds = null };

            var summary = Planner.Plan(month, settings).Summary;

            var without = Planner.Plan(month, settings with { WindowHours = null }).Summary;
            Assert.Equal(
                (without.Uncovered, without.Locomotives),
                (summary.UncoveredWithoutWindow, summary.LocomotivesWithoutWindow)
            );
        });

    [Fact]
    public void A_number_of_locomotives_buys_the_least_light_running() => Seeds.Each(80, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(2, 12),
                RandomMonths.Some(random, With.Everything)
            );
            int fewest = Planner.Plan(month, settings).Summary.Locomotives,
                most = fewest + random.Next(4);

            var plan = Planner.Plan(month, settings with { Locomotives = most, SearchRounds = 40 });

            new Rulebook(month, settings).AssertLegal(plan);
            var best = IntegerProgram.Optimum(month, settings, most);
            Assert.Equal((best.Uncovered, best.Metres), (plan.Summary.Uncovered, plan.Summary.LightRunning.Metres));
            Assert.InRange(
                plan.Summary.Locomotives,
                best.Locomotives,
                month.Orders.All(order => order is { Types.Count: 1, Locos: 1 }) ? best.Locomotives : most
            );
            Assert.Equal(plan.Summary.Locomotives - fewest, plan.Summary.SpareLocomotives);
        });

    [Fact]
    public void A_spare_locomotive_is_not_blamed_on_the_window()
    {
        var plan = Planner.Plan(
            Written.Month("F1 A 0 B 2", "F2 C 8 A 10", "F3 A 100 B 102"),
            new PlanSettings { Locomotives = 3 }
        );

        Assert.Equal((3, 1), (plan.Summary.Locomotives, plan.Summary.SpareLocomotives));
        Assert.Equal(
            "The 72-hour window costs 1 locomotive: this plan needs 2, and 1 would do without it.",
            plan.Warnings.Text()
        );
    }

    [Fact]
    public void Too_few_locomotives_are_refused_naming_the_minimum()
    {
        var refusal = Assert.Throws<BadInputException>(() =>
            Planner.Plan(Written.Month("F1 A 0 B 2", "F2 A 1 B 3"), new PlanSettings { Locomotives = 1 })
        );

        Assert.Contains("at least 2 locomotives", refusal.Message);
    }

    [Fact]
    public void The_order_of_the_rows_does_not_change_the_plan() => Seeds.Each(60, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(2, 14),
                RandomMonths.Some(random, With.Everything)
            );
            var reversed = month with
            {
                Orders = [.. month.Orders.Reverse()],
                Fleet = [.. month.Fleet.Reverse()],
                Connections = [.. month.Connections.Reverse()],
            };

            Assert.Equal(
                JsonSerializer.Serialize(Planner.Plan(month, settings).Rosters),
                JsonSerializer.Serialize(Planner.Plan(reversed, settings).Rosters)
            );
        });

    [Fact]
    public void A_locomotive_is_towed_only_where_that_saves_something()
    {
        var month = Written.Month(
            "F1 C 0 A 2",
            "F2 B 0 A 2",
            "F3 A 4 C 6",
            "F4 C 8 A 10",
            "F5 C 8 B 10",
            "F6 A 12 B 13"
        );

        var plan = Planner.Plan(month, new PlanSettings { Tow = 1 });

        Assert.Equal(
            ["F3"],
            plan.Rosters.SelectMany(roster => roster.Legs)
                .Where(leg => leg.Kind == LegKind.Tow)
                .Select(leg => leg.Order)
        );
        Assert.Equal((0, 2, 0), plan.Figures());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_month_without_orders_needs_no_locomotive(bool withFleet) =>
        Assert.Equal(
            (0, 0, 0),
            Planner
                .Plan(Written.Month() with { Fleet = withFleet ? [new Locomotive("L1", "V")] : [] }, new PlanSettings())
                .Figures()
        );

    [Fact]
    public void Lengths_too_fine_for_exact_costs_are_rounded_and_then_not_called_proven()
    {
        var (month, settings) = RandomMonths.Make(new Random(1), 40, With.Fleet | With.Tow);
        var links = month.Network.Links.Select(link =>
            link with
            {
                Length = new Distance((link.Length.Metres * 1_000_000_000) + 1),
            }
        );
        month = month with { Network = month.Network with { Links = [.. links] } };

        var plan = Planner.Plan(month, settings with { SearchRounds = 0 });

        new Rulebook(month, settings).AssertLegal(plan);
        Assert.False(plan.Summary.LightRunningProven);
    }
}
