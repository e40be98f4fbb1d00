namespace LocoPlanner.Planning.Tests;

public class ReassignmentTests
{
    private static readonly WallTime Before = Written.Hour(-1);

    [Fact]
    public void Each_locomotive_can_take_the_train_or_says_why_not()
    {
        var month = Written.Month("F1 A 0 A 2", "X A 4 A 6", "G1 B 0 B 2", "K1 C 0 C 2", "W1 A 0 A 1 W");
        var plan = Planner.Plan(month, new PlanSettings());

        var moves = new Reassignments(month, plan, "X", Written.Hour(1)).Moves();

        Assert.Equal("V-01: F1 X; V-02: G1; V-03: K1; W-01: W1", plan.Sketch());
        Assert.Equal(
            ["V-02 50", "V-03 It would be 60 minutes late.", "W-01 The train does not allow its type."],
            moves.Select(move => $"{move.Locomotive} {move.Obstacle?.ToString() ?? $"{move.Approach.Km:0}"}")
        );
        Assert.Throws<BadInputException>(() => new Reassignments(month, plan, "X", Written.Hour(5)));
    }

    [Fact]
    public void A_move_is_made_where_it_was_asked_for_and_not_by_renaming_two_rosters()
    {
        var month = Written.Month("F1 A 0 A 2", "X A 6 A 8", "G1 B 0 B 2");
        var plan = Planner.Plan(month, new PlanSettings());

        var move = Assert.Single(new Reassignments(month, plan, "X", Before).Moves());

        Assert.Equal(
            "V-01: F1; V-02: G1 ~ X",
            Planner.Replan(move.ApplyTo(month), plan.Settings, plan, Before).Sketch()
        );
    }

    [Fact]
    public void A_swap_overrules_a_kept_connection_and_takes_the_assigned_orders_along()
    {
        var month = Written.Month("F1 A 0 A 2", "F2 A 6 A 8", "F3 A 12 A 13", "G1 B 0 B 2", "G2 B 6 B 8");
        var plan = Planner.Plan(month, new PlanSettings());
        month = MonthEdits.Rule(MonthEdits.Assign(month, "F3", "V-01"), plan.Settings, "F1", "F2", ConnectionRule.Keep);

        var swap = Assert.Single(new Reassignments(month, plan, "F2", Before).Swaps("V-01"));
        var swapped = Planner.Replan(swap.ApplyTo(month), plan.Settings, plan, Before);

        Assert.Equal("V-01: F1 ~ G2; V-02: G1 ~ F2 F3", swapped.Sketch());
        Assert.Empty(swapped.Warnings);
    }

    [Fact]
    public void What_is_called_possible_is_done_by_the_replan()
    {
        int tried = 0;
        Seeds.Each(80, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(4, 12),
                RandomMonths.Some(random, With.Everything)
            );
            var plan = Planner.Plan(month, settings with { SearchRounds = 0 });
            var order = random.Pick([.. month.Orders]);
            var now = new WallTime(order.Departure.Local.AddMinutes(-15 * random.Next(30)));
            var question = new Reassignments(month, plan, order.Id, now);
            string own = plan.Rosters.FirstOrDefault(roster => Hauls(roster, order))?.Locomotive;
            var answers = own is null ? question.Moves() : [.. question.Moves(), .. question.Swaps(own)];

            // A heavy train also needs partners, which only the re-plan finds or misses.
            foreach (var answer in answers.Where(answer => answer.Obstacle is null && order.Locos == 1).Take(4))
            {
                var replan = Planner.Replan(
                    answer.ApplyTo(month),
                    Replans.Quick(settings) with
                    {
                        TimeLimitSeconds = 600,
                    },
                    plan,
                    now
                );
                Assert.True(
                    replan.Rosters.Any(roster => roster.Locomotive == answer.Locomotive && Hauls(roster, order)),
                    $"{order.Id} to {answer.Locomotive}: {plan.Sketch()} became {replan.Sketch()}."
                );
                tried++;
            }
        });

        Assert.True(tried > 60 || Seeds.Replaying, $"Only {tried} were tried.");

        static bool Hauls(Roster roster, Order order) =>
            roster.Legs.Any(leg => leg.Order == order.Id && leg.Kind == LegKind.Haul);
    }
}
